import type { Span } from '../context.ts';
import type { Finder, Scan } from './scan.ts';

/** `[//]: # a note`, which only hides itself where it happens to be a valid link definition. */
export const definitionComments: Finder = {
  opener: /\[(?:(?:\/\/|comment)\]:(?=[ \t]*(?:#|<>))|[^[\]^\n]{1,40}\]:[ \t]*(?:#|<>)(?=[ \t]+\S))/gi,
  reshapes: true,
  take({ index, 0: marker }, scan) {
    const span = { start: index, end: index + marker.length };
    if (!scan.startsLine(span) || scan.regionAt(index) !== 'text') return undefined;
    // A note in brackets or quotes may go on for several lines.
    const note =
      /(?:[ \t#<>]*(?:\((?:[^()\n]|\n(?!\s*\n)|\([^()\n]*\)){0,5000}\)|"(?:[^"\n]|\n(?!\s*\n)){0,5000}")[ \t]*$)|.*/my;
    note.lastIndex = span.end;
    return hideLines(scan, { start: index, end: span.end + note.exec(scan.text)![0].length });
  },
};

/** `%%a private note%%`. One that is never closed hides the rest of the text, as it does in the editor. */
export const percentComments: Finder = {
  opener: /(?<!\\)%%/g,
  reshapes: true,
  take({ index }, scan) {
    const first = scan.findCloser('%%', index + 2);
    if (scan.regionAt(index) === 'markup' && (!first || scan.text.slice(index, first.start).includes('\n')))
      return undefined;
    let closer = first;
    while (closer && scan.regionAt(closer.start) === 'code') closer = scan.findCloser('%%', closer.end);
    closer ??= first;
    if (!closer) {
      const hint = 'Close it with %%, or write \\%% if it is no comment.';
      scan.state.report(
        'unclosed-comment',
        index,
        'This comment is never closed, so the rest of the text is hidden.',
        hint,
      );
    }
    return hideLines(scan, { start: index, end: closer?.end ?? scan.text.length });
  },
};

/** A comment that has its lines to itself takes them with it, so that it cuts no paragraph, list or table in two. */
function hideLines(scan: Scan, span: Span): number {
  const start = scan.text.lastIndexOf('\n', span.start);
  const isAlone =
    span.start - start < 200 && /^\n[ \t>]*$/.test(scan.text.slice(start, span.start)) && scan.endsLine(span);
  return scan.hide(isAlone && start >= scan.state.source.bodyStart ? { start, end: span.end } : span);
}
