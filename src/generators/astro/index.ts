import path from 'node:path';
import type { FileRole } from '../../content/rules.ts';
import { noteCodePages } from '../code-pages.ts';
import { withoutCode } from '../javascript/literals.ts';
import { createScriptOpener, openConfig, type OpenScript } from '../javascript/module.ts';
import { siteDetailsIn } from '../site-details.ts';
import type { Generator, Project } from '../types.ts';
import { countAt, merge, publicUrl, textAt, withBase } from '../values.ts';
import { findCollections, markdownName, type Collection } from './collections.ts';
import { readRoutes, type EntryRoute, type Routes } from './routes.ts';
import { addressOf, fileRules, listRules, type AstroConfig } from './rules.ts';

const configName = /^astro\.config\.[cm]?[jt]s$/;
const detailsName =
  /(^|[/._-])(config|consts?|constants|settings|site|metadata)([._-]\w+)*(\/\w+)?\.([cm]?[jt]s|json|ya?ml)$/i;
const blogName = /^(blog|post|article|writing|essay|new)s?$/i;

export const astro: Generator<AstroConfig> = {
  detect(project) {
    const file = project.list('.').find((name) => configName.test(name));
    if (!file) return undefined;
    const open = createScriptOpener(project);
    const script = openConfig(project, open, file);
    const site = withoutCode(script.exported());
    const folderAt = (key: string, usual: string): string =>
      path.posix.join(textAt(site, key) ?? usual, '.').replace(/\/$/, '');
    const [source, copied] = [folderAt('srcDir', 'src'), folderAt('publicDir', 'public')];
    const all = findCollections(project, open, source);
    const { routes, unread } = readRoutes(project, open, { folder: `${source}/pages`, collections: all });
    const shown = all.flatMap((one) => {
      const route = routeOf(one, routes, script.source);
      return route ? { ...one, route } : [];
    });
    const pages = project
      .walk(`${source}/pages`, (name) => path.posix.basename(name).startsWith('_'))
      .filter((name) => /\.(mdx?|markdown|html)$/.test(name));
    const blogs = blogsAmong(shown, feedCodeOf(project, open, source, routes));
    const loose = pages.find((name) => markdownName.test(name) && path.posix.dirname(name) !== `${source}/pages`);
    const posts =
      blogs[0]?.folder ?? (loose && path.posix.dirname(loose.replace(/(?<=\/pages\/.+\/[^/]+)\/index\.\w+$/, '')));
    if (posts === undefined) return undefined;
    noteCodePages(project, unread);

    const documents = new Set([
      ...shown.flatMap(({ folder, entries }) => entries.map((entry) => path.posix.join(folder, entry))),
      ...Object.keys(routes.singles),
      ...pages,
    ]);
    // Astro copies only the files that a page uses, and these may be anywhere in `src/`.
    const roleOf = (name: string): FileRole =>
      documents.has(name)
        ? name.endsWith('.html')
          ? 'static'
          : 'document'
        : /\.(mdx?|markdown|mdoc|astro|[cm]?[jt]sx?|vue|svelte)$/.test(name)
          ? 'private'
          : 'linked';
    const tops = new Set([source, ...all.map(({ folder }) => folder)].map((folder) => folder.split('/')[0]!));
    const details = siteDetailsIn(detailsOf(project, open, source, routes));
    return {
      file,
      posts,
      url: publicUrl(withBase(textAt(site, 'site') ?? details.url, textAt(site, 'base'))),
      settings: {
        ...details.settings,
        language: details.settings.language ?? textAt(site, 'i18n.defaultLocale'),
        'page-size': pageSizeOf(project, open, source) ?? details.settings['page-size'],
        taxonomies: Object.fromEntries(
          Object.entries(routes.terms).map(([key, { pattern }]) => [key, `/${addressOf(site, pattern)}`]),
        ),
        math: script.source.includes('remark-math') || undefined,
      },
      content: [
        {
          folder: '.',
          ignores: (name) => /(^|\/)\./.test(name) || !(tops.has('.') || tops.has(name.split('/')[0]!)),
          roleOf,
          addressOf: (name) => name.replace(`${source}/pages/`, '').replace(`${source}/`, ''),
        },
      ],
      static: [{ folder: copied }],
      folders: copied === 'static' ? { static: false } : {},
      config: {
        site,
        source,
        routes,
        collections: shown
          .map((one) => ({
            folder: one.folder,
            route: one.route,
            defaults: one.defaults,
            hasPosts: blogs.includes(one),
          }))
          .sort((a, b) => b.folder.length - a.folder.length),
      },
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};

/** A collection that no route shows is private, unless it is one that a theme in a package would show. */
function routeOf({ name }: Collection, { entries }: Routes, config: string): EntryRoute | undefined {
  if (Object.hasOwn(entries, name)) return entries[name];
  if (name === 'docs' && config.includes('@astrojs/starlight')) return { pattern: '[id]', keys: [], style: 'typed' };
  const isOnlyBlog = Object.keys(entries).length === 0 && blogName.test(name);
  return isOnlyBlog ? { pattern: `${name}/[id]`, keys: [], style: 'typed' } : undefined;
}

/** The collections of posts: those that the feed names, else those named as a blog is, else all. */
function blogsAmong<Each extends Collection>(collections: readonly Each[], feeds: string): Each[] {
  const tests = [
    ({ name }: Each) => [`("${name}"`, `('${name}'`].some((call) => feeds.includes(call)),
    ({ name }: Each) => blogName.test(name),
    ({ name, entries }: Each) => name !== 'docs' || entries.some((entry) => entry.startsWith('blog/')),
  ];
  return tests.map((test) => collections.filter(test)).find(({ length }) => length > 0) ?? [];
}

function feedFilesOf(project: Project, source: string, { feeds }: Routes): string[] {
  return Object.keys(feeds)
    .flatMap((feed) => [`${source}/pages/${feed}.ts`, `${source}/pages/${feed}.js`])
    .filter(project.has);
}

function feedCodeOf(project: Project, open: OpenScript, source: string, routes: Routes): string {
  return feedFilesOf(project, source, routes)
    .map((file) => open(file).source)
    .join('\n');
}

/** What the theme's own config files say, and then the feed. */
function detailsOf(project: Project, open: OpenScript, source: string, routes: Routes): unknown[] {
  const atTop = project.list('.').filter((name) => /^(site|blog|theme|astro-\w+)[.-]config\.\w+$/.test(name));
  const inSource = project
    .walk(source, (name) => /\/(pages|components|layouts|content|assets|styles|types|plugins)$/.test(name))
    .filter((name) => detailsName.test(name.slice(source.length)) && !/content\.config|\.d\.ts$/.test(name))
    .sort((a, b) => a.split('/').length - b.split('/').length)
    .slice(0, 20);
  const files = [...atTop, ...inSource];
  const valuesOf = (file: string): unknown =>
    /\.ya?ml$/.test(file)
      ? project.data(file)
      : merge(withoutCode(open(file).variables()), withoutCode(open(file).exported()));
  const scripts = files.map(valuesOf).filter((_, at) => !/\.json$/.test(files[at]!));
  const feeds = feedFilesOf(project, source, routes).flatMap((file) => open(file).calls('rss').flat());
  return [...scripts, ...feeds.map(withoutCode), ...files.filter((file) => file.endsWith('.json')).map(valuesOf)];
}

function pageSizeOf(project: Project, open: OpenScript, source: string): number | undefined {
  const lists = project.walk(`${source}/pages`).filter((name) => name.endsWith('page].astro'));
  return countAt(
    lists.flatMap((file) => open(file).properties('pageSize')),
    '0',
  );
}
