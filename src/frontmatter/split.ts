import type { TextProblem } from '../diagnostics/problem.ts';
import { lineAt } from '../formats/wording.ts';
import { fenceLike, mistypedFence, parseBraceless, readAfter, readFenced } from './fenced.ts';
import { emptyBlock, largestFrontMatter, parseBlock, type Block } from './block.ts';
import { looksLikeFrontMatter, readUnfenced } from './unfenced.ts';

type Style = (text: string, start: number) => Block | undefined;

/** The ways in which a file can start, in the order that they are tried. */
const styles: readonly Style[] = [
  readFenced,
  json,
  mistypedOpening,
  readUnfenced,
  commented,
  closedOnly,
  misplaced,
  garbled,
];

/** Finds and parses the front matter of a file in any known style. Gives nothing for a file that has none. */
export function splitFrontMatter(text: string): Block | undefined {
  const first = text.search(/[^\s\u200b]/);
  if (first === -1) return undefined;
  const start = lineAt(text, first).start;
  const block = firstStyle(text, start + /^[\ufeff\u200b]*/.exec(text.slice(start, first))![0].length);
  if (!block || block.tree.pairs.length > 0 || block.problems.length > 0) return block;
  // A doubled opening fence makes an empty front matter, and would publish the real one as text.
  const rest = text.slice(block.bodyStart, block.bodyStart + largestFrontMatter);
  const real = /^\w.*(\n.+)*?\n(---|\+\+\+)[^\S\n]*$/my.exec(rest.slice(0, 10_000))?.[0];
  if (!real || !looksLikeFrontMatter(real.split('\n'))) return block;
  const message = 'This fence closes the front matter before its first key.';
  const problem = problemAt(lineAt(text, block.bodyStart - 1).start, message, 'Remove this line.');
  return withProblem(readUnfenced(text, block.bodyStart) ?? emptyBlock(block.bodyStart + real.length), problem);
}

function firstStyle(text: string, start: number): Block | undefined {
  for (const style of styles) {
    const block = style(text, start);
    if (block) return block;
  }
  return undefined;
}

