import { limits, type Span } from '../context.ts';
import type { Scan } from '../extensions/scan.ts';
import type { Tag } from './tag.ts';

/** The tag that closes a tag, past any pairs of the same name within it. */
export function closerOf({ scan, opener, closer, end }: Tag): Span | undefined {
  if (!closer || !scan.findCloser(closer, end)) return undefined;
  const either = new RegExp(`(${opener})|${closer}`, 'g');
  either.lastIndex = end;
  let open = 1;
  let inCode: Span | undefined;
  for (const match of scan.text.matchAll(either)) {
    const span = { start: match.index, end: match.index + match[0].length };
    if (scan.regionAt(span.start) === 'code') {
      if (!match[1]) inCode ??= span;
      continue;
    }
    open += match[1] ? 1 : -1;
    if (open === 0) return span;
    if (open > limits.depth) return undefined;
  }
  // An indented closing tag looks like code until the pair is known.
  return inCode && open === 1 && scan.startsLine(inCode) && scan.endsLine(inCode) ? inCode : undefined;
}

/** Puts HTML around the Markdown between a tag and its closing tag. */
export function wrap(tag: Tag, before: string, after: string): number | undefined {
  const closer = closerOf(tag);
  return closer && wrapSpans(tag.scan, tag, closer, [before, after]);
}

/** Puts a block's opening and closing HTML in the place of two spans. What lies between them is read as blocks. */
export function wrapSpans(scan: Scan, opener: Span, closer: Span, [before, after]: readonly [string, string]): number {
  const margin = marginOf(scan, opener);
  // A row of a table has no room for more lines.
  const newline = margin === undefined ? '' : `\n${margin}`;
  const block = (span: Span, html: string, isAtMargin: boolean): number =>
    scan.replace(span, (isAtMargin ? '' : newline) + scan.comment({ html }) + (scan.endsLine(span) ? '' : newline));
  dedent(scan, opener, closer);
  block(closer, after, scan.startsLine(closer));
  return block(opener, before, scan.startsLine(opener));
}

/** Puts inline HTML around the Markdown between a tag and its closing tag. */
export function wrapInline(tag: Tag, before: string, after: string): number | undefined {
  const closer = closerOf(tag);
  if (!closer) return undefined;
  tag.scan.insert(closer, { html: after }, 'inline');
  return tag.scan.insert(tag, { html: before }, 'inline');
}

/** Drops a tag and its closing tag, and keeps the Markdown between them. */
export function unwrap(tag: Tag): number | undefined {
  const { scan } = tag;
  const closer = closerOf(tag);
  if (!closer) return undefined;
  if (scan.startsLine(tag) && scan.endsLine(tag)) dedent(scan, tag, closer);
  scan.replace(closer, '');
  return scan.replace(tag, '');
}

/** Drops a tag, with all up to its closing tag if it has one. */
export function omit(tag: Tag): number {
  return tag.scan.replace({ start: tag.start, end: closerOf(tag)?.end ?? tag.end }, '');
}

/** What a pair holds as typed, for one whose content is not Markdown, and the span of the whole pair. */
export function verbatimOf(tag: Tag): { text: string; span: Span } | undefined {
  const closer = tag.closer ? tag.scan.findCloser(tag.closer, tag.end) : undefined;
  if (!closer) return undefined;
  const text = tag.scan.contentOf(tag, { start: tag.end, end: closer.start });
  return { text, span: { start: tag.start, end: closer.end } };
}

function lineBefore({ text }: Scan, offset: number): string {
  const before = text.slice(Math.max(0, offset - 2000), offset);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/** What a new line must start with to stay within the same quotes and lists. */
function marginOf(scan: Scan, { start }: Span): string | undefined {
  const line = lineBefore(scan, start);
  if (/^\s*\|/.test(line)) return undefined;
  const marks = /^(?:[ \t>]|[-+*][ \t]|\d+[.)][ \t])*/.exec(line)![0];
  return marks.slice(scan.removedIndentAt(start)).replace(/[^>\t]/g, ' ');
}

/** Authors indent what a pair holds, which Markdown would read as code. */
function dedent(scan: Scan, opener: Span, closer: Span): void {
  const own = /^(?:[ \t]|[-+*][ \t]|\d+[.)][ \t])*/.exec(lineBefore(scan, opener.start))![0].length;
  const lines = [...scan.text.slice(opener.end, closer.start).matchAll(/\n([ \t]*)(?=\S)/g)];
  const least = lines.reduce((width, [, indent]) => Math.min(width, indent!.length), Infinity);
  if (lines.length > 0 && least > own) scan.dedent({ start: opener.end, end: closer.start + 1 }, own, least);
}
