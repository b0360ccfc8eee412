import type { Element } from 'hast';
import { decodePath, isAbsoluteUrl } from '../../urls/address.ts';
import type { Rewritten } from '../rewrite.ts';
import type { RenderState } from '../render-state.ts';
import { textOf, type Found } from './element-index.ts';

const urlAttributes = [
  'href',
  'src',
  'poster',
  'data',
  'action',
  'cite',
  'xLinkHref',
  'formAction',
  'background',
  'longDesc',
];
const usualTag = /^(a|area|audio|blockquote|del|embed|form|iframe|img|ins|link|object|q|script|source|track|video)$/;
const usualAttribute = /^(href|src|srcSet|poster|data|action|cite)$/;
const lateAttribute = /^data(Src|Original|LazySrc|Bg|Background(Image)?|Poster|Href|Thumb|Full)$/;
const srcsetAttribute = /^(srcSet|imageSrcSet|dataSrcset)$/;
const cssAddress = /(url\(\s*|@import\s+(?=["']))(?:(["'])([^"'\n]+)\2|([^\s"'()]+))|\/\*[^]*?(?:\*\/|$)/gi;
const ownComputer =
  /^(file:|[a-z]:(\\|%5C|\/(?!\/))|(https?:)?\/\/(localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1\]|%5B::1%5D)(?![\w.-]))/i;

/** Swaps each address that may lead within the site for a slot, and notes where it was written. */
export function collectLinks(links: readonly Found[], state: RenderState, originOf: Rewritten['originOf']): void {
  const { address, markdown } = state.options;
  for (const { node } of links) {
    const { properties, tagName } = node;
    const note = (typed: string, isImage: boolean, attribute = ''): number | undefined => {
      const url = typed.trim();
      const tagged = url.includes(state.mark) ? state.linkIn(url) : undefined;
      if (tagged) {
        // What comes before the tag is the base path, which the link gets anyway.
        const link = state.links[tagged.link]!;
        state.links[tagged.link] = { ...link, url: link.url + tagged.rest, ...(isImage && { isImage }) };
        return tagged.link;
      }
      if (!url || ownComputer.test(url)) noteUseless(node, url, state, originOf);
      const leadsOut = isAbsoluteUrl(url) && !url.startsWith(address.url) && !url.startsWith('//');
      // An address with an unknown tag in it has had its warning.
      if (leadsOut || url.includes(state.mark) || /(\{|%7B)(\{|%7B|%25|%\s)/i.test(url)) return undefined;
      const isName = markdown.wikiLinks && isImage && !/^[/.]|:/.test(url);
      return state.addLink(
        {
          url,
          ...(isImage && { isImage }),
          ...(isName && { lookup: 'asset' }),
          ...(!(usualTag.test(tagName) && usualAttribute.test(attribute)) && { isIncidental: true }),
        },
        offsetOf(node, url, state, originOf),
      );
    };

    const inCss = (css: string): string =>
      css.replace(cssAddress, (whole, before?: string, quote = '', quoted?: string, bare?: string) => {
        const [, path, rest] = /^([^?#]*)(.*)$/s.exec(quoted ?? bare ?? '')!;
        const link =
          path && !/^var\b|[\\$]/.test(path) ? note(path, /\.(png|jpe?g|gif|svg|webp|avif)$/i.test(path)) : undefined;
        return link === undefined ? whole : `${before}${quote}${state.slot({ kind: 'url', link })}${rest}${quote}`;
      });
    const inSrcset = (srcset: string, attribute: string): string =>
      srcset.replace(/([^\s,](?:\S*[^\s,])?)(,+|\s[^,]*|$)/g, (whole, url: string, rest: string) => {
        const link = note(url, true, attribute);
        return link === undefined ? whole : state.slot({ kind: 'url', link }) + rest;
      });

    for (const name of urlAttributes) {
      const url = properties[name];
      // Within SVG, `#name` is a shape of the same page.
      if (
        typeof url !== 'string' ||
        (url.startsWith('#') && (name === 'xLinkHref' || !/^(a|area|form|iframe|img)$/.test(tagName)))
      )
        continue;
      const link = note(url, tagName === 'img' || tagName === 'image' || name === 'poster', name);
      if (markdown.nofollow && tagName === 'a' && /^(https?:)?\/\//i.test(url) && !url.startsWith(address.url)) {
        properties.rel = [properties.rel ?? [], 'nofollow'].flat().map(String);
      }
      if (link === undefined) continue;
      properties[name] = state.slot({ kind: 'url', link });
      if (tagName !== 'img' || name !== 'src') continue;
      const given = {
        width: properties.width?.toString(),
        height: properties.height?.toString(),
        hasSrcset: Boolean(properties.srcSet),
      };
      properties[state.slot({ kind: 'picture', link, given })] = true;
    }
    for (const name in properties) {
      const value = properties[name];
      if (!value || value === true || name === 'href') continue;
      const text = String(value);
      if (name === 'style') properties.style = inCss(text);
      else if (srcsetAttribute.test(name)) properties[name] = inSrcset(text, name);
      else if (
        lateAttribute.test(name) ||
        (name === 'value' && tagName === 'param') ||
        (name === 'content' && tagName === 'meta')
      ) {
        // These need not be addresses, so only one from the root is taken for one.
        const [, before, url] = /^((?:[\d\s]+;\s*url=)?)(\/(?!\/)\S*)$/i.exec(text) ?? [];
        const link = url === undefined ? undefined : note(url, false);
        if (link !== undefined) properties[name] = before + state.slot({ kind: 'url', link });
      }
    }
    if (tagName === 'style') for (const text of node.children) if (text.type === 'text') text.value = inCss(text.value);
    if (properties.dataFootnoteBackref !== undefined)
      properties.ariaLabel =
        `${state.slot({ kind: 'word', word: 'back-to-text' })} ${textOf(node).replace(/\D/g, '')}`.trim();
  }
}

/** Reports an address that is empty, or that works only on the author's computer. */
function noteUseless(node: Element, url: string, state: RenderState, originOf: Rewritten['originOf']): void {
  const offset = offsetOf(node, url, state, originOf);
  const subject = node.tagName === 'img' ? 'image' : 'link';
  if (!url) {
    // HTML has uses for an empty address, and Markdown has none.
    if (/[[!]/.test(state.source.text[offset] ?? ''))
      state.report('empty-link', offset, `This ${subject} has no address.`, 'Put one between its round brackets.');
    return;
  }
  // A tutorial shows the address that its reader is to open, and a preview is at such an address itself.
  const isShown = /^(http|\/\/)/i.test(url) && /localhost|127\.0\.0\.1|0\.0\.0\.0|::1/i.test(textOf(node));
  if (isShown || url.startsWith(state.options.address.url)) return;
  const message = `The ${subject} "${decodePath(url)}" works only on your own computer.`;
  state.report(
    'local-link',
    offset,
    message,
    'Put the file beside the post, or write the address from the root of the site: /a/.',
  );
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
