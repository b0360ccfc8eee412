import path from 'node:path';
import { slug as githubSlug } from 'github-slugger';
import slugify from 'slugify';
import type { FileRules, Interpretation, ReadFile } from '../../content/rules.ts';
import type { Moment } from '../../dates/types.ts';
import { encodePath } from '../../urls/address.ts';
import { pagePath } from '../../urls/paths.ts';
import { momentOf, partsOf } from '../dates.ts';
import { kebabCase } from '../slugs.ts';
import type { ListRules } from '../types.ts';
import { capitalised, entriesOf, pictureAt, textAt, valueAt } from '../values.ts';
import type { EntryRoute, Routes, SlugStyle } from './routes.ts';

/** What Astro's rules depend on. */
export interface AstroConfig {
  /** The literals of its config. */
  readonly site: unknown;
  /** Its `srcDir`. */
  readonly source: string;
  /** The collections that are published, each with whether its dated entries are posts. */
  readonly collections: readonly {
    folder: string;
    route: EntryRoute;
    hasPosts: boolean;
    defaults?: ReadFile['meta'];
  }[];
  readonly routes: Routes;
}

/** A collection's schema names its own keys. These are the usual ones beside ours. */
const dateKeys = ['publishedDate', 'datePublished', 'publicationDate', 'postDate', 'pubTime', 'created', 'createdAt'];
const pictureKeys = ['image.url', 'coverImage', 'coverImage.src', 'featuredImage', 'thumbnail', 'banner', 'img'];

const slugStyles: Readonly<Record<SlugStyle, (text: string) => string>> = {
  kebab: kebabCase,
  // The package drops the letters of other scripts, so themes do not give it those.
  slugify: (text) => (/\P{ASCII}/u.test(text) ? kebabCase(text) : slugify(text, { lower: true })),
  github: (text) => githubSlug(text),
  lower: (text) => text.toLowerCase().replace(/\s+/g, '-'),
  typed: (text) => text,
};

/** With `build.format: 'file'`, a page is a file and not a folder. */
export function addressOf(site: unknown, typed: string): string {
  const folder = pagePath(typed);
  return folder === '404/' || textAt(site, 'build.format') === 'file' ? folder.replace(/\/$/, '.html') : folder;
}

