import { lastAtMost } from '../diagnostics/locator.ts';
import type { Span } from './context.ts';

/** Text that takes the place of a span of the file. */
export interface Edit extends Span {
  readonly text: string;
  /** Of two edits at one offset, that with the lower rank is made first. The default is 0. */
  readonly rank?: number;
}

/** A part of a file with edits made, which still knows where each of its offsets came from. */
export interface Rewritten {
  readonly text: string;
  readonly originOf: (offset: number) => number;
}

/** Applies the edits that lie within a span. Of two that overlap, the one that starts first is made. */
export function rewrite(file: string, span: Span, edits: readonly Edit[]): Rewritten {
  const starts: number[] = [];
  const pieces: { origin: number; copied: boolean }[] = [];
  let text = '';
  let at = span.start;
  const add = (piece: string, origin: number, copied: boolean): void => {
    starts.push(text.length);
    pieces.push({ origin, copied });
    text += piece;
  };
  for (const edit of edits.toSorted((a, b) => a.start - b.start || (a.rank ?? 0) - (b.rank ?? 0))) {
    if (edit.start < at || edit.end > span.end) continue;
    add(file.slice(at, edit.start), at, true);
    add(edit.text, edit.start, false);
    at = edit.end;
  }
  add(file.slice(at, span.end), at, true);

  const originOf = (offset: number): number => {
    const index = Math.max(0, lastAtMost(starts, offset));
    const { origin, copied } = pieces[index]!;
    return Math.min(span.end, copied ? origin + offset - starts[index]! : origin);
  };
  return { text, originOf };
}
