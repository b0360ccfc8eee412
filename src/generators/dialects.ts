import path from 'node:path';
import type { Settings } from '../config/settings.ts';
import { loadZone } from '../dates/zone.ts';
import { relativePath } from '../files/paths.ts';
import { hasTags, type Dialect } from '../markdown/dialect.ts';
import type { DialectModule, SiteIndex } from './dialect-types.ts';
import type { Conventions, OldBlog } from './types.ts';

/** The syntax of a site that has no generator, or one with no syntax of its own. */
export const plainDialect: Dialect = {
  finders: async (source) => (hasTags(source) ? [(await import('./any-tags.ts')).anyTags] : []),
};

/** The body syntax of each generator, by its name in the registry. */
const modules: Readonly<Record<string, (() => Promise<DialectModule>) | undefined>> = {
  jekyll: () => import('./jekyll/dialect.ts'),
  hugo: () => import('./hugo/dialect.ts'),
  hexo: () => import('./hexo/dialect.ts'),
  zola: () => import('./zola/dialect.ts'),
  pelican: () => import('./pelican/dialect.ts'),
  eleventy: () => import('./eleventy/dialect.ts'),
  astro: () => import('./astro/dialect.ts'),
  docusaurus: () => import('./docusaurus/dialect.ts'),
  mkdocs: () => import('./mkdocs/dialect.ts'),
  'flask-flatpages': () => import('./python-markdown.ts'),
};

/** Each generator keeps its config file, as plain data, under `site`. */
function siteOf(config: unknown): unknown {
  return (config as { site?: unknown } | undefined)?.site ?? {};
}

/** A blog, with the Markdown options that its generator has among its settings. */
export async function withMarkdownOptions(generator: string, blog: OldBlog): Promise<OldBlog> {
  const options = (await modules[generator]?.())?.markdownOptions?.(siteOf(blog.config));
  return { ...blog, settings: { ...blog.settings, markdown: { ...options, ...(blog.settings.markdown as object) } } };
}

/** The syntax of a site's bodies. */
export async function loadDialect(
  conventions: Conventions | undefined,
  { cwd, settings, index }: { cwd: string; settings: Settings; index?: SiteIndex },
): Promise<Dialect> {
  const module = conventions && (await modules[conventions.generator]?.());
  if (!conventions || !module) return plainDialect;
  const { root, config } = conventions;
  return module.createDialect({
    config: siteOf(config),
    project: (await import('./project.ts')).openProject(cwd, root),
    readIncluded: (await import('./included-files.ts')).createIncludedReader(cwd, root),
    pathOf: (source) => relativePath(root, path.resolve(cwd, source)),
    sourceOf: (name) => relativePath(cwd, path.resolve(root, name)),
    calendar: { zone: await loadZone(settings.timezone), dateOrder: settings.dateOrder },
    index,
  });
}
