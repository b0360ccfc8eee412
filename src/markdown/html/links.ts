import type { Element } from 'hast';
import { isAbsoluteUrl } from '../../urls/address.ts';
import type { Rewritten } from '../rewrite.ts';
import type { RenderState } from '../render-state.ts';
import { textOf, type Found } from './element-index.ts';

const urlAttributes = ['href', 'src', 'poster', 'data', 'action', 'cite'];

/** Swaps each address that may lead within the site for a slot, and notes where it was written. */
export function collectLinks(links: readonly Found[], state: RenderState, originOf: Rewritten['originOf']): void {
  const { address, markdown } = state.options;
  for (const { node } of links) {
    const { properties, tagName } = node;
    const note = (typed: string, isImage: boolean): number | undefined => {
      const url = typed.trim();
      const tagged = url.includes(state.mark) ? state.linkIn(url) : undefined;
      if (tagged) {
        // What comes before the tag is the base path, which the link gets anyway.
        const link = state.links[tagged.link]!;
        state.links[tagged.link] = { ...link, url: link.url + tagged.rest, ...(isImage && { isImage }) };
        return tagged.link;
      }
      const leadsOut = isAbsoluteUrl(url) && !url.startsWith(address.url) && !url.startsWith('//');
      // An address with an unknown tag in it has had its warning.
      if (leadsOut || url.includes(state.mark) || /(\{|%7B)(\{|%7B|%25|%\s)/i.test(url)) return undefined;
      return state.addLink({ url, ...(isImage && { isImage }) }, offsetOf(node, url, state, originOf));
    };

    for (const name of urlAttributes) {
      const url = properties[name];
      if (typeof url !== 'string') continue;
      const link = note(url, tagName === 'img' || name === 'poster');
      if (markdown.nofollow && tagName === 'a' && /^(https?:)?\/\//i.test(url) && !url.startsWith(address.url)) {
        properties.rel = [properties.rel ?? [], 'nofollow'].flat().map(String);
      }
      if (link === undefined) continue;
      properties[name] = state.slot({ kind: 'url', link });
      if (tagName !== 'img') continue;
      const given = {
        width: properties.width?.toString(),
        height: properties.height?.toString(),
        hasSrcset: Boolean(properties.srcSet),
      };
      properties[state.slot({ kind: 'picture', link, given })] = true;
    }
    if (properties.srcSet) {
      properties.srcSet = String(properties.srcSet).replace(
        /([^\s,](?:\S*[^\s,])?)(,+|\s[^,]*|$)/g,
        (whole, url: string, rest: string) => {
          const link = note(url, true);
          return link === undefined ? whole : state.slot({ kind: 'url', link }) + rest;
        },
      );
    }
    if (properties.dataFootnoteBackref !== undefined)
      properties.ariaLabel =
        `${state.slot({ kind: 'word', word: 'back-to-text' })} ${textOf(node).replace(/\D/g, '')}`.trim();
  }
}

/** Where an element starts if it is Markdown, else where its address is written. */
export function offsetOf(node: Element, url: string, { source }: RenderState, originOf: Rewritten['originOf']): number {
  const start = originOf(node.position?.start.offset ?? 0);
  if (!url || /[[!]/.test(source.text[start] ?? '')) return start;
  const ahead = source.text.slice(start, start + 2000).indexOf(url);
  if (ahead !== -1) return start + ahead;
  // HTML that a tag produced is longer than the tag, so its offsets run past the place.
  const from = Math.max(source.bodyStart, start - 5000);
  const behind = source.text.slice(from, start + url.length).lastIndexOf(url);
  return behind === -1 ? start : from + behind;
}
