import path from 'node:path';
import { toAscii } from '../ascii.ts';
import type { Project } from '../types.ts';
import { sitePath, textAt } from '../values.ts';
import type { JekyllConfig } from './config.ts';
import { casedSlug } from './urls.ts';

/** The pages that a plugin made for the terms of a taxonomy, after the example in Jekyll's manual or Octopress's. */
export interface TermPages {
  /** The site path of their folder, with its last slash. */
  readonly folder: string;
  readonly slugs: 'name' | 'slug' | 'words';
  /** Each has an `atom.xml` beside it. */
  readonly hasFeeds: boolean;
}

type Config = Pick<JekyllConfig, 'site' | 'source'>;

const signWords: Readonly<Record<string, string>> = {
  '&': 'and',
  '#': 'number',
  '@': 'at',
  '*': 'star',
  '/': 'slash',
  '%': 'percent',
  '=': 'equals',
  '+': 'plus',
  '.': 'dot',
};

/** The folders with the blog's plugins. Before Jekyll 3, `plugins` named one. */
export function pluginFolders({ site, source }: Config): string[] {
  const named = typeof site.plugins === 'string' ? site.plugins : textAt(site, 'plugins_dir');
  return [...new Set([path.posix.join(source, '_plugins'), ...(named ? [path.posix.normalize(named)] : [])])];
}

/** The Ruby files in a folder. */
export function pluginsIn(project: Project, folder: string): string[] {
  return project.walk(folder).filter((name) => name.endsWith('.rb'));
}

/** Such a plugin takes its folder from `category_dir` or `tag_dir`. Its text is searched, and never run. */
export function findTermPages(project: Project, config: Config): JekyllConfig['termPages'] {
  const plugins = pluginFolders(config)
    .flatMap((folder) => pluginsIn(project, folder))
    .map((name) => project.text(name).replace(/^[ \t]*#.*/gm, ''));
  const find = (kind: string): TermPages | undefined => {
    const setting = new RegExp(String.raw`\[['"]${kind}_dir['"]\](?:\s*\|\|\s*['"]([\w/-]+)['"])?`);
    const code = plugins.find((text) => setting.test(text) && /<\s*(Jekyll::)?Generator\b/.test(text));
    const hasLayout = project.has(path.posix.join(config.source, `_layouts/${kind}_index.html`));
    const folder = textAt(config.site, `${kind}_dir`) ?? (code && setting.exec(code)![1]);
    if (!folder || !(code ?? hasLayout)) return undefined;
    const slugs = !code ? 'slug' : code.includes('.to_url') ? 'words' : /downcase|slugify/.test(code) ? 'slug' : 'name';
    return { folder: sitePath(`${folder}/`), slugs, hasFeeds: Boolean(code?.includes('atom.xml')) };
  };
  return { categories: find('category'), tags: find('tag') };
}

/** The name of a term's folder. `words` is Stringex's `to_url`, which spells signs out: `C++` is `c-plus-plus`. */
export function termFolder(name: string, { slugs }: TermPages): string {
  if (slugs === 'name') return name;
  if (slugs === 'slug') return casedSlug(name).toLowerCase();
  const words = toAscii(name, 'unidecode')
    .replaceAll("'", '')
    .replace(/[&#@*/%=+]|\.(?=\S)/g, (sign) => ` ${signWords[sign]} `);
  return casedSlug(words).toLowerCase();
}
