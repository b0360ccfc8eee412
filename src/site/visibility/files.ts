import path from 'node:path';
import type { AssetFile } from '../../content/types.ts';
import { decodePath, isAbsoluteUrl } from '../../urls/address.ts';
import { folderOf } from '../../urls/paths.ts';
import { publicName } from '../routes.ts';
import type { Article, Asset } from '../types.ts';

export interface SortedAssets {
  readonly copied: readonly Asset[];
  /** The files of posts that are held back, each with that post if it is known. */
  readonly withheld: readonly { readonly asset: Asset; readonly owner?: Article }[];
}

/**
 * Decides where each file of the content folder goes. A file in a post's own folder moves with the post, and stays
 * behind with it. Any other file stays behind if only posts that are held back use it or lie beside it.
 */
export function sortAssets(
  files: readonly AssetFile[],
  live: readonly Article[],
  held: readonly Article[],
): SortedAssets {
  const copied: Asset[] = [];
  const withheld: { asset: Asset; owner?: Article }[] = [];
  if (files.length === 0) return { copied, withheld };

  const liveFolders = new Set(live.flatMap(({ kind, file }) => (kind === 'section' ? [] : foldersAbove(file.name))));
  const heldFolders = new Map(held.flatMap((article) => foldersAbove(article.file.name).map((f) => [f, article])));
  const owners = new Map<string, Article>();
  for (const article of [...live, ...held]) {
    const folder = ownFolder(article, liveFolders);
    if (folder && !owners.has(folder)) owners.set(folder, article);
  }
  const isHeld = new Set(held);
  const usedByLive = usesOf(live);
  const usedByHeld = usesOf(held);

  for (const file of files) {
    const folders = foldersAbove(file.name);
    const home = file.path !== undefined ? undefined : folders.find((folder) => owners.has(folder));
    const owner = home === undefined ? undefined : owners.get(home);
    const moves = owner && !(isHeld.has(owner) && liveFolders.has(home!));
    const sitePath = moves
      ? owner.path.replace(/\.html$/, '/') + file.name.slice(home!.length)
      : (file.path ?? publicName(file.name));
    const asset: Asset = { path: sitePath, file, origin: 'content' };

    const keys = [file.name, file.source, sitePath, `${stemOf(file.name)}.*`, ...folders];
    const nearest = folders.find((folder) => liveFolders.has(folder) || heldFolders.has(folder));
    const neighbour =
      file.path !== undefined || nearest === undefined || liveFolders.has(nearest)
        ? undefined
        : heldFolders.get(nearest);
    const suspect = keys.map((key) => usedByHeld.get(key)).find(Boolean) ?? neighbour;
    const amongDrafts = /(^|\/)_drafts\//.test(file.name) && !liveFolders.has(nearest ?? '');
    if (file.isOnDemand && !keys.some((key) => usedByLive.has(key))) continue;
    if (moves && isHeld.has(owner)) withheld.push({ asset, owner });
    else if ((suspect ?? amongDrafts) && !keys.some((key) => usedByLive.has(key)))
      withheld.push({ asset, owner: suspect });
    else copied.push(asset);
  }
  return { copied, withheld };
}

/** The folder of a bundle (`a/index.md`), or the one named after a file (`a.md` and `a/`). */
function ownFolder({ file, kind }: Article, liveFolders: ReadonlySet<string>): string | undefined {
  if (kind !== 'post' && kind !== 'page') return undefined;
  if (/(^|\/)index\.[^/]+$/i.test(file.name)) return folderOf(file.name);
  const namesake = `${stemOf(file.name)}/`;
  return liveFolders.has(namesake) ? undefined : namesake;
}

function stemOf(name: string): string {
  return name.replace(/\.[^./]+$/, '');
}

/** The folders that hold a file, the nearest first, without the content folder itself. */
function foldersAbove(name: string): string[] {
  const folder = folderOf(name.replace(/\/$/, ''));
  return folder ? [folder, ...foldersAbove(folder)] : [];
}

/** Every name that the links of some articles may mean, and the folders of their galleries. */
function usesOf(articles: readonly Article[]): Map<string, Article> {
  const uses = new Map<string, Article>();
  for (const article of articles) {
    const { image, enclosure, gallery } = article.frontMatter;
    // What is named after a post, as R Markdown's `a.pdf` and `a_files/` are, is its own.
    const stem = stemOf(article.file.name);
    for (const key of [`${stem}.*`, `${stem}_files/`, `${stem}.assets/`]) uses.set(key, article);
    const urls = [...article.body.links.map(({ url }) => url), image?.src, enclosure?.url, gallery && `${gallery}/`];
    for (const url of urls) {
      if (!url) continue;
      const local = isAbsoluteUrl(url) ? url.replace(/^.*?\/\/[^/]*/, '') : url;
      const name = decodePath(local.replace(/[?#].*/s, ''))
        .normalize('NFC')
        .replace(/^(@|\{\w+\})/, '');
      if (!/[^./]/.test(name) || (name.endsWith('/') && url !== `${gallery}/`)) continue;
      const bases = [folderOf(article.file.name), folderOf(article.file.source), folderOf(article.path), ''];
      // A link from the root may start with the base path, of any depth.
      const tails = name.split('/').map((_, index, parts) => parts.slice(index).join('/'));
      const names = name.startsWith('/') ? tails : bases.map((base) => path.posix.join(base, name));
      for (const key of names) uses.set(key, article);
    }
  }
  return uses;
}
