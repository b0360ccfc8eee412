import type { Calendar } from '../dates/read.ts';
import type { Moment } from '../dates/types.ts';
import type { Dialect } from '../markdown/dialect.ts';
import type { ReadIncluded } from './included-files.ts';
import type { Project } from './types.ts';

/** A public post or page, as a body that lists it sees it. */
export interface IndexedPage {
  /** Its path from the working folder. */
  readonly source: string;
  /** Its site path. */
  readonly path: string;
  readonly title: string;
  readonly date?: Moment;
  readonly categories: readonly string[];
  readonly tags: readonly string[];
  readonly meta: Readonly<Record<string, unknown>>;
  readonly summary: string;
  readonly html: () => string;
}

/** What is known once every file has been read. The lists hold nothing that is held back or unlisted. */
export interface SiteIndex {
  /** Newest first. */
  readonly posts: readonly IndexedPage[];
  readonly pages: readonly IndexedPage[];
  /** The page of the body that asks, by its path from the working folder. */
  readonly own: (source: string) => IndexedPage | undefined;
}

/** What a generator's body syntax may look at. Paths are relative to the folder in which it was found. */
export interface DialectContext {
  /** The generator's own config. */
  readonly config: unknown;
  readonly project: Project;
  readonly readIncluded: ReadIncluded;
  /** From the working folder's paths, which problems and bodies have, to these, and back. */
  readonly pathOf: (source: string) => string;
  readonly sourceOf: (path: string) => string;
  readonly calendar: Calendar;
  /** Missing until every file has been read. A body that asks for it says so in its `uses`, and is rendered again. */
  readonly index?: SiteIndex;
}

export type CreateDialect = (context: DialectContext) => Dialect;

/** The options under `markdown` that a generator's config stands for, as `md-publish.yml` would give them. */
export type MarkdownOptions = (config: unknown) => Readonly<Record<string, unknown>>;

/** What a generator's `dialect.ts` exports. */
export interface DialectModule {
  readonly createDialect: CreateDialect;
  readonly markdownOptions?: MarkdownOptions;
}
