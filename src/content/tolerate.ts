import type { Offset, Problem } from '../diagnostics/problem.ts';
import type { FileRules } from './rules.ts';

type Found = Omit<Problem<Offset>, 'code'> & Partial<Pick<Problem, 'code'>>;

const mayHoldBack = /draft|publish|private|password|protected|encrypt|status|expir|headless/i;

/**
 * Turns what a generator would have built past into a notice, since the post is already public. Whatever bears on
 * holding a post back stays an error, so that a mistake never publishes a draft.
 */
export function tolerate<Each extends Found>(
  problem: Each,
  { frontMatterText, hasDate, rules }: { frontMatterText: string; hasDate: boolean; rules: FileRules },
): Each {
  const { code = 'invalid-value', message, offset } = problem;
  const line = frontMatterText.slice(frontMatterText.lastIndexOf('\n', offset) + 1).split('\n', 1)[0]!;
  const isKeySafe = !mayHoldBack.test(line.split(/[:=]/, 1)[0]!);
  const isRepeat = /twice|already|more than once/.test(message);
  const isSafe =
    code === 'invalid-header'
      ? isRepeat
        ? isKeySafe
        : rules.survivesSyntaxErrors && isClosed(frontMatterText) && !mayHoldBack.test(frontMatterText)
      : code === 'invalid-date' || code === 'ambiguous-date'
        ? hasDate && !/expir/i.test(line)
        : code === 'invalid-value' && isKeySafe;
  return isSafe ? { ...problem, code: 'tolerated' } : problem;
}

function isClosed(frontMatterText: string): boolean {
  return /^---\s*\n[^]*\n(---|\.\.\.)\s*$/.test(frontMatterText);
}
