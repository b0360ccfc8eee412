import { localesFor } from './locales.ts';
import { monthNames } from './spellings.ts';
import type { Moment } from './types.ts';

/** A date whose UTC fields are the ones that its author wrote, so that no time zone can move it. */
interface Subject {
  readonly clock: Date;
  readonly moment: Moment;
  readonly language: string;
  /** Some languages inflect a month's name after a day. */
  readonly hasDay: boolean;
}

type Field = (subject: Subject) => string | number;

const weekdays = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const dayLength = 86_400_000;
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatter(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = language + Object.entries(options).join();
  if (!formatters.has(key)) {
    formatters.set(
      key,
      new Intl.DateTimeFormat(localesFor(language), { ...options, timeZone: 'UTC', calendar: 'gregory' }),
    );
  }
  return formatters.get(key)!;
}

function name(part: 'month' | 'weekday', width: 'long' | 'short'): Field {
  return ({ clock, language, hasDay }) => {
    // English does without Intl, whose first use costs more than a small site's whole build.
    if (language === 'en') {
      const full = part === 'month' ? monthNames[clock.getUTCMonth()]! : weekdays[clock.getUTCDay()]!;
      return width === 'long' ? full : full.slice(0, 3);
    }
    const parts = hasDay ? formatter(language, { [part]: width, day: 'numeric' }).formatToParts(clock) : [];
    const inflected = parts.find(({ type, value }) => type === part && !/^\d+$/.test(value));
    return inflected?.value ?? formatter(language, { [part]: width }).format(clock);
  };
}

const padded =
  (field: Field): Field =>
  (subject) =>
    String(field(subject)).padStart(2, '0');
const day: Field = ({ clock }) => clock.getUTCDate();
const month: Field = ({ clock }) => clock.getUTCMonth() + 1;
const hour: Field = ({ clock }) => clock.getUTCHours();
const hourOfTwelve: Field = ({ clock }) => clock.getUTCHours() % 12 || 12;
const offset = ({ moment }: Subject): string => /[+-]\d\d:\d\d$/.exec(moment.iso)?.[0] ?? '+00:00';

const dayOfYear = (clock: Date): number =>
  Math.floor((clock.getTime() - Date.UTC(clock.getUTCFullYear(), 0, 1)) / dayLength) + 1;
const isoWeekday = (clock: Date): number => clock.getUTCDay() || 7;
/** In ISO 8601 a week belongs to the year of its Thursday. */
const thursdayOf = (clock: Date): Date => new Date(clock.getTime() + (4 - isoWeekday(clock)) * dayLength);

function ordinalDay({ clock, language }: Subject): string {
  const number = clock.getUTCDate();
  const suffix = (number < 11 || number > 13 ? ['th', 'st', 'nd', 'rd'][number % 10] : undefined) ?? 'th';
  return language.startsWith('en') ? number + suffix : String(number);
}

/** Each field under its strftime code and under its letters in Unicode's and Moment's patterns. */
const table: Readonly<Record<string, Field>> = {
  '%Y yyyy YYYY y': ({ moment }) => moment.day.slice(0, 4),
  '%y yy YY': ({ moment }) => moment.day.slice(2, 4),
  '%B MMMM LLLL': name('month', 'long'),
  '%b %h MMM LLL': name('month', 'short'),
  '%m MM LL': padded(month),
  '%-m M L': month,
  '%d dd DD': padded(day),
  '%-d %e d D': day,
  Do: ordinalDay,
  '%j': ({ clock }) => String(dayOfYear(clock)).padStart(3, '0'),
  '%-j': ({ clock }) => dayOfYear(clock),
  '%u': ({ clock }) => isoWeekday(clock),
  '%w': ({ clock }) => clock.getUTCDay(),
  '%V': padded(({ clock }) => Math.ceil(dayOfYear(thursdayOf(clock)) / 7)),
  '%G': ({ clock }) => thursdayOf(clock).getUTCFullYear(),
  '%A EEEE cccc dddd': name('weekday', 'long'),
  '%a EEE ccc ddd': name('weekday', 'short'),
  '%H HH': padded(hour),
  '%-H H': hour,
  '%I hh': padded(hourOfTwelve),
  '%-I %l h': hourOfTwelve,
  '%M mm': padded(({ clock }) => clock.getUTCMinutes()),
  '%S ss': padded(({ clock }) => clock.getUTCSeconds()),
  '%p a A': ({ clock }) => (clock.getUTCHours() < 12 ? 'AM' : 'PM'),
  '%z ZZ': (subject) => offset(subject).replace(':', ''),
  '%:z Z': offset,
  '%Z': (subject) => `UTC${offset(subject).replace('+00:00', '')}`,
  '%F': ({ moment }) => moment.day,
  '%R': ({ moment }) => moment.iso.slice(11, 16),
  '%T': ({ moment }) => moment.iso.slice(11, 19),
  '%s': ({ moment }) => Math.floor(moment.instant / 1000),
  '%%': () => '%',
};

const fields = new Map(
  Object.entries(table).flatMap(([codes, field]) => codes.split(' ').map((code) => [code, field])),
);

/** The named styles, each with its pattern in English. */
const styles = new Map([
  ['full', '%A, %B %-d, %Y'],
  ['long', '%B %-d, %Y'],
  ['medium', '%b %-d, %Y'],
  ['short', '%-m/%-d/%y'],
]);

/** Writes a date in a named style, or by a pattern such as `%-d %B %Y` or `d MMMM yyyy`. */
export function formatDate(moment: Moment, format: string, language: string): string {
  if (format === 'iso') return moment.day;
  const clock = new Date(`${moment.iso.slice(0, 19)}Z`);
  if (styles.has(format) && language !== 'en')
    return formatter(language, { dateStyle: format as 'long' }).format(clock);
  const pattern = styles.get(format) ?? format;
  const subject = { clock, moment, language, hasDay: /%-?[de]|\b(d|dd|D|DD|Do)\b/.test(pattern) };
  return pattern.replace(codePattern(pattern), (code) =>
    String(fields.get(code)?.(subject) ?? code.replace(/^['[]|['\]]$/g, '')),
  );
}

/** Every code that a pattern may have. */
export const dateCodes: ReadonlySet<string> = new Set(fields.keys());

/** What looks like a code in a pattern, whether or not there is such a code. */
export function codesIn(pattern: string): string[] {
  return (pattern.match(codePattern(pattern)) ?? []).filter((code) => !/^['[]/.test(code));
}

function codePattern(pattern: string): RegExp {
  return pattern.includes('%') ? /%[-:_^#0]?[a-z%]/gi : /'[^']*'|\[[^\]]*\]|Do|([a-zA-Z])\1*/g;
}
