import type { Element, ElementContent, Nodes, Parents, Root } from 'hast';
import { limits, TooDeep } from '../context.ts';

/** An element and its place in its parent, where a step may put something else. */
export interface Found {
  readonly node: Element;
  readonly parent: Parents;
  readonly index: number;
}

export type Group = 'heading' | 'link' | 'image' | 'pre' | 'table' | 'checkbox' | 'active' | 'toc';

/** All that the steps need from a tree, gathered in one walk. */
export interface ElementIndex {
  readonly found: Readonly<Record<Group, readonly Found[]>>;
  readonly ids: string[];
  readonly text: string;
}

const groups = new Map<string, readonly Group[]>([
  ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name): [string, Group[]] => [name, ['heading']]),
  ...[
    'a',
    'area',
    'audio',
    'video',
    'source',
    'track',
    'iframe',
    'q',
    'ins',
    'del',
    'use',
    'image',
    'feImage',
    'param',
  ].map((name): [string, Group[]] => [name, ['link']]),
  ...['script', 'link', 'embed', 'object', 'form', 'style', 'meta', 'button'].map((name): [string, Group[]] => [
    name,
    ['link', 'active'],
  ]),
  ...['base', 'template'].map((name): [string, Group[]] => [name, ['active']]),
  ['img', ['link', 'image']],
  ['pre', ['pre']],
  ['table', ['table']],
  ['blockquote', ['link']],
  ['input', ['checkbox', 'link']],
]);

/** Elements that are no level of their own, as in `depth.ts`. */
const noLevel = new Set(['p', 'li', 'tbody', 'thead', 'tr', 'td', 'th']);
const unseen = new Set(['script', 'style']);
const spaced = new Set([
  'p',
  'div',
  'li',
  'td',
  'th',
  'br',
  'dt',
  'dd',
  'figcaption',
  'summary',
  'pre',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'hr',
]);

/** Walks a tree once. `active` elements are those that can run code, and `toc` ones ask for the table of contents. */
export function indexElements(tree: Root): ElementIndex {
  const found: Record<Group, Found[]> = {
    heading: [],
    link: [],
    image: [],
    pre: [],
    table: [],
    checkbox: [],
    active: [],
    toc: [],
  };
  const ids: string[] = [];
  let text = '';

  const visit = (parent: Parents, depth: number): void => {
    for (let index = 0; index < parent.children.length; index++) {
      const node = parent.children[index]!;
      if (node.type === 'text') text += node.value;
      if (node.type !== 'element') continue;
      const { tagName, properties } = node;
      const own = groups.get(tagName);
      if (own) for (const group of own) found[group].push({ node, parent, index });
      let active = own?.includes('active');
      let links = own?.includes('link');
      for (const name in properties) {
        if (!links && mayHoldAddress(name)) links = found.link.push({ node, parent, index }) > 0;
        if (name === 'id' || (name === 'name' && tagName === 'a')) ids.push(String(properties[name]));
        else if (name === 'dataToc') found.toc.push({ node, parent, index });
        else if (!active && name !== 'className' && runsCode(name, properties[name]))
          active = found.active.push({ node, parent, index }) > 0;
      }
      const level = noLevel.has(tagName) || node.children.every(isLeaf) ? depth : depth + 1;
      if (level > limits.depth) throw new TooDeep(node.position?.start.offset ?? 0);
      if (spaced.has(tagName) || properties.dataFootnoteRef !== undefined) text += ' ';
      if (!unseen.has(tagName)) visit(node, level);
    }
  };
  visit(tree, 0);
  return { found, ids, text };
}

/** Whether an element's text is apart from what comes before it. */
export function isSpaced({ tagName }: Element): boolean {
  return spaced.has(tagName);
}

/** Whether an attribute may hold an address on any element. Scripts that load pictures late read `data-src` and the like. */
function mayHoldAddress(name: string): boolean {
  return (
    name === 'style' || name === 'background' || name === 'href' || name === 'xLinkHref' || name.startsWith('data')
  );
}

/** Whether an attribute can run code. */
export function runsCode(name: string, value: unknown): boolean {
  if (/^(on|srcdoc$)/i.test(name)) return true;
  if (typeof value !== 'string' || value.startsWith('http') || /^(title|alt|style)$/.test(name)) return false;
  // Browsers skip spaces and control characters in a scheme.
  return /^((java|vb)script:|data:text\/html)/i.test(value.slice(0, 400).replace(/[\0- ]/g, ''));
}

/** The text of a node as a reader sees it. */
export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'element' && (unseen.has(node.tagName) || node.properties.dataFootnoteRef !== undefined)) return '';
  const text = 'children' in node ? node.children.map(textOf).join('') : '';
  return node.type === 'element' && spaced.has(node.tagName) && node.tagName !== 'pre' ? ` ${text}` : text;
}

export function element(
  tagName: string,
  properties: Element['properties'],
  ...children: (ElementContent | string)[]
): Element {
  const nodes = children.map((child): ElementContent =>
    typeof child === 'string' ? { type: 'text', value: child } : child,
  );
  return { type: 'element', tagName, properties, children: nodes };
}

export function replace({ parent, index }: Found, node: ElementContent): void {
  parent.children[index] = node;
}

export function classesOf({ properties }: Element): string[] {
  return Array.isArray(properties.className) ? properties.className.map(String) : [];
}

function isLeaf(node: Nodes): boolean {
  return node.type !== 'element';
}
