import type { KnownFeeds } from '../generators/feeds.ts';

export type FeedFormat = 'rss' | 'atom' | 'json';

/** What the ledger needs to know of a public post or page. Drafts and unlisted pages never reach it. */
export interface Published {
  readonly kind: 'post' | 'page';
  readonly source: string;
  /** Its path in the content folder, which stands in for a `source` outside the working folder. */
  readonly name: string;
  /** Its site path. */
  readonly path: string;
  /** The front matter's `id`. */
  readonly givenId?: string;
  readonly title: string;
  /** The day as written. */
  readonly day?: string;
  readonly fingerprint: string;
  /** The site paths of its front matter's `aliases`. */
  readonly aliases: readonly string[];
  /** The ids that the blog's old generator gives it, where they are not its URL. */
  readonly usualIds?: { readonly atom?: string; readonly rss?: string };
  /** The site paths that it had on the site of another generator. */
  readonly oldPaths?: readonly string[];
  /** The site path of its enclosure, if that is a file of the site. */
  readonly enclosure?: string;
  /** Its words. They are asked for only where a match is in doubt. */
  readonly text?: () => string;
}

/** The feeds of one folder, with the name of its term. */
export interface PublishedFeeds {
  readonly folder: string;
  readonly name?: string;
  /** RSS, Atom and JSON Feed, and then any copies. */
  readonly paths: readonly string[];
  /** Where the term is a podcast: the show's id, and the address of its feed, followed by any former ones. */
  readonly podcast?: { readonly guid: string; readonly paths: readonly string[] };
}

/** Former addresses that belong to no one post or page. All are site paths. */
export interface Inherited {
  /** Those of lists, each with the first page of the list that stands for it. */
  readonly lists: readonly { readonly path: string; readonly to: string }[];
  /** Those of feeds, each with the folder of the feeds that it repeats. */
  readonly feeds: readonly { readonly path: string; readonly folder: string; readonly format: FeedFormat }[];
  /** Those of files, each with the path of the file that it repeats. */
  readonly files: readonly { readonly path: string; readonly to: string }[];
}

/** A post's id in RSS and in JSON Feed, where an adopted feed gave it another than in Atom. */
export interface FormatIds {
  readonly rss?: string;
  readonly json?: string;
}

/** What the ledger holds of one post or page. */
export interface Recorded extends Pick<
  Published,
  'kind' | 'source' | 'path' | 'givenId' | 'title' | 'day' | 'fingerprint'
> {
  /** Every post has one. A page has one only if it was once a post. */
  readonly id?: string;
  readonly formatIds?: FormatIds;
  readonly formerPaths: readonly string[];
  /** Every site path that its enclosure has had. */
  readonly enclosures?: readonly string[];
}

/** The record of a post or page that is no longer public, which only that post or page can open. */
export interface Sealed {
  /** Hashes of its ids, so that no other post is given one of them. */
  readonly ids: readonly string[];
  /** The key to `record`, encrypted once for each clue, by the hash of that clue. */
  readonly keys: Readonly<Record<string, string>>;
  readonly record: string;
}

/** A ledger that has been read and checked. */
export interface Ledger {
  /** The site URL that it was published at. */
  readonly site: string;
  readonly digest: string;
  /** The generator whose rules the site followed. */
  readonly from?: string;
  readonly posts: readonly (Recorded & { readonly id: string; readonly url: string })[];
  readonly pages: readonly Recorded[];
  readonly withdrawn: readonly Sealed[];
  readonly feeds: readonly PublishedFeeds[];
  readonly inherited: Inherited;
}

/** A feed of a site that another generator built. */
export interface OldFeed {
  readonly format: FeedFormat;
  /** The link to its site's home page. */
  readonly home?: string;
  readonly generator?: string;
  readonly entries: readonly OldEntry[];
}

export interface OldEntry {
  readonly id: string;
  readonly link: string;
  readonly title?: string;
  readonly date?: string;
  readonly terms: readonly string[];
}

/** An address that the old site answered. */
export interface OldAddress {
  /** A site path. As in a link, that of a page may lack its `.html` or its last slash. */
  readonly path: string;
  readonly kind: 'post' | 'page' | 'feed' | 'file';
}

/** A site that has no ledger. */
export interface OldSite {
  /** What to call it in a message. */
  readonly label: string;
  /** Its main feeds come first. */
  readonly feeds: readonly (OldFeed & { readonly path: string; readonly isMain: boolean })[];
  readonly addresses: readonly OldAddress[];
  /** It is a folder or a branch, whose files can be listed. */
  readonly isListed: boolean;
  /** Those of its files that are neither pages nor feeds. */
  readonly files: readonly string[];
  readonly idSchemes: KnownFeeds['idSchemes'];
  /** We built it, and its ledger has gone missing. */
  readonly isOurs: boolean;
}

/** What a page of the last site says of itself. */
export interface OldPage {
  /** Its first heading and its titles. */
  readonly titles: readonly string[];
  readonly text: string;
  /** It is marked as an article with a date. */
  readonly isPost: boolean;
  /** The link that it redirects to. */
  readonly redirect?: string;
}

/** What was published before: a ledger, or failing that, a site that has none. */
export interface History {
  readonly ledger?: Ledger;
  readonly oldSite?: OldSite;
  /** A file of the last site. One that cannot be fetched is a `Failure`. */
  readonly read: (path: string) => Promise<Uint8Array | undefined>;
}

/** A post that may or may not be one that was published before, and what it was taken for. */
export interface Doubt {
  readonly source: string;
  readonly earlier: Pick<Recorded, 'path'>;
  readonly isSame: boolean;
}

/** What earlier publishes mean for this one. Maps and sets go by `source`. */
export interface Memory {
  /** The feed entry id of every post. */
  readonly ids: ReadonlyMap<string, string>;
  readonly formatIds: ReadonlyMap<string, FormatIds>;
  /** Site paths that must redirect to the post or page. */
  readonly formerPaths: ReadonlyMap<string, readonly string[]>;
  /** The posts that this run makes public. Empty on a first run. */
  readonly added: ReadonlySet<string>;
  /** The site paths that an enclosure has left. */
  readonly formerEnclosures: ReadonlyMap<string, readonly string[]>;
  readonly doubts: readonly Doubt[];
  /** The feeds of the last publish. */
  readonly feedFolders: readonly PublishedFeeds[];
  readonly inherited: Inherited;
  /** How many posts the last publish had, and how many of them are gone. */
  readonly before: { readonly posts: number; readonly removed: number };
  /** What the next ledger holds. */
  readonly records: readonly Recorded[];
  readonly withdrawn: readonly Sealed[];
}
