import type { ElementContent } from 'hast';
import type { Node, Nodes, Parent, Root, RootContent } from 'mdast';
import { LEAF_TYPES } from '../../../node_modules/satteri/dist/mdast/generated/node-types.js';
import { levelOf } from '../depth.ts';
import { Prose, type ProseRules } from './prose.ts';
import { NodeType, type Wire } from './wire.ts';

/** Plain prose, which is HTML already. A list asks its items whether they are `spread`. */
export interface Converted extends Node {
  readonly type: 'converted';
  readonly hast: ElementContent;
  readonly spread?: boolean;
}

declare module 'mdast' {
  interface RootContentMap {
    converted: Converted;
  }
}

const { Paragraph, Heading, TableCell, ListItem, Definition, LinkReference, ImageReference } = NodeType;

/** The tree as remark has it. With `rules`, plain prose is converted, and only the other nodes' definitions are kept. */
export function readTree(wire: Wire, rules?: ProseRules): Root {
  const prose = rules && new Prose(wire, rules);
  const definitions = new Set<number | undefined>();

  const read = (id: number, depth: number): Nodes => {
    const node = wire.read(id);
    const type = wire.type(id);
    if (type === LinkReference || type === ImageReference) definitions.add(prose?.definitionOf(id));
    if (LEAF_TYPES.has(type)) return node;
    const level = levelOf(node, depth);
    const hast = type === Heading || type === TableCell ? prose?.content(id, level) : undefined;
    (node as Parent).children = hast ? [{ type: 'converted', hast }] : readChildren(id, level);
    return node;
  };

  const readChildren = (parent: number, level: number): RootContent[] => {
    const children: RootContent[] = [];
    for (let index = 0, count = wire.childCount(parent); index < count; index++) {
      const id = wire.child(parent, index);
      const type = wire.type(id);
      if (prose && type === Definition) continue;
      // An item may lose its paragraph's tags, and then nothing would keep the prose from raw HTML beside it.
      const hast = type === Paragraph && wire.type(parent) === ListItem ? undefined : prose?.block(id, parent, level);
      if (hast) children.push({ type: 'converted', hast, spread: type === ListItem && wire.isSpread(id) });
      else children.push(read(id, level) as RootContent);
    }
    return children;
  };

  const root = read(0, 0) as Root;
  for (const id of definitions) if (id !== undefined) root.children.push(wire.read(id) as RootContent);
  return root;
}
