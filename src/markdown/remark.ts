import type { Nodes, Root } from 'mdast';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { visit } from 'unist-util-visit';

/** remark with its own parser and GitHub's extensions. Most builds never need it, so it is imported on demand. */
export function createRemark(): ReturnType<typeof remark> {
  const processor = remark();
  processor.data('fromMarkdownExtensions', [{ transforms: [tightenLists] }]).use(remarkGfm);
  return processor;
}

/** In a quote, remark takes a list for loose if a blank line follows it. CommonMark counts only those between items. */
function tightenLists(tree: Root): void {
  const lastLine = (node: Nodes): number => {
    const last = node.type === 'list' || node.type === 'listItem' ? node.children.at(-1) : undefined;
    return last ? lastLine(last) : node.position!.end.line;
  };
  visit(tree, 'list', (list) => {
    list.spread &&= list.children.some(
      (item, index) => index > 0 && item.position!.start.line > lastLine(list.children[index - 1]!) + 1,
    );
  });
}
