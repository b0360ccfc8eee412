import type { Span } from '../context.ts';
import { calloutMarker, isCalloutKind, type Callout } from '../html/callouts.ts';
import type { Finder, Scan } from './scan.ts';

/** `:::tip A title` to `:::`, with the title also in brackets, and the kind also in braces. */
export const fencedCallouts: Finder = {
  opener: /(?<!:):{3,}[ \t]*(?:\{[ \t]*\.?(?:callout-)?)?([a-zA-Z]+)(?![\w-])(.*)/g,
  isDirective: true,
  take({ index, 0: line, 1: word = '', 2: rest = '' }, scan) {
    const opener = { start: index, end: index + line.length };
    if (!isCalloutKind(word) || !scan.startsLine(opener) || scan.regionAt(index) !== 'text') return undefined;
    // `:::message alert` and `:::note warn` name the kind second.
    const second = /^(message|note)$/.test(word) ? /^ +(alert|warn|info) *$/.exec(rest)?.[1] : undefined;
    const named = /\btitle=(["'])(.*?)\1/.exec(rest)?.[2] ?? /^\[(.*)\]/.exec(rest)?.[1];
    const title = second ? '' : (named ?? rest.replace(/^[^{]*\}|\{[^{}]*\}\s*$/, '').trim());
    const isFolded = word === 'details' || /\bcollapse=["']?true/.test(rest);
    const closer = closingFence(scan, opener.end);
    if (closer) scan.insert(closer, { html: '</blockquote>' }, 'block');
    return open(scan, opener, { kind: second ?? word, title, fold: isFolded ? 'closed' : undefined });
  },
};

/** `!!! note "A title"` over indented lines. `???` folds, and `???+` starts open. */
export const indentedCallouts: Finder = {
  opener: /(!!!|\?\?\?\+?)[ \t]*([a-zA-Z][\w-]*)(.*)/g,
  take({ index, 0: line, 1: sign, 2: kind = '', 3: rest = '' }, scan) {
    const opener = { start: index, end: index + line.length };
    if (!scan.startsLine(opener) || scan.regionAt(index) !== 'text') return undefined;
    const quoted = /^[\w \t-]*(["'])(.*)\1\s*$/.exec(rest)?.[2];
    const content = indentedBelow(scan, opener);
    const isPlain = quoted !== undefined || /^[ \t]*(inline( end)?)?\s*$/.test(rest);
    // "!!! Wow" and "??? what now" are prose.
    if (isCalloutKind(kind) ? !content && !isPlain : !content || !isPlain) return undefined;
    const title = quoted ?? (isPlain ? '' : rest.trim());
    const fold = sign === '!!!' ? undefined : sign === '???' ? 'closed' : 'open';
    // Where the author forgot to indent, the callout is the rest of the paragraph.
    const end = content?.end ?? scan.findCloser('\\n[ \\t>]*(?:\\n|$)|$', opener.end)?.start ?? opener.end;
    const closer = `\n${scan.prefixOf(opener)}${scan.comment({ html: '</blockquote>' })}`;
    scan.edits.push({ start: end, end, text: closer, rank: -index });
    if (content) scan.dedent({ start: opener.end, end }, content.from, content.to);
    return open(scan, opener, { kind, title, fold });
  },
};

function open(scan: Scan, span: Span, callout: Callout): number {
  const lines = [
    scan.comment({ html: '<blockquote>' }),
    `${calloutMarker(callout)} ${callout.title}`,
    scan.comment({ html: '' }),
  ];
  return scan.replace(span, lines.join(`\n${scan.prefixOf(span)}`));
}

/** Where the lines end that are indented below a line, and the columns that they have more than it. */
function indentedBelow({ text }: Scan, opener: Span): { end: number; from: number; to: number } | undefined {
  const from = opener.start - text.lastIndexOf('\n', opener.start - 1) - 1;
  const lines = /(?:\n[ \t]*)*\n([ \t]*)\S.*/y;
  let end = (lines.lastIndex = opener.end);
  let to = Infinity;
  for (let line; (line = lines.exec(text)) && line[1]!.length > from; end = lines.lastIndex)
    to = Math.min(to, line[1]!.length);
  return end > opener.end ? { end, from, to: Math.min(to, from + 4) } : undefined;
}

function closingFence(scan: Scan, from: number): Span | undefined {
  if (!scan.findCloser(':::[ \\t]*(?:\\n|$)', from)) return undefined;
  const fences = /(?<!:):{3,}[ \t]*(\S?)/g;
  fences.lastIndex = from;
  let depth = 1;
  for (const { index, 0: fence, 1: opens } of scan.text.matchAll(fences)) {
    const span = { start: index, end: index + fence.length };
    if (!scan.startsLine(span) || scan.regionAt(index) === 'code') continue;
    depth += opens ? 1 : -1;
    if (depth === 0) return span;
    if (depth > 20) break;
  }
  return undefined;
}
