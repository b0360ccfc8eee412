import { type Extension, Feed, type Item } from 'feed';
import { escapeHtml } from '../urls/escape.ts';
import { bodyMark, withBodies } from './bodies.ts';
import { elementText } from './text.ts';
import type { Attachment, Channel, Elements, FeedEntry } from './types.ts';

const namespaces = {
  dc: 'http://purl.org/dc/elements/1.1/',
  media: 'http://search.yahoo.com/mrss/',
};

/** A feed as RSS 2.0. */
export function writeRss(channel: Channel): Uint8Array {
  const feed = new Feed({
    title: elementText(channel.title),
    description: elementText(channel.description),
    language: elementText(channel.language),
    link: channel.home,
    feed: channel.self,
    hub: channel.hub,
    updated: channel.updated,
    generator: 'md-publish',
  });
  for (const entry of channel.entries) feed.addItem(itemOf(entry));
  for (const extension of extensionsOf(channel.elements ?? {})) feed.addExtension(extension);
  const text = feed.rss2().replace(/<rss [^>]*/, (tag) => declareNamespaces(tag, channel.namespaces));
  return withBodies(channel.elements ? withItemsLast(text) : text, channel.entries, 'xml');
}

function itemOf(entry: FeedEntry): Item {
  const { image, enclosure, authors } = entry;
  // Many readers take one enclosure only, so an image gives way to the front matter's own.
  const attached = enclosure ?? image;
  const elements = {
    // The library would put the title in CDATA, where it cannot hold `]]>` twice.
    title: { _text: elementText(entry.title) },
    // RSS's own `author` must be an e-mail address.
    'dc:creator': authors.map(({ name }) => ({ _text: elementText(name) })),
    'media:content': enclosure && image ? mediaOf(image) : [],
  };
  return {
    title: entry.title,
    link: entry.url,
    guid: elementText(entry.ids.rss),
    date: entry.published,
    description: escapeHtml(entry.summary),
    content: entry.body && bodyMark,
    category: entry.terms.map((name) => ({ name: elementText(name) })),
    enclosure: attached && { url: attached.url, type: escapeHtml(attached.type), length: attached.length ?? 0 },
    extensions: extensionsOf({ ...elements, ...entry.elements }),
  };
}

function extensionsOf(elements: Elements): Extension[] {
  return Object.entries(elements).map(([name, objects]) => ({ name, objects }) as Extension);
}

/** The library puts a channel's extensions after its items, where validators and some podcast apps do not look. */
function withItemsLast(text: string): string {
  const [start, end] = [text.search(/\n *<item>/), text.lastIndexOf('</item>') + '</item>'.length];
  if (start === -1) return text;
  const close = text.lastIndexOf('\n', text.lastIndexOf('</channel>'));
  return text.slice(0, start) + text.slice(end, close) + text.slice(start, end) + text.slice(close);
}

function mediaOf({ url, type, length }: Attachment): object {
  return { _attributes: { url: escapeHtml(url), type: escapeHtml(type), fileSize: length, medium: 'image' } };
}

/** The library declares `dc` only in a feed with full text, and `media` never. */
function declareNamespaces(tag: string, more: Channel['namespaces']): string {
  const missing = Object.entries({ ...namespaces, ...more }).filter(([prefix]) => !tag.includes(`xmlns:${prefix}=`));
  return tag + missing.map(([prefix, name]) => ` xmlns:${prefix}="${name}"`).join('');
}
