import type { FileRules, Mount } from '../content/rules.ts';
import type { Entry } from '../content/types.ts';

/** All that is known of one generator. */
export interface Generator<Config = unknown> {
  /** Reads the blog in a folder without running any of its code. Gives nothing unless it has posts in this layout. */
  readonly detect: (project: Project) => OldBlog<Config> | undefined;
  /** Its rules for one blog. They are made again on each thread. */
  rules(config: Config): FileRules & ListRules;
}

/** The folder that a generator is looked for in. Paths are relative to it, with forward slashes. */
export interface Project {
  readonly has: (path: string) => boolean;
  /** The names in a folder, sorted. */
  readonly list: (folder: string) => string[];
  /** The paths of the files under a folder, sorted, but for hidden ones, packages and what `skips` matches. */
  readonly walk: (folder: string, skips?: (path: string) => boolean) => string[];
  /** A file's text, or the empty text. */
  readonly text: (path: string) => string;
  /** A YAML, TOML or JSON file's value, or nothing. */
  readonly data: (path: string) => unknown;
  /** A file's front matter, as plain data, and the text after it. */
  readonly document: (path: string) => { meta: Record<string, unknown>; body: string } | undefined;
  /** Tells the user of something in a file that does not carry over. */
  readonly note: (path: string, message: string, hint: string) => void;
}

/** A blog as its generator sees it. */
export interface OldBlog<Config = unknown> {
  /** What gave it away: its config file, and a folder with posts, where `new` puts the next. */
  readonly file: string;
  readonly posts: string;
  /** The address that it was built for. It serves only where nothing better is known. */
  readonly url?: string;
  /** Its settings, as `md-publish.yml` would give them. They are checked like those, and a wrong one is left out. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** The site path of each language's home page, where that is not as we have it. */
  readonly prefixes?: Readonly<Record<string, string>>;
  /** The first is the content folder. */
  readonly content: readonly [Mount, ...Mount[]];
  /** Folders that are copied whole, the topmost first. Only `folder`, `prefix` and `ignores` count. */
  readonly static?: readonly Mount[];
  /** For each of our own folders that means something else to it, the folder to read in its place, if any. */
  readonly folders?: Readonly<Partial<Record<'templates' | 'static' | 'data' | 'words', string | false>>>;
  /** Given where its templates are Jinja that can serve as ours. */
  readonly templates?: OldTemplates;
  /** What its rules depend on. It is plain data, so that a thread can be given it. */
  readonly config: Config;
}

/** How a blog's own code used its templates. */
export interface OldTemplates {
  /** The template of each kind of list, by its `page.kind`. */
  readonly lists: Readonly<Record<string, string>>;
  /** Its home page listed only what has a date. */
  readonly listsOnlyPosts: boolean;
  /** The pages that a template makes alone, each with the file that asks for it. */
  readonly pages: readonly { file: string; path: string; title: string; template: string }[];
  /** What `url_for` knows. A rule is a path from the site's root, as in `/tag/<tag>/`. */
  readonly endpoints: readonly { name: string; rule: string }[];
}

/** Which generator's rules a site follows, as plain data. */
export interface Conventions {
  readonly generator: string;
  /** The absolute path of the folder that it was found in. */
  readonly root: string;
  readonly config: unknown;
}

export type FeedAddresses = Readonly<Record<string, 'rss' | 'atom' | 'json'>>;

/** A list of posts: a locale's own, that of a term, or one that the generator adds. Or the list of a taxonomy's terms. */
export interface ListName {
  readonly kind: 'home' | 'term' | 'section' | 'terms';
  /** Its site path, and that of its locale's home page. */
  readonly path: string;
  readonly prefix: string;
  /** For a term: its front matter key, and how it is spelled in front matter and in its address. */
  readonly taxonomy?: string;
  readonly name?: string;
  readonly slug?: string;
}

/** A post, as the rules for lists see it. */
export type ListedPost = Pick<Entry, 'file' | 'frontMatter' | 'meta' | 'route'>;

/** A list that a generator has besides the home page and the terms, such as that of a folder or a year. */
export interface ExtraList<Post> {
  readonly path: string;
  readonly title: string;
  readonly posts: readonly Post[];
  /** Without feeds of the generator's, it gets none of ours. */
  readonly feeds?: FeedAddresses;
  /** Without it, it has feeds alone. */
  readonly hasPage?: boolean;
}

/** Where a generator puts its lists and feeds. What it leaves open is as on any site. All paths are site paths. */
export interface ListRules {
  /** What stands for `:slug` in the address of a term. */
  readonly termSlug?: (name: string, taxonomy: string) => string;
  /** The address of a later page of a list. For page 1, an address that redirects to the list, if it has one. */
  readonly pagePath?: (list: ListName, number: number) => string | undefined;
  /** How many posts or terms were on each page of a list. The pages that ours lacks then redirect to its last. */
  readonly pageSizeOf?: (list: ListName) => number | undefined;
  /** The addresses of the feeds of a home page or a term. */
  readonly feedsOf?: (list: ListName) => FeedAddresses;
  /** The further lists of one locale, given its posts newest first, and its listed pages. */
  readonly extraLists?: <Post extends ListedPost>(
    posts: readonly Post[],
    prefix: string,
    pages: readonly ListedPost[],
  ) => ExtraList<Post>[];
  /** It has no home page of its own, so a plain `index.html` at the root is that. */
  readonly copiesHome?: boolean;
  /** Addresses that lead to others, where nothing else has them and the target exists. */
  readonly redirects?: Readonly<Record<string, string>>;
}
