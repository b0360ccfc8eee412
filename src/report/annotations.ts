import type { Severity } from '../diagnostics/rule.ts';
import { byUrgency, placeOf, type ReviewDiagnostic } from './findings.ts';
import { harmlessLine } from './harmless.ts';

export interface Annotation {
  readonly severity: Severity;
  readonly message: string;
  readonly file: string;
  readonly startLine: number;
  readonly startColumn: number;
  readonly title: string;
}

/** Annotations for the most urgent findings that there is room for. */
export function annotate(
  findings: readonly ReviewDiagnostic[],
  room: Readonly<Record<Severity, number>>,
): Annotation[] {
  const left = { ...room };
  return byUrgency(findings)
    .filter(({ severity }) => left[severity]-- > 0)
    .map((finding) => ({
      severity: finding.severity,
      // The log shows an annotation's message without its file and line.
      message: [`${placeOf(finding)}: ${finding.message}`, finding.hint].map(harmlessLine).join('\n'),
      file: finding.file,
      startLine: finding.line,
      startColumn: finding.column,
      title: finding.isOld ? `${finding.code} (in a file that this pull request does not change)` : finding.code,
    }));
}
