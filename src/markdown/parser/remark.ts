import type { Nodes, Root } from 'mdast';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import type { Data, PluggableList, Processor } from 'unified';
import { visit } from 'unist-util-visit';

/** remark with its own parser and GitHub's extensions. Most builds never need it, so it is imported on demand. */
export function createRemark(): ReturnType<typeof remark> {
  const processor = remark();
  processor.data('fromMarkdownExtensions', [{ transforms: [tightenLists] }]).use(remarkGfm);
  return processor;
}

const plain = createRemark().freeze();

/** The reference for satteri's trees, and its fallback. */
export function parseWithRemark(markdown: string): Root {
  return plain.parse(markdown);
}

/** remark with more steps, and how many extensions they add to its parser. A parser of their own counts as many. */
export function extendRemark(steps: PluggableList): { remark: Processor; addedSyntax: number } {
  let ownParser: unknown;
  const noteParser = function (this: Processor): void {
    ownParser = this.parser;
  };
  const extended = (createRemark() as unknown as Processor).use(noteParser).use(steps);
  try {
    extended.freeze();
  } catch (error) {
    // A plugin that cannot start fails on each file, where that is reported.
    const fail = (): undefined => {
      throw error;
    };
    return { remark: (createRemark() as unknown as Processor).use(() => fail), addedSyntax: 0 };
  }
  const count = (data: Data): number =>
    (data.micromarkExtensions?.length ?? 0) + (data.fromMarkdownExtensions?.length ?? 0);
  const addedSyntax = extended.parser === ownParser ? count(extended.data()) - count(plain.data()) : Infinity;
  return { remark: extended, addedSyntax };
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
