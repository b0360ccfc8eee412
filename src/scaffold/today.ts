import { DateTime } from 'luxon';

/** The day that it is in a time zone, as `2024-03-01`. */
export function todayIn(timezone: string, now: number): string {
  return DateTime.fromMillis(now, { zone: timezone }).toISODate()!;
}
