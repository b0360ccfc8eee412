import { type Address, decodePath, urlOf } from '../urls/address.ts';
import { whyUnsafe } from '../urls/paths.ts';
import type { FeedFormat, Inherited, Ledger, PublishedFeeds, Recorded, Sealed } from './types.ts';

// The stored form is described in docs/ledger.md. Every later release must read it.

export const ledgerPath = 'md-publish.json';
export const ledgerVersion = 1;

const formats: readonly FeedFormat[] = ['rss', 'atom', 'json'];

/** A part of a ledger that is not what the format says. The message names the part. */
export class Damage extends Error {}

/** A record in its stored form. */
export function encodeRecord(record: Recorded, address: Address): object {
  const { id, formatIds, source, path, formerPaths, enclosures, givenId, title, day, fingerprint } = record;
  return {
    id,
    rssId: formatIds?.rss,
    jsonId: formatIds?.json,
    source,
    url: urlOf(address, path),
    formerUrls: formerPaths.map((former) => urlOf(address, former)),
    enclosures: enclosures?.map((file) => urlOf(address, file)),
    headerId: givenId,
    title,
    day,
    fingerprint,
  };
}

/** Checks a stored record of a site published at `site`. */
export function decodeRecord(value: unknown, where: string, site: string, kind: Recorded['kind']): Recorded {
  const stored = object(value, where);
  const optional = (key: string) => (stored[key] === undefined ? undefined : text(stored[key], `${where}.${key}`));
  const rss = optional('rssId');
  const json = optional('jsonId');
  return {
    kind,
    id: optional('id'),
    formatIds: rss || json ? { rss, json } : undefined,
    source: text(stored.source, `${where}.source`),
    path: sitePath(stored.url, `${where}.url`, site),
    formerPaths: list(stored.formerUrls, `${where}.formerUrls`, (url, at) => sitePath(url, at, site)),
    enclosures:
      stored.enclosures === undefined
        ? undefined
        : list(stored.enclosures, `${where}.enclosures`, (url, at) => filePath(url, at, site)),
    givenId: optional('headerId'),
    title: optional('title') ?? '',
    day: optional('day'),
    fingerprint: optional('fingerprint') ?? '',
  };
}

/** Checks a parsed ledger of version 1. It comes from the network or a branch, so nothing in it is trusted. */
export function decodeLedger(value: unknown): Ledger {
  const stored = object(value, 'the file');
  if (stored.version !== ledgerVersion) throw new Damage(`version is not ${ledgerVersion}`);
  const site = text(stored.site, 'site');
  if (!/^https?:\/\/.+\/$/.test(site)) throw new Damage('site is not a site URL');

  const posts = list(stored.posts, 'posts', (post, where) => {
    const record = decodeRecord(post, where, site, 'post');
    if (!record.id) throw new Damage(`${where} has no id`);
    return { ...record, id: record.id, url: text(object(post, where).url, `${where}.url`) };
  });
  const pages = list(stored.pages, 'pages', (page, where) => decodeRecord(page, where, site, 'page'));
  const ids = [...posts, ...pages].flatMap(({ id }) => id ?? []);
  if (new Set(ids).size < ids.length) throw new Damage('two posts have one id');

  return {
    site,
    digest: text(stored.digest, 'digest'),
    from: stored.from === undefined ? undefined : text(stored.from, 'from'),
    posts,
    pages,
    withdrawn: list(stored.withdrawn, 'withdrawn', decodeSealed),
    feeds: list(stored.feeds, 'feeds', (feed, where) => decodeFeeds(feed, where, site)),
    inherited: decodeInherited(stored, site),
  };
}

function decodeSealed(value: unknown, where: string): Sealed {
  const stored = object(value, where);
  const keys = Object.entries(object(stored.keys, `${where}.keys`));
  return {
    ids: list(stored.ids, `${where}.ids`, text),
    keys: Object.fromEntries(keys.map(([clue, key]) => [clue, text(key, `${where}.keys`)])),
    record: text(stored.record, `${where}.record`),
  };
}

function decodeFeeds(value: unknown, where: string, site: string): PublishedFeeds {
  const { folder, name, urls = [], podcast } = object(value, where);
  const show = podcast === undefined ? undefined : object(podcast, `${where}.podcast`);
  return {
    folder: folderPath(folder, `${where}.folder`, site),
    name: name === undefined ? undefined : text(name, `${where}.name`),
    paths: list(urls, `${where}.urls`, (url, at) => filePath(url, at, site)),
    podcast: show && {
      guid: text(show.guid, `${where}.podcast.guid`),
      paths: list(show.urls, `${where}.podcast.urls`, (url, at) => filePath(url, at, site)),
    },
  };
}

/** The inherited addresses in their stored form. A list with no items is left out. */
export function encodeInherited({ lists, feeds, files }: Inherited, address: Address): object {
  const link = ({ path, to }: { path: string; to: string }) => ({ url: urlOf(address, path), to: urlOf(address, to) });
  const stored = {
    formerLists: lists.map(link),
    formerFeeds: feeds.map(({ path, folder, format }) => ({ ...link({ path, to: folder }), format })),
    formerFiles: files.map(link),
  };
  return Object.fromEntries(Object.entries(stored).filter(([, items]) => items.length > 0));
}

function decodeInherited(stored: Record<string, unknown>, site: string): Inherited {
  const links = (key: string, from: typeof filePath, to: typeof filePath) =>
    list(stored[key] ?? [], key, (value, where) => {
      const item = object(value, where);
      return { path: from(item.url, `${where}.url`, site), to: to(item.to, `${where}.to`, site), item, where };
    });
  return {
    lists: links('formerLists', sitePath, sitePath).map(({ path, to }) => ({ path, to })),
    feeds: links('formerFeeds', filePath, folderPath).map(({ path, to, item, where }) => {
      const format = formats.find((one) => one === item.format);
      if (!format) throw new Damage(`${where}.format is not that of a feed`);
      return { path, folder: to, format };
    }),
    files: links('formerFiles', filePath, filePath).map(({ path, to }) => ({ path, to })),
  };
}

function filePath(value: unknown, where: string, site: string): string {
  const url = text(value, where);
  if (!url.startsWith(site)) throw new Damage(`${where} is not within the site`);
  const path = decodePath(url.slice(site.length));
  const reason = /(^|\/)\.?\//.test(path) ? 'has an empty part' : whyUnsafe(path);
  if (reason) throw new Damage(`${where} ${reason}`);
  return path;
}

function sitePath(value: unknown, where: string, site: string): string {
  const path = filePath(value, where, site);
  if (!/(^|\/|\.html)$/.test(path)) throw new Damage(`${where} is not the URL of a page`);
  return path;
}

function folderPath(value: unknown, where: string, site: string): string {
  const path = sitePath(value, where, site);
  if (path !== '' && !path.endsWith('/')) throw new Damage(`${where} is not a folder`);
  return path;
}

function object(value: unknown, where: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Damage(`${where} is not an object`);
  return value as Record<string, unknown>;
}

function text(value: unknown, where: string): string {
  if (typeof value !== 'string') throw new Damage(`${where} is not text`);
  return value;
}

function list<Item>(value: unknown, where: string, decode: (item: unknown, where: string) => Item): Item[] {
  if (!Array.isArray(value)) throw new Damage(`${where} is not a list`);
  return value.map((item, index) => decode(item, `${where}[${index}]`));
}
