import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import type { Element, ElementContent, Properties, Root, RootContent } from 'hast';
import { h } from 'hastscript';

/** How a browser places an element. Any other has rules of its own, which are left to the library. */
type Kind = 'span' | 'block' | 'table';

const kinds = new Map<string, Kind>();
for (const [kind, names] of Object.entries({
  span: `a abbr audio b br cite code del em i iframe img input ins kbd mark noscript picture progress q s samp script small
    source span strong sub sup time u var video`,
  block: `aside blockquote center details div figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre section summary table ul`,
  table: 'tbody td tfoot th thead tr',
})) {
  for (const name of names.split(/\s+/)) kinds.set(name, kind as Kind);
}
const parents = new Map([
  ['li', /^[ou]l$/],
  ['tr', /^t(body|head|foot)$/],
  ...['td', 'th'].map((name) => [name, /^tr$/] as const),
  ...['tbody', 'thead', 'tfoot'].map((name) => [name, /^table$/] as const),
]);
const holdsOnlyParts = new Set(['table', 'tbody', 'thead', 'tfoot', 'tr']);
const voidTags = new Set(['br', 'hr', 'img', 'input', 'source']);
const heading = /^h\d$/;

const space = '[ \\t\\n]';
const value = String.raw`(?:=(?:"([^"]*)"|'([^']*)'|([^\s"'<>=\x60]+)(?![^\s>])))?`;
const attribute = new RegExp(`${space}+([a-z][a-z\\d-]*)${value}`, 'g');
const token = new RegExp(
  `([^<]+|<(?=[ =\\d]))|<(?:/([a-z][a-z\\d]*)>|!--(?!-?>)(.*?)--(!?)>|([a-z][a-z\\d]*)((?:${attribute.source}){0,50})${space}*/?>)`,
  'sy',
);

/**
 * Reads raw HTML as hast-util-raw does, but only where every tag is a common one, is closed in order and stands where it
 * may. A browser has nothing to mend then, so this is much quicker. For any other HTML the answer is nothing.
 */
export function readWellFormed(nodes: readonly RootContent[]): RootContent[] | undefined {
  const reader = new Reader();
  return nodes.every((node) => reader.add(node)) ? reader.finish() : undefined;
}

/** Each method answers whether all is still well. */
class Reader {
  readonly #root: Root = { type: 'root', children: [] };
  readonly #open: Element[] = [];
  /** The `<tbody>` elements that nobody typed. */
  readonly #implied = new Set<Element>();
  readonly #properties = new Map<string, Properties | undefined>();
  #paragraphs = 0;
  #links = 0;

