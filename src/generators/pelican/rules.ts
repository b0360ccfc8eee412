import path from 'node:path';
import type { FileRules, Interpretation, ReadFile } from '../../content/rules.ts';
import { formatDate } from '../../dates/format.ts';
import type { Moment } from '../../dates/types.ts';
import { encodePath, type Address } from '../../urls/address.ts';
import { toAscii } from '../ascii.ts';
import { groupIntoLists } from '../archives.ts';
import { longAgo } from '../dates.ts';
import type { FeedAddresses, ListName, ListRules } from '../types.ts';
import { entriesOf, plainText, publicUrl, regExpOf, sitePath, textAt, textsAt, valueAt } from '../values.ts';
import type { PelicanSettings } from './config.ts';

/** What Pelican's rules depend on. */
export interface PelicanConfig {
  readonly site: PelicanSettings;
  /** In early versions, and with the feed_summary plugin, the path in an entry's id has no leading slash. */
  readonly hasRelativeIds: boolean;
}

/** The names that Pelican's settings have for our taxonomies. */
export const termKinds: Readonly<Record<string, string>> = { categories: 'CATEGORY', tags: 'TAG', authors: 'AUTHOR' };

/** Whether a name in the content folder is one of a setting's paths, or under one. */
export function isUnder(site: PelicanSettings, setting: string, name: string): boolean {
  return [site[setting] ?? []].flat().some((typed) => {
    const folder = typeof typed === 'string' ? path.posix.join(typed, '/') : undefined;
    return folder !== undefined && (/^\.?\/$/.test(folder) || `${name}/`.startsWith(folder));
  });
}

/** How Pelican reads articles and pages. */
export function fileRules(config: PelicanConfig): FileRules {
  const { site } = config;
  const groupsIn = (setting: string, text: string): object =>
    regExpOf(`^(?:${textAt(site, setting) ?? ''})`)?.exec(text)?.groups ?? {};
  return {
    foreignKeys: ['permalink', 'path', 'id', 'template', 'expires', 'redirect'],
    defaultsFor(name, own) {
      const extra = entriesOf(site.EXTRA_PATH_METADATA).filter(([key]) =>
        `${name}/`.startsWith(path.posix.join(key, '/')),
      );
      const layers = [
        site.DEFAULT_METADATA,
        ...extra.map(([, values]) => values),
        groupsIn('PATH_METADATA', name),
        groupsIn('FILENAME_METADATA', path.posix.parse(name).name),
      ];
      // Its keys are read in any letter case.
      return Object.fromEntries(
        layers.flatMap(entriesOf).filter(([key, value]) => value !== undefined && valueAt(own, key) === undefined),
      );
    },
    interpret: (file) => interpret(file, config),
  };
}

function interpret({ name, meta, frontMatter, address }: ReadFile, config: PelicanConfig): Interpretation | undefined {
  const { site } = config;
  const { title, date } = frontMatter;
  if (!title && !date) return undefined;
  const isPage = isUnder(site, 'PAGE_PATHS', name);
  const { dir, name: stem } = path.posix.parse(name);
  const folder = site.USE_FOLDER_AS_CATEGORY === false ? '' : path.posix.basename(dir);
  const category = textAt(meta, 'category') ?? (folder || textAt(site, 'DEFAULT_CATEGORY') || 'misc');
  const authors = frontMatter.authors.length > 0 ? frontMatter.authors : textsAt(site, 'AUTHOR');
  const lang = (textAt(meta, 'lang') ?? textAt(site, 'DEFAULT_LANG') ?? '').toLowerCase();
  const values = {
    ...Object.fromEntries(entriesOf(meta).map(([key, value]) => [key.toLowerCase(), value])),
    slug: textAt(meta, 'slug') ?? slugify(site.SLUGIFY_SOURCE === 'basename' ? stem : (title ?? stem), site),
    lang,
    path: name,
    category: slugify(category, site),
    author: slugify(authors[0] ?? '', site),
  };
  const kind = (isPage ? 'PAGE' : 'ARTICLE') + (lang === textAt(site, 'DEFAULT_LANG')?.toLowerCase() ? '' : '_LANG');
  const [url, saveAs] = ['URL', 'SAVE_AS'].map(
    (key) => textAt(meta, key) ?? fill(textAt(site, `${kind}_${key}`) ?? '', values, date),
  );
  // Pelican skips a file that lacks what it needs, and writes none whose `save_as` is empty.
  const isSkipped =
    !title || saveAs === '' || valueAt(meta, 'save_as') === '' || (!isPage && !date && !site.DEFAULT_DATE);
  return {
    kind: isPage ? 'page' : 'post',
    route: {
      path: sitePath(saveAs || `${values.slug}.html`),
      ids: date && { atom: idOf(url!, date, config, address) },
      isInMenu: isPage,
    },
    frontMatter: {
      draft: frontMatter.draft || isSkipped,
      due: site.WITH_FUTURE_DATES === false && !isPage ? undefined : longAgo,
      ...(!isPage && { categories: [category], authors }),
    },
  };
}

