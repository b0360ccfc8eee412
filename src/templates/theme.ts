import path from 'node:path';
import type { Config } from '../config/settings.ts';
import type { Place, Problem } from '../diagnostics/problem.ts';
import type { OldTemplates } from '../generators/types.ts';
import type { Shortcodes } from '../markdown/types.ts';
import type { LoadedPlugin } from '../plugins/types.ts';
import { gatherData, placeInData, readDataFiles } from './data.ts';
import { pluginHelpers, siteHelpers } from './filters.ts';
import type { Origin } from './jinja/origins.ts';
import type { Mapping } from './jinja/values.ts';
import { findLayers, folderIn, type Reading } from './layers.ts';
import { createRender, type Render } from './render.ts';
import { createShortcodes } from './shortcodes.ts';
import { compileTemplates, findTemplates } from './sources.ts';
import { createWords, type Translate } from './words.ts';

export interface ThemeOptions extends Pick<Reading, 'folders'> {
  readonly cwd: string;
  readonly config: Config;
  readonly plugins: readonly LoadedPlugin[];
  /** With `refuse`, the layers' templates are not even compiled. Their data, words and static files are used. */
  readonly userCode: 'run' | 'refuse';
  readonly oldTemplates?: OldTemplates;
}

/** A site's layers, read as one. */
export interface Theme extends Pick<ThemeOptions, 'oldTemplates'> {
  readonly cwd: string;
  readonly problems: readonly Problem[];
  /** Absolute paths, the topmost first. They need not exist. */
  readonly staticFolders: string[];
  /** The absolute paths that it reads or would read, but for the built-in theme. */
  readonly inputs: string[];
  /** It has a template, data, words or a filter that is not built in. */
  readonly isCustom: boolean;
  /** The templates that can be rendered, and those that the layers have, whether or not they may be run. */
  readonly templates: ReadonlySet<string>;
  readonly ownTemplates: ReadonlySet<string>;
  readonly builtInTemplates: readonly string[];
  /** The layers' templates that were compiled, the topmost first. */
  readonly origins: readonly Origin[];
  readonly data: Mapping;
  readonly placeInData: (name: string, value: string) => Place;
  readonly shortcodes: Shortcodes;
  readonly wordsFor: (language: string) => Translate;
  /** The config's `footer` as HTML, with its links as written. */
  readonly footer?: string;
  readonly render: Render;
}

/** Reads the site's own `templates/`, `data/` and `words/`, over those of its themes, over the built-in theme. */
export async function loadTheme({
  cwd,
  config,
  plugins,
  userCode,
  folders,
  oldTemplates,
}: ThemeOptions): Promise<Theme> {
  const { settings } = config;
  const problems: Problem[] = [];
  const reading = {
    cwd,
    folders,
    encoding: settings.encoding,
    report: (problem: Problem) => void problems.push(problem),
  };
  const layers = findLayers(config, reading);
  const dataFiles = readDataFiles(layers, 'data', reading);
  const wordFiles = readDataFiles(layers, 'words', reading);
  const data = gatherData(dataFiles);
  const wordsFor = createWords(wordFiles, reading.report);

  const own = findTemplates(layers, reading);
  const ownNames = own.flat().map(({ name }) => name);
  const templates = await compileTemplates(userCode === 'run' ? own : [], reading);
  // remark is slow to load, and the built-in templates have no use for it.
  const snippets = ownNames.length > 0 || settings.footer ? await import('../markdown/snippet.ts') : undefined;
  const renderMarkdown = (text: string): string => snippets?.renderSnippet(text) ?? '';
  const added = pluginHelpers(plugins);
  const render = createRender((here) => {
    const { filters, globals } = siteHelpers({ settings, wordsFor, renderMarkdown }, here);
    return { templates, filters, globals, added };
  });

  const inLayers = (name: string) => layers.flatMap((layer) => folderIn(layer, name, reading) ?? []);
  const styles = settings.css.filter((name) => !/[{:]|^\//.test(name)).map((name) => path.resolve(cwd, name));
  const extras = [ownNames, dataFiles, wordFiles, Object.keys(added.filters), Object.keys(added.globals)];
  return {
    cwd,
    problems,
    oldTemplates,
    staticFolders: inLayers('static'),
    inputs: [
      ...['templates', 'data', 'words', 'static'].flatMap(inLayers),
      ...inLayers('theme.yml').slice(1),
      ...styles,
    ],
    isCustom: extras.some((list) => list.length > 0),
    templates: new Set(templates.keys()),
    ownTemplates: new Set(ownNames),
    builtInTemplates: [...templates].flatMap(([name, origins]) => (origins.at(-1)!.source ? [] : name)),
    origins: [...templates.values()].flat().filter(({ source }) => source),
    data,
    placeInData: (name, value) => placeInData(dataFiles, name, value),
    shortcodes: createShortcodes(ownNames, {
      settings,
      data,
      plugins,
      render: userCode === 'run' ? render : undefined,
    }),
    wordsFor,
    footer: settings.footer && snippets?.renderOwnSnippet(settings.footer),
    render,
  };
}
