import type { Nodes, Root, RootContent } from 'hast';
import { VFile } from 'vfile';
import { limits, TooDeep, type Span } from '../context.ts';
import type { Scan } from '../islands/scan.ts';
import { escapeHtml } from '../../urls/escape.ts';

const voidTags = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const selfEnding = /^(p|li|dt|dd|tr|td|th|thead|tbody|option)$/;

/**
 * Reads the raw HTML in a tree as a browser would, so that its links are seen and its open tags are closed. That is
 * slow, so it is done only for the runs of blocks that raw HTML reaches over.
 */
export async function readRawHtml(tree: Root, scan: Scan | undefined): Promise<Root> {
  const runs = findRuns(tree, scan);
  if (runs.length === 0) return tree;
  const { raw } = await import('hast-util-raw');
  // Positions are kept only where a file is given. Its text is not needed.
  const file = new VFile();
  const pieces: RootContent[][] = [];
  let at = 0;
  for (const { start, end } of runs) {
    const run: Root = { type: 'root', children: tree.children.slice(start, end) };
    pieces.push(tree.children.slice(at, start), (raw(run, { file }) as Root).children);
    at = end;
  }
  return { type: 'root', children: [...pieces.flat(), ...tree.children.slice(at)] };
}

/** Puts the islands back, settles lone comments, and answers the runs of top-level nodes that still hold raw HTML. */
function findRuns(tree: Root, scan: Scan | undefined): Span[] {
  const ends = new Map<number, number>();
  const open = new Map<string, { top: number; isBlock: boolean; offset: number }[]>();

  const visit = (node: Nodes, top: number, isBlock: boolean): void => {
    if (node.type === 'element') for (const child of node.children) visit(child, top, false);
    if (node.type !== 'raw') return;
    if (scan) node.value = restore(node.value, scan);
    const comment = /^<!--(?!-?>)((?:(?!--!?>).)*)-->\s*$/s.exec(node.value.length < 10_000 ? node.value : '');
    if (comment || !/[<&]/.test(node.value)) {
      Object.assign(node, comment ? { type: 'comment', value: comment[1] } : { type: 'text' });
      return;
    }
    if (!ends.has(top)) ends.set(top, top + 1);
    for (const { 1: closing, 2: typed, 3: selfClosing, index } of node.value.matchAll(
      /<(\/?)([a-z][\w:-]*)(?:[^<>]*?(\/?)>)?/gi,
    )) {
      const name = typed!.toLowerCase();
      const stack = open.get(name) ?? [];
      open.set(name, stack);
      if (closing) {
        const opener = stack.pop();
        if (opener) ends.set(opener.top, top + 1);
      } else if (!voidTags.test(name) && !selfClosing) {
        stack.push({ top, isBlock, offset: (node.position?.start.offset ?? 0) + index });
        // The time that a browser's parser takes grows with the square of the depth.
        if (stack.length > 20 * limits.depth && !selfEnding.test(name)) throw new TooDeep(stack[limits.depth]!.offset);
      }
    }
  };
  tree.children.forEach((child, top) => visit(child, top, true));
  for (const { top, isBlock } of [...open.values()].flat()) if (isBlock) ends.set(top, tree.children.length);

  const runs: { start: number; end: number }[] = [];
  for (const [start, end] of ends) {
    const last = runs.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else runs.push({ start, end });
  }
  return runs;
}

/** Puts the HTML of each island in the place of its stand-in. */
export function restore(html: string, scan: Scan): string {
  if (!html.includes(scan.sheet.mark)) return html;
  return html.replace(scan.standIn, (_, comment?: string, tag?: string) => {
    const island = scan.islands[Number(comment ?? tag)];
    return !island ? '' : 'html' in island ? island.html : escapeHtml(island.typed);
  });
}
