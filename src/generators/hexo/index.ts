import path from 'node:path';
import picomatch from 'picomatch';
import type { FileRole, Mount } from '../../content/rules.ts';
import { dateArchives, groupIntoLists } from '../archives.ts';
import { commentsIn } from '../comments.ts';
import { linkedMount } from '../mounts.ts';
import type { FeedAddresses, Generator, ListRules, Project } from '../types.ts';
import {
  capitalised,
  countAt,
  entriesOf,
  languageTag,
  menuOf,
  merge,
  plainText,
  publicUrl,
  sitePath,
  textAt,
  textsAt,
  valueAt,
  wantsMath,
  withBase,
} from '../values.ts';
import { fileRules } from './documents.ts';
import { categoryPaths, termSlug } from './terms.ts';

/** What Hexo's rules depend on. */
export interface HexoConfig {
  /** `_config.yml` as it is. */
  readonly site: Readonly<Record<string, unknown>>;
  /** Before version 5, a post's `permalink` was only its slug. */
  readonly isPermalinkSlug: boolean;
}

const file = '_config.yml';
const markdownName = /\.(md|markdown|mkdn?|mdwn)$/i;

export const hexo: Generator<HexoConfig> = {
  detect(project) {
    // Jekyll's config has the same name.
    const text = project.text(file);
    const isHexos =
      /"hexo"\s*:/.test(project.text('package.json')) ||
      /^(source_dir|public_dir|new_post_name)\s*:/m.test(text) ||
      (project.has('source/_posts') && !/^source\s*:/m.test(text));
    if (!isHexos) return undefined;
    const site = merge(project.data(file));
    const source = path.posix.join(textAt(site, 'source_dir') ?? 'source', '.').replace(/\/$/, '');
    if (project.walk(`${source}/_posts`).length === 0) return undefined;

    const name = textAt(site, 'theme') ?? 'landscape';
    const theme = themeSettings(project, name, source, site);
    const folderOf = (key: string, usual: string): string =>
      `/${sitePath(textAt(site, key) ?? usual).replace(/\/$/, '')}/:slug/`;
    return {
      file,
      posts: `${source}/_posts`,
      url: publicUrl(withBase(textAt(site, 'url'), textAt(site, 'root'))),
      settings: {
        title: plainText(textAt(site, 'title')),
        description: plainText(textAt(site, 'description', 'subtitle')),
        author: plainText(textAt(site, 'author')),
        language: languageTag(textsAt(site, 'language').find((code) => code !== 'default')),
        timezone: textAt(site, 'timezone'),
        'page-size': countAt(site, 'index_generator.per_page', 'per_page'),
        nav: menuOf(menuItems(valueAt(theme, 'menu'))),
        taxonomies: { tags: folderOf('tag_dir', 'tags'), categories: folderOf('category_dir', 'categories') },
        comments: commentsIn(merge(site, theme)),
        math: wantsMath(theme),
        params: site,
      },
      content: [mountOf(source, site), linkedMount(`themes/${name}/source`)],
      config: { site, isPermalinkSlug: /"hexo"\s*:\s*"[~^]?[2-4]\./.test(project.text('package.json')) },
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config.site) }),
};

/** The theme's settings, from all the places that a blog may keep them in. */
function themeSettings(project: Project, name: string, source: string, site: unknown): Record<string, unknown> {
  const files = [`themes/${name}/_config.yml`, `${source}/_data/${name}.yml`, `_config.${name}.yml`].filter(
    project.has,
  );
  // A menu is replaced whole.
  const layers = [...files.map(project.data), valueAt(site, 'theme_config')];
  return {
    ...merge(...layers),
    menu: layers.map((layer) => valueAt(layer, 'menu') ?? valueAt(layer, 'navbar.menu')).findLast(Boolean),
  };
}

