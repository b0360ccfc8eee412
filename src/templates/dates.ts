import type { Moment } from '../content/types.ts';
import { formatDate } from './date-format.ts';
import { isText, textOf, View } from './jinja/values.ts';

/** A date in a template. Its parts are as written, it prints as ISO 8601, and it compares by its instant. */
export class DateView extends View {
  readonly #moment: Moment;
  readonly #language: string;

  constructor(moment: Moment, language: string) {
    super();
    this.#moment = moment;
    this.#language = language;
  }

  get year(): number {
    return this.#part(0, 4);
  }
  get month(): number {
    return this.#part(5, 7);
  }
  get day(): number {
    return this.#part(8, 10);
  }
  get hour(): number {
    return this.#part(11, 13);
  }
  get minute(): number {
    return this.#part(14, 16);
  }
  get second(): number {
    return this.#part(17, 19);
  }
  get has_time(): boolean {
    return this.#moment.hasTime;
  }
  /** RFC 3339, with a time even where none was written. */
  get iso(): string {
    return this.#moment.iso;
  }
  get timestamp(): number {
    return Math.floor(this.#moment.instant / 1000);
  }

  #part(start: number, end: number): number {
    return Number(this.#moment.iso.slice(start, end));
  }

  strftime(format: unknown, language = this.#language): string {
    return formatDate(this.#moment, textOf(format), language);
  }

  isoformat(): string {
    return this.toString();
  }

  describe(): string {
    return 'A date';
  }

  /** Against a text such as `2024-03` it counts as that much of itself. */
  override compareAs(other: unknown): string | number {
    return isText(other) ? this.iso.slice(0, other.length) : this.#moment.instant;
  }

  override toString(): string {
    return this.#moment.hasTime ? this.#moment.iso : this.#moment.day;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Reads a date from a header or data file: `2024-03-01`, with or without a time and an offset. */
export function toDate(value: unknown, language: string): DateView | undefined {
  if (value instanceof DateView) return value;
  const [, day, time, seconds = ':00', hours = 'Z', minutes] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)? ?(?:Z|([+-]\d\d):?(\d\d))?)?$/.exec(textOf(value)) ?? [];
  const iso = `${day}T${time ?? '00:00'}${seconds}${hours}${minutes ? `:${minutes}` : ''}`;
  const instant = Date.parse(iso);
  // `Date` takes 30 February for a day in March.
  if (!day || Number.isNaN(instant) || !new Date(day).toISOString().startsWith(day)) return undefined;
  return new DateView({ instant, day, iso, hasTime: time !== undefined }, language);
}
