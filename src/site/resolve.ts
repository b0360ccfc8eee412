import path from 'node:path';
import { isDocumentName } from '../content/names.ts';
import type { Link } from '../markdown/types.ts';
import { decodePath, encodePath, hrefOf, isAbsoluteUrl, type Address } from '../urls/address.ts';
import { fileOf, folderOf } from '../urls/paths.ts';
import { termSlug } from '../urls/slug.ts';
import { findAnchor } from './anchors.ts';
import type { Claims } from './claims.ts';
import type { Linkable, Sources } from './sources.ts';
import type { Article, Locale, Target } from './types.ts';

/** A target, with what the link check needs to know. */
export interface Resolution extends Target {
  /** The site path that the link asks for. Missing for a link to another site. */
  readonly wanted?: string;
  readonly found?: Linkable;
  /** The right spelling, where the link has other letter case. */
  readonly spelling?: string;
  /** The anchor as written, and the id that it means. */
  readonly anchor?: string;
  readonly id?: string;
}

export type Resolver = (url: string, from?: Article, lookup?: Link['lookup']) => Resolution;

export type LinkResolver = (link: Pick<Link, 'url' | 'lookup'>, from?: Article) => Resolution;

interface Match {
  readonly found: Linkable;
  readonly spelling?: string;
}

/** The ways in which other generators start a link to a source file, or to a list. */
const sourcePrefix = /^(@(?=\/)|[{|](filename|static|attach)[}|])/;
const listPrefix = /^\{(category|tag|author|index)\}(.*)/s;

