import { distance } from 'fastest-levenshtein';

/** The closest candidate within `most` typos of a word. A typo is a letter added, dropped, changed or swapped. */
export function withinTypos(word: string, candidates: Iterable<string>, most: number): string | undefined {
  let best: string | undefined;
  let fewest = most + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue;
    const steps = countTypos(word, candidate, fewest - 1);
    if (steps < fewest) [best, fewest] = [candidate, steps];
  }
  return best;
}

/** The typos between two words, exact up to `most`. Levenshtein's distance counts a swap as two, so swaps are tried apart. */
function countTypos(word: string, meant: string, most: number, from = 0): number {
  let fewest = distance(word, meant);
  if (fewest < 2 || fewest > 2 * most) return fewest;
  for (let at = from; at < word.length - 1; at += 1) {
    const pair = word[at + 1]! + word[at]!;
    if (!meant.includes(pair)) continue;
    const swapped = word.slice(0, at) + pair + word.slice(at + 2);
    fewest = Math.min(fewest, 1 + countTypos(swapped, meant, most - 1, at + 2));
  }
  return fewest;
}

/** The candidate most like a longer text, such as a path, if at most `share` of the text has to change. */
export function nearest(text: string, candidates: Iterable<string>, share = 0.4): string | undefined {
  let best: string | undefined;
  let fewest = Math.max(2, Math.floor(text.length * share)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - text.length) >= fewest) continue;
    const steps = distance(text, candidate);
    if (steps < fewest) [best, fewest] = [candidate, steps];
  }
  return best;
}
