// The browser's search runs this file too, so it may use nothing from Node.

const unspaced = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}ー';
const pieces = new RegExp(`([${unspaced}]+)|(?:(?![${unspaced}])[\\p{L}\\p{N}\\p{M}])+`, 'gu');
const longestTerm = 30;

export interface Words {
  /** Each different term once. */
  readonly terms: ReadonlySet<string>;
  readonly words: number;
  /** The characters of scripts that are written without spaces. */
  readonly characters: number;
}

/**
 * The search terms and the length of a text. Terms are in lower case and without accents. Japanese, Chinese, Korean and
 * Thai are cut into overlapping pairs of characters, which finds any word with no dictionary.
 */
export function readWords(text: string): Words {
  const terms = new Set<string>();
  const rare: string[] = [];
  let words = 0;
  let characters = 0;
  // Most words are plain ASCII, and skip the slow Unicode pattern.
  for (const word of text.toLowerCase().match(/[a-z\d\u00aa-\u1fff\u2070-\uffff]+/g) ?? []) {
    if (terms.has(word) || /^[a-z\d]+$/.test(word)) {
      terms.add(word.slice(0, longestTerm));
      words++;
    } else rare.push(word);
  }
  const folded = rare
    .join(' ')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();
  for (const [word, run] of folded.matchAll(pieces)) {
    const letters = [...word];
    if (run) letters.forEach((letter, index) => terms.add(letter + (letters[index + 1] ?? '')));
    else terms.add(letters.slice(0, longestTerm).join(''));
    if (run) characters += letters.length;
    else words++;
  }
  return { terms, words, characters };
}
