import type { FileRole, Mount } from '../../content/rules.ts';
import { folderOf } from '../../urls/paths.ts';
import { textsAt } from '../values.ts';
import type { BaseConfig } from './config.ts';
import { languageOf } from './translations.ts';

/** Where a file lies. A page or a static file has no `collection`. */
export interface Location {
  /** `posts`, `drafts` or the name of a collection. */
  readonly collection?: string;
  /** The folders above a folder of posts, which are categories. */
  readonly above: readonly string[];
  /** Its path in its collection's folder, else in the site. */
  readonly inner: string;
}

export const markdownName = /\.(markdown|mkdown|mkdn|mkd|md)$/i;
export const datedName = /(?:^|\/)(\d{2,4}-\d\d?-\d\d?)-([^/]*)\.[^./]+$/;

const excludedAnyway = [
  'gemfiles',
  'Gemfile',
  'node_modules',
  'vendor/bundle',
  'vendor/cache',
  'vendor/gems',
  'vendor/ruby',
];
const aboutTheProject =
  /(^|\/)(readme|licen[cs]e|copying|contributing|code_of_conduct|issue_template|pull_request_template)\.\w+$/i;

/** Whether a file is one that Jekyll only runs through Liquid, if it has front matter. */
export function isTextAsset(name: string): boolean {
  return /\.(css|m?js|json|txt|webmanifest|svg|ics|csv)$/i.test(name);
}

/** The READMEs below the top that GitHub Pages makes the page of their folder, since that has no other. */
export function readmesAmong(names: readonly string[], config: BaseConfig): string[] {
  const taken = new Set(names.filter((name) => /\/index\.\w+$/i.test(name)).map(folderOf));
  return names.filter(
    (name) => /\/readme\.(md|markdown)$/i.test(name) && !taken.has(folderOf(name)) && !locate(name, config).collection,
  );
}

/** Says which collection a file is in. */
export function locate(name: string, { collections, collectionsFolder, translations }: BaseConfig): Location {
  const [, , folder, ...inner] = name.split('/');
  if (folder && languageOf(name, translations)) return { collection: 'posts', above: [], inner: inner.join('/') };
  if (!name.startsWith(collectionsFolder)) return { above: [], inner: name };
  const parts = name.slice(collectionsFolder.length).split('/');
  const label = parts[0]!.slice(1);
  const isCollection = parts[0]!.startsWith('_') && label !== 'posts' && Object.hasOwn(collections, label);
  const at = isCollection ? 0 : parts.findIndex((part) => part === '_posts' || part === '_drafts');
  if (at < 0) return { above: [], inner: name };
  return { collection: parts[at]!.slice(1), above: parts.slice(0, at), inner: parts.slice(at + 1).join('/') };
}

/** The site's folder, read as Jekyll's `EntryFilter` and readers do. */
export function mountOf(config: BaseConfig): Mount & Required<Pick<Mount, 'ignores'>> {
  const isIncluded = matcherFor(textsAt(config.site, 'include'));
  const isExcluded = matcherFor([...textsAt(config.site, 'exclude'), ...excludedAnyway]);
  const destination = String((config.site.destination as string | undefined) ?? '_site').replace(/^\.\/|\/$/g, '');

  const ignores = (name: string): boolean => {
    const base = name.slice(name.lastIndexOf('/') + 1);
    const { collection, inner } = locate(name, config);
    if (config.translations && name === '_posts') return true;
    // Besides its posts, that folder holds the parts of pages.
    if (config.translations && /^_i18n(\/[^/]+){0,2}$/.test(name))
      return name !== '_i18n' && !languageOf(name, config.translations);
    if (collection && inner === '')
      return !/^(posts|drafts)$/.test(collection) && !config.collections[collection]!.output;
    if (name === destination) return true;
    if (isIncluded(name) || isIncluded(base)) return false;
    return (/^[._#~]/.test(base) && `${name}/` !== config.collectionsFolder) || isExcluded(name);
  };

  const roleOf = (name: string, hasFrontMatter: () => boolean): FileRole | undefined => {
    const { collection } = locate(name, config);
    const isText = markdownName.test(name) || /\.html?$/i.test(name);
    if (collection === 'posts' || collection === 'drafts') {
      if (/\.(textile|rst|adoc|asciidoc|org|ipynb)$/i.test(name)) return datedName.test(name) ? undefined : 'private';
      // Jekyll copies nothing from here, though plugins that keep pictures beside their posts do.
      return !isText ? 'linked' : collection === 'drafts' || datedName.test(name) ? 'document' : 'private';
    }
    // Sass is not compiled, and feeds and sitemaps are ours to write.
    if (hasFrontMatter()) return isText || isTextAsset(name) ? 'document' : 'private';
    if (config.readmes.includes(name)) return 'document';
    if (!markdownName.test(name)) return 'static';
    if (aboutTheProject.test(name)) return name.includes('/') ? 'linked' : 'private';
    return config.isFrontMatterOptional && !collection ? 'document' : 'static';
  };

  // A collection's files are published under its name, without the underscore.
  const nameOf = (name: string): string => {
    const { collection, above, inner } = locate(name, config);
    return collection === undefined
      ? name
      : [...(above.length > 0 || /^(posts|drafts)$/.test(collection) ? above : [collection]), inner].join('/');
  };
  return { folder: config.source, ignores, roleOf, addressOf: nameOf };
}

/** A pattern is the start of a path, or a glob in which `*` also matches a slash. */
export function matcherFor(patterns: readonly string[]): (name: string) => boolean {
  const tests = patterns.map((typed) => {
    const pattern = typed.replace(/^\.?\//, '');
    const source = pattern
      .replace(/[.+^${}()|[\]\\]/g, '\\$&')
      .replace(/\*+/g, '.*')
      .replaceAll('?', '.');
    const glob = new RegExp(`^${source}$`, 's');
    return (name: string) => pattern !== '' && (`${name}/`.startsWith(pattern) || glob.test(name));
  });
  return (name) => tests.some((test) => test(name));
}
