import type { Diagnostic } from '../diagnostics/problem.ts';

/** A diagnostic as GitHub shows it. Its `file` is the path from the repository root. */
export interface Finding extends Diagnostic {
  /** It is known to be in a file that the pull request does not touch. */
  readonly isOld: boolean;
}

/** Puts errors before warnings, and within each the pull request's own files first. Otherwise the order is kept. */
export function byUrgency(findings: readonly Finding[]): Finding[] {
  const rank = ({ severity, isOld }: Finding): number => (severity === 'error' ? 0 : 2) + Number(isOld);
  return findings.toSorted((a, b) => rank(a) - rank(b));
}

/** `file:line:column` */
export function placeOf({ file, line, column }: Diagnostic): string {
  return `${file}:${line}:${column}`;
}
