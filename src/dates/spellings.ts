import { offsetOfName } from './zone-names.ts';

/** The parts of a date as written. `first` and `second` are a day and a month whose order the spelling leaves open. */
export interface DayParts {
  readonly year: string;
  readonly month?: string;
  readonly day?: string;
  readonly first?: string;
  readonly second?: string;
  readonly separator?: string;
  /** What follows the day: a time and a zone, or nothing. */
  readonly rest: string;
}

export interface TimeParts {
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly millisecond?: number;
  /** Minutes east of UTC. */
  readonly offset?: number;
}

export const monthNames = 'January February March April May June July August September October November December'.split(
  ' ',
);

const weekday = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? /i;
const day = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const month = String.raw`(?<month>[a-z]{3,9})\.?`;
const year = String.raw`(?<year>\d{4}|\d\d(?!:))`;

const daySpellings = [
  String.raw`(?<year>\d{4})(?<separator>[-/. ]) ?(?<month>\d\d?)\k<separator> ?(?<day>\d\d?)`, // 2024-3-1
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`, // 20240301
  String.raw`(?<year>\d{4}) ?[年년] ?(?<month>\d\d?) ?[月월] ?(?<day>\d\d?) ?[日일]`, // 2024年3月1日
  String.raw`(?<first>\d\d?)(?<separator>[-/.]) ?(?<second>\d\d?)\k<separator> ?${year}`, // 25.12.2023
  String.raw`${day}(?: of |[ /-])?${month},?[ /-]?${year}`, // 3rd May 2020
  String.raw`${month}[ -]${day}(?:, ?|[ -])${year}`, // May 3, 2020
  String.raw`${month} ${day} (?<time>\d\d:[\d:]+(?: [a-z]+| [+-]\d{4})?) (?<year>\d{4})`, // May 3 10:00:00 UTC 2020
  String.raw`(?<year>\d{4})[ -]${month}[ -]${day}`, // 2020-May-03
].map((spelling) => new RegExp(String.raw`^${spelling}(?!\d)`, 'i'));

const timeSpelling = new RegExp(
  String.raw`^(?:(?:t|_|,? ?at |,? ?|- )` +
    String.raw`(?<hour>\d\d?)(?:[:.h](?<minute>\d\d)(?:[:.](?<second>\d\d?)(?:[.,](?<fraction>\d+))?)?|(?= ?[ap]))` +
    String.raw` ?(?:(?<half>[ap])\.?m\.?)?)?` +
    String.raw` ?(?<zone>[a-z]{1,4})?(?: ?(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>[0-5]\d))?` +
    // Go adds the name of the zone after the offset, JavaScript a comment, and Temporal the zone in brackets.
    String.raw`(?: [a-z]{1,5}| [+-]\d+| \(.*\)|\[.*\])?)?$`,
  'i',
);

/** Finds the day at the start of a date in any known spelling. */
export function splitDate(typed: string): DayParts | undefined {
  const text = plainText(typed).replace(weekday, '');
  for (const spelling of daySpellings) {
    const match = spelling.exec(text);
    if (!match) continue;
    const parts = match.groups as Omit<DayParts, 'rest'> & { time?: string };
    return { ...parts, rest: ((parts.time ?? '') + text.slice(match[0].length)).trim() };
  }
  return undefined;
}

/** The number of a month given in digits or by its English name, which may be cut short. */
export function monthNumber(typed: string): number | undefined {
  if (/^\d/.test(typed)) return Number(typed);
  return monthNames.findIndex((name) => name.toLowerCase().startsWith(typed.toLowerCase())) + 1 || undefined;
}

/** Reads what follows a day, or gives nothing if it is garbled. */
export function readTime(rest: string, siteZone: string): TimeParts | undefined {
  if (rest === '') return {};
  const parts = timeSpelling.exec(rest.replace(/^t(\d\d)(\d\d)(\d\d)/i, 't$1:$2:$3'))?.groups;
  if (!parts) return undefined;
  const { zone, sign, hours, minutes = 0, half, fraction = '' } = parts;
  const named = zone === undefined ? undefined : offsetOfName(zone, siteZone);
  if (zone !== undefined && (named === undefined || (sign && named !== 0))) return undefined;
  if (Number(hours) > 14) return undefined;
  const size = Number(hours) * 60 + Number(minutes);
  const offset = sign ? (sign === '-' ? 0 - size : size) : named;
  if (parts.hour === undefined) return { offset };
  const [hour, minute, second] = [Number(parts.hour), Number(parts.minute ?? 0), Number(parts.second ?? 0)];
  const isMorning = half?.toLowerCase() === 'a';
  if (hour > (isMorning ? 12 : 23) || minute > 59 || second > 60 || !(half ?? parts.minute)) return undefined;
  return {
    hour: half ? (hour % 12) + (isMorning ? 0 : 12) : hour,
    minute,
    second: Math.min(second, 59),
    millisecond: Number(fraction.slice(0, 3).padEnd(3, '0')),
    offset,
  };
}

/** Word processors and CJK keyboards bring their own digits, dashes and spaces. */
function plainText(typed: string): string {
  const text = typed.slice(0, 200).trim();
  const ascii = /^[ -~]*$/.test(text) ? text : text.normalize('NFKC').replace(/[\u2010-\u2015\u2212]/g, '-');
  return ascii.replace(/\s+/g, ' ');
}
