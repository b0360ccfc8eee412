import { readDate } from '../dates/read.ts';
import { utc } from '../dates/zone.ts';
import { type Address, decodePath } from '../urls/address.ts';
import { pagePath, whyUnsafe } from '../urls/paths.ts';
import type { OldEntry, OldFeed, Published } from './types.ts';
import { createLocator } from './locate.ts';

/** An entry of an old feed, and the post that it stands for. */
export interface EntryMatch {
  readonly entry: OldEntry;
  readonly post: Published;
  /** The site path of its link, where that is known. */
  readonly path?: string;
}

interface Located {
  readonly entry: OldEntry;
  /** The path of its link from the host's root. */
  readonly whole: string;
  readonly path?: string;
}

/** Makes a function that pairs the entries of a feed with posts. The feed may be from another domain or base path. */
export function createEntryMatcher(posts: readonly Published[], address: Address): (feed: OldFeed) => EntryMatch[] {
  const byPath = new Map(posts.map((post) => [post.path, post]));
  const byLoosePath = indexOnce(posts, ({ path, aliases, oldPaths = [] }) =>
    [path, ...aliases, ...oldPaths].map(loosely),
  );
  const byTitle = indexOnce(posts, ({ title }) => [wordsOf(title)]);

  const ways: ((located: Located) => Published | undefined)[] = [
    ({ path }) => (path === undefined ? undefined : byPath.get(path)),
    ({ path }) => (path === undefined ? undefined : byLoosePath.get(loosely(path))),
    ({ entry }) => [byTitle.get(wordsOf(entry.title))].find((post) => post && isSameDay(entry, post)),
    ({ entry, whole }) =>
      tailsOf(whole)
        .map((tail) => byLoosePath.get(loosely(tail)))
        .find((post) => post && (wordsOf(entry.title) === wordsOf(post.title) || isSameDay(entry, post) !== false)),
  ];

  return (feed) => {
    const matches = new Map<Published, EntryMatch>();
    const left = new Set(locate(feed, address));
    for (const way of ways) {
      for (const located of left) {
        const post = way(located);
        if (!post || matches.has(post)) continue;
        matches.set(post, { entry: located.entry, post, path: located.path });
        left.delete(located);
      }
    }
    return [...matches.values()];
  };
}

/** Finds each link's site path: under our own URL, else under the home page that the feed names. */
function locate({ home, entries }: OldFeed, address: Address): Located[] {
  const pathOf = createLocator(address, [home]);
  return entries.flatMap((entry) => {
    if (!URL.canParse(entry.link, address.url)) return [];
    const path = pagePath(pathOf(entry.link) ?? '');
    const whole = decodePath(new URL(entry.link, address.url).pathname);
    return { entry, whole, path: path && !whyUnsafe(path) ? path : undefined };
  });
}

/** A path without what generators differ in: `A.html`, `a/index.html` and `a/` are one. */
function loosely(path: string): string {
  return path
    .normalize('NFC')
    .toLowerCase()
    .replace(/(\/index\.html|\.html|\/)$/, '');
}

/** `/a/b/` gives `a/b/` and `b/`. */
function tailsOf(whole: string): string[] {
  const segments = whole.split('/', 20);
  return segments.map((_, index) => segments.slice(index + 1).join('/')).filter(Boolean);
}

/** Whether an entry is dated within a post's day in some time zone, or nothing if it has no date to go by. */
function isSameDay({ date = '' }: OldEntry, { day }: Published): boolean | undefined {
  // The day is enough, so a time that cannot be read does not matter.
  const [written, own] = [date, day ?? ''].map((text) => readDate(text, { zone: utc }).moment?.day);
  return written && own ? Math.abs(Date.parse(written) - Date.parse(own)) <= 86_400_000 : undefined;
}

/** Posts by key. A key that two posts have leads to neither. */
function indexOnce(
  posts: readonly Published[],
  keysOf: (post: Published) => string[],
): Map<string, Published | undefined> {
  const index = new Map<string, Published | undefined>();
  for (const post of posts) {
    for (const key of new Set(keysOf(post))) index.set(key, index.has(key) ? undefined : post);
  }
  return index;
}

/** A title without its punctuation, which other generators curl and join in their feeds. */
function wordsOf(title = ''): string {
  return title.replace(/['"‘’“”…–—-]|\.{3}/g, '');
}