/** Themes write a menu as a map or a list, with `|| icon` after a name or an address. The items of a group take its place. */
function menuItems(menu: unknown): unknown[] {
  const beforeIcon = (text: string): string => text.split('||')[0]!.trim();
  return entriesOf(menu).flatMap(([key, item]) => {
    const title = capitalised(beforeIcon(textAt(item, 'title', 'name', 'key') ?? (Array.isArray(menu) ? '' : key)));
    const own = typeof item === 'string' ? item : textAt(item, 'url', 'href', 'link', 'path', 'default');
    const group = valueAt(item, 'submenu') ?? valueAt(item, 'children');
    if (own !== undefined && !(group && /^[/#]?$/.test(own))) return { title, url: beforeIcon(own) };
    const isLink = ([, value]: [string, unknown]): boolean => typeof value !== 'string' || value.includes('/');
    return menuItems(group ?? Object.fromEntries(entriesOf(item).filter(isLink)));
  });
}

function mountOf(folder: string, site: unknown): Mount {
  const matcherAt = (...keys: string[]): ((name: string) => boolean) =>
    picomatch(
      keys.flatMap((key) => textsAt(site, key)),
      { dot: true },
    );
  const [isIncluded, isExcluded, isUnrendered] = [
    matcherAt('include'),
    matcherAt('exclude', 'ignore'),
    matcherAt('skip_render'),
  ];
  const roleOf = (name: string, hasFrontMatter: () => boolean): FileRole | undefined => {
    const isPost = /^_(posts|drafts)\//.test(name);
    if (!isUnrendered(name) && (markdownName.test(name) || (/\.html?$/i.test(name) && hasFrontMatter())))
      return 'document';
    if (isPost)
      return /\.(adoc|asciidoc|org|rst)$/i.test(name)
        ? undefined
        : valueAt(site, 'post_asset_folder') === true
          ? 'asset'
          : 'linked';
    // These would be compiled, for the old look.
    return /\.(styl|s[ac]ss|less|ejs|pug|njk|swig)$/i.test(name) && !isUnrendered(name) ? 'private' : 'static';
  };
  const ignores = (name: string): boolean =>
    isExcluded(name) ||
    (/(^|\/)[._][^/]*$/.test(name) && !/^_(posts|drafts)$/.test(name) && !isIncluded(name) && !isIncluded(`${name}/*`));
  return { folder, ignores, roleOf, addressOf: (name) => name.replace(/^_(posts|drafts)\//, '') };
}

function listRules(site: unknown): ListRules {
  const folderOf = (key: string, usual: string): string => sitePath(`${textAt(site, key) ?? usual}/`);
  const [archive, blog, categories] = [
    folderOf('archive_dir', 'archives'),
    folderOf('index_generator.path', ''),
    folderOf('category_dir', 'categories'),
  ];
  const periods = [
    ...(valueAt(site, 'archive_generator.yearly') === false ? [] : [':year/']),
    ...(valueAt(site, 'archive_generator.monthly') === false ? [] : [':year/:month/']),
    ...(valueAt(site, 'archive_generator.daily') === true ? [':year/:month/:day/'] : []),
  ];
  return {
    termSlug: (name, key) => termSlug(name, key === 'tags' ? 'tag_map' : 'category_map', site),
    pagePath: ({ path }, number) =>
      number === 1 ? undefined : `${path}${folderOf('pagination_dir', 'page')}${number}/`,
    pageSizeOf({ kind, taxonomy, path }) {
      if (kind === 'terms' || path === blog) return undefined;
      const generator = taxonomy === 'tags' ? 'tag' : path.startsWith(archive) ? 'archive' : 'category';
      // With 0, a list has one page.
      return Number(textAt(site, `${generator}_generator.per_page`, 'per_page') ?? 10);
    },
    feedsOf: ({ kind }) => (kind === 'home' ? feedsOf(site) : {}),
    extraLists: (posts) => [
      ...[archive, blog]
        .filter(Boolean)
        .map((folder) => ({ path: folder, title: capitalised(folder.split('/').at(-2)!), posts })),
      ...dateArchives(
        posts,
        periods.map((period) => archive + period),
      ),
      ...groupIntoLists(posts, ({ meta }) =>
        categoryPaths(meta, site).flatMap(({ names, slug }) =>
          names.length > 1 ? { path: `${categories}${slug}/`, title: names.join(' › ') } : [],
        ),
      ),
    ],
  };
}

// hexo-generator-feed takes one type and path, or a list of each.
function feedsOf(site: unknown): FeedAddresses {
  const [types, paths] = [textsAt(site, 'feed.type'), textsAt(site, 'feed.path')];
  return Object.fromEntries(
    (types.length > 0 ? types : ['atom']).map((type, index) => [
      sitePath(paths[index] ?? `${type}.xml`),
      type === 'atom' ? 'atom' : 'rss',
    ]),
  );
}
