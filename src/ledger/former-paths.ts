import { compareText } from '../diagnostics/order.ts';
import { filesFolder, whyUnsafe } from '../urls/paths.ts';
import type { Published, Recorded } from './types.ts';

/** The former paths of each post and page. A path that several have had goes to the last one that left it. */
export function assignFormerPaths(
  earlier: ReadonlyMap<Published, Recorded>,
  oldFolder?: string,
): Map<Published, string[]> {
  const owners = new Map<string, Published>();
  const give = (path: string, item: Published) => {
    if (path !== item.path) owners.set(path, item);
    if (oldFolder && oldFolder + path !== item.path && !whyUnsafe(oldFolder + path)) owners.set(oldFolder + path, item);
  };
  for (const [item, record] of earlier) for (const path of record.formerPaths) give(path, item);
  for (const [item, record] of earlier) give(record.path, item);

  const paths = new Map<Published, string[]>([...earlier.keys()].map((item) => [item, []]));
  for (const [path, item] of owners) paths.get(item)!.push(path);
  for (const list of paths.values()) list.sort(compareText);
  return paths;
}

/**
 * The former paths that must redirect now, by source. One that a page or an alias has taken stays in the ledger, and
 * redirects again once it is free.
 */
export function redirectsOf(records: readonly Recorded[], published: readonly Published[]): Map<string, string[]> {
  const inUse = new Set(published.flatMap(({ path, aliases }) => [path, ...aliases]));
  const redirects = new Map<string, string[]>();
  for (const { source, formerPaths } of records) {
    const free = formerPaths.filter((path) => !inUse.has(path));
    if (free.length > 0) redirects.set(source, free);
  }
  return redirects;
}

/** Every path that a post's enclosure has had. Podcast apps keep the URL that they first saw. */
export function enclosuresOf({ path, enclosure }: Published, record: Recorded | undefined): string[] | undefined {
  const paths = new Set([...(record?.enclosures ?? []), ...(enclosure === undefined ? [] : [enclosure])]);
  // The first release recorded none, but a file in a post's own folder has moved with the post.
  if (record && !record.enclosures && enclosure?.startsWith(filesFolder(path))) {
    paths.add(filesFolder(record.path) + enclosure.slice(filesFolder(path).length));
  }
  return paths.size > 0 ? [...paths].sort(compareText) : undefined;
}
