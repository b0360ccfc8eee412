import type { TextProblem } from '../diagnostics/problem.ts';
import { truthOf } from '../formats/shapes.ts';
import type { Pair, Parsed, Scalar, DataTree } from '../formats/tree.ts';
import { repeatedKey } from '../formats/wording.ts';
import { bareScalar } from '../formats/yaml-tree.ts';
import { isDateLike, isWord } from './field-shapes.ts';
import { fenceLike, mistypedFence } from './fenced.ts';
import { coreMeanings } from './fields.ts';
import { blockOf, isOversized, largestFrontMatter, oversizedBlock, parseBlock, type Block } from './block.ts';

interface Line {
  readonly start: number;
  readonly text: string;
}

const keyLine = /^([\p{L}_][\p{L}\p{N}_-]{0,80}) ?:(?!\/\/)[^\S\n]*/u;
const continuation = /^([^\S\n]+\S|- |#(?!\S)|[\]}]\s*$)/;
const yamlSyntax = /^(?!title)[\w-]+: *["'[{|>]|^ *- /im;

/** Whether some `key: value` lines are front matter, and not a paragraph that starts with `Note:` or `Update:`. */
export function looksLikeFrontMatter(lines: readonly string[]): boolean {
  let known = 0;
  for (const line of lines) {
    const [, key = '', typed = ''] = /^\s{0,8}["']?([\w-]{1,40})["']? ?[:=]\s*["']?([^"']{0,80})/.exec(line) ?? [];
    const meaning = coreMeanings(key)?.[0];
    if (!meaning) continue;
    const value = bareScalar(typed.trim(), 0);
    if (
      meaning.field === 'title' ||
      (meaning.field === 'date' && isDateLike(value) && !/[a-z]{4} [a-z]+ /i.test(typed))
    )
      return true;

    if (holdsBack(key) && (truthOf(value) !== undefined || isWord(value, 'draft', 'hidden', 'published'))) return true;
    // Prose starts with a capital.
    known += /^[a-z]/.test(key) ? 2 : 1;
  }
  return known >= 2;
}

/** Reads front matter with no opening fence: lines of metadata or YAML up to a blank line, or one that has only a closing `---`. */
export function readUnfenced(text: string, start: number): Block | undefined {
  if (!keyLine.test(text.slice(start, start + 100))) return undefined;
  const { lines, after } = leadingLines(text, start);
  if (!looksLikeFrontMatter(lines.map((line) => line.text).filter((line) => keyLine.test(line)))) return undefined;
  const last = lines.at(-1)!;
  const end = last.start + last.text.length;
  const isFenced = after !== undefined && /^(---|\.\.\.)\s*$/.test(after.text);
  const isMistyped = !isFenced && after !== undefined && after.start === end + 1 && fenceLike.test(after.text);
  // One line that runs on into a sentence is the start of a paragraph.
  const runsOn =
    lines.length === 1 && after?.start === end + 1 && !isFenced && !isMistyped && !after.text.startsWith('#');
  if (runsOn && !holdsBack(keyOf(last.text))) return undefined;
  const bodyStart = Math.min((isFenced || isMistyped ? after.start + after.text.length : end) + 1, text.length);
  const source = text.slice(start, end);
  if (isOversized(source)) return oversizedBlock(start, bodyStart);

  const mayBeMetadata = !yamlSyntax.test(source) && !/^[\w-]+:\n +[\w-]+:/m.test(source);
  const isQuoted = /^title: *(".*"|'.*') *$/im.test(source);
  const asMetadata = (): Block => blockOf(parseLines(lines), bodyStart);
  let block =
    mayBeMetadata && /^\p{Lu}/u.test(source) && !isQuoted ? asMetadata() : parseBlock(source, start, 'yaml', bodyStart);
  const isBrokenYaml = block.problems.some(({ code }) => code === 'invalid-header');
  if (isBrokenYaml && mayBeMetadata && !isFenced) block = asMetadata();
  return isMistyped
    ? { ...block, problems: [...block.problems, mistypedFence(after.start, after.text, '---')] }
    : block;
}

/**
 * The lines of keys from `start`, and the line after them. They end at a blank line, unless more keys and a closing
 * fence follow it. A stray line among keys stays with them, to be reported: the keys after it may hold the post back.
 */
function leadingLines(text: string, start: number): { lines: Line[]; after?: Line } {
  const lines: Line[] = [];
  let keys = 0;
  let paragraph: number | undefined;
  for (let at = start; at < text.length && at - start <= largestFrontMatter + 1;) {
    const end = text.indexOf('\n', at) + 1 || text.length + 1;
    const line = { start: at, text: text.slice(at, end - 1) };
    const isUnbroken = keys === lines.length;
    lines.push(line);
    at = end;
    if (/^(---|\.\.\.)\s*$/.test(line.text) && isUnbroken && keys > 0) {
      // After a blank line and no more keys, it is a rule in the body.
      const hasMore = paragraph === undefined || lines.slice(paragraph).some(({ text }) => isKnownKey(text));
      if (hasMore) return { lines: lines.slice(0, -1), after: line };
      break;
    }
    if (line.text.trim() === '') {
      if (!isUnbroken) break;
      paragraph ??= keys;
      keys += 1;
    } else if (isUnbroken ? keyLine.test(line.text) || continuation.test(line.text) : isKnownKey(line.text)) {
      keys = lines.length;
    } else if (paragraph !== undefined) break;
  }
  let count = paragraph ?? keys;
  // A stray blank line must not cut off `Status: draft`.
  const held = lines.slice(0, keys).findLastIndex(({ text }) => holdsBack(keyOf(text)) && looksLikeFrontMatter([text]));
  if (held > count)
    count = held + 1 + [...lines.slice(held + 1), { text: '' }].findIndex(({ text }) => !isKnownKey(text));
  // A heading straight after the keys starts the body.
  while (count > 1 && lines[count - 1]!.text.startsWith('#')) count -= 1;
  const after = lines[count];
  return { lines: lines.slice(0, count), after: after?.text.trim() ? after : undefined };
}

function holdsBack(key: string): boolean {
  return coreMeanings(key)?.some(({ field }) => field === 'draft' || field === 'unlisted') ?? false;
}

function isKnownKey(line: string): boolean {
  return coreMeanings(keyOf(line)) !== undefined;
}

function keyOf(line: string): string {
  return keyLine.exec(line)?.[1] ?? '';
}

/** Python-Markdown's metadata: a value is the rest of its line, and indented lines add values. */
function parseLines(lines: readonly Line[]): Parsed {
  const entries = new Map<string, { offset: number; values: Scalar[] }>();
  const problems: TextProblem[] = [];
  let values: Scalar[] = [];
  for (const { start, text } of lines) {
    const [before, key] = keyLine.exec(text) ?? /^\s*/.exec(text)!;
    if (key !== undefined) {
      values = [];
      if (entries.has(key)) problems.push(repeatedKey({ key, offset: start }));
      else entries.set(key, { offset: start, values });
    } else if (before === '' && text !== '') {
      const hint = 'Write it as `Key: value`, indent it if it continues the line above, or put a blank line before it.';
      if (!text.startsWith('#')) problems.push({ offset: start, message: 'This line is not a key and a value.', hint });
      continue;
    }
    const typed = text.slice(before.length).trimEnd();
    if (typed !== '' || key !== undefined) values.push(bareScalar(typed, start + before.length));
  }
  const pairs = [...entries].map(([key, { offset, values }]): Pair => ({ key, offset, value: joined(key, values) }));
  return { tree: { kind: 'map', offset: lines[0]!.start, pairs }, problems };
}

function joined(key: string, values: readonly Scalar[]): DataTree {
  const first = values[0]!;
  if (values.length === 1) return first;
  const field = coreMeanings(key)?.[0]?.field;
  if (field === undefined || field === 'authors' || field === 'aliases') {
    return { kind: 'list', offset: first.offset, items: values.filter(({ text }) => text !== '') };
  }
  const text = values.map((value) => value.text).join(field === 'tags' || field === 'categories' ? ', ' : ' ');
  return { kind: 'scalar', offset: first.offset, text, value: text };
}
