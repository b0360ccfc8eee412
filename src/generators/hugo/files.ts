import path from 'node:path';
import type { FileRole, Mount } from '../../content/rules.ts';
import { folderOf } from '../../urls/paths.ts';
import { linkedMount } from '../mounts.ts';
import type { Project } from '../types.ts';
import { regExpOf, textAt, textsAt } from '../values.ts';
import { contentFolderOf, mountsOf, type HugoConfig, type HugoLanguage, type HugoSection } from './config.ts';

export const contentName = /\.(md|markdown|mdown|html?)$/i;

/** What a content file's name says. */
export interface Name {
  readonly language: HugoLanguage;
  /** Its folder in the content, with the last slash, and its name with no language or extension. */
  readonly folder: string;
  readonly stem: string;
}

export function readName(name: string, languages: readonly HugoLanguage[]): Name {
  const ofFolder = languages.find(({ code, folder }) => folder !== undefined && name.startsWith(`${code}/`));
  const inner = ofFolder ? name.slice(ofFolder.code.length + 1) : name;
  const base = path.posix.parse(inner).name;
  const ofSuffix = languages.find(({ code }) => base.toLowerCase().endsWith(`.${code}`));
  const stem = ofSuffix ? base.slice(0, -ofSuffix.code.length - 1) : base;
  return { language: ofSuffix ?? ofFolder ?? languages[0]!, folder: folderOf(inner), stem };
}

/** A content folder, with the names of the files in it. */
export interface Content {
  readonly mount: Mount;
  readonly documents: readonly { readonly name: string; readonly path: string }[];
}

/** The content folders: one that all languages share, or one for each. */
export function findContent(project: Project, site: unknown, languages: readonly HugoLanguage[]): Content[] {
  const own = languages.flatMap(({ code, prefix, folder }) =>
    folder === undefined ? [] : { folder, prefix: `${code}/`, address: prefix },
  );
  const folders =
    own.length > 0 ? own : [{ folder: contentFolderOf(site, languages[0]!.code), prefix: '', address: '' }];
  const mounted = mountsOf(site, 'content').flatMap((mount) =>
    mount.prefix && own.length === 0 ? { ...mount, address: mount.prefix } : [],
  );
  // What a pattern that cannot be read hid is better left out than published.
  const ignored = textsAt(site, 'ignoreFiles').map(
    (typed) => regExpOf(typed) ?? new RegExp(typed.replace(/[^\w/]+/g, '.*')),
  );
  const disabled = textsAt(site, 'disableLanguages').map((code) => `.${code.toLowerCase()}.`);

  return [...folders, ...mounted].map(({ folder, prefix, address }) => {
    const isAnothers = (name: string): boolean => folders.some((other) => other.folder === `${folder}/${name}`);
    const ignores = (name: string): boolean =>
      /(^|\/)[.#][^/]*$/.test(name) ||
      isAnothers(name) ||
      disabled.some((mark) => name.toLowerCase().includes(mark)) ||
      ignored.some((pattern) => pattern.test(`/${folder}/${name}`));
    const nameOf = (file: string): string => path.posix.relative(folder, file).normalize('NFC');
    const files = project.walk(folder, (file) => ignores(nameOf(file))).filter((file) => contentName.test(file));
    const isIndex = (name: string): boolean =>
      contentName.test(name) && readName(prefix + name, languages).stem === 'index';
    const bundles = new Set(
      files
        .filter((file) => isIndex(nameOf(file)) && (!/\.html?$/i.test(file) || project.document(file)))
        .map((file) => folderOf(nameOf(file))),
    );
    const bundleOf = (name: string): string | undefined => {
      const above = folderOf(name.replace(/\/$/, ''));
      return above === '' ? undefined : (bundleOf(above) ?? (bundles.has(above) ? above : undefined));
    };
    // In a bundle, any other text is a resource of the page, and has no page of its own.
    const isResource = (name: string): boolean =>
      bundleOf(name) !== undefined && !(isIndex(name) && bundleOf(name) === folderOf(name));
    const roleOf = (name: string, hasFrontMatter: () => boolean): FileRole | undefined => {
      if (/\.(rst|adoc|asciidoc|ad|org|pdc|pandoc|rmd|rmarkdown)$/i.test(name))
        return isResource(name) ? 'private' : undefined;
      if (name.endsWith('.gotmpl')) return undefined;
      const isText = contentName.test(name) && (!/\.html?$/i.test(name) || hasFrontMatter());
      if (isText) return isResource(name) ? 'private' : 'document';
      return bundleOf(name) === undefined ? 'static' : 'asset';
    };
    return {
      mount: { folder, prefix, ignores, roleOf, addressOf: (name) => address + name },
      documents: files
        .filter((file) => !isResource(nameOf(file)))
        .map((file) => ({ name: prefix + nameOf(file), path: file })),
    };
  });
}

/** Every folder at the top of the content, and every one with an `_index.md`, in each language that has it. */
export function findSections(
  project: Project,
  content: readonly Content[],
  languages: readonly HugoLanguage[],
): HugoSection[] {
  const sections = new Map<string, HugoSection>();
  for (const document of content.flatMap(({ documents }) => documents)) {
    const { language, folder, stem } = readName(document.name, languages);
    const add = (own: string, meta?: HugoSection['meta']): void => {
      const key = `${language.code}/${own}`;
      if (meta || !sections.has(key)) sections.set(key, { folder: own, language: language.code, meta: meta ?? {} });
    };
    const top = folder.slice(0, folder.indexOf('/') + 1);
    if (stem === '_index') add(folder, project.document(document.path)?.meta ?? {});
    if (top !== '' && !(stem === 'index' && top === folder)) add(top);
  }
  return [...sections.values()];
}

/** The folders that are copied whole. */
export function staticMounts(site: HugoConfig['site'], [first]: readonly HugoLanguage[]): Mount[] {
  const mounted = mountsOf(site, 'static');
  const named = [...textsAt(site, 'staticDir'), ...textsAt(site, `languages.${first!.code}.staticDir`)];
  return mounted.length > 0
    ? mounted
    : (named.length > 0 ? named : ['static']).toReversed().map((folder) => ({ folder }));
}

/** Render hooks find pictures in `assets/`, and posts may use the theme's own. */
export function linkedMounts(site: unknown): Mount[] {
  const themes = textsAt(site, 'theme').map((name) => `${textAt(site, 'themesDir') ?? 'themes'}/${name}/static`);
  return [textAt(site, 'assetDir') ?? 'assets', ...themes.filter((folder) => !folder.includes('..'))].map((folder) =>
    linkedMount(folder),
  );
}
