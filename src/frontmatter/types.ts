import type { Moment } from '../dates/types.ts';

/** What front matter says, under one name for each meaning. */
export interface FrontMatter {
  readonly title?: string;
  readonly subtitle?: string;
  readonly description?: string;
  /** From the front matter, else the file or bundle name, else the permalink. */
  readonly date?: Moment;
  /** `publishDate`, where that is later than `date`: the post is scheduled until then. */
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
  /** It asks for a password or to be private. `draft` is then set too. */
  readonly private?: true;
  /** Search engines are asked to leave it out. */
  readonly noindex?: boolean;
  /** `false` keeps it out of the sitemap. */
  readonly sitemap?: boolean;
  /** Where the original is: an `http(s)` URL, or a path from the site's root that starts with `/`. */
  readonly canonical?: string;
  /** Above zero, and 1 for `true`. The highest comes first. */
  readonly pinned?: number;
  readonly comments?: boolean;
  /** How long the enclosure plays, in whole seconds. */
  readonly duration?: number;
}
