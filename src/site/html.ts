import type { BodyWord, CodeBlock, Fragment, GivenSize, HighlightedCode, Link, Slot } from '../markdown/types.ts';
import { hrefOf, isAbsoluteUrl, urlOf } from '../urls/address.ts';
import { escapeHtml } from '../urls/escape.ts';
import type { Article, Picture, Pictures, Site, Target } from './types.ts';

interface Words {
  readonly word: (key: BodyWord) => string;
}

/** The widest that the built-in theme shows a picture in the text. */
const columnWidth = 720;

/** A body or block as its page shows it. */
export function pageHtml(
  site: Site,
  article: Article,
  fragment: Fragment,
  { pictures, highlighted, word }: Words & { readonly pictures: Pictures; readonly highlighted?: HighlightedCode },
): string {
  let html = '';
  for (const part of fragment) {
    if (typeof part === 'string') html += part;
    else if (part.kind === 'heading-link') {
      html += `<a class="heading-link" href="#${escapeHtml(part.id)}" aria-label="${escapeHtml(word('heading-link'))}"></a>`;
    } else if (part.kind === 'picture') {
      const { asset } = targetOf(site, article, part);
      html += pictureAttributes(site, asset && pictures.get(asset.path), part.given);
    } else if (part.kind === 'code-block') html += part.html ?? highlighted!.get(part.codeBlock)!;
    else html += fillText(site, article, part, word, (href) => href);
  }
  return html;
}

/** A body as a feed carries it: with whole URLs, and with nothing that only works on the page. */
export function feedHtml(
  site: Site,
  article: Article,
  { word, keepsHighlighting }: Words & { readonly keepsHighlighting?: true },
): string {
  const pageUrl = urlOf(site.address, article.path);
  const absolute = (href: string): string => {
    if (href.startsWith('//')) return pageUrl.slice(0, pageUrl.indexOf('//')) + href;
    return isAbsoluteUrl(href) ? href : (href.startsWith('/') ? site.address.origin : pageUrl) + href;
  };
  let html = '';
  let hidden = 0;
  for (const part of article.body.html) {
    if (typeof part !== 'string' && part.kind === 'page-only') hidden++;
    else if (typeof part !== 'string' && part.kind === 'end-page-only') hidden--;
    else if (hidden > 0) continue;
    else if (typeof part === 'string') html += part;
    else if (part.kind === 'code-block') html += (keepsHighlighting && part.html) ?? plainCode(part.codeBlock);
    else html += fillText(site, article, part, word, absolute);
  }
  return html;
}

function fillText(
  site: Site,
  article: Article,
  slot: Slot,
  word: Words['word'],
  adapt: (href: string) => string,
): string {
  switch (slot.kind) {
    case 'url':
      return escapeHtml(adapt(targetOf(site, article, slot).href));
    case 'title':
      return escapeHtml(targetOf(site, article, slot).article?.title ?? linkOf(article, slot).url);
    case 'word':
      return escapeHtml(word(slot.word));
    default:
      return '';
  }
}

/** Feed readers drop classes, so highlighting would only make a feed several times as large. */
function plainCode({ text, className }: CodeBlock): string {
  const classes = className.length > 0 ? ` class="${escapeHtml(className.join(' '))}"` : '';
  return `<code${classes}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</code>`;
}

function linkOf({ body }: Article, slot: { readonly link: number }): Link {
  return body.links[slot.link]!;
}

function targetOf(site: Site, article: Article, slot: { readonly link: number }): Target {
  return site.resolveLink(linkOf(article, slot), article);
}

function pictureAttributes(site: Site, picture: Picture | undefined, given: GivenSize): string {
  if (!picture) return '';
  const { width, height, sizes } = picture;
  // Half a size that the author gave is completed in the picture's own shape, unless it is no plain number.
  const scale = given.width ? Number(given.width) / width : given.height ? Number(given.height) / height : 1;
  const missing = Object.entries({ width, height }).filter(
    ([name]) => scale > 0 && given[name as 'width'] === undefined,
  );
  let attributes = missing.map(([name, pixels]) => ` ${name}="${Math.round(pixels * scale)}"`).join('');
  if (sizes.length > 0 && !given.hasSrcset) {
    const srcset = sizes
      .map((size) => `${hrefOf(site.address, size.path).replaceAll(',', '%2C')} ${size.width}w`)
      .join(', ');
    const shown = Math.min(Math.round(width * (scale || 1)), columnWidth);
    attributes += ` srcset="${escapeHtml(srcset)}" sizes="(max-width: ${shown}px) 100vw, ${shown}px"`;
  }
  return attributes;
}
