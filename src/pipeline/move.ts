import type { OutputFile } from '../files/types.ts';
import type { Move } from '../report/types.ts';
import type { Site } from '../site/types.ts';
import { urlOf } from '../urls/address.ts';
import { fileOf, servedBy } from '../urls/paths.ts';

const gravestFirst = ['post', 'feed', 'page', 'file'];

/** Tries each address of the old site on the files that will be written. */
export function measureMove(
  { oldSite, address, redirects, assets }: Site,
  files: readonly OutputFile[],
): Move | undefined {
  if (!oldSite) return undefined;
  const written = new Set(files.map(({ path }) => path));
  // A 404 page among the user's files is copied as it is, so it sends nobody on.
  if (!assets.some(({ path }) => path === '404.html')) for (const { path } of redirects) written.add(fileOf(path));
  const lost = oldSite.addresses
    .filter(({ path }) => !servedBy(path).some((file) => written.has(file)))
    .sort((a, b) => gravestFirst.indexOf(a.kind) - gravestFirst.indexOf(b.kind));
  return {
    from: oldSite.label,
    kept: oldSite.addresses.length - lost.length,
    lost: lost.map(({ path, kind }) => ({ url: urlOf(address, path), kind })),
    pages: oldSite.addresses.filter(({ kind }) => kind === 'post' || kind === 'page').length,
  };
}
