import { messageOf } from '../../diagnostics/failure.ts';
import type { Place } from '../../diagnostics/problem.ts';
import type { RuleCode } from '../../diagnostics/rules.ts';

/** What is wrong with a template. The innermost expression that it passes through gives it its place. */
export class TemplateError extends Error {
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

/** Tells of a mistake that need not stop the page. One with no place gets that of the expression being run. */
export type Warn = (error: TemplateError, code: RuleCode) => void;

/** The mistake of a recursion that does not stop. */
export function endless(): TemplateError {
  return new TemplateError('Templates or macros use each other without end.', 'Break the circle, or add a condition.');
}

/** Anything thrown while rendering, as a mistake. It keeps a place that it has already. */
export function asTemplateError(error: unknown, place: Place | undefined): TemplateError {
  const mistake =
    error instanceof TemplateError
      ? error
      : new TemplateError(
          `This expression fails: ${messageOf(error).replace(/\.$/, '')}.`,
          'Check the values that it is given.',
        );
  mistake.place ??= place;
  return mistake;
}
