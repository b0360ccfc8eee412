// The browser's search runs this file too, so it may use nothing from Node.
import { bytesOf, textAt, Vocabulary } from './vocabulary.ts';

const unspaced = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}ー';
const pieces = `([${unspaced}]+)|(?:(?![${unspaced}])[\\p{L}\\p{N}\\p{M}])+`;
const longestTerm = 30;

export interface Words {
  /** Each different term once. */
  readonly terms: readonly string[];
  readonly words: number;
  /** The characters of scripts that are written without spaces. */
  readonly characters: number;
}

const vocabulary = new Vocabulary();
/** For each term, the last text that had it. */
const lastSeen: number[] = [];
let texts = 0;

/**
 * The search terms and the length of a text. Terms are in lower case and without accents. Japanese, Chinese, Korean and
 * Thai are cut into overlapping pairs of characters, which finds any word with no dictionary.
 */
export function readWords(text: string): Words {
  const terms: string[] = [];
  const turn = ++texts;
  const add = (number: number): void => {
    if (lastSeen[number] !== turn) terms.push(vocabulary.terms[number]!);
    lastSeen[number] = turn;
  };
  const { plain, rest } = readPlainWords(bytesOf(text), add);
  if (!rest) return { terms, words: plain, characters: 0 };

  let words = plain;
  let characters = 0;
  const folded = rest
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();
  const others = Array.from(folded.matchAll(new RegExp(pieces, 'gu')), ([word, run]) => {
    const letters = [...word];
    if (run) characters += letters.length;
    else words++;
    return run
      ? letters.map((letter, index) => letter + (letters[index + 1] ?? '')).join(' ')
      : letters.slice(0, longestTerm).join('');
  });
  vocabulary.forEach(others.join(' '), add);
  return { terms, words, characters };
}

/** Most words are plain ASCII. This counts those, and sets the rest aside for the slow Unicode pattern. */
function readPlainWords(bytes: Uint8Array, add: (number: number) => void): { plain: number; rest: string } {
  let rest = '';
  let plain = 0;
  for (let index = 0, start = 0, isPlain = true; index < bytes.length; index++) {
    const byte = bytes[index]!;
    if ((byte >= 97 && byte <= 122) || (byte >= 48 && byte <= 57)) continue;
    // U+2000 to U+203F: dashes, curly quotes and the like.
    const isMark = byte === 0xe2 && bytes[index + 1] === 0x80;
    if (byte >= 65 && byte <= 90) bytes[index] = byte + 32;
    else if (byte >= 128 && !isMark) isPlain = false;
    else {
      if (!isPlain || index - start > longestTerm) rest += ` ${textAt(bytes, start, index)}`;
      else if (index > start) {
        add(vocabulary.numberOf(bytes, start, index));
        plain++;
      }
      if (isMark) index += 2;
      start = index + 1;
      isPlain = true;
    }
  }
  return { plain, rest };
}
