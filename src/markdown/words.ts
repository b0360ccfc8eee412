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
  const folded = fold(odd.join(' '));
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

/** Letters with a stroke, ligatures and variant forms, which Unicode does not take apart. */
const plainLetters = new Map(
  'øo łl đd ðd ħh ŧt ŋn ıi ŀl ƒf əe ɛe ɔo ɓb ɗd ƙk ßss æae œoe þth ςσ ґг ךכ םמ ןנ ףפ ץצ ٱا ةه ىي یي کك'
    .split(' ')
    .map((pair) => [pair[0]!, pair.slice(1)]),
);
const variants = new RegExp(`[${[...plainLetters.keys()].join('')}]`, 'g');
/** Accents, the vowel points of Hebrew and Arabic, and the like. The vowel signs of India's scripts are letters, and stay. */
const optionalMarks =
  /(?=\p{M})(?:[\u0300-\u08ff]|[\u1ab0-\u1dff]|[\u20d0-\u20ff]|[\ufe00-\ufe2f])|\u093c|\u09bc|\u0a3c|\u0640|\u00ad/gu;

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(optionalMarks, '')
    .normalize('NFC')
    .replace(variants, (letter) => plainLetters.get(letter)!)
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[ァ-ヶ]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60));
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
