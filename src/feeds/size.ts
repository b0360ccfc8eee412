import type { Problem } from '../diagnostics/problem.ts';
import type { Post, Site } from '../site/types.ts';
import type { FeedEntry } from './types.ts';

/** Some readers and services refuse a larger feed, and every reader fetches all of it again and again. */
const largest = 1_000_000;

/** The notice for a feed that is too large. `posts` and `entries` are in the same order. */
export function checkSize(
  { config }: Site,
  feed: { readonly path: string; readonly bytes: number },
  posts: readonly Post[],
  entries: readonly FeedEntry[],
): Problem | undefined {
  if (feed.bytes <= largest) return undefined;
  const sizes = entries.map(({ body }) => body?.xml.length ?? 0);
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  const culprit =
    most * 3 > feed.bytes ? ` ${posts[sizes.indexOf(most)]!.file.source} alone is ${megabytes(most)}.` : '';
  return {
    ...config.placeOf('feeds', 'limit'),
    code: 'large-feed',
    message: `The feed ${feed.path} is ${megabytes(feed.bytes)}, and some readers refuse one over 1 MB.${culprit}`,
    hint: most > 0 ? 'Set "feeds.content" to summary, or lower "feeds.limit".' : 'Lower "feeds.limit".',
  };
}

function megabytes(bytes: number): string {
  return `${(Math.ceil(bytes / 100_000) / 10).toFixed(1)} MB`;
}
