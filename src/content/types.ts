import type { Position, Problem } from '../diagnostics/problem.ts';
import type { SourceFile } from '../files/types.ts';
import type { FrontMatter } from '../frontmatter/types.ts';
import type { Locator } from '../diagnostics/locator.ts';

/** A file that is read as a post or page. */
export interface DocumentFile extends SourceFile {
  /** In bytes. */
  readonly size: number;
}

/**
 * `intro` is an undated `index.md` at the root of the content or of a language's folder (or `index.nl.md`).
 * `section` is an `_index.md`. `redirect` has a `redirect` key and no body.
 */
export type EntryKind = 'post' | 'page' | 'intro' | 'section' | 'redirect';

/** Where the generator of a moved blog puts a file. */
export interface GivenRoute {
  /** Its site path. */
  readonly path: string;
  /** The code of its language, where the generator knows that. */
  readonly locale?: string;
  /** Shared by its translations. Without it, the file's name with no extension. */
  readonly translationKey?: string;
  /** The ids that the generator's feeds give a post, where they are not its URL. */
  readonly ids?: { readonly atom?: string; readonly rss?: string };
  /** The folder, from the site's root, that the paths of its pictures start from. */
  readonly mediaFolder?: string;
  /** The file is only there to show a list, so one of ours at its address takes its place. */
  readonly isList?: boolean;
  /**
   * It is published with no template around it: as a `text` such as a script, as a `page`, or `if-whole`, only where
   * its body turns out to be a whole HTML document.
   */
  readonly standalone?: 'text' | 'page' | 'if-whole';
  /** A post is in every list and feed, but not on the home page. */
  readonly isOffHome?: boolean;
  /** A page is in a menu that no config gives. Without it, those at the top of their folder are. */
  readonly isInMenu?: boolean;
}

/** A file of a content folder that is copied. */
export interface AssetFile extends SourceFile {
  /** Its site path, where it has a fixed one. Without it, the file may move with a post. */
  readonly path?: string;
  /** It is published only if something public uses it. */
  readonly isOnDemand?: boolean;
  /** It is also read as a post or page, and is published only with that. */
  readonly isDocument?: boolean;
}

/** One content file, read but not rendered. It is plain data and depends on no other file and not on the clock. */
export interface Entry {
  readonly file: SourceFile;
  readonly kind: EntryKind;
  /** A `leavesOut` rule fired. The rest is a best effort, kept only so that the file's other problems are found too. */
  readonly unreadable: boolean;
  readonly frontMatter: FrontMatter;
  /** Where the mistake is for which a moved blog's file is taken for a draft. */
  readonly mistake?: Position;
  readonly route?: GivenRoute;
  /** Every key of the front matter under the name it was typed with, for templates. */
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
  /** Where each offset lies in the file, if that is a notebook, of which `text` is the Markdown. */
  readonly locate?: Locator;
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
  /** Markdown files, and HTML files that have front matter. */
  readonly documents: readonly DocumentFile[];
  /** Everything else that may be copied. */
  readonly assets: readonly AssetFile[];
  readonly problems: readonly Problem[];
}
