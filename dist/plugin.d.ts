/** Plugins of unified, each alone or as `[plugin, options]`. */
export type PluggableList = readonly unknown[];

/** A content file, as a plugin sees it. */
export interface PluginFile {
  /** Its path from the working folder. */
  readonly source: string;
  /** Every key of its front matter. */
  readonly meta: Readonly<Record<string, unknown>>;
}

/** What a front matter rule has to say. `key` puts the message at that key's value. */
export interface HeaderFinding {
  readonly message: string;
  readonly hint?: string;
  readonly key?: string;
}

/** A public post or page. */
export interface PluginPost extends PluginFile {
  readonly title: string;
  /** The whole URL. */
  readonly url: string;
  /** RFC 3339. Pages may have none. */
  readonly date?: string;
  readonly categories: readonly string[];
  readonly tags: readonly string[];
  /** The body, with whole URLs in every link. */
  readonly html: string;
}

export interface PluginSite {
  readonly title: string;
  readonly url: string;
  /** Newest first. */
  readonly posts: readonly PluginPost[];
  readonly pages: readonly PluginPost[];
}

/** A page that is built as one in the content folder is. Its body is `markdown` or `html`. */
export interface PluginPage {
  readonly title: string;
  readonly markdown?: string;
  readonly html?: string;
  /** More front matter, such as `description`, `template` or `unlisted`. */
  readonly meta?: Readonly<Record<string, unknown>>;
}

/** One use of a shortcode in a body. */
export interface PluginShortcodeCall {
  /** The arguments as text: by name, or by their place from 0. */
  readonly args: Readonly<Record<string, string | undefined>>;
  /** For a pair: a stand-in for its rendered content, to be put into the result as it is, and that content as typed. */
  readonly inner?: string;
  readonly source?: string;
  readonly post: PluginFile;
  /** Makes text safe in an element or a quoted attribute. */
  readonly escape: (text: unknown) => string;
}

/** The default export of a plugin module, or what that export returns if it is a function. */
export interface Plugin {
  readonly remarkPlugins?: PluggableList;
  readonly rehypePlugins?: PluggableList;
  /** Template filters. Their results are escaped unless the template adds `| safe`. */
  readonly filters?: Readonly<Record<string, (...values: never[]) => unknown>>;
  /** Values and functions for every template. */
  readonly globals?: Readonly<Record<string, unknown>>;
  /** Shortcodes by name. Each returns HTML. */
  readonly shortcodes?: Readonly<Record<string, (call: PluginShortcodeCall) => string>>;
  /** Checks one front matter. */
  readonly checkHeader?: (file: PluginFile) => HeaderFindings | Promise<HeaderFindings>;
  /** More files for the site, by their path in it. */
  readonly files?: (site: PluginSite) => PluginOutput | Promise<PluginOutput>;
  /** More pages in the site's theme, by their address in it. */
  readonly pages?: (site: PluginSite) => PluginPages | Promise<PluginPages>;
  /** Turns a body into HTML in place of remark. Links, headings, code and rehype plugins are handled afterwards. */
  readonly renderMarkdown?: (markdown: string, file: PluginFile) => string | Promise<string>;
}

export type HeaderFindings = readonly HeaderFinding[] | undefined;

export type PluginPages = Readonly<Record<string, PluginPage>>;

export type PluginOutput = Readonly<Record<string, string | Uint8Array>>;
