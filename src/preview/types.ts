import type { Diagnostic } from '../diagnostics/problem.ts';
import type { Hold } from '../site/types.ts';

/** What became of one file. */
export interface Change {
  readonly status: 'added' | 'changed' | 'removed';
  /** The path that it had, if it was renamed. */
  readonly formerly?: string;
}

/** How the working folder differs from a base commit. Every path is from the working folder. */
export interface Comparison {
  readonly changes: ReadonlyMap<string, Change>;
  /** A file as the base has it, or nothing if that cannot be had. */
  readonly readBase: (source: string) => Promise<Uint8Array | undefined>;
}

/** One way to look at a page: a document for a frame, or markup of our own. Both are safe to show. */
export type View = { readonly name: string } & ({ readonly frame: string } | { readonly html: string });

/** One post or page of a preview. */
export interface PreviewItem {
  readonly title: string;
  readonly source?: string;
  readonly url?: string;
  /** Why it is in the preview, in a word or two. */
  readonly reason: string;
  readonly hold?: Hold;
  /** Empty if it cannot be shown, and `notes` then says why. */
  readonly views: readonly View[];
  /** The titles and paths of the feeds that hold it. Missing for what is not a post. */
  readonly feeds?: readonly { readonly title: string; readonly path: string }[];
  readonly problems: readonly Diagnostic[];
  readonly notes: readonly string[];
  /** What the page has and the preview does not. */
  readonly omitted: readonly string[];
}

/** A preview, ready to be saved. */
export interface PreviewFile {
  readonly html: string;
  /** How many posts and pages it shows. */
  readonly count: number;
}
