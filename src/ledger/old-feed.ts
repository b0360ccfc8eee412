import { DomUtils, parseDocument } from 'htmlparser2';
import type { OldEntry, OldFeed } from './types.ts';
import { decodeOld } from './old-text.ts';

type Element = ReturnType<typeof DomUtils.findAll>[number];

/** The entries of an RSS, Atom or JSON feed, or nothing if the file is something else. */
export function parseOldFeed(bytes: Uint8Array): OldFeed | undefined {
  const text = decodeOld(bytes);
  if (text.trimStart().startsWith('{')) return parseJsonFeed(text);
  const root = parseDocument(text, { xmlMode: true }).children.find(DomUtils.isTag);
  if (root?.name === 'feed') return parseAtom(root);
  if (root?.name === 'rss' || root?.name === 'rdf:RDF') return parseRss(root);
  return undefined;
}

/** The addresses in a sitemap: those of pages, or in an index those of further sitemaps. */
export function parseSitemap(bytes: Uint8Array): { pages: string[]; parts: string[] } {
  const root = parseDocument(decodeOld(bytes), { xmlMode: true }).children.find(DomUtils.isTag);
  const locations = (name: string) => (root ? childrenOf(root, name).flatMap((item) => textOf(item, 'loc') ?? []) : []);
  return { pages: locations('url'), parts: locations('sitemap') };
}

function parseAtom(root: Element): OldFeed {
  const linkOf = (parent: Element) =>
    childrenOf(parent, 'link').find(({ attribs }) => (attribs.rel ?? 'alternate') === 'alternate')?.attribs.href;
  const entries = childrenOf(root, 'entry').flatMap((entry) =>
    entryOf({
      id: textOf(entry, 'id'),
      link: linkOf(entry),
      title: textOf(entry, 'title'),
      date: textOf(entry, 'published') ?? textOf(entry, 'updated'),
      terms: childrenOf(entry, 'category').flatMap(({ attribs }) => attribs.term ?? []),
    }),
  );
  return { format: 'atom', home: linkOf(root), generator: textOf(root, 'generator'), entries };
}

function parseRss(root: Element): OldFeed {
  const channel = childrenOf(root, 'channel')[0] ?? root;
  // RSS 1.0 has its items beside the channel.
  const entries = childrenOf(root.name === 'rss' ? channel : root, 'item').flatMap((item) =>
    entryOf({
      id: textOf(item, 'guid') ?? item.attribs['rdf:about'],
      link: textOf(item, 'link'),
      title: textOf(item, 'title'),
      date: textOf(item, 'pubDate') ?? textOf(item, 'dc:date'),
      terms: childrenOf(item, 'category').map((category) => DomUtils.textContent(category).trim()),
    }),
  );
  return { format: 'rss', home: textOf(channel, 'link'), generator: textOf(channel, 'generator'), entries };
}

function parseJsonFeed(text: string): OldFeed | undefined {
  let feed: Record<string, unknown>;
  try {
    feed = JSON.parse(text) as Record<string, unknown>;
  } catch {
    return undefined;
  }
  if (!Array.isArray(feed.items)) return undefined;
  const field = (value: unknown) => (typeof value === 'string' || typeof value === 'number' ? `${value}` : undefined);
  const entries = (feed.items as (Record<string, unknown> | null)[]).flatMap((item) =>
    entryOf({
      id: field(item?.id),
      link: field(item?.url),
      title: field(item?.title),
      date: field(item?.date_published),
      terms: Array.isArray(item?.tags) ? item.tags.flatMap((tag) => field(tag) ?? []) : [],
    }),
  );
  return { format: 'json', home: field(feed.home_page_url), entries };
}

/** Readers take an entry's link for its id where it has none, and the other way round. */
function entryOf({ id, link, title, date, terms = [] }: Partial<OldEntry>): OldEntry[] {
  const either = id || link;
  return either ? [{ id: either, link: link || either, title, date, terms }] : [];
}

function childrenOf(parent: Element, name: string): Element[] {
  return parent.children.filter(DomUtils.isTag).filter((child) => child.name === name);
}

function textOf(parent: Element, name: string): string | undefined {
  const [child] = childrenOf(parent, name);
  return (child && DomUtils.textContent(child).trim()) || undefined;
}
