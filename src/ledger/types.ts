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
}

/** The feeds of one folder, with the name of its term. */
export interface PublishedFeeds {
  readonly folder: string;
  readonly name?: string;
  readonly paths: readonly string[];
}

/** A post's id in RSS and in JSON Feed, where an adopted feed gave it another than in Atom. */
export interface FormatIds {
  readonly rss?: string;
  readonly json?: string;
}

/** What the ledger holds of one post or page. */
export interface Recorded extends Omit<Published, 'name' | 'aliases'> {
  /** Every post has one. A page has one only if it was once a post. */
  readonly id?: string;
  readonly formatIds?: FormatIds;
  readonly formerPaths: readonly string[];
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
  readonly posts: readonly (Recorded & { readonly id: string; readonly url: string })[];
  readonly pages: readonly Recorded[];
  readonly withdrawn: readonly Sealed[];
  readonly feedFolders: Memory['feedFolders'];
}

/** A feed of a site that another generator built. */
export interface OldFeed {
  readonly format: 'rss' | 'atom' | 'json';
  /** The link to its site's home page. */
  readonly home?: string;
  readonly entries: readonly OldEntry[];
}

export interface OldEntry {
  readonly id: string;
  readonly link: string;
  readonly title?: string;
  readonly date?: string;
}

/** What was published before: a ledger, or failing that, the feeds that the site already has. */
export interface History {
  readonly ledger?: Ledger;
  readonly oldFeeds: readonly OldFeed[];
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
  /** The folders that had feeds, such as `categories/news/`, with the name of the category or tag. */
  readonly feedFolders: readonly { readonly folder: string; readonly name?: string }[];
  /** How many posts the last publish had, and how many of them are gone. */
  readonly before: { readonly posts: number; readonly removed: number };
  /** What the next ledger holds. */
  readonly records: readonly Recorded[];
  readonly withdrawn: readonly Sealed[];
}
