import Slugger from 'github-slugger';
import type { Element, Root } from 'hast';
import type { RenderState } from '../render-state.ts';
import type { Heading } from '../types.ts';
import { classesOf, element, replace, textOf, type Found, type ElementIndex } from './element-index.ts';

/** Gives each heading the id that GitHub would, and never one that the text already has. */
export function assignIds({ found, ids }: ElementIndex, slugger: Slugger, state: RenderState): void {
  for (const id of ids) slugger.occurrences[id] ??= 0;
  for (const { node } of found.heading) {
    if (node.properties.id) continue;
    const text = headingText(node, state);
    node.properties.id = slugger.slug(/[\p{L}\p{N}]/u.test(text) ? text : 'section');
    ids.push(node.properties.id);
  }
}

/** Takes out the leading `# heading` if it gives the title or repeats it. */
export function takeTitle(tree: Root, state: RenderState): Heading | undefined {
  const index = tree.children.findIndex(
    (node) => node.type === 'element' || (node.type === 'text' && node.value.trim()),
  );
  const first = tree.children[index];
  if (first?.type !== 'element' || first.tagName !== 'h1') return undefined;
  const text = headingText(first, state);
  const { title = text } = state.source;
  if (!text || title.trim() !== text) return undefined;
  tree.children.splice(index, 1);
  return { depth: 1, id: String(first.properties.id ?? new Slugger().slug(text)), text };
}

/** Adds the link to each heading, and answers the outline. */
export function linkHeadings(headings: readonly Found[], state: RenderState): Heading[] {
  // The page's title is its first level.
  const open = [1];
  return headings.flatMap(({ node }) => {
    const id = String(node.properties.id);
    if (id === 'footnote-label') {
      node.children = [{ type: 'text', value: state.slot({ kind: 'word', word: 'footnotes' }) }];
      return [];
    }
    const text = headingText(node, state);
    node.children.push({ type: 'text', value: state.slot({ kind: 'heading-link', id }) });
    const depth = Number(node.tagName[1]);
    // Authors pick a level for its size. A screen reader should still meet an outline with no gaps.
    while ((open.at(-1) ?? 0) >= depth) open.pop();
    if (open.push(depth) !== depth) node.properties.ariaLevel ??= open.length;
    return text && !classesOf(node).includes('no_toc') ? [{ depth, id, text }] : [];
  });
}

/** Puts the table of contents in the place of kramdown's `{:toc}` and, where it is on, of a `[TOC]` marker. */
export function fillContents(
  tree: Root,
  marked: readonly Found[],
  headings: readonly Heading[],
  state: RenderState,
): void {
  const markers = state.options.markdown.tocMarker
    ? tree.children.flatMap((node, index) =>
        node.type === 'element' &&
        node.tagName === 'p' &&
        /^\s*(\[toc\]|\[\[_?toc_?\]\])\s*$/i.test(textOf(node)) &&
        node.children.length === 1 &&
        node.children[0]!.type === 'text'
          ? [{ node, parent: tree, index }]
          : [],
      )
    : [];
  for (const place of [...marked, ...markers])
    replace(place, element('nav', { className: ['toc'] }, outline(headings, state)));
}

function outline(headings: readonly Heading[], state: RenderState): Element {
  const top = element('ul', {});
  const open: { depth: number; item: Element }[] = [];
  for (const { depth, id, text } of headings) {
    while ((open.at(-1)?.depth ?? 0) >= depth) open.pop();
    const above = open.at(-1)?.item;
    if (above?.children.length === 1) above.children.push(element('ul', {}));
    const href = state.slot({
      kind: 'url',
      link: state.addLink({ url: `#${encodeURIComponent(id)}` }, state.source.bodyStart),
    });
    const item = element('li', {}, element('a', { href }, text));
    ((above?.children[1] as Element | undefined) ?? top).children.push(item);
    open.push({ depth, item });
  }
  return top;
}

function headingText(node: Element, state: RenderState): string {
  return state.plain(textOf(node)).replace(/\s+/g, ' ').trim();
}
