/** A time zone. */
export interface Zone {
  /** `Europe/Berlin` or `UTC+2`. */
  readonly name: string;
  /** The offset, in minutes east of UTC, for a time on the wall that is given as if it were UTC. */
  readonly offsetAt: (wallTime: number) => number;
}

export const utc: Zone = { name: 'UTC', offsetAt: () => 0 };

/** Loads the config's `timezone`. Only a zone with a name needs Luxon and Intl, which are slow to start. */
export async function loadZone(timezone: string): Promise<Zone> {
  const [fixed, sign, hours = 0, minutes = 0] = /^UTC(?:([+-])(\d+)(?::(\d+))?)?$/.exec(timezone) ?? [];
  if (fixed)
    return { name: timezone, offsetAt: () => (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) };
  const { DateTime } = await import('luxon');
  const locale = 'en-US';
  const offsetAt = (wallTime: number): number => {
    const zoned = DateTime.fromMillis(wallTime, { zone: 'utc', locale }).setZone(timezone, { keepLocalTime: true });
    // An hour that comes twice is taken the first time. Left to itself, Luxon would choose by today's date.
    const first = DateTime.min(zoned, ...zoned.getPossibleOffsets());
    return Math.round((wallTime - first.toMillis()) / 60_000);
  };
  return { name: timezone, offsetAt };
}
