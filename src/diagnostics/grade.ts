import { compareText } from './order.ts';
import type { Diagnostic, Problem } from './problem.ts';
import type { Severity } from './rule.ts';
import { rules, type RuleCode } from './rules.ts';

export type RuleLevels = Readonly<Partial<Record<RuleCode, Severity | 'off'>>>;

/** The severity of a rule under the config's `rules`. */
export function levelOf(code: RuleCode, levels: RuleLevels): Severity | 'off' {
  const rule = rules[code];
  return rule.fixed ? rule.severity : (levels[code] ?? rule.severity);
}

/** Gives problems their severity, drops repeats and rules that are off, and puts the rest in reading order. */
export function grade(problems: Iterable<Problem>, levels: RuleLevels): Diagnostic[] {
  const diagnostics = new Map<string, Diagnostic>();
  for (const { code, file, line, column, message, hint } of problems) {
    const severity = levelOf(code, levels);
    if (severity === 'off') continue;
    const key = [code, file, line, column, message].join('\n');
    if (!diagnostics.has(key)) diagnostics.set(key, { severity, code, file, line, column, message, hint });
  }
  return [...diagnostics.values()].sort(
    (a, b) =>
      compareText(a.file, b.file) ||
      a.line - b.line ||
      a.column - b.column ||
      compareText(a.code, b.code) ||
      compareText(a.message, b.message),
  );
}
