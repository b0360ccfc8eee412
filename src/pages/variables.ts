import { localeOf } from '../site/articles.ts';
import { translationsOf } from '../site/relations.ts';
import { folderFor } from '../site/terms.ts';
import type { Article, Locale, Listing, Site } from '../site/types.ts';
import type { Mapping } from '../templates/jinja/values.ts';
import { directionOf } from '../templates/languages.ts';
import { isAbsoluteUrl, urlOf } from '../urls/address.ts';
import { folderOf } from '../urls/paths.ts';
import type { ThemeAssets } from './assets.ts';
import { commentThreadOf } from './comments.ts';
import { creatorOf } from './fediverse.ts';
import type { PostView } from './post-view.ts';
import { structuredData } from './structured-data.ts';
import type { TermView } from './term-view.ts';
import type { FeedLinks, Views } from './views.ts';
import { isListed, isPublic } from '../site/visibility/articles.ts';

/** What is on a page, whether it shows an article or a list. */
interface Subject {
  readonly kind: string;
  readonly path: string;
  readonly locale: Locale;
  readonly language: string;
  readonly title: string;
  readonly article?: Article;
  /** The `_index.md` of a folder's list, on each of its pages. */
  readonly section?: Article;
  readonly term?: TermView;
  /** The categories or the tag whose feeds it offers. */
  readonly terms: readonly { readonly name: string; readonly feeds?: FeedLinks }[];
  /** The site path of the same page in another language, if there is one. */
  readonly pathIn: (locale: Locale) => string | undefined;
}

export interface PageVariables extends Mapping {
  readonly page: { readonly language: string };
}

/** The variables of an article's page. */
export function articleVariables(views: Views, assets: ThemeAssets, article: Article): PageVariables {
  const { kind, path, language, title } = article;
  const locale = localeOf(views.site, article);
  const post = views.post(article);
  const pathIn = (other: Locale) =>
    translationsOf(views.site, article).find((one) => one.locale === other.language)?.path;
  const subject = { kind, path, locale, language, title, article, terms: post.categories, pathIn };
  return { ...commonVariables(views, assets, subject), posts: views.posts(locale.posts) };
}

/** The variables of one page of a list. */
export function listingVariables(views: Views, assets: ThemeAssets, listing: Listing): PageVariables {
  const { locale, term, taxonomy, section, number, pages } = listing;
  const { language } = locale;
  const kind = term?.kind ?? listing.kind;
  const ownTitle =
    kind === 'home'
      ? locale.title
      : kind === 'terms'
        ? views.locale(locale).taxonomies[taxonomy!.key]!.title
        : undefined;
  const title = term?.name ?? section?.title ?? ownTitle ?? views.theme.wordsFor(language)(kind);
  const subject: Subject = {
    kind,
    path: listing.path,
    locale,
    language,
    title,
    article: articleOn(listing),
    section,
    term: term && views.term(term),
    terms: term ? [views.term(term)] : [],
    pathIn: (other) => (number === 1 ? listPathIn(listing, other) : undefined),
  };
  const posts = views.posts(listing.posts);
  const link = (index: number) => (pages[index] === undefined ? undefined : views.href(pages[index]));
  const pagination = {
    number,
    count: pages.length,
    posts,
    previous: link(number - 2),
    next: link(number),
    get pages() {
      return pages.map((_, index) => ({ number: index + 1, url: link(index) }));
    },
  };
  const terms = taxonomy && [...taxonomy.terms.values()].map(views.term);
  const own = {
    posts,
    pagination,
    term: term && views.term(term),
    terms,
    subpages: subpagesOf(listing).map(views.post),
  };
  return { ...commonVariables(views, assets, subject), ...own };
}

/** The undated pages below a section of a moved blog, which its generator listed with the posts. */
function subpagesOf({ kind, term, section, locale, path, number }: Listing): Article[] {
  if ((term?.kind ?? kind) !== 'section' || number > 1) return [];
  const folder = section && folderOf(section.file.name);
  return locale.pages.filter(
    (page) => page.route && (page.path.startsWith(folderFor(path)) || (folder && page.file.name.startsWith(folder))),
  );
}

/** The intro or `_index.md` whose text is on the first page of a list. */
export function articleOn({ kind, locale, section, number }: Listing): Article | undefined {
  if (number > 1) return undefined;
  return kind === 'home' ? locale.intro : section;
}

function listPathIn({ kind, term, path, locale }: Listing, other: Locale): string | undefined {
  if (term) return other.taxonomies.get(term.taxonomy ?? '')?.find(term.name)?.path;
  const isEverywhere = ['home', 'archive', 'categories', 'tags', 'terms'].includes(kind);
  return isEverywhere ? other.prefix + path.slice(locale.prefix.length) : undefined;
}

/** The front matter's `canonical`, else the page's own URL. */
function canonicalOf({ address, resolve }: Site, path: string, article?: Article): string {
  const typed = article?.frontMatter.canonical;
  if (typed === undefined) return urlOf(address, path);
  return isAbsoluteUrl(typed) ? typed : address.origin + resolve(typed).href;
}

function commonVariables(views: Views, assets: ThemeAssets, subject: Subject): PageVariables {
  const { kind, path, locale, language, title, article, terms } = subject;
  const { address, locales } = views.site;
  const site = views.locale(locale);
  const post: PostView | undefined = article && views.post(article);
  const image = post?.image ?? post?.card ?? site.logo;
  const ownFeeds = terms.map(({ name, feeds }) => ({ title: `${name} · ${site.title}`, ...feeds }));
  const siteFeeds = { title: site.title, ...site.feeds };
  const page = {
    kind,
    title,
    language,
    direction: directionOf(language),
    description:
      subject.term?.description ||
      (kind === 'home' ? site.description || post?.summary : post?.summary) ||
      site.description,
    url: views.href(path),
    permalink: urlOf(address, path),
    image: image && (isAbsoluteUrl(image.url) ? image.url : address.origin + image.url),
    canonical: canonicalOf(views.site, path, article),
    noindex:
      Boolean((article ?? subject.section)?.frontMatter.noindex) ||
      path === '404.html' ||
      (article ? !isPublic(article) : Boolean(subject.section && !isListed(subject.section))),
    // A reader that is given a page takes the first feed that it names.
    feeds: (article ? [siteFeeds, ...ownFeeds] : [...ownFeeds, siteFeeds]).filter(({ rss }) => rss),
    languages: (locales.length > 1 ? locales : []).map((other) => {
      const found = other === locale ? path : subject.pathIn(other);
      return {
        code: other.language,
        name: views.locale(other).language_name,
        url: views.href(found ?? other.prefix),
        permalink: found === undefined ? undefined : urlOf(address, found),
        current: other === locale,
      };
    }),
    styles: article?.body.hasMath ? assets.stylesWithMath : assets.styles,
    comments: kind === 'post' || kind === 'page' ? commentThreadOf(views.site, article!) : undefined,
    fediverse_creator: creatorOf(views.site, kind === 'post' ? article : undefined),
    get structured_data(): Mapping | undefined {
      return structuredData(page, site, post);
    },
  };
  return {
    site,
    page,
    post,
    posts: undefined,
    pagination: undefined,
    term: undefined,
    terms: undefined,
    subpages: undefined,
    theme: assets.links,
    data: views.theme.data,
  };
}
