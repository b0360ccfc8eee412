import { DateTime, FixedOffsetZone, IANAZone, type Zone } from 'luxon';
import type { Settings } from '../config/settings.ts';
import type { Finding } from '../documents/shapes.ts';
import { quote } from '../documents/wording.ts';
import { monthNames, monthNumber, readTime, splitDate, type DayParts, type TimeParts } from './date-spellings.ts';
import type { Moment } from './types.ts';

type Complaint = Omit<Finding, 'offset'>;
type DateSettings = Pick<Settings, 'timezone' | 'dateOrder'>;

interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

// Given a locale, Luxon does not start Intl to look for the machine's.
const locale = 'en-US';

/** Reads a date in any common spelling. A garbled time gives both the day and a complaint. */
export function readDate(typed: string, settings: DateSettings): { moment?: Moment; complaint?: Complaint } {
  const parts = splitDate(typed);
  const day = parts ? resolveDay(parts, typed, settings) : unreadable(typed);
  if ('message' in day) return { complaint: day };
  const time = readTime(parts!.rest);
  const moment = momentOf(day, time ?? {}, settings.timezone);
  if (!moment) return { complaint: noSuchDay(day) };
  if (time) return { moment };
  const message = `The time in ${quote(typed)} cannot be read, so only the day is used.`;
  return { moment, complaint: { code: 'invalid-time', message, hint: `Write it like ${moment.day} 09:30 +02:00.` } };
}

function resolveDay(parts: DayParts, typed: string, { dateOrder }: DateSettings): Day | Complaint {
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
  if (dateOrder) return dateOrder === 'dmy' ? dmy : mdy;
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

function momentOf(day: Day, { offset, ...time }: TimeParts, timezone: string): Moment | undefined {
  const zone = offset === undefined ? zoneOf(timezone) : FixedOffsetZone.instance(offset);
  const guess = DateTime.fromObject({ ...day, ...time }, { zone, locale });
  if (!guess.isValid) return undefined;
  // For an hour that comes twice, Luxon's choice depends on today's date. The first is taken here.
  const date = zone.isUniversal ? guess : DateTime.min(guess, ...guess.getPossibleOffsets());
  const iso = date.toISO({ suppressMilliseconds: true }).replace('+00:00', 'Z');
  return { instant: date.toMillis(), day: isoDay(day), iso, hasTime: time.hour !== undefined };
}

function zoneOf(timezone: string): Zone {
  return (FixedOffsetZone.parseSpecifier(timezone) as Zone | null) ?? IANAZone.create(timezone);
}

function isoDay({ year, month, day }: Day): string {
  return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}

function noSuchDay({ year, month, day }: Day): Complaint {
  const last = DateTime.utc(year, month, { locale }).daysInMonth;
  if (last === undefined) {
    const example = isoDay(
      day >= 1 && day <= 12 && month > 12 && month < 29
        ? { year, month: day, day: month }
        : { year, month: 12, day: 1 },
    );
    return {
      code: 'invalid-date',
      message: `There is no month ${month}.`,
      hint: `Write the year, the month and then the day, such as ${example}.`,
    };
  }
  return {
    code: 'invalid-date',
    message: `${monthNames[month - 1]} ${year} has no day ${day}.`,
    hint: `Write a real day, such as ${isoDay({ year, month, day: day === 0 ? 1 : last })}.`,
  };
}

function unreadable(typed: string): Complaint {
  const hint = /^(git )?(last modified|created)$/i.test(typed.trim())
    ? 'Write the day itself, such as 2024-03-01: file times differ from one checkout to the next.'
    : 'Write it like 2024-03-01, or 2024-03-01 09:30 +02:00 with a time.';
  return { code: 'invalid-date', message: `${quote(typed)} cannot be read as a date.`, hint };
}
