import matter from 'gray-matter';
import type { TextProblem } from '../diagnostics/problem.ts';
import type { DataFormat } from '../formats/read.ts';
import { lineAt, quote } from '../formats/wording.ts';
import { coreMeanings } from './fields.ts';
import { emptyBlock, largestFrontMatter, oversizedBlock, parseBlock, type Block } from './block.ts';

/** The line that opens front matter: a fence, and perhaps a language or a comment. */
const openingFence =
  /^(---|\+\+\+|;;;)[^\S\n]*(?:(ya?ml|toml|json|js|javascript|node|coffee(?:script)?|cson)[^\S\n]*|#.*)?$/i;

/** A line that may be meant as a fence. */
export const fenceLike = /^[^\S\n]{0,8}(?:[-+=_*.\u2010-\u2015\u2212]{2,80}|- - -|[\u2013\u2014])[^\S\n]*$/m;

/** The line that opens front matter, or is meant to. */
export interface Opening {
  readonly start: number;
  /** The offset just before the first character of the front matter. */
  readonly end: number;
  readonly fence: string;
  readonly language?: string;
}

const formats: Readonly<Record<string, DataFormat>> = { '---': 'yaml', '+++': 'toml', ';;;': 'json' };

/** Parses front matter, once it is known where the body starts. */
type Parser = (source: string, opening: Opening, bodyStart: number) => Block;

// gray-matter's own engines misread dates and numbers, and pass JavaScript to `eval`. Passing ours also switches off its
// cache, which hides an error the second time.
const engines = {
  yaml: engine((source, { end }, bodyStart) => parseBlock(source, end + 1, 'yaml', bodyStart)),
  toml: engine((source, { end }, bodyStart) => parseBlock(source, end + 1, 'toml', bodyStart)),
  json: engine((source, { end }, bodyStart) => parseBlock(source, end + 1, 'json', bodyStart)),
  braceless: engine((source, { end }, bodyStart) => parseBraceless(source, end + 1, bodyStart)),
  javascript: engine(refuseCode),
  node: engine(refuseCode),
  coffee: engine(refuseCode),
};

/** What an engine leaves in gray-matter's `data`. Front matter that is empty reaches no engine. */
interface Data {
  readonly read?: (opening: Opening, bodyStart: number) => Block;
}

// gray-matter takes quadratic time over a run of blank lines, so it is never shown one.
const blankRun = /[\n\u2028\u2029]\s{999}/;

/** Most front matter has fewer characters than this. */
const usualLength = 800;

function engine(parse: Parser): (text: string) => Data {
  // The text starts with the line end of the opening fence.
  return (text) => ({ read: (opening, bodyStart) => parse(text.slice(1), opening, bodyStart) });
}

/** Splits and parses the front matter that starts at `start`, if the line there is an opening fence. */
export function readFenced(text: string, start: number): Block | undefined {
  const { end } = lineAt(text, start);
  const [, fence, language] = openingFence.exec(text.slice(start, end)) ?? [];
  return fence === undefined ? undefined : readAfter(text, { start, end, fence, language });
}

/** Splits and parses the front matter that follows an opening. */
export function readAfter(text: string, opening: Opening): Block {
  const { end, fence } = opening;
  const window = text.slice(end, end + largestFrontMatter + 6);
  // gray-matter copies all that it is shown, so it sees the rest only if the first lines hold no closing fence.
  const firstLines = window.slice(0, window.lastIndexOf('\n', usualLength) + 1);
  const file = splitClosed(firstLines, opening) ?? splitClosed(window, opening);
  if (!file) return withoutClosing(text, opening, window);

  const closing = lineAt(text, end + file.matter.length + 1);
  const bodyStart = Math.min(closing.end + 1, text.length);
  const block = (file.data as Data).read?.(opening, bodyStart) ?? emptyBlock(bodyStart);
  if (/^(ya?ml|toml)$/.test(file.language) && runsIntoBody(file.matter, block, end)) {
    return unclosed(text, opening, file.matter);
  }
  // gray-matter closes at any line that starts like the fence.
  if (/^\s*(#.*)?$/.test(closing.text.slice(fence.length))) return block;
  return { ...block, problems: [...block.problems, mistypedFence(closing.start, closing.text, fence)] };
}

function splitClosed(window: string, opening: Opening): matter.GrayMatterFile<string> | undefined {
  const shown = window.slice(1, blankRun.exec(window)?.index);
  const file = split(shown, opening);
  return file.matter.length > shown.length ? undefined : file;
}

/** Has gray-matter split what follows an opening. With no closing fence, all of it is front matter. */
function split(rest: string, { fence, language = '' }: Opening): matter.GrayMatterFile<string> {
  const options = { delimiters: fence, language: fence === ';;;' ? 'braceless' : formats[fence], engines };
  const opening = `${fence}${language.toLowerCase()}`;
  const file = matter(`${opening}\n${rest}`, options);
  // YAML may also end at three dots, and gray-matter looks for one closing fence only.
  const dots = fence === '---' ? file.matter.search(/\n\.\.\.[^\S\n]*$/m) : -1;
  return dots === -1 ? file : matter(`${opening}${file.matter.slice(0, dots)}\n${fence}`, options);
}

function refuseCode(_source: string, { start }: Opening, bodyStart: number): Block {
  const hint = 'Write it as YAML: `---`, then lines such as `title: A post`, then `---`.';
  const message = 'This front matter is JavaScript, which is never run.';
  return emptyBlock(bodyStart, { code: 'code-in-header', offset: start, message, hint });
}

/** Explains why gray-matter saw no closing fence: there is none, or it lies past a limit. */
function withoutClosing(text: string, opening: Opening, window: string): Block {
  const { start, end, fence } = opening;
  const far = text.indexOf(`\n${fence}`, end);
  if (far === -1 || proseStart(window) !== undefined) return unclosed(text, opening, window);
  const bodyStart = Math.min(lineAt(text, far + 1).end + 1, text.length);
  if (far - end > largestFrontMatter) return oversizedBlock(start, bodyStart);
  const message = 'The front matter has 1,000 blank lines or spaces in a row.';
  return emptyBlock(bodyStart, { code: 'limit-exceeded', offset: start, message, hint: 'Remove them.' });
}

/** Front matter that lacks its closing fence runs on to the first rule in the body. Mostly it then fails to parse. */
function runsIntoBody(source: string, { problems, tree }: Block, base: number): boolean {
  if (problems.length === 0) {
    // A heading is a comment to YAML.
    const [, after] = /\n\n#{1,6} \p{Lu}[^:\n]*\n((?:\n*\p{Lu}[^:\n]*: .*\n)*)$/u.exec(source.slice(-1000)) ?? [];
    if (after?.split('\n').every((line) => !coreMeanings(line.split(':')[0]!))) return true;
    // A paragraph such as `Note: this is so.` is valid YAML.
    const last = tree.pairs.at(-1);
    const tail = last && source.endsWith('\n') ? source.slice(last.offset - base - 2) : '';
    return /^\n\n\p{Lu}[^:\n]*: .* .*[.!?]\n/u.test(tail.slice(0, 1000)) && !coreMeanings(last!.key);
  }
  const early = fenceLike.exec(source)?.index ?? proseStart(source);
  return early !== undefined && problems.every(({ offset }) => offset >= base + source.lastIndexOf('\n', early - 2));
}

/** Parses JSON that may leave out the outer braces. */
export function parseBraceless(source: string, base: number, bodyStart: number): Block {
  if (source.trimStart().startsWith('{')) return parseBlock(source, base, 'json', bodyStart);
  const block = parseBlock(`{${source}}`, base - 1, 'json', bodyStart);
  return { ...block, tree: { ...block.tree, offset: base } };
}

/** The problem for a line that should have been a fence. */
export function mistypedFence(offset: number, line: string, fence: string): TextProblem {
  const message = line.trim() === fence ? 'This fence is indented.' : `${quote(line.trim())} is not a fence.`;
  return { code: 'invalid-header', offset, message, hint: `Write ${fence} alone at the start of the line.` };
}

/** Reports front matter with no sound closing fence, and reads it as far as it seems to go. */
function unclosed(text: string, { start, end, fence }: Opening, window: string): Block {
  const prose = proseStart(window);
  const mistyped = fenceLike.exec(window.slice(0, prose));
  const length = mistyped?.index ?? prose;
  const message = 'The front matter that starts here is never closed.';
  const problem: TextProblem = mistyped
    ? mistypedFence(end + mistyped.index, mistyped[0], fence)
    : { code: 'invalid-header', offset: start, message, hint: `Add a line with only ${fence} after its last key.` };
  const bodyStart = length === undefined ? text.length : end + length + (mistyped?.[0].length ?? 0);
  return { ...parseBlock(window.slice(1, length), end + 1, formats[fence]!, bodyStart), problems: [problem] };
}

/** The offset of the blank line before the first paragraph that is not keys. */
function proseStart(source: string): number | undefined {
  return /\n\n(?![\w"'.-]{1,80} ?[:=]|\[+[\w.]{1,80}\]+\n|[\s#-])/.exec(source)?.index;
}
