import path from 'node:path';
import type { Project } from '../types.ts';
import { entriesOf, merge, textAt, textsAt, valueAt } from '../values.ts';

/** What Hugo's rules depend on. */
export interface HugoConfig {
  /** The config, with all its files merged. */
  readonly site: Readonly<Record<string, unknown>>;
  /** The default one first. */
  readonly languages: readonly HugoLanguage[];
  readonly sections: readonly HugoSection[];
  /** Every section has pages alone, so the dated files at the top are the posts. */
  readonly isFlat: boolean;
}

export interface HugoLanguage {
  readonly code: string;
  /** The site path of its home page. */
  readonly prefix: string;
  /** Its own content folder. The names of the files in it start with its code. */
  readonly folder?: string;
}

/** A folder that has a list. The top of the content is the empty folder. */
export interface HugoSection {
  readonly folder: string;
  readonly language: string;
  /** The front matter of its `_index.md`. */
  readonly meta: Readonly<Record<string, unknown>>;
}

const withExtensions = (stem: string): string[] => ['toml', 'yaml', 'yml', 'json'].map((end) => `${stem}.${end}`);

/** The main config file. Any project may have a `config.json`, so that name needs one of Hugo's keys too. */
export function findConfigFile(project: Project): string | undefined {
  const isHugos = (name: string): boolean =>
    name.startsWith('config.') ? /^\W*(baseurl|languagecode|theme)\W/im.test(project.text(name)) : project.has(name);
  return ['hugo', 'config/_default/hugo', 'config/_default/config', 'config'].flatMap(withExtensions).find(isHugos);
}

/** Merges the config as a production build does: the file at the top, `config/_default/`, then `config/production/`. */
export function readSite(project: Project): HugoConfig['site'] {
  const top = ['hugo', 'config'].flatMap(withExtensions).find(project.has);
  const parts = ['config/_default', 'config/production'].flatMap((folder) =>
    project
      .list(folder)
      .filter((name) => /\.(toml|ya?ml|json)$/.test(name))
      .map((name) => {
        const [key, language] = name.split('.').slice(0, -1) as [string, string?];
        const read = project.data(`${folder}/${name}`);
        const data = (entriesOf(read).length === 1 && valueAt(read, key)) || read;
        const isRoot = /^(hugo|config)$/.test(key) || (key === 'languages' && language !== undefined);
        const part = isRoot ? data : { [key]: data };
        return language === undefined ? part : { languages: { [language]: part } };
      }),
  );
  return merge(top && project.data(top), ...parts);
}

/** The languages that are built. A site that names none has one. */
export function languagesOf(site: unknown): HugoLanguage[] {
  const main = (textAt(site, 'defaultContentLanguage') ?? 'en').toLowerCase();
  const disabled = textsAt(site, 'disableLanguages');
  const rank = ([code, own]: [string, unknown]): number =>
    code.toLowerCase() === main ? -Infinity : Number(textAt(own, 'weight') ?? 0);
  const given = entriesOf(valueAt(site, 'languages'))
    .filter(([code, own]) => !disabled.includes(code) && valueAt(own, 'disabled') !== true)
    .sort((a, b) => rank(a) - rank(b));
  const isInFolder = valueAt(site, 'defaultContentLanguageInSubdir') === true;
  const hasFolders = new Set(given.map(([code]) => contentFolderOf(site, code))).size > 1;
  return (given.length > 0 ? given.map(([code]) => code.toLowerCase()) : [main]).map((code, index) => ({
    code,
    prefix: index > 0 || isInFolder ? `${code}/` : '',
    folder: hasFolders ? contentFolderOf(site, code) : undefined,
  }));
}

/** The folder of a language's content, from `contentDir` or from a mount. */
export function contentFolderOf(site: unknown, language: string): string {
  const mounts = mountsOf(site, 'content').filter(({ prefix }) => prefix === '');
  const mounted = mounts.find((mount) => mount.language === language) ?? mounts.find((mount) => !mount.language);
  const folder = textAt(site, `languages.${language}.contentDir`) ?? mounted?.folder ?? textAt(site, 'contentDir');
  return path.posix.join(folder ?? 'content', '.').replace(/\/$/, '');
}

/** The config's `module.mounts` that lead into one of Hugo's folders. */
export function mountsOf(site: unknown, target: string): { folder: string; prefix: string; language?: string }[] {
  return entriesOf(valueAt(site, 'module.mounts')).flatMap(([, mount]) => {
    const [top, ...rest] = (textAt(mount, 'target') ?? '').split('/').filter(Boolean);
    const folder = textAt(mount, 'source');
    return top === target && folder
      ? { folder, prefix: rest.map((part) => `${part}/`).join(''), language: textAt(mount, 'lang') }
      : [];
  });
}

/** A setting of one language, else of the site. */
export function settingOf(site: unknown, language: string, key: string): unknown {
  return valueAt(site, `languages.${language}.${key}`) ?? valueAt(site, key);
}

/** The front matter keys that are taxonomies. */
export function taxonomyKeys(site: unknown): string[] {
  const given = valueAt(site, 'taxonomies');
  return given === undefined
    ? ['categories', 'tags']
    : entriesOf(given).flatMap(([, plural]) => (typeof plural === 'string' && plural) || []);
}
