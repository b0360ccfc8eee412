import fs from 'node:fs';
import path from 'node:path';
import { findStatic } from '../content/find.ts';
import type { ContentFiles } from '../content/types.ts';
import type { ReportProblem } from '../diagnostics/problem.ts';
import type { SourceFile } from '../files/types.ts';
import { loadPlugins } from '../plugins/load.ts';
import type { LoadedPlugin } from '../plugins/types.ts';
import { loadTheme, type Theme } from '../templates/theme.ts';
import { stampOf } from '../files/stamp.ts';
import type { BuildOptions } from './types.ts';
import { findAllContent, findMovedStatic, ownFolders } from './source-files.ts';
import type { Source } from './source.ts';

/** All that a site is made from, but for the config. */
export interface Inputs {
  readonly plugins: readonly LoadedPlugin[];
  readonly theme: Theme;
  readonly content: ContentFiles;
  readonly staticFiles: readonly (readonly SourceFile[])[];
  /** The absolute paths of the theme's folders and of the plugins. */
  readonly locations: readonly string[];
}

/** Loads the site's own code, and finds its files. */
export async function gatherInputs(options: BuildOptions, source: Source, report: ReportProblem): Promise<Inputs> {
  const { cwd, userCode } = options;
  const { config, configFiles } = source;
  const { settings } = config;
  const names = userCode === 'run' ? settings.plugins : [];
  const plugins = await loadPlugins({ cwd, names, placeOf: (index) => config.placeOf('plugins', index) }, report);
  const theme = await loadTheme({
    cwd,
    config,
    plugins,
    userCode,
    folders: ownFolders(cwd, source),
    oldTemplates: source.moved?.blog.templates,
  });
  const locations = [
    ...theme.inputs,
    ...theme.staticFolders,
    ...settings.plugins.map((name) => path.resolve(cwd, name)),
  ];

  const content = findAllContent(cwd, source, [path.resolve(cwd, options.output), ...configFiles, ...locations]);
  const layers = theme.staticFolders.map((staticFolder) => findStatic({ cwd, folder: staticFolder }));
  for (const { problems } of [theme, content, ...layers]) problems.forEach(report);
  const staticFiles = [
    ...layers.map(({ files }) => files),
    ...findMovedStatic(cwd, source, report),
    rootCname(cwd, content),
  ];
  return { plugins, theme, content, staticFiles, locations };
}

/** Changes whenever code or data that a body may depend on does. */
export function versionOf({ plugins, theme, locations }: Inputs): string {
  if (plugins.length === 0 && theme.shortcodes.names.size === 0) return '';
  return locations
    .flatMap(filesAt)
    .map((location) => location + stampOf(location))
    .join();
}

/** A `CNAME` in the working folder sets the site's URL, so it has to be published too. */
function rootCname(cwd: string, { assets }: ContentFiles): SourceFile[] {
  const location = path.join(cwd, 'CNAME');
  const isWanted =
    fs.lstatSync(location, { throwIfNoEntry: false })?.isFile() && !assets.some(({ name }) => name === 'CNAME');
  return isWanted ? [{ location, source: 'CNAME', name: 'CNAME' }] : [];
}

/** The paths of all that is in a folder, or that of a file itself. */
export function filesAt(location: string): string[] {
  if (!fs.statSync(location, { throwIfNoEntry: false })?.isDirectory()) return [location];
  return fs.readdirSync(location, { recursive: true, encoding: 'utf8' }).map((name) => path.join(location, name));
}
