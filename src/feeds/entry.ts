import fs from 'node:fs';
import type { Link } from '../markdown/types.ts';
import { feedHtml } from '../site/html.ts';
import { coverLinkOf } from '../site/resolve.ts';
import { authorsOf, termsOf } from '../site/terms.ts';
import type { Post, Site } from '../site/types.ts';
import { isAbsoluteUrl, urlOf } from '../urls/address.ts';
import { encodeBody } from './bodies.ts';
import { webUrl, xmlSafe } from './text.ts';
import type { Attachment, FeedEntry, Person } from './types.ts';

/** A post as feeds give it. */
export async function entryOf(site: Site, post: Post, word: (key: string) => string): Promise<FeedEntry> {
  const { frontMatter, date, file } = post;
  const url = urlOf(site.address, post.path);
  const id = site.memory.ids.get(file.source) ?? url;
  const { rss = id, json = id } = site.memory.formatIds.get(file.source) ?? {};
  const { categories, tags } = termsOf(site, post);
  const isFull = site.settings.feeds.content === 'full';
  return {
    ids: { atom: xmlSafe(id), rss: xmlSafe(rss), json: xmlSafe(json) },
    url,
    title: xmlSafe(post.title),
    summary: xmlSafe(frontMatter.description ?? post.body.summary),
    body: isFull ? encodeBody(feedHtml(site, post, { word })) : undefined,
    published: new Date(date.instant),
    updated: new Date(Math.max(date.instant, frontMatter.updated?.instant ?? -Infinity)),
    authors: peopleOf(site, post),
    terms: [...new Set([...categories, ...tags].map(({ name }) => xmlSafe(name)))],
    image: frontMatter.image && (await attachmentOf(site, post, coverLinkOf(post), 'image/jpeg')),
    enclosure:
      frontMatter.enclosure && (await attachmentOf(site, post, frontMatter.enclosure, 'application/octet-stream')),
  };
}

/** The config's `author`. */
export function siteAuthorOf({ settings: { author }, address }: Site): Person | undefined {
  if (!author) return undefined;
  return {
    name: xmlSafe(author.name),
    email: author.email && xmlSafe(author.email),
    url: webUrl(author.url, address.url),
  };
}

function peopleOf(site: Site, post: Post): Person[] {
  const owner = siteAuthorOf(site);
  return authorsOf(site, post).map(({ name, term }) =>
    xmlSafe(name) === owner?.name ? owner : { name: xmlSafe(name), url: term && urlOf(site.address, term.path) },
  );
}

/** A file that front matter names, unless it is missing or not on the web. */
export async function attachmentOf(
  site: Site,
  post: Post,
  given: { readonly url: string; readonly type?: string; readonly length?: number; readonly lookup?: Link['lookup'] },
  unknownType: string,
): Promise<Attachment | undefined> {
  const { href, asset } = site.resolve(given.url, post, given.lookup);
  const url = webUrl(href, urlOf(site.address, post.path));
  // A file that is missing from the site is reported as a broken link.
  if (!url || !(asset || isAbsoluteUrl(given.url) || given.length)) return undefined;
  const { lookup } = (await import('mime-types')).default;
  return {
    url,
    type: xmlSafe(given.type ?? (lookup(new URL(url).pathname) || unknownType)),
    // Taking the location out of a photo keeps its length, so this is the length as published.
    length: asset ? fs.statSync(asset.file.location).size : given.length,
  };
}
