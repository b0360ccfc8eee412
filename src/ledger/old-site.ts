import type { Settings } from '../config/settings.ts';
import { compareText } from '../diagnostics/order.ts';
import type { SiteReader } from '../files/types.ts';
import type { KnownFeeds } from '../generators/feeds.ts';
import { type Address, decodePath } from '../urls/address.ts';
import { fileOf, servedBy, whyUnsafe } from '../urls/paths.ts';
import { inBatches } from './history.ts';
import { createLocator } from './locate.ts';
import { parseOldFeed, parseSitemap } from './old-feed.ts';
import { feedLinksOf } from './old-page.ts';
import type { OldAddress, OldSite } from './types.ts';

interface Options {
  readonly reader: SiteReader;
  readonly address: Address;
  readonly settings: Settings;
  readonly feeds: KnownFeeds;
}

const mostAdvertised = 10;
const mostSitemaps = 50;
const usualSitemaps = ['sitemap.xml', 'sitemap-index.xml', 'sitemap_index.xml'];
const maybeFeed = /\.(xml|atom|rss|rdf)$|(^|\/)(feed|atom|rss|index)[^/]*\.json$|(^|\/)(feed|atom|rss)$/i;
const fileEnding = /\.(pdf|xml|json|txt|zip|gz|png|jpe?g|gif|svg|webp|mp[34]|docx?|xlsx?|pptx?|epub|csv)$/i;

/** Finds the feeds and addresses of a site that has no ledger. Gives nothing where there is no site. */
export async function readOldSite(options: Options): Promise<OldSite | undefined> {
  const { reader, address } = options;
  const listed = (await reader.list?.())?.filter((path) => isUsable(path) && !/(^|\/)\./.test(path)).sort(compareText);
  const home = await reader.read('index.html');
  const feeds = await findFeeds(options, home, listed ?? []);
  const sitemap = await readSitemaps(options);
  const mainHome = feeds.find(({ isMain, home }) => isMain && home)?.home;
  const locate = createLocator(address, [mainHome, reader.list ? undefined : reader.label, commonFolder(sitemap)]);

  const known = new Map<string, OldAddress['kind']>();
  const add = (path: string | undefined, kind: OldAddress['kind']): void => {
    if (path === undefined || !isUsable(path) || /(^|\/)404(\.html|\/)?$/.test(path)) return;
    if (servedBy(path).some((file) => reader.keeps?.(file))) return;
    const plain = path.replace(/(^|\/)index\.html$/, '$1');
    const same = [plain, `${plain}.html`, `${plain}/`, plain.replace(/\/$/, '')].find((one) => known.has(one));
    if (same === undefined || (kind === 'post' && known.get(same) === 'page')) known.set(same ?? plain, kind);
  };
  for (const { path } of feeds) add(path, 'feed');
  for (const path of listed ?? []) if (/\.html?$/.test(path)) add(path, 'page');
  if (home) add('', 'page');
  for (const link of sitemap) add(locate(link), fileEnding.test(link) ? 'file' : 'page');
  for (const { entries } of feeds.filter(({ isMain }) => isMain)) {
    // Some generators put undated pages in their feeds, with the year 1.
    for (const { link, date = '' } of entries) add(locate(link), /\b0001\b/.test(date) ? 'page' : 'post');
  }
  if (known.size === 0) return undefined;

  return {
    label: reader.label,
    feeds,
    addresses: [...known].map(([path, kind]) => ({ path, kind })).sort((a, b) => compareText(a.path, b.path)),
    isListed: listed !== undefined,
    files: listed?.filter((path) => !/\.html?$/.test(path) && !known.has(path) && !reader.keeps?.(path)) ?? [],
    idSchemes: options.feeds.idSchemes,
    isOurs: feeds.some(({ generator }) => generator === 'md-publish'),
  };
}

function isUsable(path: string): boolean {
  return !whyUnsafe(path) && !/(^|\/)\.?\/|\\/.test(path);
}

/** The feeds that a site has: those that its owner has asked to keep, its main ones, and then any others. */
async function findFeeds(
  { reader, address, settings, feeds }: Options,
  home: Uint8Array | undefined,
  listed: readonly string[],
): Promise<OldSite['feeds']> {
  const advertised = home ? feedLinksOf(home).slice(0, mostAdvertised) : [];
  const main = new Set([
    ...Object.keys(settings.feeds.paths).map(fileOf),
    ...advertised.flatMap((link) => pathsFor(link, address)),
    ...feeds.paths,
    ...settings.languages.flatMap(({ code }) => feeds.languagePaths.map((path) => `${code}/${path}`)),
  ]);
  const paths = new Set([...main, ...listed.filter((path) => maybeFeed.test(path))]);
  const found = await inBatches([...paths], async (path) => {
    const bytes = await reader.read(path);
    const feed = bytes && parseOldFeed(bytes);
    return feed ? [{ ...feed, path, isMain: main.has(path) || !path.includes('/') }] : [];
  });
  return found.flat();
}

/** The links in the sitemaps that are at the usual addresses or named in `robots.txt`, and in their parts. */
async function readSitemaps({ reader, address }: Options): Promise<string[]> {
  const robots = new TextDecoder().decode(await reader.read('robots.txt'));
  const named = [...robots.matchAll(/^sitemap:\s*(\S+)/gim)].flatMap(([, link]) => pathsFor(link!, address));
  const paths = new Set([...usualSitemaps, ...named]);
  const links: string[][] = [];
  for (const path of paths) {
    if (links.length >= mostSitemaps) break;
    const bytes = await reader.read(path);
    const { pages = [], parts = [] } = bytes ? parseSitemap(bytes) : {};
    for (const part of parts) for (const other of pathsFor(part, address)) paths.add(other);
    links.push(pages);
  }
  return links.flat();
}

/** Where a linked file may lie in the old site, whose base path is not known. */
function pathsFor(link: string, address: Address): string[] {
  if (!URL.canParse(link, address.url)) return [];
  const { pathname } = new URL(link, address.url);
  const tails = pathname.startsWith(address.base)
    ? [pathname.slice(address.base.length)]
    : [pathname.slice(1), pathname.replace(/^\/([^/]*\/)?/, '')];
  return tails
    .map(decodePath)
    .filter(isUsable)
    .flatMap((path) => (path.endsWith('/') ? [`${path}index.xml`, `${path}index.html`] : path || []));
}

/** The URL of the folder that holds all of some links, if one of them is that folder, and else that of their host. */
function commonFolder(links: readonly string[]): string | undefined {
  const [shortest] = links.filter((link) => URL.canParse(link)).sort((a, b) => a.length - b.length);
  if (!shortest) return undefined;
  const folder = shortest.replace(/(\/index\.html|\/)?$/, '/');
  const isHome = links.length > 1 && links.every((link) => link === shortest || link.startsWith(folder));
  return isHome ? folder : `${new URL(shortest).origin}/`;
}
