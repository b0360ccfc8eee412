import path from 'node:path';
import type { FileRules, Interpretation, ReadFile } from '../../content/rules.ts';
import type { GivenRoute } from '../../content/types.ts';
import type { Moment } from '../../dates/types.ts';
import { isWholeDocument } from '../../markdown/standalone.ts';
import { encodePath, isAbsoluteUrl } from '../../urls/address.ts';
import { longAgo } from '../dates.ts';
import { asListPage, hasProse } from '../list-pages.ts';
import { capitalised, entriesOf, pictureAt, plainTitle, sitePath, textAt, textsAt, valueAt } from '../values.ts';
import type { BaseConfig, JekyllConfig } from './config.ts';
import { addressDateOf, dateOf, dayInName } from './dates.ts';
import { idsOf } from './feeds.ts';
import { datedName, isTextAsset, locate, markdownName, matcherFor, type Location } from './files.ts';
import { hasOwnText, listsPosts, withoutLists } from './post-loops.ts';
import { languageOf } from './translations.ts';
import { casedSlug, endingOf, expand, pathOf, postPattern } from './urls.ts';

/** Where themes keep the picture of a post. */
const pictureKeys = [
  'header.teaser',
  'header.image',
  'header.overlay_image',
  'header-img',
  'cover-img',
  'thumbnail-img',
  'feature_image',
  'feature-img',
  'thumbnail',
];

/** How Jekyll reads posts, pages and the documents of collections. */
export function fileRules(config: JekyllConfig): FileRules {
  const scopes = scopesOf(config);
  function defaultsFor(name: string): ReadFile['meta'] {
    const type = locate(name, config).collection ?? 'pages';
    const inner = name.startsWith(config.collectionsFolder) ? name.slice(config.collectionsFolder.length) : name;
    const applying = scopes.filter(
      (scope) => [undefined, type, type === 'drafts' && 'posts'].includes(scope.type) && scope.matches(inner),
    );
    return Object.fromEntries(applying.flatMap(({ values }) => entriesOf(values)));
  }
  return {
    foreignKeys: [
      'url',
      'path',
      'save_as',
      'id',
      'template',
      'expires',
      'render',
      'build',
      'headless',
      'redirect',
      'pubDate',
      'publishDate',
      'hidden',
    ],
    hasNoStatus: true,
    splitsAtSpaces: true,
    survivesSyntaxErrors: true,
    defaultsFor,
    interpret(file) {
      const location = locate(file.name, config);
      if (isTextAsset(file.name)) return readAsset(file, location);
      const isPost = location.collection === 'posts' || location.collection === 'drafts';
      const made = isPost ? readPost(file, location, config, defaultsFor) : readPage(file, location, config);
      const redirect = valueAt(file.meta, 'redirect_to')
        ? file.frontMatter.redirect
        : isPost
          ? undefined
          : redirectOf(file);
      return made && redirect !== undefined
        ? { ...made, kind: 'redirect', frontMatter: { ...made.frontMatter, redirect } }
        : made;
    },
  };
}

/** Where a page with no text leads, if a layout made a redirect of it. */
function redirectOf({ meta, body }: ReadFile): string | undefined {
  const keys = /redirect/i.test(textAt(meta, 'layout') ?? '') ? ['redirect_url', 'destination', 'target'] : [];
  const target = body.trim() === '' ? textAt(meta, 'redirect', ...keys) : undefined;
  return target && (isAbsoluteUrl(target) ? target : target.replace(/^\/?/, '/'));
}

/** The config's `defaults`, the weakest first: a longer path wins, then a type. */
function scopesOf({ site }: JekyllConfig): { type?: string; values: unknown; matches: (name: string) => boolean }[] {
  const oldTypes: Record<string, string> = { post: 'posts', page: 'pages', draft: 'drafts' };
  return entriesOf(valueAt(site, 'defaults'))
    .map(([, rule]) => {
      const folder = (textAt(rule, 'scope.path') ?? '').replace(/^\.?\/|^\.$/, '');
      const type = textAt(rule, 'scope.type');
      const isIn = folder.includes('*')
        ? matcherFor([folder, `${folder}/*`])
        : (name: string) => name.startsWith(folder);
      return { folder, type: type && (oldTypes[type] ?? type), values: valueAt(rule, 'values'), matches: isIn };
    })
    .sort((a, b) => a.folder.length - b.folder.length || Number(Boolean(a.type)) - Number(Boolean(b.type)));
}

