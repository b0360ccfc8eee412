import fs from 'node:fs';
import path from 'node:path';
import { createLocator } from '../diagnostics/locator.ts';
import type { Place, ReportProblem } from '../diagnostics/problem.ts';
import { isWithin, relativePath } from '../files/paths.ts';
import { readText } from '../files/text.ts';
import { decodePath, isAbsoluteUrl } from '../urls/address.ts';
import type { AddAsset } from './assets.ts';
import { minifyCss } from './minify-css.ts';
import type { Views } from './views.ts';

/** What a style sheet may bring into the site from outside `static/`. Anything else could be a draft or a secret. */
const publishable = /\.(avif|css|cur|eot|gif|ico|jpe?g|otf|png|svg|ttf|webp|woff2?)$/i;

/** Minifies the config's `css`, adds it and the files that it uses to the site, and gives the links to it. */
export function addOwnStyles({ site, theme: { cwd }, href }: Views, add: AddAsset, report: ReportProblem): string[] {
  const published = new Map(site.assets.map((asset) => [asset.file.location, asset]));

  const { file } = site.articles[0] ?? site.held[0] ?? {};
  const contentFolder = file && path.join(file.location, ...file.name.split('/').map(() => '..'));

  const find = (name: string, folder: string): string | undefined => {
    const location = path.join(folder, name);
    if (published.has(location)) return location;
    // A file in the content folder that is not published belongs to a post that is held back.
    if (contentFolder && isWithin(contentFolder, location) && !isWithin(contentFolder, cwd)) return undefined;
    const isFile = publishable.test(name) && fs.existsSync(location) && fs.statSync(location).isFile();
    if (isFile && isWithin(fs.realpathSync(cwd), fs.realpathSync(location))) return location;
    return site.resolve(name).asset?.file.location;
  };

  const link = (url: string, folder: string, place: Place, parents?: readonly string[]): string => {
    const [, name = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(url)!;
    if (name === '' || isAbsoluteUrl(url)) return url;
    const location = find(decodePath(name), name.startsWith('/') ? cwd : folder);
    if (location === undefined) {
      const hint = 'Give its path from this file, or put it in static/.';
      report({ ...place, code: 'missing-style', message: `The file "${name}" does not exist in the site.`, hint });
      return parents ? '' : site.resolve(url).href;
    }
    if (parents) return parents.includes(location) ? '' : addSheet(location, parents);
    const asset = published.get(location);
    return (asset ? href(asset.path) : add(path.basename(location), fs.readFileSync(location))) + suffix;
  };

  const addSheet = (location: string, parents: readonly string[]): string => {
    const source = relativePath(cwd, location);
    // What is published is UTF-8, whatever the file says of itself.
    const text = readText({ location, source }, { encoding: site.settings.encoding, report }).replace(
      /^@charset "(?!utf-8)[\w-]+";/i,
      '@charset "utf-8";',
    );
    const locate = createLocator(text);
    const css = minifyCss(text, (url, { offset, isImport }) => {
      const place = { file: source, ...locate(offset) };
      return link(url, path.dirname(location), place, isImport ? [...parents, location] : undefined);
    });
    return add(path.basename(location), css);
  };

  return site.settings.css
    .map((entry, index) => {
      const place = site.config.placeOf('css', index);
      if (!entry.includes('{')) return link(entry, cwd, place, []);
      return add(
        'custom.css',
        minifyCss(entry, (url, { isImport }) => link(url, cwd, place, isImport ? [] : undefined)),
      );
    })
    .filter((url) => url !== '');
}
