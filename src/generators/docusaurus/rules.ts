import path from 'node:path';
import type { FileRules, Interpretation, ReadFile } from '../../content/rules.ts';
import { encodePath } from '../../urls/address.ts';
import { pagePath } from '../../urls/paths.ts';
import { groupIntoLists } from '../archives.ts';
import { longAgo, momentOf } from '../dates.ts';
import { kebabCase } from '../slugs.ts';
import type { ListRules } from '../types.ts';
import { entriesOf, sitePath, textAt, valueAt } from '../values.ts';

/** One use of the plugin for a blog, for docs or for pages. */
export interface Instance {
  readonly kind: 'blog' | 'docs' | 'pages';
  readonly folder: string;
  /** The site path of its folder. */
  readonly route: string;
  readonly options: unknown;
  /** `authors.yml` and `tags.yml`. */
  readonly authors?: unknown;
  readonly tags?: unknown;
}

/** What Docusaurus's rules depend on. */
export interface DocusaurusConfig {
  /** The literals of its config. */
  readonly site: unknown;
  /** The main blog first. */
  readonly instances: readonly Instance[];
  /** Early versions gave a post's slug as its id in a feed. */
  readonly hasSlugIds: boolean;
  readonly redirects: readonly (readonly [from: string, to: string])[];
}

const datedName = /^(.*)(\d{4}[-/]\d\d?[-/]\d\d?)[-/]?(.*)$/s;
/** `01-intro`, but neither a date nor a version. */
const numberPrefix = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/;

/** The site path of a folder that a blog's option names. */
export function folderAt({ route, options }: Instance, option: string, usual: string): string {
  return sitePath(`${route}${textAt(options, option) ?? usual}/`);
}

/** How Docusaurus reads posts, docs and pages. It publishes a post whatever its date. */
export function fileRules({ site, instances, hasSlugIds }: DocusaurusConfig): FileRules {
  const trailingSlash = valueAt(site, 'trailingSlash');

  function readPost(blog: Instance, stem: string, { meta, frontMatter, calendar, address }: ReadFile): Interpretation {
    const name = stem.replace(/\/index$/, '');
    const [, folder = '', day, text = name] = datedName.exec(name) ?? [];
    const slug = textAt(meta, 'slug') ?? (day ? `/${day.replaceAll('-', '/')}/${folder}${text}` : `/${name}`);
    const typed = sitePath(blog.route + slug);
    const url = address.url + encodePath(trailingSlash === true ? sitePath(`${typed}/`) : typed);
    const id = hasSlugIds ? slug : url;
    return {
      kind: 'post',
      route: { path: addressOf(site, typed), ids: { atom: id, rss: id }, isInMenu: false },
      frontMatter: {
        date: frontMatter.date ?? momentOf(day?.replaceAll('/', '-'), calendar),
        due: longAgo,
        updated: frontMatter.updated ?? momentOf(textAt(meta, 'last_update.date'), calendar),
        authors: authorKeysOf(meta).flatMap((author) => nameOf(author, blog.authors) ?? []),
        tags: [meta.tags ?? []].flat().flatMap((tag) => nameOf(tag, blog.tags) ?? []),
        image: frontMatter.image && { ...frontMatter.image, src: linkFor(frontMatter.image.src) },
      },
    };
  }

  return {
    foreignKeys: ['permalink', 'url', 'path', 'id', 'template', 'expires', 'authors', 'tags'],
    linkFor,
    interpret(file) {
      const instance = instances
        .filter(({ folder }) => file.name.startsWith(`${folder}/`))
        .reduce((a, b) => (b.folder.length > a.folder.length ? b : a));
      const stem = file.name.slice(instance.folder.length + 1).replace(/\.\w+$/, '');
      if (instance.kind === 'blog') return readPost(instance, stem, file);
      const own = instance.kind === 'docs' ? docPath(stem, file.meta) : (textAt(file.meta, 'slug') ?? stem);
      return {
        kind: 'page',
        route: {
          path: addressOf(site, instance.route + own.replace(/(^|\/)index$/, '$1')),
          isInMenu: instance.kind === 'pages' && !stem.includes('/'),
        },
        frontMatter: { due: longAgo },
      };
    },
  };
}