function postUrl(
  file: Pick<ReadFile, 'name' | 'meta'>,
  location: Location,
  config: JekyllConfig,
  date = longAgo,
): { url: string; slug: string } {
  const meta = exactKeys(file.meta);
  const categories = [...new Set([...location.above, ...wordsAt(meta, 'categories'), ...textsAt(meta, 'category')])];
  const pattern =
    textAt(meta, 'permalink') ?? config.collections.posts?.permalink ?? postPattern(textAt(config.site, 'permalink'));
  const { slug, values } = placeholders({ ...file, meta }, location, categories);
  const prefix = config.translations?.[languageOf(file.name, config.translations) ?? ''] ?? '';
  return { url: expand(`${prefix}/${pattern}`, values, date), slug };
}

function readPost(
  file: ReadFile,
  location: Location,
  config: JekyllConfig,
  defaultsFor: (name: string) => ReadFile['meta'],
): Interpretation {
  const { name, meta, frontMatter, address } = file;
  const isDraft = location.collection === 'drafts';
  const date = dateOf(file);
  const urlDate = addressDateOf(file);
  const { url, slug } = postUrl(file, location, config, urlDate);
  const unread =
    unreadUrl(
      file,
      (own, day) => postUrl({ name, meta: { ...defaultsFor(name), ...own } }, location, config, day).url,
    ) ?? url;
  const id = path.posix.join(encodePath(path.posix.dirname(url)), encodePath(slug));
  const known = new Set(location.above.map((name) => name.toLowerCase()));
  return {
    kind: date ? 'post' : 'page',
    route: {
      path: pathOf(url),
      locale: languageOf(name, config.translations),
      ids: urlDate && idsOf(config, { url, id, day: urlDate.day }, address),
      mediaFolder: textAt(meta, 'media_subpath', 'img_path'),
      isInMenu: false,
      // That is all that `hidden` means to jekyll-paginate.
      isOffHome: meta.hidden === true,
    },
    frontMatter: {
      date,
      due: config.site.future === true ? longAgo : undefined,
      title: plainTitle(frontMatter.title),
      draft: frontMatter.draft || isDraft,
      aliases: [...frontMatter.aliases, ...(unread === url ? [] : [encodePath(`/${pathOf(unread)}`)])],
      authors: frontMatter.authors.map((key) => (Object.hasOwn(config.authors, key) ? config.authors[key]! : key)),
      categories: [...location.above, ...frontMatter.categories.filter((name) => !known.has(name.toLowerCase()))],
      image: frontMatter.image ?? pictureAt(meta, pictureKeys, { isFromRoot: true }),
    },
  };
}

/**
 * Where Jekyll had a post whose front matter it did not read. Without exact fences, the file's name decides. After a
 * syntax error the whole name is the slug and the day is that of the build, so only an address with no date lasted.
 */
function unreadUrl(
  { name, beforeBody, calendar }: ReadFile,
  urlFor: (meta: ReadFile['meta'], date?: Moment) => string,
): string | undefined {
  if (!beforeBody) return undefined;
  const day = dayInName(name, calendar);
  if (!/^---\s*\n([^]*\n)?(---|\.\.\.)\s*$/.test(beforeBody.text)) return urlFor({}, day);
  const whole = { slug: path.posix.parse(name).name };
  return beforeBody.hasSyntaxError && urlFor(whole, day) === urlFor(whole) ? urlFor(whole) : undefined;
}

/** To Jekyll, `Permalink` and `Categories` are not its keys. */
function exactKeys(meta: ReadFile['meta']): ReadFile['meta'] {
  return Object.fromEntries(Object.entries(meta).filter(([key]) => key === key.toLowerCase()));
}

