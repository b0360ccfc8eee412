import { encodePath } from '../urls/address.ts';
import type { EntryMatch } from './old-entries.ts';
import type { OldSite, Published } from './types.ts';

/**
 * The ids of the posts that have dropped off the end of an old feed, if its entries all follow one scheme. Our feed
 * may be longer than the old one, and subscribers have seen those posts too.
 */
export function guessOlderIds(
  matches: readonly EntryMatch[],
  posts: readonly Published[],
  schemes: OldSite['idSchemes'],
): Map<Published, string> {
  const [first] = matches;
  if (!first || matches.length < 2) return new Map();
  const pathOf = ({ path, oldPaths }: Published) => encodePath(oldPaths?.[0] ?? path);
  const site = withoutEnding(first.entry.link).slice(0, -withoutEnding(pathOf(first.post)).length);
  if (!site.endsWith('/') || !URL.canParse(site)) return new Map();

  const idOf = (scheme: (typeof schemes)[number], post: Published) => scheme(new URL(site + pathOf(post)), post.day);
  const scheme = schemes.find((one) => matches.every(({ entry, post }) => idOf(one, post) === entry.id));
  if (!scheme) return new Map();

  const oldest = matches.map(({ post }) => post.day ?? '').reduce((a, b) => (a < b ? a : b));
  const older = posts.filter(({ day }) => day !== undefined && day <= oldest);
  return new Map(older.map((post) => [post, idOf(scheme, post)]));
}

function withoutEnding(link: string): string {
  return link.replace(/(\.html|\/)$/, '');
}
