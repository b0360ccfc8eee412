import path from 'node:path';
import { commentsIn, templatesIn } from '../comments.ts';
import type { Generator, Project } from '../types.ts';
import { countAt, languageTag, menuOf, plainText, publicUrl, textAt, textsAt, valueAt, withBase } from '../values.ts';
import { authorPattern, findAuthors } from './authors.ts';
import { readJekyllConfig, usesPlugin, type JekyllConfig } from './config.ts';
import { fileRules } from './documents.ts';
import { findFeeds } from './feeds.ts';
import { datedName, locate, mountOf, readmesAmong } from './files.ts';
import { findPagedLists, listRules, taxonomiesOf } from './lists.ts';
import { findTermPages, pluginFolders, pluginsIn } from './term-plugins.ts';

export const jekyll: Generator<JekyllConfig> = {
  detect(project) {
    const configFile = ['_config.yml', '_config.yaml', '_config.toml'].find(project.has);
    const file =
      configFile ??
      (project.has('_layouts')
        ? '_layouts'
        : /jekyll|github-pages/.test(project.text('Gemfile'))
          ? 'Gemfile'
          : undefined);
    if (!file) return undefined;
    const read = readJekyllConfig(project, configFile);
    const { site, source, translations } = read;
    const mount = mountOf(read);
    const nameOf = (location: string): string => path.posix.relative(source, location);
    const files = project.walk(source, (location) => mount.ignores(nameOf(location)));
    const posts = files
      .filter((location) => datedName.test(location) && locate(nameOf(location), read).collection === 'posts')
      .map((location) => location.replace(/(?<=(^|\/)_posts)\/.*/, ''));
    // A Gemfile also serves a project that has its blog one folder down.
    if (posts.length === 0 || (file === 'Gemfile' && !posts.includes('_posts'))) return undefined;
    const names = files.map(nameOf);
    const hasReadmePages = read.isFrontMatterOptional || usesPlugin(site, 'readme-index');
    const readmes = (hasReadmePages ? readmesAmong(names, read) : []).filter(
      (name) => !project.document(path.posix.join(source, name)),
    );

    const data = path.posix.join(source, textAt(site, 'data_dir') ?? '_data');
    const termPages = findTermPages(project, read);
    for (const folder of pluginFolders(read).filter((one) => pluginsIn(project, one).length > 0)) {
      const hint = 'Compare the site with the old one: a page or a tag that a plugin made is missing.';
      project.note(folder, "Jekyll's plugins are Ruby code, which is never run.", hint);
    }
    const unread = path.posix.join(source, '_posts');
    if (translations && project.walk(unread).length > 0)
      project.note(
        unread,
        'These posts are left out: the plugin for languages reads only those in _i18n/.',
        'Move them to _i18n/<language>/_posts/.',
      );
    return {
      file,
      posts: posts.find((folder) => folder === path.posix.join(source, read.collectionsFolder, '_posts')) ?? posts[0]!,
      url: publicUrl(withBase(textAt(site, 'url'), textAt(site, 'baseurl'))),
      settings: {
        title: plainText(textAt(site, 'title', 'name') ?? titleInFeed(project, files)),
        description: plainText(textAt(site, 'description', 'tagline', 'subtitle')),
        author: plainText(textAt(site, 'author', 'author.name', 'social.name', 'owner.name')),
        ...(translations
          ? { languages: Object.keys(translations).map((code) => ({ code })) }
          : { language: languageTag(textAt(site, 'lang', 'locale', 'language')) }),
        timezone: textAt(site, 'timezone'),
        'page-size': countAt(site, 'paginate', 'pagination.per_page'),
        nav: navOf(project, read, data),
        taxonomies: { ...taxonomiesOf({ site, termPages }), authors: authorPattern(project, read, names) },
        comments: commentsIn(site, () => templatesIn(project, [`${source}/_layouts`, `${source}/_includes`])),
        params: site,
      },
      prefixes: translations,
      content: [mountOf({ ...read, readmes })],
      // Jekyll publishes a folder with one of these names as it does any other.
      folders: { static: false, data, words: false, ...(isPublished(project, 'templates') && { templates: false }) },
      config: {
        ...read,
        readmes,
        termPages,
        pagedLists: findPagedLists(project, read, names),
        authors: findAuthors(project, read, data),
        feeds: findFeeds(project, read),
      },
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};

/** A blog whose config has no title has it written out in its feed. */
function titleInFeed(project: Project, files: readonly string[]): string | undefined {
  const feeds = files.filter((name) => /(^|\/)(atom|feed|rss)\.xml$/.test(name));
  const titles = feeds.map((name) => /<title\b[^>]*>([^]*?)<\/title>/.exec(project.text(name))?.[1]);
  return titles.find((title) => title && !/[<{]/.test(title));
}

/** Jekyll has no menu of its own, so this is where its themes keep theirs. */
function navOf(project: Project, { site, source }: Pick<JekyllConfig, 'site' | 'source'>, data: string): unknown {
  const pages = [...textsAt(site, 'header_pages'), ...textsAt(site, 'minima.nav_pages')].flatMap((name) => {
    const title = textAt(project.document(path.posix.join(source, name))?.meta, 'title');
    return title ? { title, url: name } : [];
  });
  const keys = ['navbar-links', 'navigation', 'nav', 'navs', 'menu', 'nav_links', 'navbar', 'pages_list'];
  const files = project
    .list(data)
    .filter((name) => /^((main|primary|top)[-_])?(navigation|nav|menus?|navbar)\.(ya?ml|json)$/.test(name));
  const menus = [
    pages,
    ...keys.map((key) => valueAt(site, key)),
    ...files
      .map((name) => project.data(`${data}/${name}`))
      .map((menu) => (Array.isArray(menu) ? menu : (valueAt(menu, 'main') ?? valueAt(menu, 'header')))),
  ];
  // `links` is a menu in some themes, and a blogroll in others.
  const links = menuOf(valueAt(site, 'links'));
  return (
    menus.map(menuOf).find(Boolean) ??
    (Array.isArray(site.links) && links?.some(({ url }) => url.startsWith('/')) ? links : undefined)
  );
}

/** A folder of ours holds templates, and one of the site's holds pages with front matter, or other files. */
function isPublished(project: Project, folder: string): boolean {
  const files = project.walk(folder);
  return files.length > 0 && !files.some((name) => !project.document(name) && /\{[%{]/.test(project.text(name)));
}
