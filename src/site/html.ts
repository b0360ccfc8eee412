import type { BodyWord, CodeBlock, Fragment, GivenSize, HighlightedCode, Link, Slot } from '../markdown/types.ts';
import { decodePath, hrefOf, isAbsoluteUrl, urlOf } from '../urls/address.ts';
import { escapeHtml } from '../urls/escape.ts';
import { embeddedPart } from './embeds.ts';
import type { Article, Picture, Pictures, Site, Target } from './types.ts';

interface Words {
  readonly word: (key: BodyWord) => string;
}

/** The widest that the built-in theme shows a picture in the text. */
const columnWidth = 720;

/** How a page or a feed fills the slots in which they differ. */
interface Medium extends Words {
  readonly site: Site;
  readonly showsPageOnly: boolean;
  readonly adapt: (href: string, article: Article) => string;
  readonly fill: (slot: Slot, article: Article) => string;
}

/** How many posts deep one may embed another. Past that, an embed is a link. */
const deepestEmbed = 2;

/** A body or block as its page shows it. */
export function pageHtml(
  site: Site,
  article: Article,
  fragment: Fragment,
  { pictures, highlighted, word }: Words & { readonly pictures: Pictures; readonly highlighted?: HighlightedCode },
): string {
  const fill: Medium['fill'] = (slot, from) => {
    if (slot.kind === 'heading-link')
      return `<a class="heading-link" href="#${escapeHtml(slot.id)}" aria-label="${escapeHtml(word('heading-link'))}"></a>`;
    if (slot.kind === 'code-block') return slot.html ?? highlighted!.get(slot.codeBlock)!;
    if (slot.kind !== 'picture') return '';
    const { asset } = targetOf(site, from, slot);
    return pictureAttributes(site, asset && pictures.get(asset.path), slot.given);
  };
  const adapt: Medium['adapt'] = (href, from) =>
    from !== article && href.startsWith('#') ? hrefOf(site.address, from.path) + href : href;
  return write(fragment, [article], { site, word, showsPageOnly: true, adapt, fill });
}

/** A body as a feed carries it: with whole URLs, and with nothing that only works on the page. */
export function feedHtml(
  site: Site,
  article: Article,
  { word, keepsHighlighting }: Words & { readonly keepsHighlighting?: true },
): string {
  const adapt: Medium['adapt'] = (href, from) => {
    const { origin } = site.address;
    if (href.startsWith('//')) return origin.slice(0, origin.indexOf('//')) + href;
    return isAbsoluteUrl(href) ? href : (href.startsWith('/') ? origin : urlOf(site.address, from.path)) + href;
  };
  const fill: Medium['fill'] = (slot) =>
    slot.kind === 'code-block' ? ((keepsHighlighting && slot.html) ?? plainCode(slot.codeBlock)) : '';
  return write(article.body.html, [article], { site, word, showsPageOnly: false, adapt, fill });
}

/** `articles` starts with the one whose fragment it is, and goes on with those that embed it. */
function write(fragment: Fragment, articles: readonly Article[], medium: Medium): string {
  const { site, showsPageOnly } = medium;
  const article = articles[0]!;
  let html = '';
  let hidden = 0;
  let isUnfound = false;
  for (const part of fragment) {
    if (typeof part === 'string') html += hidden > 0 || isUnfound ? '' : part;
    else if (part.kind === 'page-only') hidden += showsPageOnly ? 0 : 1;
    else if (part.kind === 'end-page-only') hidden -= showsPageOnly ? 0 : 1;
    else if (part.kind === 'end-if-found') isUnfound = false;
    else if (hidden > 0 || isUnfound) continue;
    else if (part.kind === 'if-found') {
      const target = targetOf(site, article, part);
      isUnfound = !target.article && !target.asset;
      if (isUnfound) html += escapeHtml(part.otherwise);
    } else if (part.kind === 'url') html += escapeHtml(medium.adapt(targetOf(site, article, part).href, article));
    else if (part.kind === 'title')
      html += escapeHtml(targetOf(site, article, part).article?.title ?? linkOf(article, part).url);
    else if (part.kind === 'word') html += escapeHtml(medium.word(part.word));
    else if (part.kind === 'embed') html += embed(part, articles, medium);
    else html += medium.fill(part, article);
  }
  return html;
}

function embed(slot: Extract<Slot, { kind: 'embed' }>, articles: readonly Article[], medium: Medium): string {
  const { href, article } = targetOf(medium.site, articles[0]!, slot);
  const link = `<p><a href="${escapeHtml(medium.adapt(href, articles[0]!))}">${escapeHtml(slot.text)}</a></p>`;
  if (!article || articles.includes(article) || articles.length > deepestEmbed) return link;
  const anchor = href.split('#')[1];
  const html = embeddedPart(write(article.body.html, [article, ...articles], medium), anchor && decodePath(anchor));
  return html ? `<blockquote class="transclusion">${html}${link}</blockquote>` : link;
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
