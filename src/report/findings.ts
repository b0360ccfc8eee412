import type { Diagnostic } from '../diagnostics/problem.ts';

/** A diagnostic as GitHub shows it. Its `file` is the path from the repository root. */
export interface ReviewDiagnostic extends Diagnostic {
  /** It is known to be in a file that the pull request does not touch. */
  readonly isOld: boolean;
}

/** Puts errors before warnings before notices, and within each the pull request's own files first. Otherwise the order is kept. */
export function byUrgency(findings: readonly ReviewDiagnostic[]): ReviewDiagnostic[] {
  const rank = ({ severity, isOld }: ReviewDiagnostic): number =>
    ({ error: 0, warning: 2, notice: 4 })[severity] + Number(isOld);
  return findings.toSorted((a, b) => rank(a) - rank(b));
}

/** `file:line:column` */
export function placeOf({ file, line, column }: Diagnostic): string {
  return `${file}:${line}:${column}`;
}
