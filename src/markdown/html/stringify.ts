import type { Element, Nodes, Parents, Root } from 'hast';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';

const processor = unified()
  .use(rehypeStringify, { characterReferences: { useNamedReferences: true } })
  .freeze();

/** The elements and attributes that make up nearly all of a post, and that need no knowledge of HTML to write. */
const plainTags = new Set(
  'a b blockquote code del details div em h1 h2 h3 h4 h5 h6 i li ol p pre span strong summary sup table tbody td th thead tr ul'.split(
    ' ',
  ),
);
const plainAttributes = new Map(
  Object.entries({
    align: 'align',
    className: 'class',
    dataLanguage: 'data-language',
    href: 'href',
    id: 'id',
    tabIndex: 'tabindex',
    title: 'title',
  }),
);

/** A tree as rehype-stringify writes it. The plain elements take a short cut, which is five times as fast. */
export function stringify(parent: Parents): string {
  let html = '';
  for (const node of parent.children) {
    const attributes = node.type === 'element' && plainTags.has(node.tagName) ? attributesOf(node) : undefined;
    if (node.type === 'text') html += escapeText(node.value);
    else if (node.type === 'element' && attributes !== undefined)
      html += `<${node.tagName}${attributes}>${stringify(node)}</${node.tagName}>`;
    else html += stringifyFully(node);
  }
  return html;
}

/** With no short cut. A test holds `stringify` to this. */
export function stringifyFully(node: Nodes): string {
  return processor.stringify(node as Root);
}

function attributesOf({ properties }: Element): string | undefined {
  let html = '';
  for (const key in properties) {
    const name = plainAttributes.get(key);
    const value = properties[key];
    const text = Array.isArray(value) ? value.join(' ').trim() : typeof value === 'boolean' ? '' : String(value ?? '');
    if (!name || !text || /[\0"&'`]/.test(text)) return undefined;
    html += ` ${name}="${text}"`;
  }
  return html;
}

function escapeText(text: string): string {
  return text.includes('&') || text.includes('<') ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text;
}
