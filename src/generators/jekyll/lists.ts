import { folderOf } from '../../urls/paths.ts';
import { dateArchives } from '../archives.ts';
import type { ListRules, Project } from '../types.ts';
import { capitalised, sitePath, textAt, textsAt, valueAt } from '../values.ts';
import type { BaseConfig, JekyllConfig } from './config.ts';
import { pageAddress } from './documents.ts';
import { feedsOf } from './feeds.ts';
import { locate } from './files.ts';
import { termFolder } from './term-plugins.ts';
import { casedSlug, pathOf } from './urls.ts';

const archiveDefaults = {
  year: '/:year/',
  month: '/:year/:month/',
  day: '/:year/:month/:day/',
  tag: '/tag/:name/',
  category: '/category/:name/',
};

/** The pattern of one kind of jekyll-archives' lists, if that kind is switched on. */
function archivePattern(site: unknown, kind: keyof typeof archiveDefaults): string | undefined {
  const enabled = textsAt(site, 'jekyll-archives.enabled');
  const name = { tag: 'tags', category: 'categories' }[kind as string] ?? kind;
  if (!enabled.includes('all') && !enabled.includes(name) && valueAt(site, 'jekyll-archives.enabled') !== true)
    return undefined;
  return pathOf(textAt(site, `jekyll-archives.permalinks.${kind}`) ?? archiveDefaults[kind]);
}

/** Where jekyll-archives, the `autopages` of jekyll-paginate-v2 or the blog's own plugins put tags and categories. */
export function taxonomiesOf({
  site,
  termPages,
}: Pick<JekyllConfig, 'site' | 'termPages'>): Record<string, string | undefined> {
  const automatic = (key: string, usual: string): string | undefined =>
    valueAt(site, 'autopages.enabled') === true && valueAt(site, `autopages.${key}.enabled`) !== false
      ? (textAt(site, `autopages.${key}.permalink`) ?? usual)
      : undefined;
  const patterns = {
    tags: archivePattern(site, 'tag') ?? automatic('tags', '/tag/:tag/'),
    categories: archivePattern(site, 'category') ?? automatic('categories', '/category/:cat/'),
  };
  return Object.fromEntries(
    Object.entries(patterns).map(([key, pattern]) => [
      key,
      termPages[key] ? `/${termPages[key].folder}:slug/` : pattern?.replace(/:(name|tag|cat)\b/, ':slug'),
    ]),
  );
}

/** The pages that ask jekyll-paginate-v2 for a list of all posts. */
export function findPagedLists(
  project: Project,
  config: BaseConfig,
  names: readonly string[],
): JekyllConfig['pagedLists'] {
  if (valueAt(config.site, 'pagination.enabled') !== true) return [];
  const pages = names.filter((name) => /\.(md|markdown|html)$/.test(name) && !locate(name, config).collection);
  return pages.flatMap((name) => {
    const meta = project.document(`${config.source}/${name}`)?.meta;
    const own = valueAt(meta, 'pagination');
    const isOfAll =
      !['category', 'tag', 'locale'].some((key) => valueAt(own, key)) &&
      (textAt(own, 'collection') ?? 'posts') === 'posts';
    if (!meta || meta.published === false || valueAt(own, 'enabled') !== true || !isOfAll) return [];
    return { path: pageAddress(name, meta, config), pattern: textAt(own, 'permalink') };
  });
}

/** The lists of jekyll-paginate and jekyll-archives, and the feeds. */
export function listRules(config: JekyllConfig): ListRules {
  const { site, termPages } = config;
  const octopress = textAt(site, 'pagination_dir');
  const isSecondVersion = valueAt(site, 'pagination.enabled') === true;
  const pattern = sitePath(
    isSecondVersion
      ? (textAt(site, 'pagination.permalink') ?? '/page:num/')
      : (textAt(site, 'paginate_path') ?? (octopress ? `${octopress}/page/:num/` : '/page:num')),
  );
  // The list of posts may be in a folder: `blog/page2/` or `blog/page/2/`.
  const blog = isSecondVersion ? '' : folderOf(pattern.replace(/(pages?\/)?[^/]*:num.*/, ''));
  const taxonomies = taxonomiesOf(config);
  const periods = (['year', 'month', 'day'] as const).flatMap((kind) => archivePattern(site, kind) ?? []);
  return {
    termSlug(name, key) {
      if (key === 'authors') return Object.keys(config.authors).find((one) => config.authors[one] === name) ?? '';
      if (termPages[key]) return termFolder(name, termPages[key]);
      return taxonomies[key] ? casedSlug(name, textAt(site, 'jekyll-archives.slug_mode')).toLowerCase() : '';
    },
    pagePath({ path }, number) {
      if (number === 1 || (path !== blog && !(isSecondVersion && /(^|\/)$/.test(path)))) return undefined;
      const own = config.pagedLists.find((list) => list.path === path)?.pattern;
      const page = (isSecondVersion ? path : '') + (own ? sitePath(own) : pattern).replace(':num', String(number));
      return /(\/|\.html)$/.test(page) ? page : `${page}/`;
    },
    copiesHome: true,
    feedsOf: (list) => feedsOf(config, list),
    extraLists: (posts) => [
      ...[blog, ...config.pagedLists.map(({ path }) => path)]
        .filter((path) => path.endsWith('/'))
        .map((path) => ({ path, title: capitalised(path.split('/').at(-2)!), posts })),
      ...dateArchives(posts, periods),
    ],
  };
}
