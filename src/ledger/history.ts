import type { Settings } from '../config/settings.ts';
import { Failure } from '../diagnostics/failure.ts';
import type { SiteReader } from '../files/types.ts';
import { type Address, decodePath } from '../urls/address.ts';
import { fileOf, whyUnsafe } from '../urls/paths.ts';
import { asClause, readLedger, startAfresh } from './read.ts';
import type { History, OldFeed } from './types.ts';

/** The history of a site that was never published. */
export const noHistory: History = { oldFeeds: [] };

const usualFeeds = [
  'feed.xml', // Jekyll
  'atom.xml', // Zola, Hexo
  'rss.xml', // Zola, Astro
  'index.xml', // Hugo
  'rss2.xml', // Hexo
  'feed.json',
  'feed/feed.xml', // Eleventy
  'feed/feed.json',
  'feed/index.xml',
  'feeds/all.atom.xml', // Pelican
  'feeds/all.rss.xml',
];

const mostAdvertised = 10;

/** Reads what was published before. Whatever cannot be fetched is a `Failure`, never a fresh start. */
export async function loadHistory(options: {
  readonly reader?: SiteReader;
  readonly address: Address;
  readonly settings: Settings;
}): Promise<History> {
  const { reader, address, settings } = options;
  if (!reader) return noHistory;
  const ledger = await readLedger(reader);
  return ledger ? { ledger, oldFeeds: [] } : { oldFeeds: await findOldFeeds(reader, address, settings) };
}

/** The feeds that a site has, those that its owner has asked to keep first. */
async function findOldFeeds(reader: SiteReader, address: Address, settings: Settings): Promise<OldFeed[]> {
  const read = (path: string) =>
    reader.read(path).catch((cause: unknown) => {
      throw new Failure(
        `${path} from ${reader.label} cannot be fetched, so the ids of the site's feed entries are unknown: ${asClause(cause)}.`,
        `Run again once it can be reached. ${startAfresh}`,
        { cause },
      );
    });

  const home = await read('index.html');
  const advertised = home ? (await import('./old-feed.ts')).feedLinksOf(home).slice(0, mostAdvertised) : [];
  const paths = new Set([
    ...Object.keys(settings.feeds.paths).map(fileOf),
    ...advertised.flatMap((link) => pathsFor(link, address)),
    ...usualFeeds,
    ...settings.languages.flatMap(({ code }) => usualFeeds.slice(0, 4).map((path) => `${code}/${path}`)),
  ]);

  const feeds: OldFeed[] = [];
  // One at a time: a reader may start a process for each file.
  for (const path of paths) {
    const bytes = await read(path);
    const feed = bytes && (await import('./old-feed.ts')).parseOldFeed(bytes);
    if (feed) feeds.push(feed);
  }
  return feeds;
}

/** Where a linked feed may lie in the old site, whose base path is not known. */
function pathsFor(link: string, address: Address): string[] {
  if (!URL.canParse(link, address.url)) return [];
  const { pathname } = new URL(link, address.url);
  const tails = pathname.startsWith(address.base)
    ? [pathname.slice(address.base.length)]
    : [pathname.slice(1), pathname.replace(/^\/([^/]*\/)?/, '')];
  return tails
    .map(decodePath)
    .filter((path) => !whyUnsafe(path))
    .flatMap((path) => (path.endsWith('/') ? [`${path}index.xml`, `${path}index.html`] : path || []));
}