/** The site path of a page, or of a document of a collection. */
export function pageAddress(name: string, typed: ReadFile['meta'], config: BaseConfig, date?: Moment): string {
  const meta = exactKeys(typed);
  const location = locate(name, config);
  const { collection } = location;
  const ending = endingOf(textAt(config.site, 'permalink'));
  const { dir, name: basename } = path.posix.parse(name);
  const usual = collection
    ? (config.collections[collection]!.permalink ?? `/:collection/:path${ending}`)
    : basename === 'index' || config.readmes.includes(name)
      ? '/:path/'
      : `/:path/:basename${ending}`;
  const values = collection
    ? placeholders({ name, meta }, location, wordsAt(meta, 'categories')).values
    : { path: dir, basename, output_ext: '.html' };
  return pathOf(expand(textAt(meta, 'permalink') ?? usual, values, date));
}

function readPage(file: ReadFile, { collection }: Location, config: JekyllConfig): Interpretation | undefined {
  const { name, meta, body } = file;
  const address = pageAddress(name, meta, config, collection ? dateOf(file) : undefined);
  // Jekyll names a document of a collection after its file.
  const title =
    plainTitle(file.frontMatter.title) ??
    (collection === 'tabs' ? capitalised(path.posix.parse(name).name) : undefined);
  const isInMenu =
    (collection === undefined || collection === 'tabs' || collection === 'pages') &&
    title !== undefined &&
    /^[^/]*\/?$/.test(address);
  const format = markdownName.test(name) ? 'markdown' : 'html';
  const loops = listsPosts(body);
  const layout = textAt(meta, 'layout');
  const hasNoLayout = layout === undefined ? meta.layout === null : /^(none|null|nil)$/.test(layout);
  const isWhole = format === 'html' && isWholeDocument(body);
  const isList = loops ? !hasOwnText(body, format) : !hasProse(body) && !isWhole;
  // A layout that only minifies its content is often put around a whole document.
  const standalone =
    format !== 'html' ? undefined : hasNoLayout && !isList ? 'page' : isWhole || !layout ? 'if-whole' : undefined;
  const route: GivenRoute = {
    path: address,
    isInMenu,
    isList,
    standalone,
    mediaFolder: textAt(meta, 'media_subpath', 'img_path'),
  };

  // These two are drawn by the theme. Ours also leads from an address in other letter case to the right one.
  if (address === '404.html' || (address === '' && isList)) return undefined;
  const list = isList ? asListPage(file, route) : undefined;
  const frontMatter = { title, ...(!collection && { due: longAgo }), ...(meta.hidden === true && { unlisted: true }) };
  // Our home page lists the posts itself, below this text.
  const isIntro = address === '' && loops && !isWhole && !hasNoLayout;
  return list ?? { kind: 'page', route, frontMatter, body: isIntro ? withoutLists(body) : undefined };
}

/** A style sheet, script or text with front matter. One that indexes the site or joins includes served the old theme. */
function readAsset({ name, meta, body }: ReadFile, { collection }: Location): Interpretation | undefined {
  if (collection || /\bsite\.(posts|\w*pages|documents|collections|tags|categories)\b|\{%-?\s*include/.test(body))
    return undefined;
  const permalink = textAt(meta, 'permalink')?.replace(/\/$/, `/index${path.posix.extname(name)}`);
  return {
    kind: 'page',
    route: { path: sitePath(permalink ?? name), isInMenu: false, standalone: 'text' },
    frontMatter: { due: longAgo, unlisted: true },
  };
}

function placeholders(
  { name, meta }: Pick<ReadFile, 'name' | 'meta'>,
  { collection = '', inner }: Location,
  categories: readonly string[],
): { slug: string; values: Record<string, string> } {
  const stem = path.posix.parse(name).name;
  const slug = textAt(meta, 'slug') ?? (datedName.exec(name)?.[2] ?? stem).replace(/\.+$/, '');
  const joined = (names: readonly string[]): string => [...new Set(names.map((one) => one.toLowerCase()))].join('/');
  const values = {
    collection,
    path: inner.replace(/\.[^./]+$/, ''),
    name: casedSlug(stem).toLowerCase(),
    title: casedSlug(slug, 'pretty'),
    slug: casedSlug(slug).toLowerCase(),
    categories: joined(categories),
    slugified_categories: joined(categories.map((one) => casedSlug(one))),
    output_ext: '.html',
  };
  return { slug, values };
}

function wordsAt(meta: ReadFile['meta'], key: string): string[] {
  return typeof meta[key] === 'string' ? meta[key].split(/\s+/).filter(Boolean) : textsAt(meta, key);
}
