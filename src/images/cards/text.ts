import type { CardFont } from './fonts.ts';

/** A text as a card can show it, and the characters in it that no font has. */
export interface FittedText {
  readonly text: string;
  readonly missing: readonly string[];
}

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const emoji = /\p{Emoji_Presentation}|\p{Extended_Pictographic}|\ufe0f/u;
/** Joiners, marks of direction and the like, which shape their neighbours and have no glyph. */
const invisible = /\p{Default_Ignorable_Code_Point}/u;
/** Far more than a card has room for. */
const mostCharacters = 400;

/** Leaves out the emoji that no font has, unless one stands between words, where it may be a word itself. */
export function fitToFonts(given: string, fonts: readonly CardFont[]): FittedText {
  const plain = oneLine(given.toWellFormed().normalize('NFC'));
  const missing = new Set<string>();
  let text = '';
  for (const { segment, index } of segmenter.segment(plain)) {
    if (index > mostCharacters) break;
    const points = [...segment].filter((point) => !invisible.test(point)).map((point) => point.codePointAt(0)!);
    // A letter and its accents are shaped together, so one font must have them all.
    if (fonts.some(({ has }) => points.every(has))) text += segment;
    else if (!emoji.test(segment) || isBetweenWords(text, plain.slice(index))) missing.add(segment);
  }
  return { text: oneLine(text), missing: [...missing] };
}

function isBetweenWords(before: string, from: string): boolean {
  return /[\p{L}\p{N}] ?$/u.test(before) && /^[^\p{P}]*?\p{L}/u.test(from);
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
