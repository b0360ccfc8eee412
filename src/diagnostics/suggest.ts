import editDistance from 'damerau-levenshtein';
import { distance } from 'fastest-levenshtein';

/** The closest candidate within `most` slips of a word. A typo is a letter added, dropped, changed or swapped. */
export function withinTypos(word: string, candidates: Iterable<string>, most: number): string | undefined {
  let best: string | undefined;
  let fewest = most + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue;
    const { steps } = editDistance(word, candidate);
    if (steps < fewest) [best, fewest] = [candidate, steps];
  }
  return best;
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
