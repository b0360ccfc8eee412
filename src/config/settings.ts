import type { RuleLevels } from '../diagnostics/grade.ts';
import type { Place } from '../diagnostics/problem.ts';
import type { FeedSettings } from './feeds.ts';
import type { MarkdownSettings } from './markdown.ts';
import type { ThemeSettings } from './theme.ts';
import type { TaxonomySettings } from './taxonomies.ts';
import type { PictureSettings } from './pictures.ts';
import type { CardSettings } from './social-cards.ts';
import type { PodcastSettings } from './podcasts.ts';

export interface NavItem {
  readonly title: string;
  /** A site path, the path of a content file, or a whole URL. */
  readonly url: string;
}

/** One of the config's `languages`, with what it overrides. */
export interface LanguageSettings {
  readonly code: string;
  /** The site path of its home page, where a moved blog has it elsewhere than we would. */
  readonly prefix?: string;
  readonly name?: string;
  readonly title?: string;
  readonly description?: string;
  readonly nav?: readonly NavItem[];
}

/** The config with its defaults filled in. It is plain data, so it can be sent to a thread. */
export interface Settings extends ThemeSettings {
  /** The Markdown folder, from the working folder. The flag and the input win over it. */
  readonly content?: string;
  /** `auto`, `none`, or the name of the generator that the blog was made for. */
  readonly from: string;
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
  readonly pagePermalink?: string;
  /** Always has `categories` and `tags`. */
  readonly taxonomies: TaxonomySettings;
  /** The user's own values, for templates. */
  readonly params: Readonly<Record<string, unknown>>;
  readonly dateOrder?: 'dmy' | 'mdy';
  readonly dateFormat?: string;
  readonly encoding?: string;
  readonly exclude: readonly string[];
  readonly pageSize: number;
  readonly nav?: readonly NavItem[];
  readonly feeds: FeedSettings;
  /** The JSON Schema for front matter, read from its file if the config gave a path. */
  readonly schema?: Readonly<Record<string, unknown>>;
  readonly categories?: readonly string[];
  readonly rules: RuleLevels;
  /** Folders, from the working folder, the topmost first. */
  readonly theme: readonly string[];
  readonly math: boolean;
  readonly markdown: MarkdownSettings;
  readonly pictures: PictureSettings;
  /** By the name of a category. */
  readonly podcasts?: Readonly<Record<string, PodcastSettings>>;
  readonly socialCards?: CardSettings | false;
  /** Modules, from the working folder. */
  readonly plugins: readonly string[];
}

/** The settings, and where each was written, for mistakes that only a later stage can see. */
export interface Config {
  readonly settings: Settings;
  /** The place of a value by its keys as typed, such as `('feeds', 'paths', 'feed.xml')`, else of its nearest parent. */
  readonly placeOf: (...keys: (string | number)[]) => Place;
}
