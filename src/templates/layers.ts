import fs from 'node:fs';
import path from 'node:path';
import type { Config } from '../config/settings.ts';
import { findStatic } from '../content/find.ts';
import { fileStart, type Place } from '../diagnostics/problem.ts';
import { readData } from '../formats/read.ts';
import { isWithin, relativePath } from '../files/paths.ts';
import { checkSubmodule } from '../files/submodules.ts';
import { readText, type TextOptions } from '../files/text.ts';
import type { SourceFile } from '../files/types.ts';
import { isMapping } from './jinja/values.ts';

/** Where a theme is read from, and where its mistakes go. */
export interface Reading extends TextOptions {
  readonly cwd: string;
  /** The folders of the working folder's layer that are elsewhere, by absolute path, or that it does not have. */
  readonly folders?: Readonly<Record<string, string | false>>;
}

/** The folders of a site's layers, the topmost first: the working folder, then each theme before its parents. */
export function findLayers(config: Config, reading: Reading): string[] {
  const { cwd, report } = reading;
  const layers = new Set([cwd]);
  const add = (typed: string, bases: readonly string[], place: Place, children: readonly string[]): void => {
    const refuse = (message: string, hint: string) => report({ ...place, code: 'invalid-theme', message, hint });
    const folder = bases.map((base) => path.resolve(base, typed)).find(isFolder);
    if (!folder) {
      return refuse(
        `The theme folder "${typed}" does not exist.`,
        'Give its path from the working folder. If it is a submodule, check out with "submodules: true".',
      );
    }
    if (children.includes(folder)) return refuse(`The theme "${typed}" is its own ancestor.`, 'Remove this parent.');
    if (folder === cwd) return;
    const missing = checkSubmodule(cwd, folder);
    if (missing) report(missing);
    // A parent that two themes share goes below both.
    layers.delete(folder);
    layers.add(folder);
    const { names, place: parentPlace } = parentsOf(folder, reading);
    for (const name of names) add(name, [folder, path.dirname(folder), cwd], parentPlace, [...children, folder]);
  };
  config.settings.theme.forEach((name, index) =>
    add(name, [cwd, path.join(cwd, 'themes')], config.placeOf('theme', index), []),
  );
  return [...layers];
}

function parentsOf(folder: string, reading: Reading): { names: string[]; place: Place } {
  const { cwd, report } = reading;
  const location = ['theme.yml', 'theme.yaml'].map((name) => path.join(folder, name)).find(fs.existsSync);
  const file = relativePath(cwd, location ?? folder);
  if (!location || !isWithin(fs.realpathSync(folder), fs.realpathSync(location))) {
    return { names: [], place: { file, ...fileStart } };
  }
  const text = readText({ location, source: file }, reading);
  const read = readData({ text, start: 0, end: text.length, format: 'yaml', file, code: 'invalid-theme' });
  read.problems.forEach(report);
  const line =
    Math.max(
      0,
      text.split('\n').findIndex((one) => /^parent\s*:/.test(one)),
    ) + 1;
  const place = { file, line, column: 1 };
  const names = [(isMapping(read.value) ? read.value.parent : undefined) ?? []].flat();
  if (names.every((name) => typeof name === 'string')) return { names, place };
  const hint = 'Write it as "parent: ../other-theme".';
  report({ ...place, code: 'invalid-theme', message: 'The parent must be the path of a folder.', hint });
  return { names: [], place };
}

function isFolder(location: string): boolean {
  return fs.existsSync(location) && fs.statSync(location).isDirectory();
}

/** One of a layer's folders, such as `templates`. It need not exist. */
export function folderIn(layer: string, name: string, { cwd, folders }: Reading): string | undefined {
  return ((layer === cwd ? folders?.[name] : undefined) ?? path.join(layer, name)) || undefined;
}

/** The files in one of a layer's folders, such as `templates`. */
export function filesOf(layer: string, name: string, reading: Reading): SourceFile[] {
  const folder = folderIn(layer, name, reading);
  if (folder === undefined) return [];
  const { files, problems } = findStatic({ cwd: reading.cwd, folder });
  problems.forEach(reading.report);
  return files.filter((file) => !/(^|\/)\./.test(file.name));
}
