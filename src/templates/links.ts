import { decodeHTMLAttribute } from 'entities/decode';
import { escapeHtml } from '../urls/escape.ts';

const openingTag = /<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/gi;
const attribute = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;

/** Passes each `href` and `src` in a short piece of HTML through `resolve`. */
export function resolveLinks(html: string, resolve: (url: string) => string): string {
  return html.replace(openingTag, (tag) =>
    tag.replace(attribute, (typed, name: string, double?: string, single?: string, bare?: string) => {
      const url = double ?? single ?? bare;
      return url && /^(href|src)$/i.test(name) ? `${name}="${escapeHtml(resolve(decodeHTMLAttribute(url)))}"` : typed;
    }),
  );
}
