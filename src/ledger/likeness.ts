// Each character of a script without spaces counts as a word.
const word =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+/gu;

/** Fewer pairs than this make a stock phrase, such as "See the video.", which names no one post. */
const distinctive = 15;

/** The pairs of neighbouring words in a text. */
export function pairsOf(text: string): Set<string> {
  const words = text.normalize('NFKC').toLowerCase().match(word) ?? [];
  return new Set(words.slice(1).map((second, index) => `${words[index]} ${second}`));
}

/** Whether a text is long enough to tell one post from another. */
export function isDistinctive(pairs: ReadonlySet<string>): boolean {
  return pairs.size >= distinctive;
}

/** How much of a text is found in another, from 0 to 1. */
export function shareIn(pairs: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let found = 0;
  for (const pair of pairs) if (other.has(pair)) found++;
  return found / (pairs.size || 1);
}

/** Whether two titles differ in their numbers alone, as "Week 1" and "Week 2" do. */
export function isSeries(a: string, b: string): boolean {
  return a !== b && a.replace(/\p{N}+/gu, '0') === b.replace(/\p{N}+/gu, '0');
}

/** A name without what generators differ in: letter case, accents, spaces and punctuation. */
export function looseName(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');
}

/** The name that a file or an address gives a post, without folders, date and ending. */
export function slugIn(path: string): string {
  const last = path.replace(/(\/_?index(\.[\w-]+)*|\/|\.(html?|php|md|markdown|mdx))$/i, '').replace(/.*\//s, '');
  return looseName(last.replace(/^\d{4}-\d\d?-\d\d?[-_ ](?=.)/, ''));
}
