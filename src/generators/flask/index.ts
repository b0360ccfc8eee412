import type { FileRules } from '../../content/rules.ts';
import type { FeedAddresses, Generator, OldTemplates, Project } from '../types.ts';
import { publicUrl } from '../values.ts';
import { serve } from './addresses.ts';
import { readApp, type App, type Route } from './app.ts';

interface FlaskConfig extends Pick<App, 'extensions' | 'routes'> {
  readonly feeds: FeedAddresses;
  /** The settings that decide the syntax of bodies. */
  readonly site: Readonly<Record<string, unknown>>;
}

/** The addresses at which we have a list of our own, by its kind. */
const ourLists: Readonly<Record<string, string>> = {
  '': 'home',
  archive: 'archive',
  tags: 'tags',
  categories: 'categories',
  '404.html': 'not-found',
};
const givenToAnyPage = ['pages', 'posts', 'title'];
const feedRule = /^[^<]*(atom|rss|feed)[^</]*\.\w+$|^[^<]*\.(atom|rss)$/;
/** A template that lists pages seldom links to more of them, so it gets all. */
const onePage = 100_000;

export const flask: Generator<FlaskConfig> = {
  detect(project) {
    const app = readApp(project);
    const isPage = (name: string): boolean => app!.extensions.some((extension) => name.endsWith(extension));
    if (!app || !project.walk(app.pages).some(isPage)) return undefined;
    const routes = [...app.routes];
    if (!routes.some(({ page }) => page !== undefined)) {
      const message = 'No route that shows a page can be read without running this, so each page is at /<path>/.';
      project.note(app.file, message, 'If that is wrong, set "permalink" and "page-permalink" in md-publish.yml.');
      routes.push({ file: app.file, endpoint: 'page', rule: '/<path:path>/', page: '<path:path>', context: [] });
    }
    const site = { FLATPAGES_MARKDOWN_EXTENSIONS: app.markdownExtensions };
    const config = { extensions: app.extensions, site, routes, feeds: feedsOf(routes) };
    const files = project.walk(app.pages).filter(isPage);
    const unserved = files.filter(
      (file) => !serve(routes, pathOf(file.slice(app.pages.length + 1), config), '2000-01-01'),
    );
    for (const file of unserved) {
      const hint = 'Move it to a folder that a route shows, or remove it.';
      project.note(file, `No route in ${app.file} shows this file, so it is left out.`, hint);
    }
    const posts = files.find((file) => !unserved.includes(file) && project.document(file)?.meta.date !== undefined);
    const templates = templatesOf(project, app, routes);
    return {
      file: app.file,
      posts: posts?.replace(/\/[^/]*$/, '') ?? app.pages,
      url: publicUrl(app.setting('FREEZER_BASE_URL')),
      // An app's other settings hold its secrets, so none of them becomes a param.
      settings: {
        title: ['SITE_TITLE', 'SITE_NAME', 'BLOG_TITLE', 'BLOG_NAME'].map(app.setting).find(Boolean),
        'page-size': templates.lists.home ? onePage : undefined,
        taxonomies: Object.fromEntries(
          routes
            .toReversed()
            .flatMap(({ taxonomy, rule }) => (taxonomy ? [[taxonomy, rule.replace(/<.*>/, ':slug')]] : [])),
        ),
      },
      content: [{ folder: app.pages, roleOf: (name) => (isPage(name) ? 'document' : 'linked') }],
      static: [{ folder: app.static, prefix: app.staticPath }],
      folders: { templates: app.templates, static: false },
      templates,
      config,
    };
  },
  rules: (config) => ({
    ...fileRules(config),
    termSlug: (name) => name,
    feedsOf: ({ kind }) => (kind === 'home' ? config.feeds : {}),
  }),
};

function pathOf(name: string, { extensions }: FlaskConfig): string {
  return name.slice(0, -extensions.find((extension) => name.endsWith(extension))!.length);
}

function fileRules(config: FlaskConfig): FileRules {
  return {
    foreignKeys: ['path', 'url', 'permalink', 'save_as', 'slug'],
    format: 'markdown',
    interpret({ name, frontMatter }) {
      const { date, template, layout } = frontMatter;
      const served = serve(config.routes, pathOf(name, config), date?.day);
      if (!served) return undefined;
      const { path, route } = served;
      // As a `layout`, it counts only where the template exists.
      const shownWith = template === undefined ? { layout: layout ?? route.template } : {};
      return { kind: path === '' ? 'intro' : date ? 'post' : 'page', route: { path }, frontMatter: shownWith };
    },
  };
}

function feedsOf(routes: readonly Route[]): FeedAddresses {
  const rules = routes.map(({ rule }) => rule).filter((rule) => feedRule.test(rule));
  return Object.fromEntries(
    rules.map((rule) => [rule.slice(1), /json$/.test(rule) ? 'json' : /rss/.test(rule) ? 'rss' : 'atom']),
  );
}

/** Gives each route that only fills a template its place here, and tells of those that need their code. */
function templatesOf(project: Project, app: App, routes: readonly Route[]): OldTemplates {
  const lists: Record<string, string> = {};
  const pages: OldTemplates['pages'][number][] = [];
  for (const { file, endpoint, rule, page, taxonomy, context, title, template } of routes) {
    if (page !== undefined || feedRule.test(rule) || /^\/(sitemap\.xml|robots\.txt)$/.test(rule)) continue;
    const exists = template !== undefined && project.has(`${app.templates}/${template}`);
    const kind = taxonomy ? (taxonomy === 'tags' ? 'tag' : 'category') : ourLists[rule.replace(/^\/|\/$/g, '')];
    if (kind) {
      if (exists) lists[kind] ??= template;
    } else if (exists && /^[^<.]*(\.html)?$/.test(rule) && context.every((name) => givenToAnyPage.includes(name))) {
      const name = endpoint.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());
      pages.push({ file, path: rule.slice(1), title: title ?? name, template });
    } else {
      const hint = 'Add it as a static file, or as a page with a "template". Else remove the links to it.';
      project.note(file, `What the route ${rule} shows is made by Python code, which is never run.`, hint);
    }
  }
  return {
    lists,
    listsOnlyPosts: routes.some(({ rule, needsDate }) => rule === '/' && needsDate),
    pages,
    endpoints: [
      { name: 'static', rule: `/${app.staticPath}<filename>` },
      ...routes.map(({ endpoint, rule }) => ({ name: endpoint, rule: rule.replaceAll('<path:', '<') })),
    ],
  };
}
