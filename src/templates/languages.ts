import { localesFor } from '../dates/locales.ts';

const rightToLeft =
  /^(ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)($|[-_](?!latn|deva))|-(arab|hebr|thaa|nkoo|adlm)\b/i;
const rightToLeftLetter = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

export type Direction = 'ltr' | 'rtl';

/** The direction of a language. */
export function directionOf(language: string): Direction {
  return rightToLeft.test(language) ? 'rtl' : 'ltr';
}

/** The direction of a post's language, unless its title and summary are clearly in a script that runs the other way. */
export function directionOfPost(language: string, title: string, summary: string): Direction {
  const text = `${title} ${summary}`;
  if (!rightToLeftLetter.test(text)) return /[a-z]/i.test(text) ? 'ltr' : directionOf(language);
  if (directionOf(language) === 'rtl') return 'rtl';
  // Text from the right often borrows many Latin words, while Latin text borrows few in return.
  const isLedByTitle = rightToLeftShare(title) >= 1 / 2 && rightToLeftLetter.test(summary);
  return isLedByTitle || rightToLeftShare(text) > 1 / 3 ? 'rtl' : 'ltr';
}

/** The `dir` for a run of text. `auto` goes by the first letter, so a run that mixes scripts follows its surroundings. */
export function directionOfRun(text: string, around: Direction): Direction | 'auto' {
  if (!rightToLeftLetter.test(text)) return 'auto';
  return around === 'rtl' || rightToLeftShare(text) >= 1 / 2 ? 'rtl' : 'ltr';
}

function rightToLeftShare(text: string): number {
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.filter((word) => rightToLeftLetter.test(word)).length / words.length;
}

/** What a language calls itself: `Nederlands`. */
export function nameOfLanguage(language: string): string {
  const locales = localesFor(language);
  if (locales.length === 1 && language !== 'en') return language;
  const name = new Intl.DisplayNames(locales, { type: 'language' }).of(locales[0]!) ?? language;
  return name.replace(/^./u, (first) => first.toUpperCase());
}
