import { DateTime } from 'luxon';
import type { Moment } from '../../dates/types.ts';
import { dayOfYear } from '../dates.ts';
import { entriesOf, valueAt } from '../values.ts';
import { settingOf } from './config.ts';

// https://gohugo.io/configuration/permalinks/#tokens, and the parts of Go's reference time.
const dateTokens = new Map(
  Object.entries({
    ...{ year: 'yyyy', month: 'LL', monthname: 'LLLL', day: 'dd', weekdayname: 'cccc' },
    ...{ 2006: 'yyyy', '06': 'yy', '01': 'LL', 1: 'L', '02': 'dd', 2: 'd', 15: 'HH', '04': 'mm', '05': 'ss' },
    ...{ jan: 'LLL', january: 'LLLL', mon: 'ccc', monday: 'cccc' },
  }),
);

/** A name as Hugo puts it in an address: spaces become one hyphen, most signs go, and letters are in lower case. */
export function sanitize(text: string, site: unknown): string {
  const plain =
    valueAt(site, 'removePathAccents') === true ? text.normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC') : text;
  const path = plain
    .replace(/[^\p{L}\p{Nd}\p{M}\s./_#+~@-]/gu, '')
    .trim()
    .replace(/-\s+|\s+(-\s*)?/g, '-');
  return valueAt(site, 'disablePathToLower') === true ? path : path.toLowerCase();
}

/** Hugo cleans a title before it fills it in, so no hyphen stands for the space before a last `?` or emoji. */
export function withoutOuterSigns(title: string): string {
  return /[\p{L}\p{Nd}\p{M}./_#+~@-](?:[^]*[\p{L}\p{Nd}\p{M}./_#+~@-])?/u.exec(title)?.[0] ?? '';
}

/** The pattern that `permalinks` gives the pages, the list or the terms of a section. */
export function patternFor(
  site: unknown,
  language: string,
  kind: 'page' | 'section' | 'term',
  section: string,
): string | undefined {
  const permalinks = settingOf(site, language, 'permalinks');
  const find = (patterns: unknown): unknown =>
    entriesOf(patterns).find(([key]) => key.toLowerCase() === (section || '/').toLowerCase())?.[1];
  const pattern = find(valueAt(permalinks, kind)) ?? (kind === 'section' ? undefined : find(permalinks));
  return typeof pattern === 'string' ? pattern : undefined;
}

/** What a pattern can say of a page. */
export interface Subject {
  /** The folders above it that are sections. */
  readonly sections: readonly string[];
  readonly filename: string;
  readonly slug?: string;
  readonly title?: string;
  readonly date?: Moment;
}

/** Fills in a pattern. The result is not sanitized yet. */
export function expand(pattern: string, { sections, filename, slug, title = '', date }: Subject): string {
  const values = new Map(
    Object.entries({
      section: sections[0] ?? '',
      sectionslug: sections[0] ?? '',
      title,
      slug: slug ?? title,
      filename,
      contentbasename: filename,
      slugorfilename: slug ?? filename,
      slugorcontentbasename: slug ?? filename,
    }),
  );
  return pattern.replace(/:(\w+)(?:\[([^\]]*)\])?/g, (typed, name: string, range?: string) => {
    const token = name.toLowerCase();
    if (token === 'sections' || token === 'sectionslugs') return slice(sections, range).join('/');
    // Hugo decodes the result as it would a query, in which a plus is a space.
    return values.get(token)?.replaceAll('+', ' ') ?? dateValue(token, date) ?? typed;
  });
}

/** The site path of a page or a list, under its language's prefix. A pattern that ends in `.html` still names a folder. */
export function finish(path: string, site: unknown, section: string): string {
  const folder = sanitize(path, site).split('/').filter(Boolean).join('/');
  const ugly = valueAt(site, 'uglyURLs');
  if (folder === '') return folder;
  return ugly === true || valueAt(ugly, section) === true ? `${folder}.html` : `${folder}/`;
}

function slice(sections: readonly string[], range = ':'): readonly string[] {
  const [from, to] = range
    .split(':')
    .map((end) => (end === 'last' ? sections.length - 1 : end === '' ? undefined : Number(end)));
  return range.includes(':') ? sections.slice(from, to) : sections.slice(from, (from ?? 0) + 1);
}

function dateValue(token: string, date: Moment | undefined): string | undefined {
  // A page with no date has Go's zero time.
  const time = DateTime.fromISO(date?.iso ?? '0001-01-01T00:00:00Z', { setZone: true, locale: 'en-US' });
  if (token === 'weekday') return String(time.weekday % 7);
  if (token === 'yearday') return String(date ? dayOfYear(date) : 1);
  const parts = dateTokens.has(token) ? [token] : token.match(/2006|0[1-6]|15|_/g);
  return parts?.join('') === token
    ? parts.map((part) => (part === '_' ? part : time.toFormat(dateTokens.get(part) ?? 'hh'))).join('')
    : undefined;
}
