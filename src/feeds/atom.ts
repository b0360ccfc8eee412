import { type Author, Feed, type Item } from 'feed';
import { escapeHtml } from '../urls/escape.ts';
import { bodyMark, withBodies } from './bodies.ts';
import { elementText } from './text.ts';
import type { Attachment, Channel, FeedEntry, Person } from './types.ts';

// The library sends a title as HTML, rewrites an id as a URL, calls every enclosure an image, and leaves `<` bare in
// an attribute. It has no hook for any of these, so the spots are marked and mended afterwards. The marks are
// characters that XML forbids, which no text here can hold.
const entryMark = '\u0000';
const lessThanMark = '\u0001';
const entryStart = new RegExp(
  String.raw`<title type="html"><!\[CDATA\[${entryMark}\]\]></title>(\s*)<id>[^<]*</id>\s*(<link [^>]*>)`,
  'g',
);

/** A feed as Atom (RFC 4287). */
export function writeAtom(channel: Channel): Uint8Array {
  const feed = new Feed({
    id: elementText(channel.id),
    title: elementText(channel.title),
    description: channel.description === channel.title ? undefined : elementText(channel.description),
    link: channel.home,
    feed: channel.self,
    hub: channel.hub,
    author: authorOf(channel.author),
    updated: channel.updated,
    generator: 'md-publish',
  });
  for (const entry of channel.entries) feed.addItem(itemOf(entry));

  let index = 0;
  const text = feed
    .atom1()
    .replace(entryStart, (_, gap: string, link: string) => startOf(channel.entries[index++]!, link).join(gap))
    .replace(/<feed [^>]*/, (tag) => `${tag} xml:lang="${escapeHtml(channel.language)}"`)
    .replaceAll(lessThanMark, '&lt;');
  return withBodies(text, channel.entries, 'xml');
}

function itemOf(entry: FeedEntry): Item {
  return {
    title: entryMark,
    link: entry.url,
    date: entry.updated,
    published: entry.published,
    description: escapeHtml(entry.summary),
    content: entry.body && bodyMark,
    author: entry.authors.map(authorOf),
    category: entry.terms.map((name) => ({ term: name.replaceAll('<', lessThanMark) })),
  };
}

function startOf({ title, ids, enclosure, image }: FeedEntry, link: string): string[] {
  const attachments = [enclosure, image].filter((attachment) => attachment !== undefined);
  return [
    `<title type="text">${escapeHtml(title)}</title>`,
    `<id>${escapeHtml(ids.atom)}</id>`,
    link,
    ...attachments.map(enclosureOf),
  ];
}

function enclosureOf({ url, type, length }: Attachment): string {
  const size = length === undefined ? '' : ` length="${length}"`;
  return `<link rel="enclosure" href="${escapeHtml(url)}" type="${escapeHtml(type)}"${size}/>`;
}

function authorOf({ name, email, url }: Person): Author {
  return { name: elementText(name), email: email && elementText(email), link: url };
}
