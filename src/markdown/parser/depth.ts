import type { Nodes, Root } from 'mdast';
import { limits, TooDeep } from '../context.ts';

/** Nodes that only exist as part of their parent, and so are no level of their own. */
const noLevel = new Set(['root', 'listItem', 'paragraph', 'tableRow', 'tableCell']);
const mostMarkers = 20 * limits.depth;
const manyMarkers = new RegExp(String.raw`(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){${mostMarkers}}`, 'y');

/** The time that either parser takes grows with the square of the markers on a line, so too many are refused unread. */
export function checkMarkers(markdown: string): void {
  for (let start = 0, end: number; start + mostMarkers < markdown.length; start = end + 1) {
    end = markdown.lastIndexOf('\n', start + mostMarkers);
    if (end >= start) continue;
    manyMarkers.lastIndex = start;
    if (manyMarkers.test(markdown)) throw new TooDeep(start);
    end = markdown.indexOf('\n', start);
    if (end === -1) return;
  }
}

/** Whether emphasis, brackets or indentation may nest far past the limit, by a count that needs no parser. */
export function looksDeep(markdown: string): boolean {
  let open = 0;
  for (const { 0: run, 1: indent, 2: gap, index } of markdown.matchAll(/^([ \t>]{400,})|(\n\s*\n)|[*_~]+|[[\]]/gm)) {
    const opens = run === '[' || (run !== ']' && !/[\p{L}\p{N}]/u.test(markdown[index - 1] ?? ''));
    open = gap ? 0 : Math.max(0, open + (opens ? run.length : -run.length));
    if (indent || open > 5 * limits.depth) return true;
  }
  return false;
}

/** The level of what a node holds, where its parent's is `depth`. One past the limit is refused. */
export function levelOf(node: Nodes, depth: number): number {
  const level = noLevel.has(node.type) ? depth : depth + 1;
  if (level > limits.depth) throw new TooDeep(node.position?.start.offset ?? 0);
  return level;
}

/** Refuses a tree that is nested past the limit. */
export function checkDepth(tree: Root): Root {
  const visit = (node: Nodes, depth: number): void => {
    if (!('children' in node)) return;
    const level = levelOf(node, depth);
    for (const child of node.children) visit(child, level);
  };
  visit(tree, 0);
  return tree;
}
