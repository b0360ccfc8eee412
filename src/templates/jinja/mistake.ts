import type { Place } from '../../diagnostics/problem.ts';

/** What is wrong with a template. The innermost expression that it passes through gives it its place. */
export class Mistake extends Error {
  readonly hint: string;
  /** For a mistake in the syntax, where it is in the source. */
  offset?: number;
  place?: Place;

  constructor(message: string, hint: string, offset?: number) {
    super(message);
    this.hint = hint;
    this.offset = offset;
  }
}
