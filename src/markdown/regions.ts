import type { Nodes, Root } from 'mdast';
import { lastAtMost } from '../diagnostics/locator.ts';
import type { Span } from './context.ts';

/** `code` is never touched. `markup` (HTML tags, scripts and the addresses of links) may hold tags, but not maths. */
export type RegionKind = 'code' | 'markup' | 'text';

export type Regions = (offset: number) => RegionKind;

const literalOpener = /<!--|<(pre|code|textarea|script|style)(?=[\s>])/gi;

/** Tells code from text at any offset of a file. With no tree, the body is HTML. */
export function findRegions(
  file: string,
  bodyStart: number,
  tree?: Root,
  originOf = (offset: number): number => bodyStart + offset,
): Regions {
  const code: Span[] = [];
  const markup: Span[] = [];
  const html: Span[] = tree ? [] : [{ start: bodyStart, end: file.length }];
  const spanOf = ({ position }: Nodes): Span => ({
    start: originOf(position?.start.offset ?? 0),
    end: position?.end.offset ? originOf(position.end.offset - 1) + 1 : bodyStart,
  });
  const visit = (node: Nodes): void => {
    const span = spanOf(node);
    if (node.type === 'code' || node.type === 'inlineCode') code.push(span);
    else if (node.type === 'html') html.push(span);
    else if (node.type === 'definition' || node.type === 'image') markup.push(span);
    else if (node.type === 'link') {
      const last = file[span.start] === '[' ? node.children.at(-1) : undefined;
      markup.push({ start: last ? spanOf(last).end : span.start, end: span.end });
    }
    if ('children' in node) node.children.forEach(visit);
  };
  if (tree) visit(tree);

  let covered = 0;
  const unclosed = new Set<string>();
  for (const { start, end } of html) {
    const text = file.slice(start, end);
    for (const tag of text.matchAll(/<[a-z][^<>]*>/gi))
      markup.push({ start: start + tag.index, end: start + tag.index + tag[0].length });
    for (const opener of text.matchAll(literalOpener)) {
      const name = opener[1]?.toLowerCase();
      const closer = name ? `</${name}` : '-->';
      if (start + opener.index < covered || unclosed.has(closer)) continue;
      const pattern = new RegExp(closer, 'gi');
      pattern.lastIndex = start + opener.index;
      if (!pattern.test(file)) {
        unclosed.add(closer);
        continue;
      }
      covered = pattern.lastIndex;
      (name === 'script' || name === 'style' ? markup : code).push({ start: start + opener.index + 1, end: covered });
    }
  }

  const inCode = within(code);
  const inMarkup = within(markup);
  return (offset) => (inCode(offset) ? 'code' : inMarkup(offset) ? 'markup' : 'text');
}

/** Makes the test of whether an offset lies in one of some spans. */
export function within(spans: Span[]): (offset: number) => boolean {
  spans.sort((a, b) => a.start - b.start);
  const starts = spans.map(({ start }) => start);
  let furthest = 0;
  const ends = spans.map(({ end }) => (furthest = Math.max(furthest, end)));
  return (offset) => offset < (ends[lastAtMost(starts, offset)] ?? 0);
}