/** JSON front matter, which ends with its closing brace. */
function json(text: string, start: number): Block | undefined {
  const window = text.slice(start, start + largestFrontMatter + 1);
  const opening = /^\s*\{\s*/.exec(window)?.[0];
  if (!opening) return undefined;
  const next = window.slice(opening.length, opening.length + 200);
  const isJson = opening.includes('\n') || /^"[^"\n]*"\s*:|^\}\n/.test(next) || looksLikeFrontMatter([next]);
  if (!isJson) return undefined;
  let depth = 0;
  let isQuoted = false;
  for (const { 0: token, index } of window.matchAll(/\\.|["{}\n]/g)) {
    if (token === '"' || token === '\n') isQuoted = token === '"' && !isQuoted;
    else if (!isQuoted && token === '{') depth += 1;
    else if (!isQuoted && token === '}' && --depth === 0) {
      const ending = /^[^\S\n]*(\n(---|;;;)[^\S\n]*(?=\n|$))?\n?/.exec(window.slice(index + 1))![0];
      const block = parseBlock(window.slice(0, index + 1), start, 'json', start + index + 1 + ending.length);
      if (!/^[ \t,]*\n?[ \t]*"[\w-]+" *:/.test(window.slice(index + 1, index + 200))) return block;
      const hint = 'Move it to after the last key.';
      return withProblem(
        block,
        problemAt(start + index, 'This brace closes the front matter before its last key.', hint),
      );
    }
  }
  const blank = window.indexOf('\n\n');
  return parseBlock(blank === -1 ? window : window.slice(0, blank), start, 'json', text.length);
}

/** A first line such as `--`, `----` or `--- title: A`, with keys after it. */
function mistypedOpening(text: string, start: number): Block | undefined {
  const line = lineAt(text, start);
  const glued = /^(?:---|\+\+\+) ?(?=\w)/.exec(line.text)?.[0];
  if (!glued && !fenceLike.test(line.text)) return undefined;
  const end = glued && /[:=]/.test(line.text) ? line.start + glued.length - 1 : line.end;
  const keys = text.slice(end + 1, end + 10_000).trimStart();
  if (!looksLikeFrontMatter(keys.split('\n\n', 1)[0]!.split('\n'))) return undefined;
  const fence = /^\s*\+/.test(line.text) ? '+++' : '---';
  // The rest is read as if the fence were right, so that its other mistakes are found in the same run.
  return withProblem(readAfter(text, { start, end, fence }), mistypedFence(line.start, line.text, fence));
}

/** Front matter with only a closing `---`, whose first line is a comment and so looks like a heading. */
function commented(text: string, start: number): Block | undefined {
  const pattern = /^((?:#.*\n)+)([a-z][\w-]*:.*\n(?:.+\n)*?)---[^\S\n]*(?:\n|$)/;
  const [whole, comments = '', keys = ''] = pattern.exec(text.slice(start, start + 10_000)) ?? [];
  if (!whole || !looksLikeFrontMatter(keys.split('\n'))) return undefined;
  return parseBlock(keys, start + comments.length, 'yaml', start + whole.length);
}

/** TOML with only a closing `+++`, and JSON with only a closing `;;;`. */
function closedOnly(text: string, start: number): Block | undefined {
  const window = text.slice(start, start + largestFrontMatter);
  const fence = /^[\w-]+ *= *\S/.test(window) ? '+++' : /^"[\w-]+" *:/.test(window) ? ';;;' : undefined;
  const length = fence ? window.indexOf(`\n${fence}`) : -1;
  if (length === -1 || !looksLikeFrontMatter(window.slice(0, length).split('\n'))) return undefined;
  const bodyStart = Math.min(lineAt(text, start + length + 1).end + 1, text.length);
  const source = window.slice(0, length);
  return fence === '+++' ? parseBlock(source, start, 'toml', bodyStart) : parseBraceless(source, start, bodyStart);
}

/** A whole front matter a few lines down, below a comment or a heading, and not inside an example of code. */
function misplaced(text: string, start: number): Block | undefined {
  const top = text.slice(start, start + 2000).split(/^ {0,3}(?:```|~~~|<pre|\{[%{])/m, 1)[0]!;
  const match = /^(?:.*\n){1,6}?(?=(---|\+\+\+)[^\S\n]*\n((?:.+\n)+?)\1[^\S\n]*(?:\n|$))/.exec(top);
  if (!match || !looksLikeFrontMatter(match[2]!.split('\n'))) return undefined;
  const offset = start + match[0].length;
  const problem = problemAt(
    offset,
    'This front matter is not at the top of the file.',
    'Move what is above it to below it.',
  );
  return withProblem(readFenced(text, offset)!, problem);
}

/** A first paragraph that starts like no front matter, but has a key that holds the post back, or keys and a closing fence. */
function garbled(text: string, start: number): Block | undefined {
  const paragraph = text.slice(start, start + 10_000).split('\n\n', 1)[0]!;
  if (/^\s*<(?!!--)|^( {4}|\t)|```|~~~|^\{[{%][ <%-]/.test(paragraph)) return undefined;
  const lines = paragraph.split('\n');
  const fence = lines.findIndex((line, index) => index > 2 && /^(---|\+\+\+)\s*$/.test(line));
  const keys = lines.slice(1, fence === -1 ? undefined : fence);
  // Under a heading, `Status: draft` is what a proposal says of itself.
  const isHeld = keys.some(
    (line) =>
      /^\s*"?(draft"? ?[:=] *true|published: *false),?\s*$/i.test(line) ||
      (/^\s*status: *draft,?\s*$/i.test(line) && !/^\s*#/.test(paragraph)),
  );
  // After a heading, a quote or a comment, only a key that holds the post back is too much to take for text.
  if (!isHeld && (fence === -1 || /^\s*[#<>]/.test(paragraph) || !looksLikeFrontMatter(keys))) return undefined;
  const length = (fence === -1 ? lines : lines.slice(0, fence + 1)).join('\n').length;
  const message = 'The lines below this one are front matter, but this is neither a fence nor a key.';
  return emptyBlock(start + length, problemAt(start, message, 'Start the file with a line that has only ---.'));
}

function problemAt(offset: number, message: string, hint: string): TextProblem {
  return { code: 'invalid-header', offset, message, hint };
}

function withProblem(block: Block, problem: TextProblem): Block {
  return { ...block, problems: [problem, ...block.problems] };
}
