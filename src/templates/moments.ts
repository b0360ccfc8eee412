import type { Moment } from '../dates/types.ts';

const digits = (start: number, end: number) => (moment: Moment) => Number(moment.iso.slice(start, end));

/** The attributes of a date in a template. */
export const dateParts = {
  year: digits(0, 4),
  month: digits(5, 7),
  day: digits(8, 10),
  hour: digits(11, 13),
  minute: digits(14, 16),
  second: digits(17, 19),
  has_time: ({ hasTime }: Moment): boolean => hasTime,
  iso: ({ iso }: Moment): string => iso,
  timestamp: ({ instant }: Moment): number => Math.floor(instant / 1000),
};

export type DatePart = keyof typeof dateParts;

/** Reads a date from front matter or data file: `2024-03-01`, with or without a time and an offset. */
export function readMoment(text: string): Moment | undefined {
  const [, day, time, seconds = ':00', hours = 'Z', minutes] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)? ?(?:Z|([+-]\d\d):?(\d\d))?)?$/.exec(text) ?? [];
  const iso = `${day}T${time ?? '00:00'}${seconds}${hours}${minutes ? `:${minutes}` : ''}`;
  const instant = Date.parse(iso);
  // `Date` takes 30 February for a day in March.
  if (!day || Number.isNaN(instant) || !new Date(day).toISOString().startsWith(day)) return undefined;
  return { instant, day, iso, hasTime: time !== undefined };
}

/** Data files and custom front matter keys hold their dates as text, which has a date's attributes all the same. */
export function partOfDate(text: string, part: DatePart): unknown {
  const moment = readMoment(text);
  return moment && dateParts[part](moment);
}
