import type { Config, Settings } from '../config/settings.ts';
import type { Entry } from '../content/types.ts';
import type { Moment } from '../dates/types.ts';
import type { SourceFile } from '../files/types.ts';
import type { FeedFormat, Memory, OldSite } from '../ledger/types.ts';
import type { Body, Link } from '../markdown/types.ts';
import type { Address } from '../urls/address.ts';
import type { FeedAddresses } from '../generators/types.ts';
import type { Profile } from './profiles.ts';

/** One content file, read and rendered. */
export interface Document extends Entry {
  readonly body: Body;
  /** It has no file of its own: a plugin or a template makes it. */
  readonly isGenerated?: boolean;
}

/** Why a post is not public. */
export type Hold = 'draft' | 'scheduled' | 'expired';

/** A document that has an address. */
export interface Article extends Document {
  readonly title: string;
  /** Its site path. An intro has its locale's home page. */
  readonly path: string;
  /** The language of its text, and the code of the locale that lists it. */
  readonly language: string;
  readonly locale: string;
  /** Shared by the translations of one text. */
  readonly translationKey: string;
  /** On an article of the site, it is set only where `drafts` let it in. */
  readonly hold?: Hold;
  readonly date?: Moment;
}

export interface Post extends Article {
  readonly date: Moment;
}

/** A category, a tag or a term of another taxonomy. A `section` is a further list of a moved blog, such as a year's. */
export interface Term {
  readonly kind: 'category' | 'tag' | 'term' | 'section';
  /** The front matter key that gives it. A `section` has none. */
  readonly taxonomy?: string;
  readonly name: string;
  readonly slug: string;
  /** Its page: `categories/news/` or `tag/a.html`, under the locale's prefix. */
  readonly path: string;
  readonly posts: readonly Post[];
  /** From the `_index.md` at its address, else from its profile. */
  readonly description?: string;
  readonly profile?: Profile;
}

/** A front matter key whose values get lists and feeds. */
export interface Taxonomy {
  readonly key: string;
  /** The page that lists its terms. */
  readonly path: string;
  /** By slug in lower case, in the order of the locale's language. */
  readonly terms: ReadonlyMap<string, Term>;
  /** The term that a name in front matter means. */
  readonly find: (name: string) => Term | undefined;
  /** What its data file says of a name, whether or not a listed post has it. */
  readonly profileOf: (name: string) => Profile | undefined;
}

/** The site in one language. Lists of posts are newest first and hold nothing unlisted. */
export interface Locale {
  readonly language: string;
  /** The site path of its home page: empty for the first language, else `nl/`. */
  readonly prefix: string;
  readonly title: string;
  readonly description?: string;
  readonly intro?: Article;
  readonly posts: readonly Post[];
  readonly pages: readonly Article[];
  readonly taxonomies: ReadonlyMap<string, Taxonomy>;
  readonly extraLists: readonly (Term & { readonly hasPage: boolean; readonly feeds?: FeedAddresses })[];
  /** The terms of those two taxonomies. */
  readonly categories: ReadonlyMap<string, Term>;
  readonly tags: ReadonlyMap<string, Term>;
}

/** A page that the site makes itself. `categories`, `tags`, `terms` and `feeds` list those; the others list `posts`. */
export interface Listing {
  readonly kind: 'home' | 'term' | 'section' | 'archive' | 'categories' | 'tags' | 'terms' | 'feeds' | 'not-found';
  readonly path: string;
  readonly locale: Locale;
  readonly term?: Term;
  /** The taxonomy whose terms it lists. */
  readonly taxonomy?: Taxonomy;
  /** The `_index.md` that describes this folder or term. */
  readonly section?: Article;
  /** The posts on this page. */
  readonly posts: readonly Post[];
  /** This page's number from 1, and the site paths of all pages of the list. */
  readonly number: number;
  readonly pages: readonly string[];
}

export type { FeedFormat };

/** The three feeds of one folder. */
export interface FeedSet {
  readonly folder: string;
  readonly locale: Locale;
  /** Missing for a locale's own feeds. */
  readonly term?: Term;
  /** Its term has lost its last post: the feeds stay, empty and with no `term`, and the folder has no page. */
  readonly retired: boolean;
  /** All its posts, before `feeds.limit`. */
  readonly posts: readonly Post[];
  /** The site path of each feed. */
  readonly paths: Readonly<Record<FeedFormat, string>>;
  /** The extra addresses that `feeds.paths` gives it. */
  readonly copies: readonly { readonly path: string; readonly format: FeedFormat }[];
}

/** A file that is copied, from the content folder or a static folder. */
export interface Asset {
  readonly path: string;
  readonly file: SourceFile;
  readonly origin: 'content' | 'static';
}

export interface Redirect {
  readonly path: string;
  /** A whole URL, never that of another redirect. */
  readonly to: string;
  /** Something else has this address in another letter case, so the 404 page does the work. */
  readonly hasNoPage?: true;
}

/** Where a link leads. */
export interface Target {
  /** Ready for an `href` on any page: from the origin's root if it is within the site, else as written. */
  readonly href: string;
  readonly article?: Article;
  readonly asset?: Asset;
  /** Set where the site has something there, if only something that is held back. */
  readonly found?: { readonly absent?: true };
}

/** Everything that will be built. No two parts of it share an output path. */
export interface Site {
  readonly config: Config;
  readonly settings: Settings;
  readonly address: Address;
  /** The first is at the root. */
  readonly locales: readonly Locale[];
  /** Every post and page that gets a page of its own, unlisted ones too. */
  readonly articles: readonly Article[];
  /** The listed posts of all locales, newest first. */
  readonly posts: readonly Post[];
  /** Articles that are held back. They are for the report alone. */
  readonly held: readonly Article[];
  readonly listings: readonly Listing[];
  readonly feeds: readonly FeedSet[];
  readonly assets: readonly Asset[];
  readonly redirects: readonly Redirect[];
  readonly memory: Memory;
  /** What was published here before, if that has no ledger. */
  readonly oldSite?: OldSite;
  /** Resolves a link as written in an article's body or front matter, or with no article, as written in the config. */
  readonly resolve: (url: string, from?: Article, lookup?: 'post' | 'asset') => Target;
  /** Resolves a link of an article's body, once for the check, the page and the feeds. */
  readonly resolveLink: (link: Link, from: Article) => Target;
  /** The files in the folder that an article's `gallery` names, by name. */
  readonly galleryOf: (article: Article) => readonly Asset[];
}

/** What is known of a picture among the assets. */
export interface Picture {
  /** As shown, after EXIF rotation. */
  readonly width: number;
  readonly height: number;
  /** The WebP sizes made from it, narrowest first, by site path. */
  readonly sizes: readonly { readonly path: string; readonly width: number }[];
}

/** Pictures by the site path of their asset. */
export type Pictures = ReadonlyMap<string, Picture>;
