import path from 'node:path';
import { commentsIn } from '../comments.ts';
import type { Generator, Project } from '../types.ts';
import { countAt, languageTag, menuOf, plainText, publicUrl, textAt, textsAt, valueAt, withBase } from '../values.ts';
import { readJekyllConfig, type JekyllConfig } from './config.ts';
import { fileRules } from './documents.ts';
import { findFeeds } from './feeds.ts';
import { datedName, locate, mountOf } from './files.ts';
import { listRules, taxonomiesOf } from './lists.ts';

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
    const { site, source } = read;
    const mount = mountOf(read);
    const nameOf = (location: string): string => path.posix.relative(source, location);
    const posts = project
      .walk(source, (location) => mount.ignores(nameOf(location)))
      .filter((location) => datedName.test(location) && locate(nameOf(location), read).collection === 'posts')
      .map((location) => location.replace(/(?<=(^|\/)_posts)\/.*/, ''));
    if (posts.length === 0) return undefined;

    const data = path.posix.join(source, textAt(site, 'data_dir') ?? '_data');
    if (project.walk(path.posix.join(source, '_plugins')).some((name) => name.endsWith('.rb'))) {
      const hint = 'Compare the site with the old one: a page or a tag that a plugin made is missing.';
      project.note(path.posix.join(source, '_plugins'), "Jekyll's plugins are Ruby code, which is never run.", hint);
    }
    return {
      file,
      posts: posts.find((folder) => folder === path.posix.join(source, read.collectionsFolder, '_posts')) ?? posts[0]!,
      url: publicUrl(withBase(textAt(site, 'url'), textAt(site, 'baseurl'))),
      settings: {
        title: plainText(textAt(site, 'title', 'name')),
        description: plainText(textAt(site, 'description', 'tagline', 'subtitle')),
        author: plainText(textAt(site, 'author', 'author.name', 'social.name', 'owner.name')),
        language: languageTag(textAt(site, 'lang', 'locale', 'language')),
        timezone: textAt(site, 'timezone'),
        'page-size': countAt(site, 'paginate', 'pagination.per_page'),
        nav: navOf(project, read, data),
        taxonomies: taxonomiesOf(site),
        comments: commentsIn(site),
        params: site,
      },
      content: [mount],
      // Jekyll publishes a folder with one of these names as it does any other.
      folders: { static: false, data, words: false, ...(isPublished(project, 'templates') && { templates: false }) },
      config: { ...read, feeds: findFeeds(project, read) },
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};

/** Jekyll has no menu of its own, so this is where its themes keep theirs. */
function navOf(project: Project, { site, source }: Omit<JekyllConfig, 'feeds'>, data: string): unknown {
  const pages = [...textsAt(site, 'header_pages'), ...textsAt(site, 'minima.nav_pages')].flatMap((name) => {
    const title = textAt(project.document(path.posix.join(source, name))?.meta, 'title');
    return title ? { title, url: name } : [];
  });
  const keys = ['navbar-links', 'navigation', 'nav', 'menu', 'nav_links', 'navbar', 'pages_list'];
  const files = project.list(data).filter((name) => /^(navigation|nav|menus?|navbar)\.(ya?ml|json)$/.test(name));
  const menus = [
    pages,
    ...keys.map((key) => valueAt(site, key)),
    ...files
      .map((name) => project.data(`${data}/${name}`))
      .map((menu) => (Array.isArray(menu) ? menu : (valueAt(menu, 'main') ?? valueAt(menu, 'header')))),
  ];
  return menus.map(menuOf).find(Boolean);
}

/** A folder of ours holds templates, and one of the site's holds pages with front matter, or other files. */
function isPublished(project: Project, folder: string): boolean {
  const files = project.walk(folder);
  return files.length > 0 && !files.some((name) => !project.document(name) && /\{[%{]/.test(project.text(name)));
}
