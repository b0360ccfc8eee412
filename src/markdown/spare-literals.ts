import type { Nodes, Parents, Root } from 'mdast';
import type { PluggableList } from 'unified';

const disguised = new WeakMap<Root, Nodes[]>();

/** Runs steps that rewrite prose, and keeps them from bare URLs and from the text in `<code>` and `<kbd>`. */
export function sparingLiterals(steps: PluggableList): PluggableList {
  return steps.length === 0 ? [] : [() => disguise, ...steps, () => undisguise];
}

// Those steps already leave inline code alone, so such text passes for that meanwhile.
function disguise(tree: Root): void {
  const nodes: Nodes[] = [];
  const visit = (parent: Parents, isInside: boolean): void => {
    let open = 0;
    for (const node of parent.children) {
      const tag = node.type === 'html' ? /^<(\/?)(code|kbd|samp|tt|var)\b[^>]*>$/i.exec(node.value) : null;
      if (tag) open = Math.max(0, open + (tag[1] ? -1 : 1));
      const isUrl = node.type === 'text' && parent.type === 'link' && parent.url.endsWith(node.value);
      if (node.type === 'text' && (isInside || open > 0 || isUrl))
        nodes.push(Object.assign(node, { type: 'inlineCode' }));
      else if ('children' in node) visit(node, isInside || open > 0);
    }
  };
  visit(tree, false);
  disguised.set(tree, nodes);
}

function undisguise(tree: Root): void {
  for (const node of disguised.get(tree) ?? []) Object.assign(node, { type: 'text' });
}
