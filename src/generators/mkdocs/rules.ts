import path from 'node:path';
import type { FileRules, Interpretation, ReadFile } from '../../content/rules.ts';
import type { Moment } from '../../dates/types.ts';
import { pagePath } from '../../urls/paths.ts';
import { groupIntoLists } from '../archives.ts';
import { longAgo, momentOf, partsOf } from '../dates.ts';
import type { FeedAddresses, ListRules } from '../types.ts';
import { capitalised, countAt, entriesOf, merge, textAt, textsAt, valueAt } from '../values.ts';

/** One use of the blog plugin. `route` and `posts` are folders, with their last slash. */
interface Blog {
  readonly options: unknown;
  readonly route: string;
  readonly posts: string;
  readonly authors: unknown;
}

/** What the rules of MkDocs depend on. */
export interface MkDocsConfig {
  /** `mkdocs.yml` as it is. */
  readonly site: unknown;
  /** The main one first. */
  readonly blogs: readonly Blog[];
  readonly defaults: readonly (readonly [folder: string, meta: unknown])[];
  readonly tagsFile?: string;
  /** The options of the RSS plugin, and the map of the redirects plugin. */
  readonly rss?: unknown;
  readonly redirects?: unknown;
}

const feeds = { rss_created: 'xml', rss_updated: 'xml', json_created: 'json', json_updated: 'json' };

/** The site path of a page, given without an ending. */
export function addressOf(site: unknown, typed: string): string {
  const folder = pagePath(typed);
  return valueAt(site, 'use_directory_urls') === false ? folder.replace(/\/$/, '.html') : folder;
}

/** The site path of a Markdown file that is not a post. */
export function pageOf(site: unknown, name: string): string {
  const [, folder] = /^(.*\/|)(?:index|README)\.\w+$/.exec(name) ?? [];
  return folder ?? addressOf(site, name.replace(/\.(md|markdown|mdown|mkdn?)$/, ''));
}

/** How MkDocs reads pages, and the blog plugin posts. */
export function fileRules({ site, blogs, defaults, tagsFile }: MkDocsConfig): FileRules {
  return {
    foreignKeys: ['permalink', 'url', 'path', 'id', 'template', 'expires', 'status', 'date'],
    defaultsFor: (name) => merge(...defaults.flatMap(([folder, meta]) => (name.startsWith(folder) ? [meta] : []))),
    interpret(file): Interpretation {
      const { name, body } = file;
      const blog = blogs.find(({ posts }) => name.startsWith(posts));
      if (blog) return readPost(site, blog, file);
      const route = { path: pageOf(site, name), isInMenu: /^[^/]+(\/index\.md)?$/.test(name) };
      if (name === tagsFile || /^(\[TAGS\]|<!-- material\/tags\b.*-->)\s*$/m.test(body))
        return { kind: 'redirect', route: { ...route, isList: true }, frontMatter: { redirect: '/tags/' } };
      const isList = route.path !== '' && blogs.some((one) => one.route === route.path);
      return { kind: isList ? 'section' : 'page', route };
    },
  };
}

function readPost(site: unknown, { options, route, authors }: Blog, file: ReadFile): Interpretation {
  const { name, meta, frontMatter, calendar } = file;
  const date = momentOf(textAt(meta, 'date', 'date.created'), calendar);
  const stem = path.posix.parse(name).name;
  const heading = /^\s*# +(.+?)[ #]*$/m.exec(file.body.replace(/^(```|~~~)[^]*?^\1/gm, ''))?.[1];
  const title = frontMatter.title ?? heading ?? capitalised(stem);
  const values: Readonly<Record<string, string>> = {
    date: date ? formatDate(date, textAt(options, 'post_url_date_format') ?? 'yyyy/MM/dd') : '',
    slug: textAt(meta, 'slug') ?? slugify(title, textAt(options, 'post_slugify_separator')),
    file: stem,
    categories: frontMatter.categories
      .slice(0, countAt(options, 'post_url_max_categories') ?? 1)
      .map((category) => slugify(category, textAt(options, 'categories_slugify_separator')))
      .join('/'),
  };
  const pattern = textAt(options, 'post_url_format') ?? '{date}/{slug}';
  const typed = pattern.replace(/\{(date|slug|file|categories)\}/g, (_, key: string) => values[key]!);
  return {
    kind: 'post',
    route: { path: addressOf(site, route + typed), isInMenu: false },
    frontMatter: {
      title: heading === undefined ? title : frontMatter.title,
      date,
      updated: momentOf(textAt(meta, 'date.updated'), calendar) ?? frontMatter.updated,
      due: valueAt(options, 'draft_if_future_date') === true ? undefined : longAgo,
      authors: frontMatter.authors.map((key) => textAt(entryOf(authors, key), 'name') ?? key),
    },
  };
}

