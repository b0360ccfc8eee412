import type { ListRules } from '../generators/types.ts';
import { urlOf, type Address } from '../urls/address.ts';
import { fileOf, whyUnsafe } from '../urls/paths.ts';
import type { Claims } from './claims.ts';
import { listNameOf } from './listings.ts';
import type { FeedSet, Listing, Redirect } from './types.ts';

// The addresses that a moved blog's generator had for feeds and lists. Each gives way to anything else.

/** Serves each set of feeds at the generator's addresses too. */
export function addOldFeeds(sets: readonly FeedSet[], rules: ListRules, claims: Claims): FeedSet[] {
  return sets.map((set) => {
    const { locale, term } = set;
    if (set.retired) return set;
    const addresses =
      term?.kind === 'section'
        ? locale.extraLists.find((list) => list === term)?.feeds
        : rules.feedsOf?.(listNameOf(set, term?.path ?? locale.prefix));
    const copies = Object.entries(addresses ?? {})
      .map(([path, format]) => ({ path: fileOf(path), format }))
      .filter(({ path }) => !whyUnsafe(path) && !claims.claim({ path, label: `the feed address ${path}` }));
    return copies.length > 0 ? { ...set, copies: [...set.copies, ...copies] } : set;
  });
}

/** The generator's own redirects, such as from `page/1/` to its list. */
export function planOldRedirects(
  listings: readonly Listing[],
  { rules, claims, address }: { rules: ListRules; claims: Claims; address: Address },
): Redirect[] {
  const firstPages = listings
    .filter(({ kind, number }) => number === 1 && (kind === 'home' || kind === 'term' || kind === 'section'))
    .map((listing) => [rules.pagePath?.(listNameOf(listing, listing.path), 1), listing.path] as const);
  return [...Object.entries(rules.redirects ?? {}), ...firstPages, ...surplusPages(listings, rules)].flatMap(
    ([path, to]) =>
      path === undefined ||
      whyUnsafe(path) ||
      !claims.ownerOf(to) ||
      claims.claim({ path, label: `a redirect to /${to}` })
        ? []
        : { path, to: urlOf(address, to) },
  );
}

/** The pages that the generator's lists had beyond ours, each with our last. Our lists of terms have one page. */
function surplusPages(listings: readonly Listing[], rules: ListRules): (readonly [string | undefined, string])[] {
  const sizes = new Map<string, number>();
  for (const { pages, posts, taxonomy } of listings)
    sizes.set(pages[0]!, (sizes.get(pages[0]!) ?? 0) + (taxonomy?.terms.size ?? posts.length));
  return listings.flatMap((listing) => {
    const { kind, number, pages, taxonomy, path } = listing;
    if (number < pages.length || !(taxonomy || kind === 'term' || kind === 'section')) return [];
    const list = { ...listNameOf(listing, pages[0]!), ...(taxonomy && { kind: 'terms' as const }) };
    const size = rules.pageSizeOf?.(list);
    const count = size ? Math.ceil(sizes.get(list.path)! / size) : 0;
    return Array.from({ length: count }, (_, index) => [rules.pagePath?.(list, index + 1), path] as const).slice(
      taxonomy ? 0 : number,
    );
  });
}
