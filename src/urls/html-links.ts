import { decodeHTMLAttribute } from 'entities/decode';
import { escapeHtml } from './escape.ts';

const tagRest = /(?:"[^"]*"|'[^']*'|[^<>"'])*>/.source;
/** An opening tag. A comment, and the text of a script or a style, are matched only to be passed over. */
const openingTag = new RegExp(`<!--[^]*?-->|(<(script|style)\\b${tagRest})[^]*?</\\2|(<[a-z]${tagRest})`, 'gi');
const attribute = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;

/** Passes each `href` and `src` in a short piece of HTML through `resolve`. Where that gives nothing, it stays. */
export function resolveLinks(html: string, resolve: (url: string) => string | undefined): string {
  const inAttribute = (typed: string, name: string, double?: string, single?: string, bare?: string): string => {
    const url = /^(href|src)$/i.test(name) && decodeHTMLAttribute(double ?? single ?? bare ?? '');
    const resolved = url && resolve(url);
    return resolved ? `${name}="${escapeHtml(resolved)}"` : typed;
  };
  return html.replace(openingTag, (whole, beforeText?: string, _name?: string, alone?: string) => {
    const tag = beforeText ?? alone ?? '';
    return tag.replace(attribute, inAttribute) + whole.slice(tag.length);
  });
}
