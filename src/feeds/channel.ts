import type { FeedSet, Site } from '../site/types.ts';
import { urlOf } from '../urls/address.ts';
import { siteAuthorOf } from './entry.ts';
import { webUrl, xmlSafe } from './text.ts';
import type { Channel, FeedEntry } from './types.ts';

/** What a set of feeds is called in a feed reader. */
export function titleOf({ locale, term }: FeedSet): string {
  return xmlSafe(term ? `${locale.title}: ${term.name}` : locale.title);
}

/** The URL of the page that a set of feeds belongs to. */
export function homeOf(site: Site, set: FeedSet): string {
  return urlOf(site.address, set.retired ? set.locale.prefix : (set.term?.path ?? set.folder));
}

/** The feed of a set that is served at `path`. */
export function channelOf(site: Site, set: FeedSet, path: string, entries: readonly FeedEntry[]): Channel {
  const { locale } = set;
  const title = titleOf(set);
  const times = entries.map(({ updated }) => updated.getTime());
  return {
    id: urlOf(site.address, set.paths.atom),
    title,
    description: xmlSafe(set.term?.description ?? locale.description ?? '') || title,
    language: xmlSafe(locale.language),
    home: homeOf(site, set),
    self: urlOf(site.address, path),
    hub: webUrl(site.settings.feeds.hub),
    // Atom wants an author for every entry, which may inherit it from the feed.
    author: siteAuthorOf(site) ?? { name: xmlSafe(locale.title) },
    // Atom wants a date even for an empty feed. It gets the start of 1970, so that it never changes.
    updated: new Date(times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : 0),
    entries,
  };
}
