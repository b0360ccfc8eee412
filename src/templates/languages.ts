import { localesFor } from '../dates/locales.ts';

const rightToLeft =
  /^(ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)($|[-_](?!latn|deva))|-(arab|hebr|thaa|nkoo|adlm)\b/i;
const rightToLeftLetters = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/g;

export type Direction = 'ltr' | 'rtl';

/** The direction of a language, unless a sample of the text is clearly in a script that runs the other way. */
export function directionOf(language: string, sample = ''): Direction {
  const count = sample.match(rightToLeftLetters)?.length ?? 0;
  if (rightToLeft.test(language)) return count === 0 && /[a-z]/i.test(sample) ? 'ltr' : 'rtl';
  return count * 2 > sample.length ? 'rtl' : 'ltr';
}

/** What a language calls itself: `Nederlands`. */
export function nameOfLanguage(language: string): string {
  const locales = localesFor(language);
  if (locales.length === 1 && language !== 'en') return language;
  const name = new Intl.DisplayNames(locales, { type: 'language' }).of(locales[0]!) ?? language;
  return name.replace(/^./u, (first) => first.toUpperCase());
}
