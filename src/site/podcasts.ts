import { createHash } from 'node:crypto';
import type { PodcastSettings } from '../config/podcasts.ts';
import { compareText } from '../diagnostics/order.ts';
import { urlOf } from '../urls/address.ts';
import { pagePath } from '../urls/paths.ts';
import { termSlug } from '../urls/slug.ts';
import { feedPaths } from './feed-sets.ts';
import { isDropped } from './former/terms.ts';
import { folderFor } from './terms.ts';
import type { FeedSet, Site } from './types.ts';

/** A category that is a podcast, in one language. */
export interface Podcast {
  /** Its key in the config's `podcasts`. */
  readonly key: string;
  readonly settings: PodcastSettings;
  readonly set: FeedSet;
  /** The site path of its feed. */
  readonly path: string;
  /** Those that its feed has left. */
  readonly formerPaths: readonly string[];
  /** The show's id, which stays when its feed moves. */
  readonly guid: string;
}

/** The podcast namespace's own, for version 5 UUIDs. */
const guidNamespace = Buffer.from('ead4c236bf5858c6a2c6a6b28d128cb6', 'hex');
const bySite = new WeakMap<Site, Podcast[]>();

/** The site's podcasts. One whose category is renamed or has lost its last post stays, so that no listener meets a 404. */
export function podcastsOf(site: Site): Podcast[] {
  if (!bySite.has(site)) bySite.set(site, findPodcasts(site));
  return bySite.get(site)!;
}

/** The id that every directory works out for a feed's URL. */
export function guidOf(url: string): string {
  const name = url.replace(/^https?:\/\/|\/+$/g, '');
  const bytes = createHash('sha1').update(guidNamespace).update(name).digest();
  // The version and the variant (RFC 9562, section 5.5).
  bytes[6] = (bytes[6]! & 0x0f) | 0x50;
  bytes[8] = (bytes[8]! & 0x3f) | 0x80;
  return bytes.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function findPodcasts(site: Site): Podcast[] {
  const shows = Object.entries(site.settings.podcasts ?? {});
  const slugs = shows.map(([key]) => termSlug(key));
  return shows.flatMap(([key, own]) =>
    setsOf(site, termSlug(key), slugs).map((set, index) => {
      // An address and an id are for one feed, so they go to the first language.
      const settings = index === 0 ? own : { ...own, path: undefined, guid: undefined };
      const path = settings.path ?? `${set.folder}podcast.xml`;
      const before = site.memory.feedFolders
        .filter(({ folder, podcast }) => podcast && leadsTo(site, folder, set))
        .sort((a, b) => Number(b.folder === set.folder) - Number(a.folder === set.folder))
        .map(({ podcast }) => podcast!);
      const formerPaths = [...new Set(before.flatMap(({ paths }) => paths))]
        .filter((former) => former !== path && !isDropped(former, site.config))
        .sort(compareText);
      const guid = settings.guid ?? before[0]?.guid ?? guidOf(urlOf(site.address, path));
      return { key, settings, set, path, formerPaths, guid };
    }),
  );
}

/** The feeds of a show's category in each language, or else those that have taken their place. */
function setsOf(site: Site, slug: string, slugsOfShows: readonly string[]): FeedSet[] {
  const slugOf = ({ term }: FeedSet): string => (term?.taxonomy === 'categories' ? termSlug(term.name) : '');
  const usual = folderFor(pagePath(site.settings.taxonomies.categories!.replace(':slug', () => slug)));
  return site.locales.flatMap((locale) => {
    const sets = site.feeds.filter((set) => set.locale.prefix === locale.prefix);
    // A retired or renamed category is known by its address alone.
    const isHeir = (set: FeedSet): boolean =>
      !slugsOfShows.includes(slugOf(set)) && leadsTo(site, locale.prefix + usual, set);
    return sets.find((set) => slugOf(set) === slug) ?? sets.find(isHeir) ?? [];
  });
}

/** Whether the feeds of a folder are those of a set, or repeat them. */
function leadsTo({ memory }: Site, folder: string, set: FeedSet): boolean {
  const { rss } = feedPaths(folder);
  return folder === set.folder || memory.inherited.feeds.some((one) => one.path === rss && one.folder === set.folder);
}
