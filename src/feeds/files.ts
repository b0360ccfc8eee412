import { fileStart, type Problem } from '../diagnostics/problem.ts';
import type { OutputFile } from '../files/types.ts';
import type { FeedFormat, FeedSet, Post, Site } from '../site/types.ts';
import { fileOf } from '../urls/paths.ts';
import { channelOf } from './channel.ts';
import { entryOf } from './entry.ts';
import { writeOpml } from './opml.ts';
import type { FeedEntry } from './types.ts';
import { checkSize } from './size.ts';

const formats: readonly FeedFormat[] = ['rss', 'atom', 'json'];

/** Every feed of the site, the copies that `feeds.paths` asks for, and `feeds.opml`. */
export function planFeeds(options: {
  readonly site: Site;
  readonly wordsFor: (language: string) => (key: string) => string;
}): { files: OutputFile[]; problems: Problem[] } {
  const { site, wordsFor } = options;
  const entries = shareEntries((post) => entryOf(site, post, wordsFor(post.language)));

  const files = site.feeds.flatMap((set) => {
    const posts = set.posts.slice(0, site.settings.feeds.limit);
    let isReported = false;
    return addressesOf(set).map(({ path, format }): OutputFile => {
      posts.forEach(entries.reserve);
      return {
        path: fileOf(path),
        async render(report) {
          const { writers } = await import('./formats.ts');
          const taken = await Promise.all(posts.map(entries.take));
          const bytes = writers[format](channelOf(site, set, path, taken));
          // The formats of a set are about as large as each other, so one speaks for all.
          const problem = isReported ? undefined : checkSize(site, { path, bytes: bytes.length }, posts, taken);
          if (problem) report(problem);
          isReported ||= Boolean(problem);
          return bytes;
        },
      };
    });
  });
  return { files: [...files, { path: 'feeds.opml', render: () => writeOpml(site) }], problems: repeatedIds(site) };
}

function addressesOf(set: FeedSet): FeedSet['copies'] {
  return [...formats.map((format) => ({ path: set.paths[format], format })), ...set.copies];
}

/** Makes a post's entry when the first feed takes it, and lets go of it when the last one has. */
function shareEntries(make: (post: Post) => Promise<FeedEntry>) {
  const shares = new Map<Post, { waiting: number; entry?: Promise<FeedEntry> }>();
  return {
    reserve: (post: Post) => {
      shares.set(post, { waiting: (shares.get(post)?.waiting ?? 0) + 1 });
    },
    take: (post: Post) => {
      const share = shares.get(post)!;
      const entry = share.entry ?? make(post);
      share.entry = --share.waiting > 0 ? entry : undefined;
      return entry;
    },
  };
}

/** Translations may share an id, so each locale is looked at alone. */
function repeatedIds(site: Site): Problem[] {
  return site.locales.flatMap(({ posts }) => {
    const oldest = new Map(posts.map((post) => [post.frontMatter.id, post]));
    return posts.flatMap((post): Problem[] => {
      const { id } = post.frontMatter;
      const first = oldest.get(id)!;
      if (!id || first === post) return [];
      return [
        {
          code: 'duplicate-id',
          file: post.file.source,
          ...(post.places.id ?? fileStart),
          message: `${first.file.source} also has the id "${id}", so it identifies neither post.`,
          hint: 'Give this post an id of its own, or remove the line.',
        },
      ];
    });
  });
}
