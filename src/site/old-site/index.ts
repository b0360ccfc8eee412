import type { History, Inherited, OldSite, Published } from '../../ledger/types.ts';
import type { Address } from '../../urls/address.ts';
import type { Claims } from '../claims.ts';
import type { Article, Asset, FeedSet, Listing } from '../types.ts';
import { isPublic } from '../visibility/articles.ts';
import { matchOldFeeds } from './feeds.ts';
import { matchOldFiles } from './files.ts';
import { createListMatcher } from './lists.ts';
import { matchOldPages } from './pages.ts';

/** All that has its address before any former one is served. */
export interface Built {
  readonly history: History;
  readonly address: Address;
  readonly claims: Claims;
  readonly articles: readonly Article[];
  readonly published: readonly Published[];
  readonly listings: readonly Listing[];
  readonly sets: readonly FeedSet[];
  readonly assets: readonly Asset[];
}

export interface OldSiteMatch {
  /** The same posts and pages, with their old paths. */
  readonly published: readonly Published[];
  readonly inherited: Inherited;
  /** The same site, with what its pages have told of their kind. */
  readonly oldSite: OldSite;
}

/** Matches every address of a site that another generator built to the nearest right thing that we build. */
export async function matchOldSite(oldSite: OldSite, built: Built): Promise<OldSiteMatch> {
  const isPublicList = ({ term, section }: Listing): boolean =>
    (!section || isPublic(section)) && (!term || term.posts.some(isPublic));
  const matchList = createListMatcher(built.listings.filter(isPublicList), oldSite.addresses);
  const articles = built.articles.filter(isPublic);
  const { targets, posts } = await matchOldPages({ ...built, oldSite, articles, matchList });

  const oldPaths = new Map<string, string[]>();
  const lists: { path: string; to: string }[] = [];
  // In the order of their paths, whatever the order in which their pages arrived.
  for (const path of [...targets.keys()].sort()) {
    const target = targets.get(path)!;
    if ('file' in target) oldPaths.set(target.file.source, [...(oldPaths.get(target.file.source) ?? []), path]);
    else lists.push({ path, to: target.path });
  }
  const published = built.published.map((item) => ({ ...item, oldPaths: oldPaths.get(item.source) }));
  const sets = built.sets.filter(({ term, posts }) => !term || posts.some(isPublic));
  const context = { ...built, oldSite, published, sets, matchList };
  return {
    published,
    inherited: { lists, feeds: matchOldFeeds(context), files: matchOldFiles(oldSite, context) },
    oldSite: {
      ...oldSite,
      addresses: oldSite.addresses.map((old) => (posts.has(old.path) ? { ...old, kind: 'post' } : old)),
    },
  };
}
