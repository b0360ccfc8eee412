import type { Root } from 'mdast';
import { checkDepth, checkMarkers } from './depth.ts';
import { parseFast } from './fast/parser.ts';
import type { ProseRules } from './fast/prose.ts';

/** With `rules`, the tree may hold plain prose that is already converted. */
export type Parse = (markdown: string, rules?: ProseRules) => Promise<Root>;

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
  return async (markdown, rules) => {
    checkMarkers(markdown);
    const tree = parseFast(markdown, rules);
    if (tree && !slow) return tree;
    fallback ??= await loadReferenceParser();
    return checkDepth(fallback(markdown));
  };
}
