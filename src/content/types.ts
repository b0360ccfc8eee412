import type { Position, Problem } from '../diagnostics/problem.ts';
import type { SourceFile } from '../files/types.ts';

/** A file that is read as a post or page. */
export interface DocumentFile extends SourceFile {
  /** In bytes. */
  readonly size: number;
}

/** A date as its author wrote it. */
export interface Moment {
  /** Milliseconds since 1970. A day with no time starts at midnight in the config's `timezone`. */
  readonly instant: number;
  /** The day as written, `2024-03-01`, which URLs and pages show. */
  readonly day: string;
  /** RFC 3339 with the offset that it was written in: `2024-03-01T23:30:00-08:00`, or `…Z` for UTC. */
  readonly iso: string;
  readonly hasTime: boolean;
}

/** What a header says, under one name for each meaning. */
export interface Header {
  readonly title?: string;
  readonly subtitle?: string;
  readonly description?: string;
  /** From the header, else the file or bundle name, else the permalink. */
  readonly date?: Moment;
  /** Hugo's `publishDate`, where that is later than `date`: the post is scheduled until then. */
  readonly due?: Moment;
  readonly updated?: Moment;
  readonly expires?: Moment;
  readonly authors: readonly string[];
  readonly categories: readonly string[];
  readonly tags: readonly string[];
  readonly slug?: string;
  readonly permalink?: string;
  readonly aliases: readonly string[];
  readonly redirect?: string;
  readonly id?: string;
  readonly image?: { readonly src: string; readonly alt?: string };
  readonly enclosure?: { readonly url: string; readonly type?: string; readonly length?: number };
  readonly gallery?: string;
  readonly template?: string;
  readonly layout?: string;
  readonly lang?: string;
  readonly math?: boolean;
  readonly toc?: boolean;
  /** From any of the keys that hold a post back, or a `_drafts/` folder. */
  readonly draft: boolean;
  readonly unlisted: boolean;
}

/**
 * `intro` is an undated `index.md` at the root of the content or of a language's folder (or `index.nl.md`).
 * `section` is an `_index.md`. `redirect` has a `redirect` key and no body.
 */
export type EntryKind = 'post' | 'page' | 'intro' | 'section' | 'redirect';

/** One content file, read but not rendered. It is plain data and depends on no other file and not on the clock. */
export interface Entry {
  readonly file: SourceFile;
  readonly kind: EntryKind;
  /** A `leavesOut` rule fired. The rest is a best effort, kept only so that the file's other problems are found too. */
  readonly unreadable: boolean;
  readonly header: Header;
  /** Every key of the header under the name it was typed with, for templates. */
  readonly meta: Readonly<Record<string, unknown>>;
  /**
   * Where each value was written: by field (`slug`), for the items of a list also by index (`tags.2`), and on a site with
   * plugins also by its key as typed (`meta.Rating`).
   */
  readonly places: Readonly<Record<string, Position>>;
}

/** The text of a content file. */
export interface EntryText {
  /** The whole file, decoded, with no byte-order mark and with `\n` for every line end. */
  readonly text: string;
  /** The offset in `text` where the body starts. */
  readonly bodyStart: number;
  readonly format: 'markdown' | 'mdx' | 'html';
}

export interface ReadEntry {
  /** Missing for a file that turns out not to be content, such as an undated `README.md`. */
  readonly found?: { readonly entry: Entry; readonly text: EntryText };
  readonly problems: readonly Problem[];
}

/** What a content folder holds, each list sorted by name. */
export interface ContentFiles {
  /** The absolute path of the content folder. */
  readonly folder: string;
  /** Markdown files, and HTML files that have a header. */
  readonly documents: readonly DocumentFile[];
  /** Everything else that may be copied. */
  readonly assets: readonly SourceFile[];
  readonly problems: readonly Problem[];
}
