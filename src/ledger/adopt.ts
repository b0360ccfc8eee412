import type { Address } from '../urls/address.ts';
import { guessOlderIds } from './id-schemes.ts';
import { isIri } from './ids.ts';
import { createEntryMatcher } from './old-entries.ts';
import type { OldFeed, OldSite, Published, Recorded } from './types.ts';
import { filesFolder } from '../urls/paths.ts';

type IdsByFormat = Partial<Record<OldFeed['format'], string>>;

/** Makes a record for each post and page of the old site, with its addresses and the ids that subscribers know. */
export function adopt(
  { feeds, idSchemes }: OldSite,
  published: readonly Published[],
  address: Address,
): Map<Published, Recorded> {
  const posts = published.filter(({ kind }) => kind === 'post');
  const match = createEntryMatcher(posts, address);
  const matched = feeds.map((feed) => ({ ...feed, matches: match(feed) }));

  const found = new Map<Published, IdsByFormat>();
  const owners = new Map<string, Published>();
  const give = (post: Published, format: OldFeed['format'], id: string) => {
    if ((owners.get(id) ?? post) !== post) return;
    owners.set(id, post);
    found.set(post, { [format]: id, ...found.get(post) });
  };
  for (const { format, matches } of matched) for (const { post, entry } of matches) give(post, format, entry.id);
  for (const { format, matches } of matched.filter(({ isMain }) => isMain)) {
    for (const [post, id] of guessOlderIds(matches, posts, idSchemes)) give(post, format, id);
  }

  // The link to the home page in the feed of a section is that of the section, so only main feeds tell a site path.
  const links = matched.flatMap(({ isMain, matches }) => (isMain ? matches : []));
  const linked = new Map(links.map(({ post, path }) => [post, path]));
  return new Map(
    published
      .filter((item) => found.has(item) || item.oldPaths)
      .map((item) => {
        const formerPaths = item.oldPaths ?? [];
        const link = linked.get(item);
        const path = link === undefined || formerPaths.some((old) => filesFolder(old) === link) ? item.path : link;
        return [item, { ...item, ...settleIds(found.get(item) ?? {}), path, formerPaths }];
      }),
  );
}

/** A format that the old site did not have borrows the id of one that it had, as its feed may be mapped to ours. */
function settleIds({ atom, rss, json }: IdsByFormat): Pick<Recorded, 'id' | 'formatIds'> {
  const id = atom ?? [rss, json].find((other) => other !== undefined && isIri(other));
  const formatIds = { rss: rss === id ? undefined : rss, json: json === id ? undefined : json };
  return { id, formatIds: formatIds.rss || formatIds.json ? formatIds : undefined };
}
