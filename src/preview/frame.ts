import { DomUtils } from 'htmlparser2';
import { pictureOf, safeAttributes } from './attributes.ts';
import { inlineStyles, inlineStyleSheet } from './css.ts';
import { asText, elementsOf, type HtmlDocument, type HtmlElement, type HtmlNode } from './markup.ts';
import { embed, omit, type Scope } from './references.ts';

// A frame's sandbox and the document's policy already forbid scripts and requests. But neither stops a hint to connect
// to a host, and what they refuse leaves a hole with no explanation. So each page is also written anew, in such a way
// that every `<` in it is ours. No browser can then find an element in it that our parser did not.

/** The elements that a placeholder stands for, with what it calls them. */
const replaced = new Map([
  ...['iframe', 'frame', 'fencedframe', 'portal'].map((name) => [name, 'Embedded page'] as const),
  ...['object', 'embed', 'applet'].map((name) => [name, 'Embedded file'] as const),
  ['video', 'Video'],
  ['audio', 'Audio'],
]);
/** These go with all that they hold. SVG's animations can set any attribute, an address too. */
const removed = /^(base|bgsound|link|meta|param|track|template|noembed|noframes|set|animate\w*|discard)$/;
/** These go, and what they hold stays. */
const unwrapped = /^(noscript|frameset|plaintext|xmp)$|[^\w:-]/;
const empty = /^(area|br|col|hr|img|input|source|wbr)$/;

const placeholderStyle =
  'display:inline-block;box-sizing:border-box;max-width:100%;padding:.6em .9em;border:1px dashed;border-radius:6px;' +
  'font:13px/1.4 system-ui,sans-serif;overflow-wrap:anywhere';

interface Context extends Scope {
  /** The CSS that takes the place of each `<style>` and each link to a style sheet. */
  readonly styles: ReadonlyMap<HtmlElement, string>;
}

/** Writes a page so that it holds its own styles and pictures, runs nothing and asks for nothing. */
export async function writeFrame(document: HtmlDocument, scope: Scope): Promise<string> {
  const elements = elementsOf(document);
  const classes = new Set(elements.flatMap(({ attribs }) => attribs.class?.split(/\s+/) ?? []));
  const page = { classes, taken: new Set<string>() };
  const styles = new Map<HtmlElement, string>();
  for (const element of elements) {
    const { name, attribs } = element;
    if (name === 'style') styles.set(element, await inlineStyles(DomUtils.textContent(element), scope, page));
    else if (name === 'link' && /^\s*stylesheet\s*$/i.test(attribs.rel ?? ''))
      styles.set(element, await inlineStyleSheet(attribs.href ?? '', scope, page));
    else if (name === 'meta' && /refresh/i.test(attribs['http-equiv'] ?? '')) omit(scope, 'Redirect');
  }
  return `<!doctype html>${writeAll(document.children, { ...scope, styles })}`;
}

function writeAll(nodes: readonly HtmlNode[], context: Context): string {
  let html = '';
  for (const node of nodes) {
    if (DomUtils.isText(node)) html += asText(node.data);
    else if (DomUtils.isTag(node)) html += writeElement(node, context);
  }
  return html;
}

function writeElement(element: HtmlElement, context: Context): string {
  const { name, attribs, children } = element;
  const css = context.styles.get(element);
  if (css !== undefined) {
    const media = attribs.media ? ` media="${asText(attribs.media)}"` : '';
    return css && `<style${media}>${css.replace(/<(?=[a-z/!?])/gi, '< ')}</style>`;
  }
  if (removed.test(name)) return '';
  if (unwrapped.test(name)) return writeAll(children, context);
  if (name === 'script') return scriptPlaceholder(element, context);
  if (replaced.has(name)) {
    const source = DomUtils.findOne((child) => child.name === 'source', children);
    return placeholder(omit(context, replaced.get(name)!, attribs.src ?? attribs.data ?? source?.attribs.src));
  }
  if ((name === 'img' || name === 'source') && !embed(context, pictureOf(element))) {
    const label = omit(context, 'Picture', pictureOf(element));
    return name === 'img' ? placeholder(label + (attribs.alt ? ` (${attribs.alt})` : '')) : '';
  }
  const start = `<${name}${safeAttributes(element, context)}>`;
  if (empty.test(name)) return start;
  const notice =
    name === 'form' && attribs.action ? placeholder(omit(context, 'Sending this form', attribs.action)) : '';
  return `${start}${notice}${writeAll(children, context)}</${name}>`;
}

/** Every theme has scripts, so only one within the text is pointed out. */
function scriptPlaceholder(script: HtmlElement, context: Context): string {
  if (/json/i.test(script.attribs.type ?? '')) return '';
  for (let parent = script.parent; parent; parent = parent.parent) {
    if (DomUtils.isTag(parent) && ['main', 'article'].includes(parent.name))
      return placeholder(omit(context, 'Script', script.attribs.src));
  }
  return '';
}

function placeholder(label: string): string {
  return `<span data-left-out style="${placeholderStyle}"><b>Not in the preview.</b> ${asText(label)}</span>`;
}
