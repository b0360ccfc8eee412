import { looseName } from '../../ledger/likeness.ts';
import type { Inherited, OldSite, Published } from '../../ledger/types.ts';
import { filesFolder } from '../../urls/paths.ts';
import type { Claims } from '../claims.ts';
import type { Asset } from '../types.ts';
import { indexBy, onlyOf } from './paths.ts';

/** What the old theme was made of. Nobody links to those files. */
const themeFile = /\.(s?css|[cm]?js|map|woff2?|ttf|otf|eot|xml|json)$/i;

/** Finds the pictures and other files that the old site had at another address, such as with `-` for a space. */
export function matchOldFiles(
  oldSite: OldSite,
  { assets, published, claims }: { assets: readonly Asset[]; published: readonly Published[]; claims: Claims },
): Inherited['files'] {
  const byName = indexBy(assets, ({ path }) => [keyOf(path).replace(/.*\//, '')]);
  const moved = new Map(
    published.flatMap(({ path, oldPaths = [] }) => oldPaths.map((old) => [filesFolder(old), filesFolder(path)])),
  );
  const listed = oldSite.addresses.flatMap(({ kind, path }) => (kind === 'file' ? path : []));

  return [...oldSite.files, ...listed].flatMap((path) => {
    if (themeFile.test(path) || claims.rivalOf(path)) return [];
    const key = keyOf(path);
    const candidates = byName.get(key.replace(/.*\//, '')) ?? [];
    const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
    const home = folders.findLast((folder) => moved.has(folder));
    const withPost = home && keyOf(moved.get(home)! + path.slice(home.length));
    const asset =
      onlyOf(candidates.filter((one) => [key, withPost].includes(keyOf(one.path)))) ??
      onlyOf(candidates.filter((one) => endAlike(key, keyOf(one.path)) || endAlike(key, keyOf(one.file.source))));
    return asset ? { path, to: asset.path } : [];
  });
}

function keyOf(path: string): string {
  return path.split('/').map(looseName).join('/');
}

/** Whether one path is the other under some folders. A name alone, such as `1.png`, is not enough. */
function endAlike(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return short.includes('/') && `/${long}`.endsWith(`/${short}`);
}
