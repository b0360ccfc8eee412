import type { Node, Parent } from 'mdast';
import type { RenderState } from './render-state.ts';

/** The word for a slot, as a node that has no text for a step to change. */
export interface StandIn extends Node {
  readonly type: 'standIn';
  readonly word: string;
}

declare module 'mdast' {
  interface PhrasingContentMap {
    standIn: StandIn;
  }
  interface RootContentMap {
    standIn: StandIn;
  }
}

interface AnyNode {
  type: string;
  value?: string;
  children?: AnyNode[];
}

/** Takes the words for slots out of the text nodes of a tree of Markdown. `to-hast.ts` puts them back. */
export function hideStandIns(tree: Parent, state: RenderState): void {
  hide(tree, state, (word) => ({ type: 'standIn', word }));
}

/** The same for a tree of HTML, in which they pass for comments. */
export function hideStandInsInHtml(tree: AnyNode, state: RenderState): void {
  hide(tree, state, (value) => ({ type: 'comment', value }));
}

export function showStandInsInHtml(node: AnyNode, state: RenderState): void {
  if (node.type === 'comment' && node.value!.startsWith(`${state.mark}s`)) node.type = 'text';
  node.children?.forEach((child) => showStandInsInHtml(child, state));
}

/** Reports a stand-in that is left in finished text, where a reader would see it in the place of a formula or a tag. */
export function checkRestored(pieces: readonly unknown[], state: RenderState): void {
  // A step may have cut it in two, or changed its case.
  const trace = new RegExp(`${state.mark.slice(0, 9)}|${state.mark.slice(9)}`, 'i');
  if (!pieces.some((piece) => typeof piece === 'string' && trace.test(piece))) return;
  state.report(
    'lost-content',
    state.source.bodyStart,
    'A formula or a tag of this text could not be put back in its place.',
    state.options.plugins.length > 0
      ? 'A plugin has changed its stand-in. Have that plugin leave comments and unknown tags as they are.'
      : 'Move it out of the code, the address or the title that it stands in.',
  );
}

function hide(parent: AnyNode, state: RenderState, nodeFor: (word: string) => AnyNode & { word?: string }): void {
  parent.children &&= parent.children.flatMap((node) => {
    hide(node, state, nodeFor);
    if (node.type !== 'text' || !node.value!.includes(state.mark)) return node;
    const pieces = node.value!.split(new RegExp(`(${state.mark}s\\d+z)`));
    return pieces.flatMap((value, index) => (index % 2 ? nodeFor(value) : value ? { ...node, value } : []));
  });
}
