/** What the ledger needs to know of a public post or page. Drafts and unlisted pages never reach it. */
export interface Published {
  readonly kind: 'post' | 'page';
  readonly source: string;
  /** Its site path. */
  readonly path: string;
  /** The header's `id`. */
  readonly givenId?: string;
  readonly title: string;
  /** The day as written. */
  readonly day?: string;
  readonly fingerprint: string;
  /** The site paths of its header's `aliases`. */
  readonly aliases: readonly string[];
}

/** What earlier publishes mean for this one. Maps and sets go by `source`. */
export interface Memory {
  /** The feed entry id of every post. */
  readonly ids: ReadonlyMap<string, string>;
  /** Site paths that must redirect to the post or page. */
  readonly formerPaths: ReadonlyMap<string, readonly string[]>;
  /** The posts that this run makes public. Empty on a first run. */
  readonly added: ReadonlySet<string>;
  /** The folders that had feeds, such as `categories/news/`, with the name of the category or tag. */
  readonly feedFolders: readonly { readonly folder: string; readonly name?: string }[];
  /** How many posts the last publish had, and how many of them are gone. */
  readonly before: { readonly posts: number; readonly removed: number };
}