/** Each blog has its own list, feeds and author pages. */
export function listRules({ site, instances, redirects }: DocusaurusConfig): ListRules {
  const blogs = instances.filter(({ kind }) => kind === 'blog');
  const main = blogs[0]!;
  const feedsIn = (folder: string) =>
    ({ [`${folder}rss.xml`]: 'rss', [`${folder}atom.xml`]: 'atom', [`${folder}feed.json`]: 'json' }) as const;
  return {
    termSlug(name, taxonomy) {
      const [key = name, tag] = entriesOf(main.tags).find(([, one]) => textAt(one, 'label') === name) ?? [];
      return (taxonomy === 'tags' && textAt(tag, 'permalink')?.replace(/^\/|\/$/g, '')) || kebabCase(key);
    },
    pagePath: ({ path: first }, number) =>
      number === 1
        ? undefined
        : addressOf(
            site,
            `${first.replace(/\.html$/, '/')}${textAt(main.options, 'pageBasePath') ?? 'page'}/${number}`,
          ),
    extraLists: (posts) =>
      groupIntoLists(posts, ({ file, meta }) => {
        const blog = blogs.find(({ folder }) => file.name.startsWith(`${folder}/`))!;
        const title = textAt(blog.options, 'blogTitle') ?? 'Blog';
        const authors = entriesOf(blog.authors).filter(
          ([key, author]) => valueAt(author, 'page') && authorKeysOf(meta).includes(key),
        );
        return [
          ...(blog.route ? [{ path: blog.route, title, feeds: feedsIn(blog.route) }] : []),
          ...authors.map(([key, author]) => ({
            path: addressOf(
              site,
              folderAt(blog, 'authorsBasePath', 'authors') + (textAt(author, 'page.permalink') ?? kebabCase(key)),
            ),
            title: textAt(author, 'name') ?? key,
          })),
        ];
      }),
    redirects: Object.fromEntries([
      ...blogs.flatMap((blog): [string, string][] => [
        [addressOf(site, folderAt(blog, 'archiveBasePath', 'archive')), 'archive/'],
        [addressOf(site, folderAt(blog, 'tagsBasePath', 'tags')), 'tags/'],
      ]),
      ...(valueAt(site, 'themeConfig.algolia') ? [[addressOf(site, 'search'), ''] as const] : []),
      ...redirects.map(([from, to]) => [pagePath(from), addressOf(site, to)] as const),
    ]),
  };
}

/** With `trailingSlash: false`, a page is a file and not a folder. */
function addressOf(site: unknown, typed: string): string {
  const folder = pagePath(typed);
  return valueAt(site, 'trailingSlash') === false ? folder.replace(/\/$/, '.html') : folder;
}

function docPath(stem: string, meta: ReadFile['meta']): string {
  const folders = stem.split('/').map((part) => part.replace(numberPrefix, ''));
  const name = folders.pop()!;
  const isIndex = ['index', 'readme', folders.at(-1)?.toLowerCase()].includes(name.toLowerCase());
  const slug = textAt(meta, 'slug') ?? (isIndex ? '.' : (textAt(meta, 'id') ?? name));
  return path.posix.resolve(`/${folders.join('/')}`, slug).slice(1);
}

function authorKeysOf(meta: ReadFile['meta']): unknown[] {
  return [meta.authors ?? meta.author ?? []].flat().map((author) => textAt(author, 'key') ?? author);
}

/** The name of an author or a tag, which front matter gives in full or as a key of a file. */
function nameOf(typed: unknown, known: unknown): string | undefined {
  const key = textAt([typed], '0');
  return textAt(entriesOf(known).find(([name]) => name === key)?.[1] ?? typed, 'name', 'label') ?? key;
}

function linkFor(url: string): string {
  return url.replace(/^(@site(\/static)?|pathname:\/\/)(?=\/)/, '');
}