/** Makes the function that turns a link as written into one that works on any page, under the base path. */
export function createResolver(
  address: Address,
  claims: Claims,
  sources: Sources,
  locales: readonly Locale[],
): Resolver {
  const base = decodePath(address.base);

  /** As Pages answers: `/a` is also `/a/` and `/a.html`. */
  const atPath = (sitePath: string): Match | undefined => {
    const candidates =
      sitePath === '' || sitePath.endsWith('/') ? [sitePath] : [sitePath, `${sitePath}/`, `${sitePath}.html`];
    for (const candidate of candidates) {
      const found: Linkable | undefined = claims.ownerOf(candidate) ?? sources.absentAt(candidate);
      if (found) return { found, spelling: fileOf(found.path) === fileOf(candidate) ? undefined : `/${found.path}` };
    }
    return undefined;
  };

  const asFile = (name: string, by: 'name' | 'source' = 'name'): Match | undefined => {
    const found = by === 'name' ? sources.byName(name) : sources.bySource(name);
    const actual = (found?.asset ?? found?.article)?.file[by].normalize('NFC');
    return found && { found, spelling: actual === name ? undefined : actual };
  };

  const byShortName = (name: string, from?: Article): Match | undefined => {
    const stem = isDocumentName(name) ? name.replace(/\.[^.]+$/, '') : name;
    const found = sources.byShortName(stem.replace(/(\/_?index|\/)$/, ''), from);
    return found && { found };
  };

  const inAnyFolder = (name: string, from?: Article): Match | undefined => {
    const found = sources.byFileName(name, from);
    return found && { found };
  };

  const fromRoot = (name: string): { wanted: string; match?: Match } => {
    const plain = path.posix.normalize(name).slice(1);
    const wanted = `/${plain}/`.startsWith(base) ? plain.slice(base.length - 1) : plain;
    const match = atPath(wanted) ?? atPath(plain) ?? asFile(wanted) ?? asFile(plain, 'source');
    return { wanted, match };
  };

  const fromArticle = (name: string, from?: Article): { wanted: string; match?: Match } => {
    const wanted = join(folderOf(from?.path ?? ''), name);
    const beside = join(folderOf(from?.file.name ?? ''), name);
    const match =
      asFile(beside) ??
      atPath(wanted) ??
      asFile(join(folderOf(from?.file.source.normalize('NFC') ?? ''), name), 'source') ??
      asFile(`${beside.replace(/(\.html|\/)$/, '')}.md`) ??
      asFile(join(beside, 'index.md'));
    return { wanted, match };
  };

  const find = (typed: string, from?: Article, lookup?: Link['lookup']): { wanted: string; match?: Match } => {
    const [, list, term = ''] = listPrefix.exec(typed) ?? [];
    if (list === 'index') return fromRoot('/');
    if (list) {
      const key = list === 'tag' ? 'tags' : list === 'author' ? 'authors' : 'categories';
      const { taxonomies } = locales.find(({ language }) => language === from?.locale) ?? locales[0]!;
      // A page that stood for a term with no posts leads to the list of those that have some.
      const missing = from?.route?.isList ? `${key}/` : `${key}/${termSlug(term)}/`;
      return fromRoot(`/${taxonomies.get(key)?.find(term)?.path ?? missing}`);
    }
    const name = typed.replace(sourcePrefix, '');
    const media = from?.route?.mediaFolder === undefined ? undefined : fromRoot(`/${from.route.mediaFolder}/${name}`);
    if (media?.match?.found.asset) return media;
    const { wanted, match } = name.startsWith('/') ? fromRoot(name) : fromArticle(name, from);
    if (match) return { wanted, match };
    const top = name.replace(/^\/+/, '');
    const ownFolder = from?.file.name.replace(/\.[^./]+$/, '/') ?? '';
    // Plugins for most generators find a file in the folder that is named after its post.
    const namesake = from?.route && name === top ? asFile(join(ownFolder, top)) : undefined;
    if (namesake) return { wanted, match: namesake };
    // Themes put the site's root before a picture's path, and browsers take a backslash for a slash.
    const slashed = name.replaceAll('\\', '/');
    const meant = from?.route && (fromArticle(slashed, from).match ?? fromRoot(`/${slashed}`).match);
    if (meant?.found.asset) return { wanted, match: meant };
    if (lookup === 'asset' || name !== typed)
      return {
        wanted,
        match: asFile(join(ownFolder, top)) ?? asFile(top) ?? atPath(top) ?? (lookup && inAnyFolder(top, from)),
      };
    if (lookup === 'post')
      return {
        wanted,
        match: asFile(top) ?? asFile(top, 'source') ?? byShortName(top, from) ?? atPath(top) ?? inAnyFolder(top, from),
      };
    // Another generator may have had the content folder under a longer path: `/blog/a.md` for `a.md`.
    const shorter = top.slice(top.indexOf('/') + 1);
    return { wanted, match: isDocumentName(name) ? (asFile(top) ?? asFile(shorter)) : undefined };
  };

  /** A tag names a post whatever its language, unless the name has that language in it. */
  const inLocale = (match: Match | undefined, name: string, locale?: string): Match | undefined => {
    const article = match?.found.article;
    if (!article || !locale || article.locale === locale || name.split(/[./]/).includes(article.locale)) return match;
    return { found: sources.translationOf(article, locale) ?? match.found };
  };

  return (url, from, lookup) => {
    const own = url.startsWith(address.url) && !lookup;
    if (isAbsoluteUrl(url) && !own && !lookup) return { href: url };
    const [, typed = '', query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(
      own ? url.slice(address.origin.length) : url,
    )!;
    if (typed === '') return withAnchor({ href: query, article: from }, hash);

    const { wanted, match: named } = find(decodePath(typed).normalize('NFC'), from, lookup);
    const locale = lookup === 'post' ? /^\?lang=(.+)/.exec(query)?.[1] : undefined;
    const match = lookup === 'post' ? inLocale(named, typed, locale ?? from?.locale) : named;
    // A tag or wiki link gives a name, which is no address and may be in any letter case.
    const spelling = lookup === 'post' ? undefined : match?.spelling;
    const present = match && !match.found.absent ? match.found : undefined;
    const href = present ? hrefOf(address, present.path) : path.posix.normalize(address.base + encodePath(wanted));
    const target = { article: present?.article, asset: present?.asset };
    return withAnchor(
      {
        href: (own ? address.origin : '') + href + (locale ? '' : query),
        ...target,
        found: match?.found,
        spelling,
        wanted,
      },
      hash,
    );
  };
}

/** The link to a post's picture. Themes put a folder of their own before its name, so in a moved blog it may be in any. */
export function coverLinkOf({ frontMatter, route }: Article): Pick<Link, 'url' | 'lookup'> {
  const url = frontMatter.image!.src;
  return { url, lookup: route && !isAbsoluteUrl(url) ? 'asset' : undefined };
}

/** Resolves each link of a body once. One that leads nowhere is asked again, since plugins add their files late. */
export function memoizeLinks(resolve: Resolver): LinkResolver {
  const known = new WeakMap<object, Resolution>();
  return (link, from) => {
    const resolution = known.get(link) ?? resolve(link.url, from, link.lookup);
    if (resolution.found || resolution.wanted === undefined) known.set(link, resolution);
    return resolution;
  };
}

function withAnchor(resolution: Resolution, hash: string): Resolution {
  const anchor = decodePath(hash.slice(1)) || undefined;
  const id = anchor && resolution.article && findAnchor(anchor, resolution.article.body.anchors);
  return { ...resolution, href: resolution.href + (id && id !== anchor ? `#${encodePath(id)}` : hash), anchor, id };
}

function join(folder: string, name: string): string {
  const joined = path.posix.join(folder, /(^|\/)\.\.?$/.test(name) ? `${name}/` : name);
  return joined === './' ? '' : joined;
}
