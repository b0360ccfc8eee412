import { looseName } from '../../ledger/likeness.ts';
import { createEntryMatcher } from '../../ledger/old-entries.ts';
import type { Inherited, OldSite, Published } from '../../ledger/types.ts';
import type { Address } from '../../urls/address.ts';
import { folderOf } from '../../urls/paths.ts';
import type { Claims } from '../claims.ts';
import type { FeedSet } from '../types.ts';
import type { ListMatcher } from './lists.ts';
import { indexBy, ownerAt } from './paths.ts';

interface Context {
  readonly oldSite: OldSite;
  readonly address: Address;
  readonly claims: Claims;
  readonly published: readonly Published[];
  readonly sets: readonly FeedSet[];
  readonly matchList: ListMatcher;
}

/** The words in the name of a feed that say nothing of what is in it. */
const feedWords = /(^|[._-])(feeds?|atom|rss2?|index|all|tag|xml|json|rdf|html)(?=$|[._-])/gi;

/** Finds the feeds of ours that each old feed will repeat: those of its term, else of its language. */
export function matchOldFeeds({ oldSite, address, claims, published, sets, matchList }: Context): Inherited['feeds'] {
  const matchEntries = createEntryMatcher(
    published.filter(({ kind }) => kind === 'post'),
    address,
  );
  const byName = indexBy(sets, ({ term }) => (term ? [looseName(term.name), looseName(term.slug)] : []));
  const addresses = new Set(oldSite.addresses.map(({ path }) => path));
  const whole = sets.filter(({ term }) => !term);

  return oldSite.feeds.flatMap((feed) => {
    const { path, format, entries } = feed;
    if (!addresses.has(path)) return [];
    // The entries of a feed of comments link to posts too.
    if (ownerAt(path, claims) || /(^|[/._-])comments?[/._-]/i.test(path)) return [];
    const sources = new Set(matchEntries(feed).map(({ post }) => post.source));
    const countIn = ({ posts }: FeedSet): number => posts.filter(({ file }) => sources.has(file.source)).length;

    const folder = folderOf(path).replace(/(^|\/)(feeds?|atom|rss)\/$/i, '$1');
    const name = path.slice(folderOf(path).length).replace(feedWords, '');
    const list = matchList(name ? `${folder}${name}/` : folder);
    const named = [
      ...sets.filter(({ term, locale }) => list && term === list.term && locale === list.locale),
      ...(byName.get(looseName(name) || '/') ?? []),
    ];
    const holdsThem = (set: FeedSet): boolean => countIn(set) * 2 >= sources.size;
    const isOfPosts = sources.size > 0 && sources.size * 2 >= entries.length;
    const set = named.find(holdsThem) ?? (isOfPosts ? whole.find(holdsThem) : undefined);
    return set ? { path, folder: set.folder, format } : [];
  });
}
