import type { AssetFile } from '../../content/types.ts';
import { inBatches } from '../../ledger/history.ts';
import type { History } from '../../ledger/types.ts';
import { filesFolder, folderOf } from '../../urls/paths.ts';
import { publicName } from '../routes.ts';
import type { Article, Asset } from '../types.ts';
import { findNamed, findPublicUses, stemOf, usesOf, type Texts } from './uses.ts';

export interface SortedAssets {
  readonly copied: readonly Asset[];
  /** The files of posts that are held back, each with that post if it is known. */
  readonly withheld: readonly { readonly asset: Asset; readonly owner?: Article }[];
}

interface Judged {
  readonly asset: Asset;
  /** The post that is held back, and uses it or lies beside it. */
  readonly owner?: Article;
  /** Nothing that is held back has a claim on it. */
  readonly isFree?: boolean;
  /** A public post or page links to it. */
  readonly isLinked: boolean;
  /** It is in the own folder of that post, and may have been published at one of these paths. */
  readonly earlierPaths?: readonly string[];
}

const inDrafts = /(^|\/)_drafts\//;

/**
 * Decides where each file of the content folder goes. A file in a post's own folder moves with the post. A file stays
 * behind if a post that is held back owns it, names it or lies beside it, unless something public uses it. One
 * that the post owns must also be on the last site already, so that no link can bring a draft's files out.
 */
export async function sortAssets(
  files: readonly AssetFile[],
  { live, held, language }: { live: readonly Article[]; held: readonly Article[]; language: string },
  { texts, history }: { texts: Texts; history: History },
): Promise<SortedAssets> {
  if (files.length === 0) return { copied: [], withheld: [] };
  const liveFolders = new Set(live.flatMap(({ kind, file }) => (kind === 'section' ? [] : foldersAbove(file.name))));
  const heldFolders = new Map(held.flatMap((article) => foldersAbove(article.file.name).map((f) => [f, article])));
  const owners = new Map<string, Article>();
  for (const article of [...originalsFirst(live, language), ...held]) {
    const folder = ownFolder(article, liveFolders);
    if (folder && !owners.has(folder)) owners.set(folder, article);
  }
  const isHeld = new Set(held);
  const [usedByLive, usedByHeld] = [usesOf(live), usesOf(held)];
  const named = findNamed(held, files, texts);

  const covers = new Set(live.flatMap(({ route, frontMatter }) => (route && frontMatter.image?.src) ?? []));
  const showsDrafts = live.some(({ file }) => inDrafts.test(file.name));
  const published = new Set(live.map(({ file }) => file.source));
  const fixed = new Set(files.flatMap(({ path, isOnDemand }) => (isOnDemand ? [] : (path ?? []))));

  const judged = files.flatMap((file): Judged | [] => {
    if ((file.isDocument && !published.has(file.source)) || (file.isOnDemand && fixed.has(file.path!))) return [];
    // A public post that names such a file means another, since its generator copied nothing from there.
    if (file.isOnDemand && inDrafts.test(file.name) && !showsDrafts) return [];
    const folders = foldersAbove(file.name);
    const home = file.path !== undefined ? undefined : folders.find((folder) => owners.has(folder));
    const owner = home === undefined ? undefined : owners.get(home);
    const moves = owner && !(isHeld.has(owner) && liveFolders.has(home!));
    const ownPath = file.path ?? publicName(file.name);
    const sitePath = moves ? filesFolder(owner.path) + file.name.slice(home!.length) : ownPath;
    const asset: Asset = { path: sitePath, file, origin: 'content' };
    const keys = [file.name, file.source, sitePath, `${stemOf(file.name)}.*`, ...folders];
    // Only a file that the generator published whatever used it may be one that a theme found by its bare name.
    const isCover = fixed.has(sitePath) && covers.has(file.name.slice(folderOf(file.name).length));
    const isLinked = isCover || keys.some((key) => usedByLive.has(key));
    if (file.isOnDemand && !isLinked) return [];
    if (moves && isHeld.has(owner)) return { asset, isLinked, owner, earlierPaths: [...new Set([sitePath, ownPath])] };

    const nearest = folders.find((folder) => liveFolders.has(folder) || heldFolders.has(folder));
    const isAmongLive = liveFolders.has(nearest ?? '');
    const neighbour = file.path !== undefined || isAmongLive ? undefined : heldFolders.get(nearest ?? '');
    const user = keys.map((key) => usedByHeld.get(key)).find(Boolean) ?? named.byName.get(file);
    const suspect = user ?? neighbour ?? (liveFolders.has(folderOf(file.name)) ? undefined : named.byFolder.get(file));
    const isAmongDrafts = inDrafts.test(file.name) && !isAmongLive;
    return { asset, isLinked, owner: suspect, isFree: !suspect && !isAmongDrafts };
  });

  const isClear = ({ isFree, isLinked, earlierPaths }: Judged): boolean =>
    isFree === true || (isLinked && !earlierPaths);
  const doubtful = judged.filter((one) => !isClear(one));
  const copied = judged.filter(isClear).map(({ asset }) => asset.file);
  const used = doubtful.length > 0 ? findPublicUses({ live, files, copied }, texts) : new Set();
  const staying = new Map<Judged, Asset | undefined>();
  await inBatches(doubtful, async (one) => {
    if (one.isLinked || used.has(one.asset.file)) staying.set(one, await asPublished(one, history));
  });
  const kept = judged.flatMap((one) => (isClear(one) ? one.asset : (staying.get(one) ?? [])));
  return {
    // A link leads to the last asset of a file, so that its pictures are sized once.
    copied: [...translatedCopies(kept, live, owners), ...kept],
    withheld: doubtful.filter((one) => !staying.get(one)).map(({ asset, owner }) => ({ asset, owner })),
  };
}

