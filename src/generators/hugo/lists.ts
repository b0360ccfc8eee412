import type { ExtraList, FeedAddresses, ListedPost, ListRules } from '../types.ts';
import { capitalised, countAt, entriesOf, sitePath, textAt, textsAt, valueAt } from '../values.ts';
import { taxonomyKeys, type HugoConfig } from './config.ts';
import { sectionPath } from './documents.ts';
import { readName } from './files.ts';
import { expand, patternFor, sanitize } from './urls.ts';

/** Each taxonomy with the address pattern of its terms. */
export function taxonomiesOf({ site, languages }: HugoConfig): Record<string, string> {
  const patternOf = (key: string): string => {
    const given = patternFor(site, languages[0]!.code, 'term', key) ?? `/${sanitize(key, site)}/:slug/`;
    const pattern = expand(given, { sections: [key], filename: ':slug', title: ':slug' }).replace(/\/$/, '');
    return valueAt(site, 'uglyURLs') === true ? `${pattern}.html` : pattern;
  };
  return Object.fromEntries(taxonomyKeys(site).map((key) => [key, patternOf(key)]));
}

/** Every list has later pages under `page/`, and its feeds beside it. */
export function listRules(config: HugoConfig): ListRules {
  const { site, languages } = config;
  const names = feedNames(site);
  const folderOf = (path: string): string => path.replace(/\.html$/, '/');
  const feedsIn = (path: string): FeedAddresses =>
    Object.fromEntries(names.map(([name, format]) => [folderOf(path) + name, format]));
  const paging = textAt(site, 'pagination.path', 'paginatePath') ?? 'page';
  const ending = valueAt(site, 'uglyURLs') === true ? '.html' : '/';
  const { code, prefix: home } = languages[0]!;
  const keys = taxonomyKeys(site);

  function extraLists<Post extends ListedPost>(
    posts: readonly Post[],
    prefix: string,
    pages: readonly ListedPost[],
  ): ExtraList<Post>[] {
    const language = languages.find((one) => one.prefix === prefix)?.code ?? code;
    const folders = posts.map(({ file }) => readName(file.name, languages).folder);
    const hasPages = (folder: string): boolean =>
      pages.some(({ file }) => readName(file.name, languages).folder.startsWith(folder));
    const sections = config.sections
      .filter((one) => one.language === language && one.folder !== '' && !keys.includes(one.folder.split('/')[0]!))
      .map((section) => ({ section, posts: posts.filter((_, index) => folders[index]!.startsWith(section.folder)) }))
      // Neither the name nor the title of a section may show while all that is in it is held back.
      .filter(
        ({ section: { meta, folder }, posts }) =>
          posts.length > 0 || ((Object.keys(meta).length > 0 || hasPages(folder)) && !isHeldBack(meta)),
      )
      .map(({ section, posts }) => {
        const path = sectionPath(section, config);
        return { path, title: capitalised(section.folder.split('/').at(-2)!), posts, feeds: feedsIn(path) };
      });
    // The feed of a taxonomy listed its terms. Posts serve a subscriber better.
    const taxonomies = keys.map((key) => {
      const path = `${prefix}${sanitize(key, site)}/`;
      const tagged = posts.filter(({ meta }) => textsAt(meta, key).length > 0);
      return { path, title: capitalised(key), posts: tagged, feeds: feedsIn(path), hasPage: false };
    });
    return [...sections, ...taxonomies];
  }

  return {
    termSlug: (name, key) =>
      sanitize(
        patternFor(site, code, 'term', key) ? expand(':slug/', { sections: [], filename: name, title: name }) : name,
        site,
      ).replace(/^\/+|\/+$/g, ''),
    pagePath: ({ path }, number) => `${folderOf(path)}${paging}/${number}${ending}`,
    pageSizeOf: ({ kind }) =>
      kind === 'terms' ? (countAt(site, 'pagination.pagerSize', 'paginate') ?? 10) : undefined,
    feedsOf: ({ path }) => feedsIn(path),
    extraLists,
    redirects: home !== '' ? { '': home } : languages.length > 1 ? { [`${code}/`]: '' } : {},
  };
}

function isHeldBack(meta: unknown): boolean {
  const isOff = (key: string): boolean =>
    valueAt(meta, key) === false || /^(never|link)$/.test(textAt(meta, key) ?? '');
  return (
    [valueAt(meta, 'draft'), valueAt(meta, 'cascade.draft'), valueAt(meta, 'private')].includes(true) ||
    ['build.render', '_build.render'].some(isOff)
  );
}

/** The file names of a list's feeds: RSS, and the output formats that the config adds. */
function feedNames(site: unknown): [string, FeedAddresses[string]][] {
  const formats = new Map([
    ['rss', undefined],
    ...entriesOf(valueAt(site, 'outputFormats')).map(([name, own]) => [name.toLowerCase(), own] as const),
  ]);
  return [...formats].flatMap(([name, own]) => {
    const type = textAt(own, 'mediaType') ?? (name === 'rss' ? 'application/rss+xml' : '');
    const format = /atom/.test(type + name)
      ? 'atom'
      : /rss/.test(type + name)
        ? 'rss'
        : /feed/.test(type + name) && /json/.test(type)
          ? 'json'
          : undefined;
    if (!format) return [];
    const described = entriesOf(valueAt(site, 'mediaTypes')).find(([key]) => key === type)?.[1];
    const suffix = textAt(described, 'suffixes.0', 'suffix') ?? (format === 'json' ? 'json' : 'xml');
    return [[sitePath(`${textAt(own, 'path') ?? ''}/${textAt(own, 'baseName') ?? 'index'}.${suffix}`), format]];
  });
}
