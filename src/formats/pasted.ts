import type { TextProblem } from '../diagnostics/problem.ts';
import { lineAt } from './wording.ts';

/** What comes along when data is copied from a web page or a chat, and no parser names as the cause. */
const leftovers: readonly { pattern: RegExp; message: string; hint: string }[] = [
  {
    pattern: /^(?=```|~~~)/,
    message: 'This line is the fence of a Markdown code block.',
    hint: 'Remove it, and the other fence.',
  },
  {
    pattern: /^[ \t-]*(?:["']?[\w.-]+["']? ?[:=]?)?(?=[\u00a0\u2007\u202f\u3000])/,
    message: 'This looks like a space, but it is a no-break or wide one.',
    hint: 'Type a plain space in its place.',
  },
];

/** Names the real cause of a syntax error, where that is something pasted into its line or the one above. */
export function blamePasting(problem: TextProblem, source: string, base: number): TextProblem {
  // A hint with the corrected line is the better one.
  if (problem.code !== undefined || /^(Write|Put the value in quotes): [^\u00a0]*$/.test(problem.hint)) return problem;
  const line = lineAt(source, Math.max(problem.offset - base, 0));
  for (const { start, text } of line.start > 0 ? [line, lineAt(source, line.start - 1)] : [line]) {
    for (const { pattern, message, hint } of leftovers) {
      const before = pattern.exec(text)?.[0];
      if (before !== undefined) return { offset: base + start + before.length, message, hint };
    }
  }
  return problem;
}