function idOf(url: string, { day }: Moment, { site, hasRelativeIds }: PelicanConfig, address: Address): string {
  const { hostname, pathname } = new URL(publicUrl(textAt(site, 'SITEURL')) ?? address.url);
  return `tag:${hostname},${day}:${hasRelativeIds ? pathname.slice(1) : pathname}${encodePath(url.replace(/^\//, ''))}`;
}

/** Lists are files such as `tag/a.html`, and their feeds are all in one folder. */
export function listRules({ site }: PelicanConfig): ListRules {
  const feedsAt = (stems: readonly string[], values: object): FeedAddresses =>
    Object.fromEntries(
      stems.flatMap((stem) =>
        (['atom', 'rss'] as const).flatMap((format) => {
          const pattern = textAt(site, `${stem}_${format}`)?.replace('%s', `{${Object.keys(values)[0]}}`);
          return pattern ? [[sitePath(fill(pattern, values)), format]] : [];
        }),
      ),
    );
  const saved = (name: string): string | undefined => textAt(site, `${name}_SAVE_AS`);
  const index = sitePath(saved('INDEX') ?? '');
  const lists = { ARCHIVES: 'archive/', TAGS: 'tags/', CATEGORIES: 'categories/', AUTHORS: 'authors/' };
  const periods = ['YEAR', 'MONTH', 'DAY'].map((period) => saved(`${period}_ARCHIVE`));
  return {
    termSlug: (name) => slugify(name, site),
    pagePath: (list, number) => (number === 1 ? undefined : laterPage(site, list, number)),
    feedsOf: ({ kind, taxonomy = '', slug }) =>
      kind === 'home'
        ? feedsAt(['FEED', 'FEED_ALL', 'TRANSLATION_FEED'], { lang: site.DEFAULT_LANG })
        : feedsAt(Object.hasOwn(termKinds, taxonomy) ? [`${termKinds[taxonomy]}_FEED`] : [], { slug }),
    extraLists: (posts) => [
      ...(index ? [{ path: index, title: 'Blog', posts }] : []),
      ...groupIntoLists(posts, ({ frontMatter: { date } }) =>
        periods.flatMap((pattern, depth) =>
          pattern ? { path: sitePath(fill(pattern, {}, date)), title: date!.day.slice(0, 4 + 3 * depth) } : [],
        ),
      ),
    ],
    redirects: Object.fromEntries(
      Object.entries(lists).flatMap(([name, ours]) => (saved(name) ? [[sitePath(saved(name)!), ours]] : [])),
    ),
  };
}

function laterPage(site: PelicanSettings, { path: first }: ListName, number: number): string {
  const file = first.endsWith('.html') ? first : `${first}index.html`;
  const rule = entriesOf(site.PAGINATION_PATTERNS).findLast(
    ([, own]) => Number(textAt(own, '0')) > 0 && Number(textAt(own, '0')) <= number,
  );
  const name = file.slice(0, -'.html'.length);
  const values = {
    name,
    base_name: name.replace(/(^|\/)index$/, ''),
    extension: '.html',
    number,
    save_as: file,
    url: first,
  };
  return sitePath(fill(textAt(rule?.[1], '2') ?? '{name}{number}{extension}', values));
}

/** Python's `format`, as far as addresses use it. */
function fill(pattern: string, values: object, date?: Moment): string {
  return pattern.replace(/\{(\w+)(?:\.\w+)?(?::([^}]*))?\}/g, (_, key: string, format?: string) => {
    const moment = key === 'date' ? date : undefined;
    return moment && format ? formatDate(moment, format, 'en') : (textAt(values, key) ?? '');
  });
}

function slugify(text: string, site: PelicanSettings): string {
  const plain = plainText(text)!.normalize('NFKC');
  let slug = site.SLUGIFY_USE_UNICODE === true ? plain : toAscii(plain, 'unidecode');
  const given = entriesOf(site.SLUG_REGEX_SUBSTITUTIONS).map(([, pair]) => pair as unknown[]);
  for (const [pattern, replacement] of given.filter(Array.isArray)) {
    const source = String(pattern).replace('(?u)', '').replace('\\A', '^').replace('\\Z', '$');
    slug = slug.replace(new RegExp(regExpOf(source) ?? '$^', 'gi'), String(replacement));
  }
  if (given.length === 0)
    slug = slug
      .replace(/[^\p{L}\p{N}_\s-]/gu, '')
      .trim()
      .replace(/[-\s]+/g, '-');
  return site.SLUGIFY_PRESERVE_CASE === true ? slug.trim() : slug.trim().toLowerCase();
}
