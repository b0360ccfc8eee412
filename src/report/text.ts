import type { Diagnostic } from '../diagnostics/problem.ts';
import { createExcerpts, type Excerpt } from './excerpt.ts';
import { harmlessLine } from './harmless.ts';
import { createPaint, type Paint } from './paint.ts';

export interface TextOptions {
  readonly cwd: string;
  readonly colour: boolean;
  /** The config's `encoding`, to read source lines with. */
  readonly encoding?: string;
}

const foldAbove = 25;
const shownWhenFolded = 5;

/** Diagnostics for a terminal or a log, with a count at the end, or the empty text if there are none. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], { cwd, colour, encoding }: TextOptions): string {
  if (diagnostics.length === 0) return '';
  const paint = createPaint({ colour });
  const excerptAt = createExcerpts(cwd, encoding);
  const totals = new Map<string, number>();
  for (const { code } of diagnostics) totals.set(code, (totals.get(code) ?? 0) + 1);

  // Errors come last, where a terminal still shows them.
  const notices = diagnostics.filter(({ severity }) => severity === 'notice');
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const seen = new Map<string, number>();
  const blocks: string[] = [];
  for (const diagnostic of [...notices, ...warnings, ...errors]) {
    const { code, severity } = diagnostic;
    const [number, total] = [(seen.get(code) ?? 0) + 1, totals.get(code)!];
    seen.set(code, number);
    if (total > foldAbove && number > shownWhenFolded) continue;
    blocks.push(formatOne(diagnostic, excerptAt(diagnostic), paint));
    if (total > foldAbove && number === shownWhenFolded) {
      const more = countOf(total - number, `more ${code} ${severity}`);
      blocks.push(paint('faint', `… and ${more}. The JSON report (--format json) lists them all.`));
    }
  }

  const counts = [
    errors.length > 0 && paint('error', countOf(errors.length, 'error')),
    warnings.length > 0 && paint('warning', countOf(warnings.length, 'warning')),
    notices.length > 0 && paint('notice', countOf(notices.length, 'notice')),
  ];
  return `${blocks.join('\n\n')}\n\n${counts.filter(Boolean).join(', ')}\n`;
}

/** A number with its noun: `1 post`, `2 posts`. */
export function countOf(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function formatOne(diagnostic: Diagnostic, excerpt: Excerpt | undefined, paint: Paint): string {
  const { file, line, column, severity, code, message, hint } = diagnostic;
  const place = paint('strong', harmlessLine(`${file}:${line}:${column}:`));
  const lines = [`${place} ${paint(severity, `${severity}:`)} ${harmlessLine(message)} ${paint('faint', `[${code}]`)}`];
  if (excerpt) {
    const gutter = (label: string): string => paint('faint', `  ${label.padStart(String(line).length)} |`);
    lines.push(`${gutter(String(line))} ${excerpt.text}`);
    lines.push(`${gutter('')} ${' '.repeat(excerpt.indent)}${paint(severity, '^')}`);
  }
  lines.push(`  ${paint('hint', 'hint:')} ${harmlessLine(hint)}`);
  return lines.join('\n');
}
