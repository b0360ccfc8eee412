import type { Nodes, Root } from 'mdast';
import { limits, TooDeep } from './context.ts';
import { parseFast } from './fast-parser.ts';

export type Parse = (markdown: string) => Promise<Root>;

/** Nodes that only exist as part of their parent, and so are no level of their own. */
const noLevel = new Set(['root', 'listItem', 'paragraph', 'tableRow', 'tableCell']);
const mostMarkers = 20 * limits.depth;
const manyMarkers = new RegExp(String.raw`(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){${mostMarkers}}`, 'y');

/** remark with GitHub's extensions: the reference for the fast parser, and its fallback. */
export async function loadReferenceParser(): Promise<(markdown: string) => Root> {
  const processor = (await import('./remark.ts')).createRemark();
  return (markdown) => processor.parse(markdown);
}

/**
 * Makes the parser. The fast one reads the text first even where `slow` gives the tree, because it takes linear time
 * to find that a text is nested too deeply.
 */
export function createParser(slow?: (markdown: string) => Root): Parse {
  let fallback = slow;
  return async (markdown) => {
    checkMarkers(markdown);
    const tree = parseFast(markdown);
    if (tree) checkDepth(tree);
    if (tree && !slow) return tree;
    fallback ??= await loadReferenceParser();
    return checkDepth(fallback(markdown));
  };
}

/** The time that either parser takes grows with the square of the markers on a line, so too many are refused unread. */
function checkMarkers(markdown: string): void {
  for (let start = 0, end: number; start + mostMarkers < markdown.length; start = end + 1) {
    end = markdown.lastIndexOf('\n', start + mostMarkers);
    if (end >= start) continue;
    manyMarkers.lastIndex = start;
    if (manyMarkers.test(markdown)) throw new TooDeep(start);
    end = markdown.indexOf('\n', start);
    if (end === -1) return;
  }
}

function checkDepth(tree: Root): Root {
  const visit = (node: Nodes, depth: number): void => {
    if (!('children' in node)) return;
    const level = noLevel.has(node.type) ? depth : depth + 1;
    if (level > limits.depth) throw new TooDeep(node.position?.start.offset ?? 0);
    for (const child of node.children) visit(child, level);
  };
  visit(tree, 0);
  return tree;
}