  add(node: RootContent): boolean {
    if (node.type === 'raw') return this.#addRaw(node.value, node.position?.start.offset);
    if (node.type === 'text') return !node.value.includes('\0') && this.#addText(node.value);
    if (node.type === 'comment') return this.#append(node);
    if (node.type !== 'element') return false;
    const element: Element = { ...node, children: [] };
    if (!this.#start(element)) return false;
    if (voidTags.has(node.tagName)) return true;
    return node.children.every((child) => this.add(child)) && this.#open.at(-1) === element && this.#end(node.tagName);
  }

  finish(): RootContent[] | undefined {
    return this.#open.length === 0 ? this.#root.children : undefined;
  }

  #addRaw(html: string, offset: number | undefined): boolean {
    if (/[\0\r\f]/.test(html)) return false;
    for (let at = 0; at < html.length;) {
      token.lastIndex = at;
      const match = token.exec(html);
      if (!match) return false;
      const { 1: text, 2: closed, 3: comment, 4: typo, 5: tagName, 6: attributes } = match;
      const start = at;
      at = token.lastIndex;
      if (text !== undefined) {
        if (!this.#addText(text.includes('&') ? decodeHTML(text) : text)) return false;
      } else if (closed !== undefined) {
        if (!this.#isIgnored(closed) && !this.#end(closed)) return false;
      } else if (comment !== undefined) {
        if (typo || !this.#append({ type: 'comment', value: comment })) return false;
      } else {
        const properties = this.#read(attributes!);
        if (!properties) return false;
        const element: Element = { type: 'element', tagName: tagName!, properties, children: [] };
        // Of a position, only the offset of its start is ever read.
        const point = offset === undefined ? undefined : { line: 1, column: 1, offset: offset + start };
        if (point) element.position = { start: point, end: point };
        if (!this.#start(element)) return false;
        if (tagName === 'pre' && /^\n[^\n&]/.test(html.slice(at, at + 2))) at++;
        if (tagName === 'script' || tagName === 'iframe') {
          const end = html.indexOf(`</${tagName}>`, at);
          const code = html.slice(at, end);
          if (end === -1 || /<!--|<\/(script|iframe)/i.test(code)) return false;
          if (code) element.children.push({ type: 'text', value: code });
          at = end;
        }
      }
    }
    return true;
  }

  /** The rows of a table mostly repeat their attributes. */
  #read(attributes: string): Properties | undefined {
    if (attributes === '') return {};
    if (!this.#properties.has(attributes)) this.#properties.set(attributes, propertiesOf(attributes));
    const known = this.#properties.get(attributes);
    const copy = known && { ...known };
    if (Array.isArray(copy?.className)) copy.className = [...copy.className];
    return copy;
  }

  #addText(value: string): boolean {
    const parent = this.#open.at(-1);
    if (parent && holdsOnlyParts.has(parent.tagName) && /[^ \t\n]/.test(value)) return false;
    // Whether a browser drops this line break depends on just what came before it.
    if (parent?.tagName === 'pre' && parent.children.length === 0 && /^(\n|$)/.test(value)) return false;
    const { children } = parent ?? this.#root;
    const last = children.at(-1);
    if (last?.type === 'text') last.value += value;
    else if (value) children.push({ type: 'text', value });
    return true;
  }

  #append(node: ElementContent): boolean {
    (this.#open.at(-1) ?? this.#root).children.push(node);
    return true;
  }

  #start(element: Element): boolean {
    const { tagName } = element;
    const kind = kinds.get(tagName);
    if (tagName === 'tr' && this.#open.at(-1)?.tagName === 'table') {
      const body: Element = { type: 'element', tagName: 'tbody', properties: {}, children: [] };
      this.#implied.add(body);
      this.#start(body);
    }
    const parent = this.#open.at(-1)?.tagName ?? '';
    const isMisplaced =
      (kind === 'block' && (this.#paragraphs > 0 || (heading.test(tagName) && heading.test(parent)))) ||
      (kind !== 'table' && holdsOnlyParts.has(parent)) ||
      (tagName === 'a' && this.#links > 0) ||
      parents.get(tagName)?.test(parent) === false;
    if (!kind || isMisplaced) return false;
    this.#append(element);
    if (!voidTags.has(tagName)) this.#open.push(element);
    this.#count(tagName, 1);
    return true;
  }

  /** Whether an end tag closes nothing and does nothing, as `</img>` does. */
  #isIgnored(tagName: string): boolean {
    return tagName === 'img' || (this.#open.length === 0 && tagName === 'div');
  }

  #end(tagName: string): boolean {
    if (tagName === 'table' && this.#implied.has(this.#open.at(-1)!)) this.#open.pop();
    this.#count(tagName, -1);
    return this.#open.pop()?.tagName === tagName;
  }

  #count(tagName: string, step: number): void {
    if (tagName === 'p') this.#paragraphs += step;
    else if (tagName === 'a') this.#links += step;
  }
}

function propertiesOf(attributes: string): Properties | undefined {
  const typed: Record<string, string> = {};
  for (const { 1: name = '', 2: double, 3: single, 4: bare } of attributes.matchAll(attribute)) {
    if (name in typed) return undefined;
    const text = double ?? single ?? bare ?? '';
    typed[name] = text.includes('&') ? decodeHTMLAttribute(text) : text;
  }
  return h('div', typed).properties;
}
