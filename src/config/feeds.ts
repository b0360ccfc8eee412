import { entriesOf, listOf, recordOf } from '../formats/collections.ts';
import { described, oneOf, refined, text, wholeNumber } from '../formats/shapes.ts';
import { webUrl } from './values.ts';

/** The config's `feeds`. */
export interface FeedSettings {
  readonly limit: number;
  readonly content: 'full' | 'summary';
  /** Extra addresses, each mapped to the path of a built feed. Neither has a leading slash. */
  readonly paths: Readonly<Record<string, string>>;
  /** Former addresses of feeds and lists that are no longer served. */
  readonly drop?: readonly string[];
  readonly hub?: string;
}

export const feedDefaults: FeedSettings = { limit: 20, content: 'full', paths: {} };

const sitePath = refined(text, 'a path', (typed, wrong) => typed.replace(/^\.?\/+/, '') || wrong('Name a file.'));

const feedPaths = refined(entriesOf(sitePath, sitePath), 'a map', (entries) => Object.fromEntries(entries));

export const feeds = recordOf<FeedSettings>({
  limit: described(wholeNumber(1), 'The most entries in one feed.'),
  content: described(oneOf('full', 'summary'), 'Whether an entry holds the whole post.'),
  paths: described(feedPaths, 'Extra addresses, each with the path of a built feed: `feed.xml: atom.xml`.'),
  drop: described(listOf(sitePath), 'Former addresses to stop serving, such as the folder of a tag that is gone.'),
  hub: described(webUrl, 'A WebSub hub, named in each feed and told of changes.'),
});
