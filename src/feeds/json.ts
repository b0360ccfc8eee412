import { type Extension, Feed, type Item } from 'feed';
import { escapeHtml } from '../urls/escape.ts';
import { bodyMark, withBodies } from './bodies.ts';
import type { Channel, FeedEntry, Person } from './types.ts';

/** A feed as JSON Feed 1.1. The library writes version 1, and its extensions add or replace the rest. */
export function writeJson(channel: Channel): Uint8Array {
  const feed = new Feed({
    title: channel.title,
    description: channel.description === channel.title ? undefined : channel.description,
    link: channel.home,
    feedLinks: { json: channel.self },
  });
  const fields = extensionsOf({
    version: 'https://jsonfeed.org/version/1.1',
    language: channel.language,
    authors: [authorOf(channel.author)],
    hubs: channel.hub && [{ type: 'WebSub', url: channel.hub }],
  });
  for (const field of fields) feed.addExtension(field);
  for (const entry of channel.entries) feed.addItem(itemOf(entry));
  return withBodies(feed.json1(), channel.entries, 'json');
}

function itemOf(entry: FeedEntry): Item {
  const { enclosure, authors, terms } = entry;
  return {
    id: entry.ids.json,
    title: entry.title,
    link: entry.url,
    date: entry.updated,
    published: entry.published,
    content: entry.body ? bodyMark : escapeHtml(entry.summary),
    image: entry.image?.url,
    extensions: extensionsOf({
      summary: entry.summary || undefined,
      authors: authors.length > 0 ? authors.map(authorOf) : undefined,
      tags: terms.length > 0 ? terms : undefined,
      attachments: enclosure && [{ url: enclosure.url, mime_type: enclosure.type, size_in_bytes: enclosure.length }],
    }),
  };
}

function authorOf({ name, url }: Person): object {
  return { name, url };
}

function extensionsOf(fields: Record<string, unknown>): Extension[] {
  return Object.entries(fields).map(([name, objects]) => ({ name, objects }) as Extension);
}
