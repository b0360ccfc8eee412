import path from 'node:path';
import type { SourceFile } from '../files/types.ts';
import { folderOf } from '../urls/paths.ts';
import type { Article, Asset } from './types.ts';

/** The files of the static folders. Where two have one name, that of the upper folder is used. */
export function layerStatic(folders: readonly (readonly SourceFile[])[]): Asset[] {
  const above = new Set<string>();
  return folders.flatMap((files) => {
    const shown = files.filter(({ name }) => !above.has(name));
    for (const { name } of shown) above.add(name);
    return shown.map((file): Asset => ({ path: file.name, file, origin: 'static' }));
  });
}

/** The files in the folder that an article's `gallery` names: from its file, from its page, or from the root. */
export function galleryOf(article: Article, assets: readonly Asset[]): Asset[] {
  const typed = article.frontMatter.gallery?.normalize('NFC');
  if (typed === undefined) return [];
  const under = (base: string): string => path.posix.join('/', typed.startsWith('/') ? '' : base, typed, '/').slice(1);
  const matchers: [string, (asset: Asset) => string | undefined][] = [
    [under(folderOf(article.file.name)), ({ file, origin }) => (origin === 'content' ? file.name : undefined)],
    [under(folderOf(article.path)), (asset) => asset.path],
    [under(''), (asset) => asset.path],
    [under(''), ({ file }) => file.source],
  ];
  for (const [folder, nameOf] of matchers) {
    const found = assets.filter((asset) => folderOf(nameOf(asset) ?? '/') === folder);
    if (found.length > 0) return [...new Map(found.map((asset) => [asset.file, asset])).values()];
  }
  return [];
}
