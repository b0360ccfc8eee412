import type { FileRules } from '../content/rules.ts';
import type { Conventions, Generator, ListRules } from './types.ts';

/** A generator that is not loaded yet. */
export interface Registered {
  /** Its name in the config's `from` and in the ledger. Never rename one. */
  readonly name: string;
  readonly title: string;
  /** A folder with no such name in it is not its, so most sites load no generator at all. */
  readonly marks: RegExp;
  /** Its mark is also found in sites of our own, so beside a content folder it counts only if `from` names it. */
  readonly yields?: boolean;
  readonly load: () => Promise<Generator>;
}

/** Every generator. Where two share a file name, the one that is harder to mistake comes first. */
export const generators: readonly Registered[] = [
  {
    name: 'astro',
    title: 'Astro',
    marks: /^astro\.config\./,
    load: async () => (await import('./astro/index.ts')).astro,
  },
  {
    name: 'eleventy',
    title: 'Eleventy',
    marks: /^(\.eleventy|eleventy\.config)\./,
    load: async () => (await import('./eleventy/index.ts')).eleventy,
  },
  {
    name: 'quartz',
    title: 'Quartz',
    marks: /^quartz\.config\.(ts|yaml)$/,
    load: async () => (await import('./quartz/index.ts')).quartz,
  },
  {
    name: 'docusaurus',
    title: 'Docusaurus',
    marks: /^docusaurus\.config\./,
    load: async () => (await import('./docusaurus/index.ts')).docusaurus,
  },
  {
    name: 'mkdocs',
    title: 'MkDocs',
    marks: /^mkdocs\.ya?ml$/,
    load: async () => (await import('./mkdocs/index.ts')).mkdocs,
  },
  {
    name: 'pelican',
    title: 'Pelican',
    marks: /^pelicanconf\.py$/,
    load: async () => (await import('./pelican/index.ts')).pelican,
  },
  {
    name: 'zola',
    title: 'Zola',
    marks: /^(config|zola)\.toml$/,
    load: async () => (await import('./zola/index.ts')).zola,
  },
  {
    name: 'hugo',
    title: 'Hugo',
    marks: /^(config|(hugo|config)\.(toml|ya?ml|json))$/,
    load: async () => (await import('./hugo/index.ts')).hugo,
  },
  { name: 'hexo', title: 'Hexo', marks: /^_config\.yml$/, load: async () => (await import('./hexo/index.ts')).hexo },
  {
    name: 'jekyll',
    title: 'Jekyll',
    marks: /^(_config\.(ya?ml|toml)|_layouts|Gemfile)$/,
    load: async () => (await import('./jekyll/index.ts')).jekyll,
  },
  {
    name: 'flask-flatpages',
    title: 'Flask-FlatPages',
    marks: /\.py$|^(requirements\.txt|Pipfile|pyproject\.toml)$/,
    load: async () => (await import('./flask/index.ts')).flask,
  },
  {
    name: 'obsidian',
    title: 'Obsidian',
    marks: /^\.obsidian$/,
    yields: true,
    load: async () => (await import('./obsidian/index.ts')).obsidian,
  },
];

/** The rules that a moved blog follows. */
export async function loadRules({ generator, config }: Conventions): Promise<FileRules & ListRules> {
  return (await generators.find(({ name }) => name === generator)!.load()).rules(config);
}
