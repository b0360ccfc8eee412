import { looseName } from '../../ledger/likeness.ts';
import { fileOf, servedBy } from '../../urls/paths.ts';
import type { Claims, Owner } from '../claims.ts';

/** What answers at an address, in just that letter case. */
export function ownerAt(path: string, claims: Claims): Owner | undefined {
  const files = servedBy(path);
  return files.map((file) => claims.ownerOf(file)).find((owner) => owner && files.includes(fileOf(owner.path)));
}

/** The parts of a page's path, without its ending. */
export function segmentsOf(path: string): string[] {
  return path
    .replace(/(^|\/)index\.(html?|php)$|\.(html?|php)$/i, '')
    .split('/')
    .filter(Boolean);
}

/** A path without what generators differ in: `My Post.html` and `my-post/` are one. */
export function loosePath(path: string): string {
  return segmentsOf(path).map(looseName).join('/');
}

/** Items by each of their keys. */
export function indexBy<Item>(items: Iterable<Item>, keysOf: (item: Item) => string[]): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      if (!index.get(key)?.push(item)) index.set(key, [item]);
    }
  }
  return index;
}

/** The one item of a list, or nothing if there is a choice. */
export function onlyOf<Item>(items: readonly Item[] | undefined): Item | undefined {
  return items?.length === 1 ? items[0] : undefined;
}
