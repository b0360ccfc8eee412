import type { Delete } from 'mdast';
import type { Edit } from '../rewrite.ts';
import { marksOf, spanOf, type Prose } from './suspects.ts';

const eastAsian = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\u3001-\u303f\uff01-\uffef]/u;
const punctuation = /[\p{P}\p{S}]/u;
const letter = /[^\s\p{P}\p{S}]/u;

/** Keeps the tildes of `5~10 min or 20~30 s`. One tilde strikes text out only from outside a word. */
export function keepTildes(node: Delete, text: string): Edit[] {
  const { start, end } = spanOf(node);
  if (text[start] !== '~' || text[start + 1] === '~' || text[end - 1] !== '~') return [];
  const opens = /^[\s\p{Ps}\p{Pi}*_"'>|:—–]?$/u.test(before(text, start));
  const closes = /^[\s\p{Pe}\p{Pf}*_"'<|.,;:!?—–…。，、；：！？\\]?$/u.test(after(text, end));
  return opens && closes ? [] : [start, end - 1].map((at) => ({ start: at, end: at + 1, text: '\\~' }));
}

/**
 * Makes emphasis of `**Note:**text` and `**注意：**这里`. CommonMark wants no letter outside a mark that has punctuation
 * inside it, so that letter is written as a character reference, which counts as punctuation.
 */
export function closeEmphasis(prose: Prose, text: string): Edit[] {
  const { start } = spanOf(prose);
  const edits: Edit[] = [];
  const encode = (at: number, sign: string): number =>
    edits.push({ start: at, end: at + sign.length, text: `&#${sign.codePointAt(0)};` });
  const open = new Map<string, number>();
  for (const { index, 0: run } of marksOf(prose, text).matchAll(/\*+|~{2,}/g)) {
    const at = start + index;
    const from = open.get(run);
    if (from === undefined || !/\S/.test(before(text, at))) {
      if (/\S/.test(after(text, at + run.length))) open.set(run, at);
      continue;
    }
    open.delete(run);
    const end = at + run.length;
    const [outerLeft, innerLeft] = [before(text, from), after(text, from + run.length)];
    const [innerRight, outerRight] = [before(text, at), after(text, end)];
    const cannotOpen = letter.test(outerLeft) && punctuation.test(innerLeft);
    const cannotClose = letter.test(outerRight) && punctuation.test(innerRight);
    // In `2**(n-1)`, `f(x)**2` and `长*（a+b）`, the stars are arithmetic.
    const isProduct = run === '*' && (/\w/.test(outerLeft) || /[（(]/.test(innerLeft + outerRight));
    const isLabel =
      run.length > 1 &&
      !letter.test(outerLeft) &&
      /^([:.!?,;"”'’]\*+\p{L}|[:?!]\*+\p{N}|[)`]\*+\p{L}{2})/u.test(text.slice(at - 1, end + 2));
    if (isProduct || (cannotOpen && !eastAsian.test(outerLeft + innerLeft))) continue;
    if (cannotClose && !eastAsian.test(innerRight + outerRight) && !isLabel) continue;
    if (cannotOpen) encode(from - outerLeft.length, outerLeft);
    if (cannotClose) encode(end, outerRight);
  }
  return edits;
}

function before(text: string, offset: number): string {
  return [...text.slice(Math.max(0, offset - 2), offset)].at(-1) ?? '';
}

function after(text: string, offset: number): string {
  return [...text.slice(offset, offset + 2)][0] ?? '';
}
