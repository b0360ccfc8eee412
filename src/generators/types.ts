/** Another generator's settings, as it wrote them. Nothing here has been validated yet. */
export interface OldBlog {
  /** The config file that they come from. */
  readonly file: string;
  readonly content?: string;
  readonly title?: string;
  readonly description?: string;
  readonly author?: string;
  readonly url?: string;
  readonly language?: string;
  readonly timezone?: string;
  /** In our own placeholders. */
  readonly permalink?: string;
  readonly pageSize?: number;
  /** Its feed addresses, each with the feed of ours that takes its place. */
  readonly feeds?: Readonly<Record<string, 'rss.xml' | 'atom.xml' | 'feed.json'>>;
  /** Globs for what in the content folder is the generator's own. */
  readonly exclude?: readonly string[];
}

/** The folder that a generator's reader looks at. Paths are relative, with forward slashes. */
export interface Project {
  readonly has: (path: string) => boolean;
  /** A file's text, or the empty text. */
  readonly text: (path: string) => string;
  /** A YAML, TOML or JSON file's value, or nothing. */
  readonly data: (path: string) => unknown;
  /** Tells the user of something that does not carry over, in a whole sentence. */
  readonly note: (sentence: string) => void;
}

/** Reads a generator's settings without running any of its code, or gives nothing if the blog is not of its kind. */
export type ReadBlog = (project: Project) => OldBlog | undefined;
