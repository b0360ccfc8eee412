// The browser's search runs this file too, so it may use nothing from Node.

/** `search/index.json`. */
export interface SearchManifest {
  readonly shards: number;
  /** For each language, the first document number and the one after the last. The name is as released. */
  readonly editions: Readonly<Record<string, readonly [number, number]>>;
  /** Changes with the content, and is added to the other URLs so that a cache never mixes two builds. */
  readonly version: string;
}

/**
 * `search/terms-<n>.json`: for each term, the documents that have it, as the steps from one number to the next. A term
 * that starts with `titleMark` is a term of titles, categories and tags.
 */
export type SearchShard = Readonly<Record<string, readonly number[]>>;

/** A row of `search/posts-<n>.json`. */
export type SearchRow = readonly [href: string, title: string, day: string, summary: string];

export const titleMark = '^';
export const rowsPerFile = 50;

/** The shard of a term. It goes by the start of the term, so one shard has all that a half-typed word can become. */
export function shardOf(term: string, shards: number): number {
  const first = term.charCodeAt(0);
  return (first * 31 + (first < 0x0e00 ? term.charCodeAt(1) || 0 : 0)) % shards;
}
