import type { Calendar } from '../dates/read.ts';
import type { DataTree } from '../formats/tree.ts';
import type { FrontMatter } from '../frontmatter/types.ts';
import type { Address } from '../urls/address.ts';
import type { EntryKind, GivenRoute } from './types.ts';

// How the generator of a moved blog takes the place of our own rules for files. `generators/` fills these in.

/** A folder whose files are posts, pages or assets. */
export interface Mount {
  /** From the generator's root. */
  readonly folder: string;
  /** Goes before the name of each file, such as `de/`. */
  readonly prefix?: string;
  /** Whether to pass over a file, or a folder with all that it holds. Litter and our own files always are. */
  readonly ignores?: (name: string) => boolean;
  /** What a file is. Without an answer, it goes by its extension and front matter, as in any content folder. */
  readonly roleOf?: (name: string, hasFrontMatter: () => boolean) => FileRole | undefined;
  /** The site path of a `static` or `linked` file, where that is not its name. */
  readonly addressOf?: (name: string) => string;
}

/**
 * An `asset` moves with the post whose folder it is in, and a `static` file is always at its name. A `linked` file is
 * at its name too, but only if something public uses it. A `private` one is never published.
 */
export type FileRole = 'document' | 'asset' | 'static' | 'linked' | 'private';

/** A file whose front matter has been read. */
export interface ReadFile {
  /** Its path in its mount, after the mount's prefix. */
  readonly name: string;
  /** Its front matter as typed, over the defaults: as plain data, and with the spelling of each value. */
  readonly meta: Readonly<Record<string, unknown>>;
  readonly tree: DataTree;
  readonly frontMatter: FrontMatter;
  /** All that stands before its body, if anything does. After a syntax error, `meta` is what could be read. */
  readonly beforeBody?: { readonly text: string; readonly hasSyntaxError: boolean };
  readonly body: string;
  readonly calendar: Calendar;
  readonly address: Address;
}

/** What a generator makes of a file. */
export interface Interpretation {
  readonly kind: EntryKind;
  readonly route: GivenRoute;
  /** The fields that it reads otherwise than we do. A post with no `date` becomes a page, with a notice. */
  readonly frontMatter?: Partial<FrontMatter>;
  /** What is read in the place of its body, line for line. */
  readonly body?: string;
}

export interface FileRules {
  /** Front matter that a file has unless it says otherwise. */
  readonly defaultsFor?: (name: string, meta: ReadFile['meta']) => ReadFile['meta'];
  /** Keys that have a meaning for us and none, or another, for the generator. They are left to templates. */
  readonly foreignKeys?: readonly string[];
  /** It does not read `status`, so only one that plainly asks for it holds a file back. */
  readonly hasNoStatus?: boolean;
  /** `tags: a b` is two tags. */
  readonly splitsAtSpaces?: boolean;
  /** What it takes every body for, whatever the extension. */
  readonly format?: 'markdown';
  /** It published a file whose front matter has a syntax error. */
  readonly survivesSyntaxErrors?: boolean;
  /** It left such a file out, and built the rest. */
  readonly skipsSyntaxErrors?: boolean;
  /** Its YAML may be indented with tabs. */
  readonly allowsTabs?: boolean;
  /** What a link in the file of this name stands for, where the generator has a way of its own to name a file. */
  readonly linkFor?: (url: string, name: string) => string;
  /** Reads front matter that is code, without running it. Gives nothing if that cannot be done safely. */
  readonly readCode?: (source: string) => ReadFile['meta'] | undefined;
  /** Gives nothing for a file that the generator does not publish. */
  readonly interpret: (file: ReadFile) => Interpretation | undefined;
}
