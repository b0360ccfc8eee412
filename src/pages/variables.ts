import { editionOf } from '../site/articles.ts';
import { translationsOf } from '../site/relations.ts';
import type { Article, Edition, Listing, Term } from '../site/types.ts';
import type { Mapping } from '../templates/jinja/values.ts';
import { directionOf } from '../templates/languages.ts';
import { isAbsoluteUrl, urlOf } from '../urls/address.ts';
import type { ThemeAssets } from './assets.ts';
import type { PostView } from './post-view.ts';
import { structuredData } from './structured-data.ts';
import type { FeedLinks, Views } from './views.ts';

/** What is on a page, whether it shows an article or a list. */
interface Subject {
  readonly kind: string;
  readonly path: string;
  readonly edition: Edition;
  readonly language: string;
  readonly title: string;
  readonly article?: Article;
  /** The `_index.md` of a folder's list, on each of its pages. */
  readonly section?: Article;
  /** The categories or the tag whose feeds it offers. */
  readonly terms: readonly { readonly name: string; readonly feeds?: FeedLinks }[];
  /** The site path of the same page in another language, if there is one. */
  readonly pathIn: (edition: Edition) => string | undefined;
}

export interface PageVariables extends Mapping {
  readonly page: { readonly language: string };
}

/** The variables of an article's page. */
export function articleVariables(views: Views, assets: ThemeAssets, article: Article): PageVariables {
  const { kind, path, language, title } = article;
  const edition = editionOf(views.site, article);
  const post = views.post(article);
  const pathIn = (other: Edition) =>
    translationsOf(views.site, article).find((one) => one.edition === other.language)?.path;
  const subject = { kind, path, edition, language, title, article, terms: post.categories, pathIn };
  return { ...commonVariables(views, assets, subject), posts: views.posts(edition.posts) };
}

/** The variables of one page of a list. */
export function listingVariables(views: Views, assets: ThemeAssets, listing: Listing): PageVariables {
  const { edition, term, section, number, pages } = listing;
  const { language } = edition;
  const kind = term?.kind ?? listing.kind;
  const title =
    term?.name ?? section?.title ?? (kind === 'home' ? edition.title : views.theme.wordsFor(language)(kind));
  const subject: Subject = {
    kind,
    path: listing.path,
    edition,
    language,
    title,
    article: articleOn(listing),
    section,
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
  return { ...commonVariables(views, assets, subject), posts, pagination, term: term && views.term(term) };
}

/** The intro or `_index.md` whose text is on the first page of a list. */
export function articleOn({ kind, edition, section, number }: Listing): Article | undefined {
  if (number > 1) return undefined;
  return kind === 'home' ? edition.intro : section;
}

function listPathIn({ kind, term, path, edition }: Listing, other: Edition): string | undefined {
  if (term) return termsLike(term, other).get(term.slug)?.path;
  const isEverywhere = ['home', 'archive', 'categories', 'tags'].includes(kind);
  return isEverywhere ? other.prefix + path.slice(edition.prefix.length) : undefined;
}

function termsLike({ kind }: Term, edition: Edition): ReadonlyMap<string, Term> {
  return kind === 'tag' ? edition.tags : edition.categories;
}

function commonVariables(views: Views, assets: ThemeAssets, subject: Subject): PageVariables {
  const { kind, path, edition, language, title, article, terms } = subject;
  const { address, editions } = views.site;
  const site = views.edition(edition);
  const post: PostView | undefined = article && views.post(article);
  const image = post?.image ?? site.logo;
  const ownFeeds = terms.map(({ name, feeds }) => ({ title: `${name} · ${site.title}`, ...feeds }));
  const siteFeeds = { title: site.title, ...site.feeds };
  const page = {
    kind,
    title,
    language,
    direction: directionOf(language),
    description: (kind === 'home' ? site.description || post?.summary : post?.summary) || site.description,
    url: views.href(path),
    permalink: urlOf(address, path),
    image: image && (isAbsoluteUrl(image.url) ? image.url : address.origin + image.url),
    noindex:
      path === '404.html' || Boolean((article ?? subject.section)?.header.unlisted) || article?.hold !== undefined,
    // A reader that is given a page takes the first feed that it names.
    feeds: (article ? [siteFeeds, ...ownFeeds] : [...ownFeeds, siteFeeds]).filter(({ rss }) => rss),
    languages: (editions.length > 1 ? editions : []).map((other) => {
      const found = other === edition ? path : subject.pathIn(other);
      return {
        code: other.language,
        name: views.edition(other).language_name,
        url: views.href(found ?? other.prefix),
        permalink: found === undefined ? undefined : urlOf(address, found),
        current: other === edition,
      };
    }),
    styles: article?.body.hasMath ? assets.stylesWithMath : assets.styles,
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
    theme: assets.links,
    data: views.theme.data,
  };
}
