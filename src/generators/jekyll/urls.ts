import { DateTime } from 'luxon';
import type { Moment } from '../../dates/types.ts';
import { decodePath } from '../../urls/address.ts';
import { partsOf } from '../dates.ts';
import { sitePath } from '../values.ts';

// https://jekyllrb.com/docs/permalinks/#built-in-formats
const styles = new Map([
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
  ['none', '/:categories/:title:output_ext'],
]);

const luxonCodes: Readonly<Record<string, string>> = {
  short_month: 'LLL',
  long_month: 'LLLL',
  short_day: 'ccc',
  long_day: 'cccc',
  y_day: 'ooo',
  w_year: 'kkkk',
  week: 'WW',
  w_day: 'c',
};

const gaps = {
  default: /[^\p{M}\p{L}\p{Nd}]+/gu,
  pretty: /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu,
  raw: /\s+/g,
  ascii: /[^A-Za-z\d]+/g,
};

/** Jekyll's `slugify`, with the letters' case left as it is. */
export function casedSlug(text: string, mode = 'default'): string {
  if (mode === 'none') return text;
  const plain = mode === 'latin' ? text.normalize('NFD').replace(/\p{M}/gu, '') : text;
  const gap = Object.hasOwn(gaps, mode) ? gaps[mode as keyof typeof gaps] : gaps.default;
  return plain.replace(gap, '-').replace(/^-|-$/g, '');
}

/** The pattern for posts that the config's `permalink` stands for. */
export function postPattern(permalink = 'date'): string {
  return styles.get(permalink) ?? permalink;
}

/** Pages and collections end as the addresses of posts do. */
export function endingOf(permalink: string | undefined): string {
  return /\/$|:output_ext$/.exec(postPattern(permalink))?.[0] ?? '';
}

/** The URL from the site's root that a pattern gives, not percent-encoded. */
export function expand(pattern: string, values: Readonly<Record<string, string>>, date?: Moment): string {
  const valueOf = (key: string): string | undefined =>
    Object.hasOwn(values, key) ? values[key] : date && dateValue(key, date);
  const url = decodePath(pattern).replace(/:([a-z_]+)/g, (typed, key: string) => {
    const shorter = key.endsWith('_') ? valueOf(key.slice(0, -1)) : undefined;
    return valueOf(key) ?? (shorter === undefined ? typed : `${shorter}_`);
  });
  return `/${url}`.replaceAll('..', '/').replaceAll('./', '').replace(/\/+/g, '/');
}

/** The site path of the file that Jekyll writes for a URL. Pages serves `a.html` as `a` too. */
export function pathOf(url: string): string {
  return sitePath(/(\/|\.html)$/.test(url) ? url : `${url}.html`);
}

function dateValue(key: string, date: Moment): string | undefined {
  const parts: Record<string, string> = partsOf(date);
  if (Object.hasOwn(parts, key)) return parts[key];
  if (key === 'i_month' || key === 'i_day') return String(Number(parts[key.slice(2)]));
  if (key === 'short_year') return parts.year!.slice(2);
  if (!Object.hasOwn(luxonCodes, key)) return undefined;
  return DateTime.fromISO(date.day, { zone: 'utc', locale: 'en-US' }).toFormat(luxonCodes[key]!);
}