/** How Astro reads the entries of collections, and the Markdown in `src/pages/`. */
export function fileRules({ site, source, collections, routes }: AstroConfig): FileRules {
  // An alias, such as `@/assets/a.png`, mostly starts from `src/`.
  const linkFor = (url: string): string =>
    url.replace(/^[@~]\/?(?=[\w-]+\/)/, `/${source}/`).replace(/^(\.\.?\/|\/)*public\//, '/');

  return {
    foreignKeys: ['permalink', 'url', 'path', 'id', 'template', 'expires'],
    linkFor,
    defaultsFor: (name) => collections.find(({ folder }) => name.startsWith(`${folder}/`))?.defaults ?? {},
    interpret(file): Interpretation {
      const { name, meta, frontMatter, calendar, address } = file;
      const date = frontMatter.date ?? momentOf(textAt(meta, ...dateKeys), calendar);
      const collection = collections.find(({ folder }) => name.startsWith(`${folder}/`));
      const single = entriesOf(routes.singles).find(([key]) => key === name)?.[1] as string | undefined;
      const typed =
        single ??
        (collection
          ? entryPath(collection.route, name.slice(collection.folder.length + 1), file, date)
          : name.slice(`${source}/pages/`.length).replace(/(^|\/)index\.\w+$|\.\w+$/, ''));
      const isPost = date && single === undefined && typed !== '' && (collection?.hasPosts ?? typed.includes('/'));
      const image = frontMatter.image ?? pictureAt(meta, pictureKeys);
      // The feed ends each link in a slash, whatever the page's own address is.
      const link = address.url + encodePath(pagePath(typed));
      const id = textAt(site, 'trailingSlash') === 'never' ? link.replace(/\/$/, '') : link;
      return {
        kind: isPost ? 'post' : 'page',
        route: {
          path: addressOf(site, typed),
          ids: { rss: id },
          isInMenu: !pagePath(typed).slice(0, -1).includes('/'),
        },
        frontMatter: {
          date,
          image: image && { ...image, src: linkFor(image.src) },
          title: frontMatter.title ?? (/^\s*# /.test(file.body) ? undefined : capitalised(path.posix.basename(typed))),
        },
      };
    },
  };
}

function entryPath(route: EntryRoute, name: string, { meta, frontMatter }: ReadFile, date?: Moment): string {
  const segments = name.replace(/\.\w+$/, '').split('/');
  const folders = segments.slice(0, -1).filter((folder) => !folder.startsWith('_'));
  const ownId = segments
    .map((segment) => githubSlug(segment))
    .join('/')
    .replace(/(^|\/)index$/, '');
  const id = textAt(meta, 'slug') ?? ownId;
  const given = textAt(meta, ...route.keys);
  const slug = route.hidesFolders
    ? [...folders.map(slugStyles[route.style]), path.posix.basename(id)].join('/')
    : given === undefined
      ? id
      : slugStyles[route.style](given);
  const values = { ...(date && partsOf(date)), category: githubSlug(frontMatter.categories[0] ?? '') };
  const last = route.pattern.lastIndexOf('[');
  // Where a language's folder is the start of the id, it is the start of the address too.
  const [, start = '', after] = /^([a-z]{2}(?:-\w+)?)\/(.+)/.exec(slug) ?? [];
  const [language, rest] =
    /\[(\.\.\.)?(lang|locale)\]/.test(route.pattern) || route.languages?.includes(start) ? [start, after] : [];
  const twin = [language, textAt(meta, 'lang', 'locale', 'language')].find((code) =>
    route.languages?.includes(code ?? ''),
  );
  return (
    (twin ? `${twin}/` : '') +
    route.pattern.replace(/\[(?:\.\.\.)?(\w+)\]/g, (_, key: string, at: number) =>
      at === last
        ? (rest ?? slug)
        : /^(lang|locale)$/.test(key)
          ? (language ?? '')
          : (textAt(values, key) ?? textAt(meta, key) ?? ''),
    )
  );
}

/** The lists, terms and feeds that the routes make. */
export function listRules({ site, routes }: AstroConfig): ListRules {
  const termsOf = (taxonomy = ''): Routes['terms'][string] | undefined =>
    Object.hasOwn(routes.terms, taxonomy) ? routes.terms[taxonomy] : undefined;
  const own = entriesOf(valueAt(site, 'redirects')).flatMap(([from, to]) => {
    const target = textAt([to], '0', '0.destination');
    return target?.startsWith('/') && !from.includes('[') ? [[from, addressOf(site, target)] as const] : [];
  });
  return {
    termSlug: (name, taxonomy) => slugStyles[termsOf(taxonomy)?.style ?? 'github'](name),
    pagePath(list, number) {
      const paging = list.kind === 'term' ? termsOf(list.taxonomy)?.paging : routes.lists[list.path];
      return paging === undefined || (number === 1 && list.path + paging === '')
        ? undefined
        : addressOf(site, `${list.path.replace(/\.html$/, '/')}${paging}${number}`);
    },
    feedsOf: ({ kind }) => (kind === 'home' ? routes.feeds : {}),
    extraLists: (posts) =>
      Object.keys(routes.lists).flatMap((list) => {
        const inside = posts.filter(({ route }) => route?.path.startsWith(list));
        const title = capitalised(path.posix.basename(list));
        return list === '' ? [] : { path: list, title, posts: inside.length > 0 ? inside : posts };
      }),
    redirects: Object.fromEntries(
      [...Object.entries(routes.redirects), ...own].map(([from, to]) => [addressOf(site, from), to]),
    ),
  };
}
