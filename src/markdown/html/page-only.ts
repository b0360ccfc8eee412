import type { Element, Root } from 'hast';
import type { RenderState } from '../render-state.ts';
import { replace, runsCode, type Found } from './element-index.ts';

const wholeElements = /^(script|style|link|embed|object|form|meta|base|template|button)$/;

/** Marks the elements and attributes that can run code, so that feeds leave them out. */
export function markPageOnly(active: readonly Found[], state: RenderState): void {
  for (const found of active) {
    const { node } = found;
    const start = state.slot({ kind: 'page-only' });
    const end = state.slot({ kind: 'end-page-only' });
    if (wholeElements.test(node.tagName)) {
      const group: Root = {
        type: 'root',
        children: [{ type: 'text', value: start }, node, { type: 'text', value: end }],
      };
      // A root within a tree is written as its children alone.
      replace(found, group as unknown as Element);
      continue;
    }
    const attributes = Object.entries(node.properties);
    node.properties = Object.fromEntries<Element['properties'][string]>([
      ...attributes.filter(([name, value]) => !runsCode(name, value)),
      [start, true],
      ...attributes.filter(([name, value]) => runsCode(name, value)),
      [end, true],
    ]);
  }
}
