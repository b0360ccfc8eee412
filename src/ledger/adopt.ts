import type { Address } from '../urls/address.ts';
import { guessOlderIds } from './id-schemes.ts';
import { isIri } from './ids.ts';
import { createEntryMatcher } from './old-entries.ts';
import type { OldFeed, Published, Recorded } from './types.ts';

type IdsByFormat = Partial<Record<OldFeed['format'], string>>;

/** Makes a record for each post that the site's existing feeds have carried, with the ids that subscribers know. */
export function adopt(
  feeds: readonly OldFeed[],
  published: readonly Published[],
  address: Address,
): Map<Published, Recorded> {
  if (feeds.length === 0) return new Map();
  const posts = published.filter(({ kind }) => kind === 'post');
  const match = createEntryMatcher(posts, address);
  const matched = feeds.map((feed) => ({ format: feed.format, matches: match(feed) }));

  const found = new Map<Published, IdsByFormat>();
  const owners = new Map<string, Published>();
  const give = (post: Published, format: OldFeed['format'], id: string) => {
    if ((owners.get(id) ?? post) !== post) return;
    owners.set(id, post);
    found.set(post, { [format]: id, ...found.get(post) });
  };
  for (const { format, matches } of matched) for (const { post, entry } of matches) give(post, format, entry.id);
  for (const { format, matches } of matched) {
    for (const [post, id] of guessOlderIds(matches, posts)) give(post, format, id);
  }

  const oldPaths = new Map(matched.flatMap(({ matches }) => matches).map(({ post, path }) => [post, path]));
  return new Map(
    [...found].map(([post, ids]) => [
      post,
      { ...post, ...settleIds(ids), path: oldPaths.get(post) ?? post.path, formerPaths: [] },
    ]),
  );
}

/** A format that the old site did not have borrows the id of one that it had, as its feed may be mapped to ours. */
function settleIds({ atom, rss, json }: IdsByFormat): Pick<Recorded, 'id' | 'formatIds'> {
  const id = atom ?? [rss, json].find((other) => other !== undefined && isIri(other));
  const formatIds = { rss: rss === id ? undefined : rss, json: json === id ? undefined : json };
  return { id, formatIds: formatIds.rss || formatIds.json ? formatIds : undefined };
}
