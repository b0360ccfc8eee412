import type { Offset, Problem } from '../diagnostics/problem.ts';
import { rules as allRules } from '../diagnostics/rules.ts';
import type { FileRules } from './rules.ts';

type Found = Omit<Problem<Offset>, 'code'> & Partial<Pick<Problem, 'code'>>;

const mayHoldBack = /draft|publish|private|password|protected|encrypt|status|expir|headless/i;
/** A line with such a key that asks for nothing of the kind, as exports from other systems have in every post. */
const holdsNothingBack = /^(published: *true|draft: *false|status: *publish(ed)?|password: *(''|"")?) *$/gm;

/**
 * Turns what a generator would have built past into a notice, since the post is already public. Whatever bears on
 * holding a post back stays an error, so that a mistake never publishes a draft. One in `_drafts/` can publish nothing.
 */
export function tolerate<Each extends Found>(
  problem: Each,
  {
    frontMatterText,
    hasDate,
    isDraft,
    rules,
  }: { frontMatterText: string; hasDate: boolean; isDraft: boolean; rules: FileRules },
): Each {
  const { code = 'invalid-value', message, offset } = problem;
  const line = frontMatterText.slice(frontMatterText.lastIndexOf('\n', offset) + 1).split('\n', 1)[0]!;
  const isKeySafe = !mayHoldBack.test(line.split(/[:=]/, 1)[0]!);
  const isSafe =
    code === 'invalid-header' || (code === 'code-in-header' && rules.survivesSyntaxErrors)
      ? isSoundEnough({ message, line, frontMatterText, isKeySafe }, rules)
      : code === 'invalid-date' || code === 'ambiguous-date'
        ? hasDate && !/expir/i.test(line)
        : code === 'invalid-value' && isKeySafe;
  return isSafe || (isDraft && allRules[code].leavesOut) ? { ...problem, code: 'tolerated' } : problem;
}

function isSoundEnough(
  {
    message,
    line,
    frontMatterText,
    isKeySafe,
  }: { message: string; line: string; frontMatterText: string; isKeySafe: boolean },
  { survivesSyntaxErrors }: FileRules,
): boolean {
  // A title may well speak of publishing, so only what stands before a colon counts.
  const keys = frontMatterText
    .replace(holdsNothingBack, '')
    .replace(/^(title|description|summary|excerpt): .*/gm, (typed) => typed.match(/\S+(?=:)/g)!.join(' '));
  const holdsBack = mayHoldBack.test(keys);
  if (message.endsWith('is given twice.')) return isKeySafe || !holdsBack;
  // Text after the closing fence loses no key, and most generators take it for the start of the body.
  if (message.endsWith('is not a fence.') && /^(---|\+\+\+)/.test(line)) return true;
  const isClosed = /(^|\n) *---\s*\n[^]*\n(---|\.\.\.)\s*$/.test(frontMatterText);
  return Boolean(survivesSyntaxErrors) && isClosed && !holdsBack;
}
