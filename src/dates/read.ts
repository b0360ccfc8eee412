import type { Unplaced } from '../diagnostics/problem.ts';
import { quote } from '../formats/wording.ts';
import { monthNames, monthNumber, readTime, splitDate, type DayParts, type TimeParts } from './spellings.ts';
import type { Moment } from './types.ts';
import { utc, type Zone } from './zone.ts';

/** How a site reads what a date leaves open. */
export interface Calendar {
  readonly zone: Zone;
  readonly dateOrder?: 'dmy' | 'mdy';
}

interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Reads a date in any common spelling. A garbled time gives both the day and a problem. */
export function readDate(typed: string, calendar: Calendar): { moment?: Moment; problem?: Unplaced } {
  const parts = splitDate(typed);
  const day = parts ? resolveDay(parts, typed, calendar) : unreadable(typed);
  if ('message' in day) return { problem: day };
  const problem = whyUnreal(day);
  if (problem) return { problem };
  const time = readTime(parts!.rest, calendar.zone.name);
  const moment = momentOf(day, time ?? {}, calendar.zone);
  if (time) return { moment };
  const message = `The time in ${quote(typed)} cannot be read, so only the day is used.`;
  return { moment, problem: { code: 'invalid-time', message, hint: `Write it like ${moment.day} 09:30 +02:00.` } };
}

/** Reads a date outside front matter, which is in UTC unless it names a zone. Gives nothing if any of it is in doubt. */
export function readPlainDate(typed: string): Moment | undefined {
  const { moment, problem } = readDate(typed, { zone: utc });
  return problem ? undefined : moment;
}

function resolveDay(parts: DayParts, typed: string, { dateOrder }: Calendar): Day | Unplaced {
  const short = Number(parts.year);
  // As in POSIX, two digits name a year from 1969 to 2068.
  const year = parts.year.length > 2 ? short : short + (short < 69 ? 2000 : 1900);
  if (year < 1000) return unreadable(typed);
  if (parts.month !== undefined) {
    const month = monthNumber(parts.month);
    return month === undefined ? unreadable(typed) : { year, month, day: Number(parts.day) };
  }
  const dmy = { year, month: Number(parts.second), day: Number(parts.first) };
  const mdy = { year, month: dmy.day, day: dmy.month };
  // Dots are the spelling of countries that put the day first, whatever order the site's slashes have.
  const isDayFirst = parts.separator === '.' && dmy.day > 12;
  if (dateOrder) return dateOrder === 'dmy' || isDayFirst ? dmy : mdy;
  // With a year of two digits, any of the three numbers could be the year.
  if (parts.year.length > 2) {
    if (parts.separator === '.' && (dmy.month <= 12 || mdy.month > 12)) return dmy;
    if (dmy.day > 12 || dmy.day === dmy.month) return dmy;
    if (mdy.day > 12) return mdy;
  }
  const readings = [dmy, mdy].filter(({ month }) => month >= 1 && month <= 12);
  return {
    code: 'ambiguous-date',
    message: `${quote(typed)} does not say which number is the day and which the month.`,
    hint: `Write it year first, such as ${isoDay(readings[0] ?? { year, month: 3, day: 1 })}, or set date-order to dmy or mdy in the config.`,
  };
}

function momentOf(day: Day, time: TimeParts, zone: Zone): Moment {
  const { hour = 0, minute = 0, second = 0, millisecond = 0 } = time;
  const wallTime = Date.UTC(day.year, day.month - 1, day.day, hour, minute, second, millisecond);
  const offset = time.offset ?? zone.offsetAt(wallTime);
  const size = `${twoDigits(Math.floor(Math.abs(offset) / 60))}:${twoDigits(Math.abs(offset) % 60)}`;
  const suffix = offset === 0 ? 'Z' : (offset < 0 ? '-' : '+') + size;
  const iso = new Date(wallTime).toISOString().replace(/(\.000)?Z$/, suffix);
  return { instant: wallTime - offset * 60_000, day: iso.slice(0, 10), iso, hasTime: time.hour !== undefined };
}

function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}

function isoDay({ year, month, day }: Day): string {
  return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}

function whyUnreal({ year, month, day }: Day): Unplaced | undefined {
  if (month < 1 || month > 12) {
    const isSwapped = day >= 1 && day <= 12 && month > 12 && month < 29;
    const example = isoDay(isSwapped ? { year, month: day, day: month } : { year, month: 12, day: 1 });
    const hint = `Write the year, the month and then the day, such as ${example}.`;
    return { code: 'invalid-date', message: `There is no month ${month}.`, hint };
  }
  // Day 0 of the next month is the last of this one.
  const last = day >= 1 && day <= 28 ? day : new Date(Date.UTC(year, month, 0)).getUTCDate();
  if (day >= 1 && day <= last) return undefined;
  return {
    code: 'invalid-date',
    message: `${monthNames[month - 1]} ${year} has no day ${day}.`,
    hint: `Write a real day, such as ${isoDay({ year, month, day: day === 0 ? 1 : last })}.`,
  };
}

function unreadable(typed: string): Unplaced {
  const hint = /^(git )?(last modified|created)$/i.test(typed.trim())
    ? 'Write the day itself, such as 2024-03-01: file times differ from one checkout to the next.'
    : 'Write it like 2024-03-01, or 2024-03-01 09:30 +02:00 with a time.';
  return { code: 'invalid-date', message: `${quote(typed)} cannot be read as a date.`, hint };
}
