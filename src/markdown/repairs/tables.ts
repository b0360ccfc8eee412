import type { Table } from 'mdast';
import type { Span } from '../context.ts';
import type { Edit } from '../rewrite.ts';
import { spanOf, type Prose } from './suspects.ts';

const codeSpan = /(?<![`\\])(`+)(?!`)(.{1,500}?)(?<!`)\1(?!`)/g;

/** Keeps `` `a | b` `` in one cell, in each row that would otherwise have more cells than the table has columns. */
export function keepCodeInCells({ children: [head, ...rows] }: Table, text: string): Edit[] {
  return rows.flatMap((row) => (row.children.length > head!.children.length ? escapeBars(spanOf(row), text) : []));
}

/** The same for a header row. With a cell too many, that is not even read as a table. */
export function keepCodeInHeader(prose: Prose, text: string): Edit[] {
  const { start, end } = spanOf(prose);
  const lines = /^(.*`.*)\n[ \t>]*(?=.*\|)(?=.*-)[ \t:|-]+(?:\n|$)/.exec(
    text.slice(start, Math.min(end, start + 2000)),
  );
  return lines ? escapeBars({ start, end: start + lines[1]!.length }, text) : [];
}

function escapeBars({ start, end }: Span, text: string): Edit[] {
  return [...text.slice(start, end).matchAll(codeSpan)].flatMap(({ index, 0: code }) =>
    [...code.matchAll(/(?<!\\)\|/g)].map((bar) => {
      const at = start + index + bar.index;
      return { start: at, end: at + 1, text: '\\|' };
    }),
  );
}
