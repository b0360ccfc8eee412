import type { Offset, Problem } from '../diagnostics/problem.ts';
import { rules as allRules } from '../diagnostics/rules.ts';
import type { FileRules } from './rules.ts';

type Found = Omit<Problem<Offset>, 'code'> & Partial<Pick<Problem, 'code'>>;

const mayHoldBack = /draft|publish|private|password|protected|encrypt|status|expir|headless/i;
/** A line anywhere that may be such a key, however it is mistyped. */
const keyThatHoldsBack = new RegExp(
  String.raw`^[^\p{L}\n]{0,20}[\w-]{0,20}(${mayHoldBack.source})[\w-]{0,20}["']? *[:=]`,
  'imu',
);
/** A line with such a key that asks for nothing of the kind, as exports from other systems have in every post. */
const holdsNothingBack = /^(published: *true|draft: *false|status: *publish(ed)?|password: *(''|"")?) *$/gm;

/** What decides whether a mistake in a file's front matter is safe to build past. */
export interface Leniency {
  readonly frontMatterText: string;
  readonly body: string;
  readonly hasDate: boolean;
  readonly isDraft: boolean;
  readonly rules: FileRules;
}

/**
 * Grades the problems of a moved blog's file. Where its generator built past any front matter, a mistake that cannot be
 * tolerated holds that one file back, and does not fail the site.
 */
export function applyLeniency<Each extends Found>(
  problems: readonly Each[],
  leniency: Leniency,
): { graded: Each[]; heldBy?: Each } {
  const graded = problems.map((problem) => tolerate(problem, leniency));
  const holds = ({ code = 'invalid-value' }: Each): boolean =>
    leniency.rules.survivesSyntaxErrors
      ? /^(invalid-header|code-in-header|invalid-value)$/.test(code)
      : Boolean(leniency.rules.skipsSyntaxErrors) && code === 'invalid-header';
  const asHold = (problem: Each): Each => ({
    ...problem,
    code: 'tolerated',
    message: `${problem.message} The file is held back until that is mended.`,
  });
  return { graded: graded.map((problem) => (holds(problem) ? asHold(problem) : problem)), heldBy: graded.find(holds) };
}

/**
 * Turns what a generator would have built past into a notice, since the post is already public. Whatever bears on
 * holding a post back is left as it is, so that a mistake never publishes a draft. One in `_drafts/` can publish nothing.
 */
function tolerate<Each extends Found>(problem: Each, leniency: Leniency): Each {
  const { frontMatterText, hasDate, isDraft, rules } = leniency;
  const { code = 'invalid-value', message, offset } = problem;
  const line = frontMatterText.slice(frontMatterText.lastIndexOf('\n', offset) + 1).split('\n', 1)[0]!;
  const isKeySafe = !mayHoldBack.test(line.split(/[:=]/, 1)[0]!);
  const isSafe =
    code === 'invalid-header' || (code === 'code-in-header' && rules.survivesSyntaxErrors)
      ? isSoundEnough({ message, line, isKeySafe }, leniency)
      : code === 'invalid-date' || code === 'ambiguous-date'
        ? hasDate && !/expir/i.test(line)
        : code === 'invalid-value' && isKeySafe;
  return isSafe || (isDraft && allRules[code].leavesOut) ? { ...problem, code: 'tolerated' } : problem;
}

function isSoundEnough(
  { message, line, isKeySafe }: { message: string; line: string; isKeySafe: boolean },
  { frontMatterText, body, rules }: Leniency,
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
  // Without its fences, front matter may go on below where it seems to end, or have taken in the whole text.
  const isAllSeen = isClosed || (body.trim() !== '' && !keyThatHoldsBack.test(body.replace(holdsNothingBack, '')));
  return Boolean(rules.survivesSyntaxErrors) && isAllSeen && !holdsBack;
}