/** Another generator had a bundle's files beside each of its translations. Those that one uses stay there too. */
function translatedCopies(
  assets: readonly Asset[],
  live: readonly Article[],
  owners: ReadonlyMap<string, Article>,
): Asset[] {
  const taken = new Set(assets.map(({ path }) => path));
  return live.flatMap((article) => {
    const home = folderOf(article.file.name);
    const owner = owners.get(home);
    if (!article.route || !isBundle(article) || !owner || owner.locale === article.locale) return [];
    const used = usesOf([article]);
    return assets.flatMap(({ file, origin }) => {
      if (!file.name.startsWith(home) || !used.has(file.name)) return [];
      const path = filesFolder(article.path) + file.name.slice(home.length);
      return taken.has(path) ? [] : { path, file, origin };
    });
  });
}

async function asPublished({ asset, earlierPaths }: Judged, history: History): Promise<Asset | undefined> {
  for (const path of earlierPaths ?? []) if (await history.read(path)) return { ...asset, path };
  return earlierPaths ? undefined : asset;
}

/** A bundle's files lie with its first language, so that adding a translation moves none. */
function originalsFirst(articles: readonly Article[], language: string): Article[] {
  const rank = ({ locale, file }: Article): number =>
    (locale === language ? 0 : 2) + Number(/\.[\w-]+\.\w+$/.test(file.name));
  return articles.toSorted((a, b) => rank(a) - rank(b));
}

function isBundle({ file }: Article): boolean {
  return /(^|\/)index\.[^/]+$/i.test(file.name);
}

/** The folder of a bundle (`a/index.md`), or the one named after a file (`a.md` and `a/`). */
function ownFolder(article: Article, liveFolders: ReadonlySet<string>): string | undefined {
  const { file, kind } = article;
  if (kind !== 'post' && kind !== 'page') return undefined;
  if (isBundle(article)) return folderOf(file.name);
  const namesake = `${stemOf(file.name)}/`;
  return liveFolders.has(namesake) ? undefined : namesake;
}

/** The folders that hold a file, the nearest first, without the content folder itself. */
function foldersAbove(name: string): string[] {
  const folder = folderOf(name.replace(/\/$/, ''));
  return folder ? [folder, ...foldersAbove(folder)] : [];
}
