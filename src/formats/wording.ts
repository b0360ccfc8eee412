import type { TextProblem } from '../diagnostics/problem.ts';
import type { Pair, DataTree } from './tree.ts';

/** A user's text in quotes, on one line and short enough for a message. */
export function quote(text: string): string {
  return `"${shorten(text, 60)}"`;
}

/** A hint that gives the corrected line, unless that is too long to be of use. */
export function correction(advice: string, line: string): string {
  return line.length > 300 ? `${advice}.` : `${advice}: ${line}`;
}

/** `a, b or c`, cut short where there are many. */
export function either(words: readonly string[]): string {
  const shown = words.length > 12 ? [...words.slice(0, 10), `${words.length - 10} more`] : words;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`;
}

/** What a value is, for the end of "…, but it is". */
export function describe(tree: DataTree): string {
  if (tree.kind === 'scalar') return tree.value === null ? 'empty' : quote(tree.text);
  return tree.kind === 'list' ? 'a list' : 'a set of keys and values';
}

/** The problem of a key that its map already has. */
export function repeatedKey({ key, offset }: Pick<Pair, 'key' | 'offset'>): TextProblem {
  return { offset, message: `The key ${quote(key)} is given twice.`, hint: 'Remove one of the two, or merge them.' };
}

/** The line around an offset. */
export function lineAt(text: string, offset: number): { start: number; end: number; text: string } {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const next = text.indexOf('\n', offset);
  const end = next === -1 ? text.length : next;
  return { start, end, text: text.slice(start, end) };
}

function shorten(text: string, longest: number): string {
  const cut = text.length > longest ? `${text.slice(0, longest - 1).toWellFormed()}…` : text;
  return cut.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}
