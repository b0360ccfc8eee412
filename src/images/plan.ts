import fs from 'node:fs';
import { Failure, messageOf } from '../diagnostics/failure.ts';
import { fileStart, type Problem } from '../diagnostics/problem.ts';
import { readStart } from '../files/start.ts';
import type { Content, OutputFile, SourceFile } from '../files/types.ts';
import type { Asset, Picture, Pictures, Site } from '../site/types.ts';
import { formatOf, isLfsPointer } from './format.ts';
import type { SizeOptions } from './size-files.ts';

export interface PictureOptions extends Omit<SizeOptions, 'steps'> {
  readonly site: Site;
}

/** Every asset as a file of the site, and the measures and WebP sizes of the pictures that pages show. */
export async function planPictures(
  options: PictureOptions,
): Promise<{ pictures: Pictures; files: OutputFile[]; problems: Problem[] }> {
  const { site } = options;
  const shown = shownAssets(site);
  const files = new Map<string, OutputFile>();
  const problems: Problem[] = [];
  const toPrepare: Asset[] = [];

  for (const asset of site.assets) {
    const { path, file } = asset;
    const start = startOf(file);
    files.set(path, { path, render: () => (formatOf(start) ? withoutLocation(file) : { copy: file.location }) });
    if (isLfsPointer(start)) problems.push(lfsProblem(file));
    else if (shown.has(path) && (formatOf(start) || /\.(png|jpe?g|gif|webp|avif|svg|bmp|ico)$/i.test(path))) {
      toPrepare.push(asset);
    }
  }

  const pictures = new Map<string, Picture>();
  if (toPrepare.length > 0) {
    const { prepareSizes } = await import('./size-files.ts');
    const { sizes: hasSizes, widths } = site.settings.pictures;
    const sources = toPrepare.map(({ file }) => file);
    const { inspections, sizes } = await prepareSizes(sources, { ...options, steps: hasSizes ? widths : undefined });
    for (const [index, { path, file }] of toPrepare.entries()) {
      const { picture, problem, isClean } = inspections[index]!;
      if (problem) problems.push(problem);
      if (picture) pictures.set(path, picture);
      if (isClean) files.set(path, { path, render: () => ({ copy: file.location }) });
      for (const { path } of picture?.sizes ?? []) files.set(path, { path, render: () => sizes.get(path)! });
    }
  }
  return { pictures, files: [...files.values()], problems };
}

/** The paths of the assets that a body, the front matter's `image` or a gallery shows. */
function shownAssets(site: Site): Set<string> {
  const paths = new Set<string>();
  if (site.assets.length === 0) return paths;
  const intros = site.locales.flatMap(({ intro }) => intro ?? []);
  const sections = site.listings.flatMap(({ section }) => section ?? []);
  for (const article of new Set([...site.articles, ...intros, ...sections])) {
    const { image, gallery } = article.frontMatter;
    const links = article.body.links.filter(({ isImage }) => isImage);
    const assets = [
      ...links.map(({ url, lookup }) => site.resolve(url, article, lookup).asset),
      image && site.resolve(image.src, article).asset,
      ...(gallery ? site.galleryOf(article) : []),
    ];
    for (const asset of assets) if (asset) paths.add(asset.path);
  }
  return paths;
}

async function withoutLocation(file: SourceFile): Promise<Content> {
  const { eraseLocation } = await import('./location.ts');
  const bytes = fs.readFileSync(file.location);
  eraseLocation(bytes);
  return bytes;
}

/** The first bytes of a file, enough to tell what it is. */
function startOf({ location, source }: SourceFile): Buffer {
  try {
    return readStart(location, 64);
  } catch (cause) {
    const hint = 'Check that the file exists and that its permissions let it be read.';
    throw new Failure(`${source} cannot be read: ${messageOf(cause)}`, hint, { cause });
  }
}

function lfsProblem({ source }: SourceFile): Problem {
  return {
    code: 'lfs-pointer',
    file: source,
    ...fileStart,
    message: 'This file is a Git LFS pointer, so the site would serve a few lines of text in its place.',
    hint: 'Add `lfs: true` under `with:` in the actions/checkout step, or run `git lfs pull` on your own machine.',
  };
}
