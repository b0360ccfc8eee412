import type { Calendar } from '../dates/read.ts';
import { readDate } from '../dates/read.ts';
import type { Moment } from '../dates/types.ts';

/** The `due` of a post that its generator publishes whatever its date. */
export const longAgo: Moment = { instant: 0, day: '1970-01-01', iso: '1970-01-01T00:00:00Z', hasTime: false };

/** A date's moment, or nothing if it cannot be read. */
export function momentOf(typed: string | undefined, calendar: Calendar): Moment | undefined {
  return typed === undefined ? undefined : readDate(typed, calendar).moment;
}

/** The same instant on the clocks of the site's zone, which may show another day. */
export function inSiteZone(moment: Moment, { zone }: Calendar): Moment {
  const { instant, hasTime } = moment;
  if (!hasTime) return moment;
  const offset = zone.offsetAt(instant + zone.offsetAt(instant) * 60_000);
  const wall = new Date(instant + offset * 60_000).toISOString().slice(0, 19);
  return { ...readDate(wall, { zone: { ...zone, offsetAt: () => offset } }).moment!, instant };
}

/** The parts of a moment as it is written, each with its leading zeros. */
export function partsOf({ iso }: Moment): Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second', string> {
  const [year, month, day, hour, minute, second] = iso.split(/\D/) as [string, string, string, string, string, string];
  return { year, month, day, hour, minute, second };
}

/** The day of the year, from 1. */
export function dayOfYear({ day }: Moment): number {
  return (Date.parse(day) - Date.parse(day.slice(0, 4))) / 86_400_000 + 1;
}
