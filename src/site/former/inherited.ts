import type { Config } from '../../config/settings.ts';
import { compareText } from '../../diagnostics/order.ts';
import type { FeedFormat, Inherited } from '../../ledger/types.ts';
import { urlOf, type Address } from '../../urls/address.ts';
import { filesFolder, splitPageNumber } from '../../urls/paths.ts';
import type { Claims } from '../claims.ts';
import { feedPaths } from '../feed-sets.ts';
import { claimRedirect } from '../redirects.ts';
import type { Asset, FeedSet, Listing, Redirect } from '../types.ts';
import { isDropped, type Vacated } from './terms.ts';

// The former addresses of lists, feeds and files. Each gives way to anything else, and comes back once it is free.

interface Targets {
  readonly config: Config;
  readonly claims: Claims;
  readonly listings: readonly Listing[];
  readonly sets: readonly FeedSet[];
  readonly assets: readonly Asset[];
}

/** Adds the addresses of renamed terms, points each address past renames, and forgets those that lead nowhere. */
export function updateInherited(before: Inherited, vacated: readonly Vacated[], targets: Targets): Inherited {
  const { config, claims, listings, sets, assets } = targets;
  const successors = new Map(vacated.map(({ folder, successor }) => [folder, successor]));
  const pageOf = ({ term, locale }: FeedSet): string => term?.path ?? locale.prefix;
  const followPage = (to: string): string => {
    const successor = successors.get(filesFolder(to));
    return successor ? pageOf(successor) : to;
  };

  const lists = vacated.flatMap(({ page, folder, successor }) => {
    const count = successor && listings.find(({ path }) => path === pageOf(successor))?.pages.length;
    const paths = Array.from({ length: count ?? 0 }, (_, index) =>
      index === 0 ? page : `${folder}page/${index + 1}/`,
    );
    return paths.map((path) => ({ path, to: page }));
  });
  const feeds = vacated.flatMap(({ folder, copies, successor }) => {
    const own = Object.entries(feedPaths(folder)).map(([format, path]) => ({ path, format: format as FeedFormat }));
    return [...(successor ? own : []), ...copies].map((copy) => ({ ...copy, folder }));
  });

  const folders = new Set(sets.map(({ folder }) => folder));
  const files = new Set(before.files.length > 0 ? assets.map(({ path }) => path) : []);
  const settle = <Item extends { readonly path: string }>(items: readonly Item[], leadsOn: (item: Item) => boolean) =>
    [...new Map(items.map((item) => [item.path, item])).values()]
      .filter((item) => leadsOn(item) && !isDropped(item.path, config))
      .sort((a, b) => compareText(a.path, b.path));
  return {
    lists: settle(
      [...before.lists, ...lists].map(({ path, to }) => ({ path, to: followPage(to) })),
      ({ path, to }) => path !== to && (claims.ownerOf(to)?.path === to || folders.has(filesFolder(to))),
    ),
    feeds: settle(
      [...before.feeds, ...feeds].map((feed) => ({
        ...feed,
        folder: successors.get(feed.folder)?.folder ?? feed.folder,
      })),
      ({ path, folder, format }) => folders.has(folder) && path !== feedPaths(folder)[format],
    ),
    files: settle(before.files, ({ to }) => files.has(to)),
  };
}

/** Serves each set of feeds at the addresses that it has inherited too. */
export function addInheritedFeeds(sets: readonly FeedSet[], { feeds }: Inherited, claims: Claims): FeedSet[] {
  const free = feeds.filter(({ path }) => !claims.claim({ path, label: `the former feed ${path}`, givesWay: true }));
  return sets.map((set) => {
    const copies = free.filter(({ folder }) => folder === set.folder).map(({ path, format }) => ({ path, format }));
    return copies.length > 0 ? { ...set, copies: [...set.copies, ...copies] } : set;
  });
}

/** Sends each former address of a list to the page with its number, or to its year in the archive. */
export function planListRedirects(
  { lists }: Inherited,
  { listings, claims, address }: { listings: readonly Listing[]; claims: Claims; address: Address },
): Redirect[] {
  const byPath = new Map(lists.length > 0 ? listings.map((listing) => [listing.path, listing]) : []);
  return lists.flatMap(({ path, to }) => {
    const listing = byPath.get(to);
    if (!listing && claims.ownerOf(to)?.path !== to) return [];
    const page = listing?.pages.slice(0, splitPageNumber(path)?.number || 1).at(-1) ?? to;
    const year = listing?.kind === 'archive' ? /(?:^|\/)(\d{4})(?=[/.])/.exec(path)?.[1] : undefined;
    const url = urlOf(address, page) + (year ? `#year-${year}` : '');
    return claimRedirect({ path, label: `a redirect to /${to}`, givesWay: true }, url, claims) ?? [];
  });
}

/** Copies files to addresses that they had. A redirect is a page, which no player or `<img>` would follow. */
export function copyToFormer(former: Inherited['files'], assets: readonly Asset[], claims: Claims): Asset[] {
  const byPath = new Map(former.length > 0 ? assets.map((asset) => [asset.path, asset]) : []);
  return former.flatMap(({ path, to }) => {
    const original = byPath.get(to);
    const asset = original && { ...original, path };
    return asset && !claims.claim({ path, label: asset.file.source, asset, givesWay: true }) ? asset : [];
  });
}
