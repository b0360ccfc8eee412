import { type Address, decodePath, urlOf } from '../urls/address.ts';
import { whyUnsafe } from '../urls/paths.ts';
import type { Ledger, Recorded, Sealed } from './types.ts';

// The stored form is described in docs/ledger.md. Every later release must read it.

export const ledgerPath = 'md-publish.json';
export const ledgerVersion = 1;

/** A part of a ledger that is not what the format says. The message names the part. */
export class Damage extends Error {}

/** A record in its stored form. */
export function encodeRecord(record: Recorded, address: Address): object {
  const { id, formatIds, source, path, formerPaths, givenId, title, day, fingerprint } = record;
  return {
    id,
    rssId: formatIds?.rss,
    jsonId: formatIds?.json,
    source,
    url: urlOf(address, path),
    formerUrls: formerPaths.map((former) => urlOf(address, former)),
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
    posts,
    pages,
    withdrawn: list(stored.withdrawn, 'withdrawn', decodeSealed),
    feedFolders: list(stored.feeds, 'feeds', (feed, where) => decodeFeedFolder(feed, where, site)),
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

function decodeFeedFolder(value: unknown, where: string, site: string): Ledger['feedFolders'][number] {
  const stored = object(value, where);
  const folder = sitePath(stored.folder, `${where}.folder`, site);
  if (folder !== '' && !folder.endsWith('/')) throw new Damage(`${where}.folder is not a folder`);
  return stored.name === undefined ? { folder } : { folder, name: text(stored.name, `${where}.name`) };
}

function sitePath(value: unknown, where: string, site: string): string {
  const url = text(value, where);
  if (!url.startsWith(site)) throw new Damage(`${where} is not within the site`);
  const path = decodePath(url.slice(site.length));
  const reason = /(^|\/)\.?\//.test(path) ? 'has an empty part' : whyUnsafe(path);
  if (reason) throw new Damage(`${where} ${reason}`);
  if (!/(^|\/|\.html)$/.test(path)) throw new Damage(`${where} is not the URL of a page`);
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
