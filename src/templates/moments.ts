import { readPlainDate } from '../dates/read.ts';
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

/** Data files and custom front matter keys hold their dates as text, which has a date's attributes all the same. */
export function partOfDate(text: string, part: DatePart): unknown {
  const moment = readPlainDate(text);
  return moment && dateParts[part](moment);
}
