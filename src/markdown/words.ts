// The browser's search runs this file too, so it may use nothing from Node.
import { bytesOf, hashed, textAt, Vocabulary } from './vocabulary.ts';

const unspaced = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}ー';
const pieces = `([${unspaced}]+)|(?:(?![${unspaced}])[\\p{L}\\p{N}\\p{M}])+`;
const longestTerm = 30;

export interface Words {
  /** Each different term once, with spaces between. */
  readonly terms: string;
  readonly words: number;
  /** The characters of scripts that are written without spaces. */
  readonly characters: number;
}

/** For each byte: a letter in lower case or a digit, else 0 within ASCII and 1 beyond it. */
const letters = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return byte > 127 ? 1 : /[a-z\d]/i.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});

const vocabulary = new Vocabulary();

/**
 * The search terms and the length of a text. Terms are in lower case and without accents. Japanese, Chinese, Korean and
 * Thai are cut into overlapping pairs of characters, which finds any word with no dictionary.
 */
export function readWords(text: string): Words {
  const odd: string[] = [];
  vocabulary.clear();
  const plain = readPlainWords(bytesOf(text), odd);
  if (odd.length === 0) return { terms: vocabulary.toString(), words: plain, characters: 0 };

  let words = plain;
  let characters = 0;
  const folded = odd
    .join(' ')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();
  const others = Array.from(folded.matchAll(new RegExp(pieces, 'gu')), ([word, run]) => {
    const signs = [...word];
    if (run) characters += signs.length;
    else words++;
    return run
      ? signs.map((sign, index) => sign + (signs[index + 1] ?? '')).join(' ')
      : signs.slice(0, longestTerm).join('');
  });
  vocabulary.numbersOf(others.join(' '));
  return { terms: vocabulary.toString(), words, characters };
}

/** Most words are plain ASCII. This notes and counts those, and sets the `odd` ones aside for the slow Unicode pattern. */
function readPlainWords(bytes: Uint8Array, odd: string[]): number {
  let count = 0;
  for (let index = 0, start = 0, hash = 0, isPlain = true; index < bytes.length; index++) {
    const letter = letters[bytes[index]!]!;
    if (letter > 1) {
      bytes[index] = letter;
      hash = hashed(hash, letter);
    } else if (letter === 1 && !isMarkAt(bytes, index)) isPlain = false;
    else {
      if (!isPlain || index - start > longestTerm) odd.push(textAt(bytes, start, index));
      else if (index > start) {
        vocabulary.numberOf(bytes, start, index, hash);
        count++;
      }
      index += 2 * letter;
      start = index + 1;
      hash = 0;
      isPlain = true;
    }
  }
  return count;
}

/** Whether one of U+2000 to U+203F starts here: a dash, a curly quote or the like. It has three bytes. */
function isMarkAt(bytes: Uint8Array, index: number): boolean {
  return bytes[index] === 0xe2 && bytes[index + 1] === 0x80;
}
