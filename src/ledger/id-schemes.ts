import { encodePath } from '../urls/address.ts';
import type { EntryMatch } from './old-entries.ts';
import type { Published } from './types.ts';

/** How generators make an entry's id from its link. */
const schemes: readonly ((link: URL, post: Published) => string)[] = [
  // Hugo, Zola, Hexo, Eleventy
  (link) => link.href,
  // Jekyll
  (link) => link.href.replace(/(\.html|\/)$/, ''),
  // Pelican
  (link, { day }) => `tag:${link.hostname},${day}:${link.pathname}`,
];

/**
 * The ids of the posts that have dropped off the end of an old feed, if its entries all follow one scheme. Our feed
 * may be longer than the old one, and subscribers have seen those posts too.
 */
export function guessOlderIds(matches: readonly EntryMatch[], posts: readonly Published[]): Map<Published, string> {
  const [first] = matches;
  if (!first || matches.length < 2) return new Map();
  const site = first.entry.link.slice(0, -encodePath(first.post.path).length);
  if (!site.endsWith('/') || !URL.canParse(site)) return new Map();

  const linkOf = (post: Published) => new URL(site + encodePath(post.path));
  const scheme = schemes.find((idOf) => matches.every(({ entry, post }) => idOf(linkOf(post), post) === entry.id));
  if (!scheme) return new Map();

  const oldest = matches.map(({ post }) => post.day ?? '').reduce((a, b) => (a < b ? a : b));
  const older = posts.filter(({ day }) => day !== undefined && day <= oldest);
  return new Map(older.map((post) => [post, scheme(linkOf(post), post)]));
}
