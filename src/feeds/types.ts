import type { FeedFormat } from '../site/types.ts';

export interface Person {
  readonly name: string;
  readonly email?: string;
  readonly url?: string;
}

/** A file that goes with an entry. Its length is known if it is in the site or the front matter gives it. */
export interface Attachment {
  readonly url: string;
  readonly type: string;
  readonly length?: number;
}

/** HTML in UTF-8: as the inside of a CDATA section, and as a JSON string with its quotes. */
export interface FeedBody {
  readonly xml: Uint8Array;
  readonly json: Uint8Array;
}

/** Further elements for RSS by their names, in the compact form of xml-js. */
export type Elements = Readonly<Record<string, object>>;

/** A post as every format needs it. URLs are absolute, and no text holds a character that XML forbids. */
export interface FeedEntry {
  readonly ids: Readonly<Record<FeedFormat, string>>;
  readonly url: string;
  readonly title: string;
  /** Plain text. */
  readonly summary: string;
  /** Missing where it is empty, or feeds carry summaries only. */
  readonly body?: FeedBody;
  readonly published: Date;
  readonly updated: Date;
  readonly authors: readonly Person[];
  /** The names of its categories, then of its tags. */
  readonly terms: readonly string[];
  readonly image?: Attachment;
  readonly enclosure?: Attachment;
  readonly elements?: Elements;
}

/** One feed, in no format yet. */
export interface Channel {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly language: string;
  /** The page that lists the same posts. */
  readonly home: string;
  readonly self: string;
  readonly hub?: string;
  readonly author: Person;
  readonly updated: Date;
  readonly entries: readonly FeedEntry[];
  readonly elements?: Elements;
  /** The namespaces of all `elements`, by prefix. */
  readonly namespaces?: Readonly<Record<string, string>>;
}
