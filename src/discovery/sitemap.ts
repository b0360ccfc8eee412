import { compareText } from '../diagnostics/order.ts';
import type { Moment } from '../dates/types.ts';
import type { OutputFile } from '../files/types.ts';
import { translationsOf } from '../site/relations.ts';
import type { Article, Listing, Site } from '../site/types.ts';
import { decodePath, urlOf } from '../urls/address.ts';
import { escapeHtml } from '../urls/escape.ts';
import { isPublic } from '../site/visibility/articles.ts';

export const sitemapPath = 'sitemap.xml';

// The protocol at sitemaps.org allows no more in one file.
const mostUrls = 50_000;
const namespace = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

interface Page {
  readonly path: string;
  readonly changed?: Moment;
  /** The page in each language, its own included. */
  readonly versions: () => readonly { readonly language: string; readonly path: string }[];
}

/** The sitemap, or an index and its parts where one file cannot hold every page. */
export function planSitemap(site: Site, most = mostUrls): OutputFile[] {
  const pages = pagesOf(site);
  if (pages.length <= most) return [{ path: sitemapPath, render: () => writeUrls(site, pages) }];

  const parts = Array.from({ length: Math.ceil(pages.length / most) }, (_, index) => ({
    path: `sitemap-${index + 1}.xml`,
    render: () => writeUrls(site, pages.slice(index * most, (index + 1) * most)),
  }));
  const lines = parts.map(({ path }) => `<sitemap><loc>${escapeHtml(urlOf(site.address, path))}</loc></sitemap>`);
  return [{ path: sitemapPath, render: () => writeXml('sitemapindex', namespace, lines) }, ...parts];
}

function pagesOf(site: Site): Page[] {
  const homes = site.locales.map(({ language, prefix }) => ({ language, path: prefix }));
  const isMapped = (article: Article): boolean => isPublic(article) && !optsOut(site, article);
  const isIndexed = ({ kind, section, locale }: Listing): boolean =>
    kind !== 'not-found' &&
    (!section || isMapped(section)) &&
    !(kind === 'home' && locale.intro && optsOut(site, locale.intro));
  const listings = site.listings.filter(isIndexed).map((listing): Page => {
    const { path, kind, number, posts } = listing;
    return { path, changed: latestOf(posts), versions: () => (kind === 'home' && number === 1 ? homes : []) };
  });
  const articles = site.articles.filter(isMapped).map((article): Page => {
    const versions = () => [article, ...translationsOf(site, article).filter(isMapped)];
    return { path: article.path, changed: latestOf([article]), versions };
  });
  const byPath = new Map([...articles, ...listings].map((page) => [page.path, page]));
  return [...byPath.values()].sort((a, b) => compareText(a.path, b.path));
}

/** A sitemap lists only the pages that want to be indexed, and under their canonical URLs. */
function optsOut({ address }: Site, { frontMatter: { noindex, sitemap, canonical }, path }: Article): boolean {
  if (noindex || sitemap === false) return true;
  if (canonical === undefined) return false;
  const own = urlOf(address, path);
  const named = canonical.startsWith('/')
    ? [address.url + canonical.slice(1), address.origin + canonical]
    : [canonical];
  const plain = (url: string): string =>
    decodePath(url)
      .replace(/^https?:|\/(index\.html)?$/gi, '')
      .toLowerCase();
  return !named.some((url) => plain(url) === plain(own));
}

function latestOf(articles: readonly Article[]): Moment | undefined {
  let latest: Moment | undefined;
  for (const { frontMatter } of articles) {
    for (const moment of [frontMatter.date, frontMatter.updated]) {
      if (moment && (!latest || moment.instant > latest.instant)) latest = moment;
    }
  }
  return latest;
}

function writeUrls(site: Site, pages: readonly Page[]): string {
  const locate = (path: string) => escapeHtml(urlOf(site.address, path));
  const hasLanguages = site.locales.length > 1;
  const lines = pages.map(({ path, changed, versions }) => {
    const lastmod = changed ? `<lastmod>${changed.hasTime ? changed.iso : changed.day}</lastmod>` : '';
    const links = (hasLanguages ? versions() : []).map(
      (version) =>
        `<xhtml:link rel="alternate" hreflang="${escapeHtml(version.language)}" href="${locate(version.path)}"/>`,
    );
    return `<url><loc>${locate(path)}</loc>${lastmod}${links.length > 1 ? links.join('') : ''}</url>`;
  });
  return writeXml(
    'urlset',
    hasLanguages ? `${namespace} xmlns:xhtml="http://www.w3.org/1999/xhtml"` : namespace,
    lines,
  );
}

function writeXml(root: string, attributes: string, lines: readonly string[]): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n<${root} ${attributes}>\n${lines.join('\n')}\n</${root}>\n`;
}
