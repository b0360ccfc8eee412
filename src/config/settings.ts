import type { RuleLevels } from '../diagnostics/grade.ts';
import type { Place } from '../diagnostics/problem.ts';

export interface NavItem {
  readonly title: string;
  /** A site path, the path of a content file, or a whole URL. */
  readonly url: string;
}

/** One of the config's `languages`, with what it overrides. */
export interface LanguageSettings {
  readonly code: string;
  readonly name?: string;
  readonly title?: string;
  readonly description?: string;
  readonly nav?: readonly NavItem[];
}

export interface FeedSettings {
  readonly limit: number;
  readonly content: 'full' | 'summary';
  /** Extra addresses, each mapped to the path of a built feed. Neither has a leading slash. */
  readonly paths: Readonly<Record<string, string>>;
  readonly hub?: string;
}

export interface MarkdownSettings {
  readonly html: 'allow' | 'sanitize';
  readonly smartPunctuation: boolean;
  readonly hardBreaks: boolean;
  readonly definitionLists: boolean;
  readonly abbreviations: boolean;
  readonly attributes: boolean;
  readonly markdownInHtml: boolean;
  readonly tocMarker: boolean;
  readonly emoji: boolean;
  readonly wikiLinks: boolean;
  readonly nofollow: boolean;
  readonly lineNumbers: boolean;
  /** `pattern` is a valid regular expression with the `u` flag; `url` may use `$1`. */
  readonly linkPatterns: readonly { readonly pattern: string; readonly url: string }[];
}

/** The config with its defaults filled in. It is plain data, so it can be sent to a thread. */
export interface Settings {
  /** The Markdown folder, from the working folder. The flag and the input win over it. */
  readonly content?: string;
  readonly title?: string;
  readonly description?: string;
  readonly url?: string;
  readonly author?: { readonly name: string; readonly email?: string; readonly url?: string };
  /** The language at the root: the first of `languages`, else `language`, else `en`. */
  readonly language: string;
  /** Empty for a site in one language. */
  readonly languages: readonly LanguageSettings[];
  readonly timezone: string;
  readonly permalink?: string;
  readonly dateOrder?: 'dmy' | 'mdy';
  readonly dateFormat?: string;
  readonly encoding?: string;
  readonly exclude: readonly string[];
  readonly pageSize: number;
  readonly nav?: readonly NavItem[];
  readonly feeds: FeedSettings;
  /** The JSON Schema for headers, read from its file if the config gave a path. */
  readonly schema?: Readonly<Record<string, unknown>>;
  readonly categories?: readonly string[];
  readonly rules: RuleLevels;
  /** Folders, from the working folder, the topmost first. */
  readonly theme: readonly string[];
  readonly math: boolean;
  readonly markdown: MarkdownSettings;
  /** Modules, from the working folder. */
  readonly plugins: readonly string[];
  readonly accent?: string;
  readonly logo?: string;
  readonly social: readonly NavItem[];
  readonly footer?: string;
  readonly editUrl?: string;
  readonly css: readonly string[];
  readonly head?: string;
}

/** The settings, and where each was written, for mistakes that only a later stage can see. */
export interface Config {
  readonly settings: Settings;
  /** The place of a value by its keys as typed, such as `('feeds', 'paths', 'feed.xml')`, else of its nearest parent. */
  readonly placeOf: (...keys: (string | number)[]) => Place;
}