/** Each blog has its list, its archives and perhaps author pages. The RSS plugin has feeds at the top. */
export function listRules({ site, blogs, rss, redirects }: MkDocsConfig): ListRules {
  const main = blogs[0]!.options;
  const feedAddresses: FeedAddresses = Object.fromEntries(
    Object.entries(rss ? feeds : {}).map(([key, ending]) => [
      textAt(rss, `feeds_filenames.${key}`) ?? `feed_${key}.${ending}`,
      ending === 'json' ? 'json' : 'rss',
    ]),
  );
  return {
    termSlug: (name) => slugify(name, textAt(main, 'categories_slugify_separator')),
    pagePath(list, number) {
      const page = (textAt(main, 'pagination_url_format') ?? 'page/{page}').replace('{page}', String(number));
      return number === 1 ? undefined : addressOf(site, list.path.replace(/\.html$/, '/') + page);
    },
    feedsOf: ({ kind }) => (kind === 'home' ? feedAddresses : {}),
    extraLists: (posts) =>
      groupIntoLists(posts, ({ file, meta, frontMatter }) => {
        const { options, route, authors } = blogs.find((blog) => file.name.startsWith(blog.posts))!;
        const at = (option: string, usual: string, value: string): string =>
          addressOf(site, route + (textAt(options, option) ?? usual).replace(/\{\w+\}/, value));
        const period = formatDate(frontMatter.date!, textAt(options, 'archive_url_date_format') ?? 'yyyy');
        const archive = { path: at('archive_url_format', 'archive/{date}', period), title: period };
        const profiles = (valueAt(options, 'authors_profiles') === true ? textsAt(meta, 'authors') : []).map((key) => ({
          path: at('authors_profiles_url_format', 'author/{slug}', textAt(entryOf(authors, key), 'slug') ?? key),
          title: textAt(entryOf(authors, key), 'name') ?? key,
        }));
        return [
          ...(route ? [{ path: route, title: capitalised(path.posix.basename(route)) }] : []),
          ...(valueAt(options, 'archive') === false ? [] : [archive]),
          ...profiles,
        ];
      }),
    redirects: Object.fromEntries(
      entriesOf(redirects).map(([from, to]) => [pageOf(site, from), pageOf(site, String(to))]),
    ),
  };
}

function entryOf(map: unknown, key: string): unknown {
  return entriesOf(map).find(([name]) => name === key)?.[1];
}

/** PyMdown's `slugify`, which keeps letters of any script and makes a separator of each space. */
function slugify(text: string, separator = '-'): string {
  return text
    .normalize('NFC')
    .replace(/<\/?[^>]*>/g, '')
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_\- ]/gu, '')
    .replaceAll(' ', separator);
}

/** The numeric fields of Unicode's date patterns. */
function formatDate(date: Moment, pattern: string): string {
  const { year, month, day } = partsOf(date);
  return pattern.replace(/y+|Y+|M+|d+/g, (field) => {
    if (/y/i.test(field)) return field.length === 2 ? year.slice(2) : year;
    const digits = field.startsWith('M') ? month : day;
    return field.length === 1 ? String(Number(digits)) : digits;
  });
}
