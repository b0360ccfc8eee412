import path from 'node:path';
import type { Project } from '../types.ts';
import { entriesOf, textAt, textsAt, valueAt } from '../values.ts';
import type { FeedTemplate } from './feeds.ts';
import type { TermPages } from './term-plugins.ts';
import { findTranslations, type Translations } from './translations.ts';

/** What Jekyll's rules depend on. */
export interface JekyllConfig {
  /** `_config.yml` as it is. */
  readonly site: Readonly<Record<string, unknown>>;
  /** The folder with the site's files, from the generator's root. */
  readonly source: string;
  /** The folder in it with the posts and the collections: empty, or with its last slash. */
  readonly collectionsFolder: string;
  readonly collections: Readonly<Record<string, { readonly output: boolean; readonly permalink?: string }>>;
  /** GitHub Pages also renders Markdown that has no front matter. */
  readonly isFrontMatterOptional: boolean;
  /** The READMEs that are the page of their folder. */
  readonly readmes: readonly string[];
  /** The name that each key in a post's `author` stands for. */
  readonly authors: Readonly<Record<string, string>>;
  /** The pages on which jekyll-paginate-v2 lists all posts, each with its own pattern for later pages, if any. */
  readonly pagedLists: readonly { readonly path: string; readonly pattern?: string }[];
  /** The pages that plugins made, by taxonomy. */
  readonly termPages: Readonly<Record<string, TermPages | undefined>>;
  readonly feeds: readonly FeedTemplate[];
  readonly translations?: Translations;
}

/** The config, but for what is found by its rules for files. */
export type BaseConfig = Omit<JekyllConfig, 'feeds' | 'authors'>;

/** Reads `_config.yml`, or gives the defaults. */
export function readJekyllConfig(project: Project, file: string | undefined): BaseConfig {
  const site = Object.fromEntries(entriesOf(file && project.data(file)));
  const given = valueAt(site, 'collections');
  const collections = Array.isArray(given) ? textsAt(site, 'collections').map((name) => [name, {}]) : entriesOf(given);
  const folder = path.posix.join(textAt(site, 'collections_dir') ?? '.', '/').replace(/^\.?\//, '');
  const source = path.posix.normalize(textAt(site, 'source') ?? '.').replace(/\/$/, '');
  return {
    site,
    source,
    translations: findTranslations(project, site, source),
    collectionsFolder: folder,
    collections: Object.fromEntries(
      collections.map(([name, own]) => [
        name,
        { output: valueAt(own, 'output') === true, permalink: textAt(own, 'permalink') },
      ]),
    ) as JekyllConfig['collections'],
    readmes: [],
    pagedLists: [],
    termPages: {},
    isFrontMatterOptional:
      usesPlugin(site, 'optional-front-matter') ||
      !project.has('Gemfile') ||
      /^\s*gem .github-pages/m.test(project.text('Gemfile')),
  };
}

/** Whether the config names a plugin, given without its `jekyll-`. */
export function usesPlugin(site: unknown, name: string): boolean {
  return [...textsAt(site, 'plugins'), ...textsAt(site, 'gems')].includes(`jekyll-${name}`);
}
