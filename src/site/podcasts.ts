import type { PodcastSettings } from '../config/podcasts.ts';
import { termSlug } from '../urls/slug.ts';
import type { FeedSet, Site } from './types.ts';

/** A category that is a podcast, in one language. */
export interface Podcast {
  /** Its key in the config's `podcasts`. */
  readonly key: string;
  readonly settings: PodcastSettings;
  readonly set: FeedSet;
  /** The site path of its feed. */
  readonly path: string;
}

/** The site's podcasts. One whose category has lost its last post stays, so that no listener meets a 404. */
export function podcastsOf({ settings, feeds }: Site): Podcast[] {
  return Object.entries(settings.podcasts ?? {}).flatMap(([key, own]) => {
    const slug = termSlug(key);
    const live = feeds.filter(({ term }) => term?.taxonomy === 'categories' && termSlug(term.name) === slug);
    // A retired set is known by its address alone.
    const retired = feeds.filter(({ retired, folder }) => retired && `/${folder}`.endsWith(`/categories/${slug}/`));
    return [...live, ...retired].map((set, index) => {
      // An address and an id are for one feed, so they go to the first language.
      const settings = index === 0 ? own : { ...own, path: undefined, guid: undefined };
      return { key, settings, set, path: settings.path ?? `${set.folder}podcast.xml` };
    });
  });
}
