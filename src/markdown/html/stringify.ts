import type { Element, Nodes, Parents, Root } from 'hast';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';

const processor = unified()
  .use(rehypeStringify, { characterReferences: { useNamedReferences: true } })
  .freeze();

/** The elements and attributes that make up nearly all of a post, and that need no knowledge of HTML to write. */
const plainTags = new Set(
  `a b blockquote br code del details div em figcaption figure h1 h2 h3 h4 h5 h6 hr i img kbd li ol p pre span strong sub
  summary sup table tbody td th thead tr ul aside center noscript progress section small u`.split(/\s+/),
);
const voidTags = new Set(['br', 'hr', 'img']);
const plainAttributes = new Map([
  ...'align alt height href id loading max rel src start style target title value width'
    .split(' ')
    .map((name) => [name, name] as const),
  ...Object.entries({
    ariaDescribedBy: 'aria-describedby',
    ariaLabel: 'aria-label',
    ariaLevel: 'aria-level',
    className: 'class',
    dataCallout: 'data-callout',
    dataFootnoteBackref: 'data-footnote-backref',
    dataFootnoteRef: 'data-footnote-ref',
    dataFootnotes: 'data-footnotes',
    dataLanguage: 'data-language',
    tabIndex: 'tabindex',
  }),
]);
const references: Readonly<Record<string, string>> = {
  '\0': '&#x0;',
  '"': '&quot;',
  '&': '&amp;',
  "'": '&#x27;',
  '`': '&#x60;',
};

/** A tree as rehype-stringify writes it. The plain elements take a short cut, which is several times as fast. */
export function stringify(parent: Parents): string {
  let html = '';
  for (const node of parent.children) {
    if (node.type === 'text') html += escapeText(node.value);
    else html += (node.type === 'element' && stringifyPlain(node)) || stringifyFully(node);
  }
  return html;
}

/** With no short cut. A test holds `stringify` to this. */
export function stringifyFully(node: Nodes): string {
  return processor.stringify(node as Root);
}

function stringifyPlain(node: Element): string | undefined {
  const { tagName, properties } = node;
  if (!plainTags.has(tagName)) return undefined;
  let tag = `<${tagName}`;
  for (const key in properties) {
    const name = plainAttributes.get(key);
    const value = properties[key];
    if (!name || value === undefined || value === null || value === false || Number.isNaN(value)) return undefined;
    const text = Array.isArray(value) ? value.join(' ').trim() : String(value);
    tag += value === true ? ` ${name}` : ` ${name}="${escapeAttribute(text)}"`;
  }
  return voidTags.has(tagName) && node.children.length === 0 ? `${tag}>` : `${tag}>${stringify(node)}</${tagName}>`;
}

/** An attribute's value as rehype-stringify writes it. */
function escapeAttribute(text: string): string {
  return /[\0"&'`]/.test(text) ? text.replace(/[\0"&'`]/g, (sign) => references[sign]!) : text;
}

/** A text as rehype-stringify writes it. */
export function escapeText(text: string): string {
  return text.includes('&') || text.includes('<') ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text;
}
