import type { Nodes, Root } from 'mdast';
import { limits, TooDeep } from './context.ts';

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
