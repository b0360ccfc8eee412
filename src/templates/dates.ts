import { codesIn, dateCodes, formatDate } from '../dates/format.ts';
import { readPlainDate } from '../dates/read.ts';
import type { Moment } from '../dates/types.ts';
import { TemplateError } from './jinja/error.ts';
import { isText, textOf, View } from './jinja/values.ts';
import { dateParts } from './moments.ts';

/** A date in a template. Its parts are as written, it prints as ISO 8601, and it compares by its instant. */
export class DateView extends View {
  readonly #moment: Moment;
  readonly #language: string;
  /** A post's date is printed on many pages, mostly in one way. */
  #last?: readonly [format: string, language: string, text: string];

  constructor(moment: Moment, language: string) {
    super();
    this.#moment = moment;
    this.#language = language;
  }

  get year(): number {
    return dateParts.year(this.#moment);
  }
  get month(): number {
    return dateParts.month(this.#moment);
  }
  get day(): number {
    return dateParts.day(this.#moment);
  }
  get hour(): number {
    return dateParts.hour(this.#moment);
  }
  get minute(): number {
    return dateParts.minute(this.#moment);
  }
  get second(): number {
    return dateParts.second(this.#moment);
  }
  get has_time(): boolean {
    return this.#moment.hasTime;
  }
  /** RFC 3339, with a time even where none was written. */
  get iso(): string {
    return this.#moment.iso;
  }
  get timestamp(): number {
    return dateParts.timestamp(this.#moment);
  }

  strftime(format: unknown, language = this.#language): string {
    const pattern = textOf(format);
    if (this.#last?.[0] !== pattern || this.#last[1] !== language) {
      checkCodes(pattern);
      this.#last = [pattern, language, formatDate(this.#moment, pattern, language)];
    }
    return this.#last[2];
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

/** Letters that are no code are text, but a `%` shows that a code was meant. */
function checkCodes(pattern: string): void {
  const unknown = codesIn(pattern).find((code) => code.startsWith('%') && !dateCodes.has(code));
  if (!unknown) return;
  const known = [...dateCodes].filter((code) => code.startsWith('%'));
  throw new TemplateError(`There is no date code "${unknown}".`, `Use one of: ${known.join(' ')}.`);
}

/** A date, or a text that holds one, as a date. */
export function toDate(value: unknown, language: string): DateView | undefined {
  if (value instanceof DateView) return value;
  const moment = readPlainDate(textOf(value));
  return moment && new DateView(moment, language);
}
