import type { Settings } from '../config/settings.ts';
import { splitName } from '../content/names.ts';
import type { Entry } from '../content/types.ts';
import { decodePath, type Address } from '../urls/address.ts';
import { pagePath } from '../urls/paths.ts';
import { termSlug } from '../urls/slug.ts';
import { closestLanguage, listedLanguage, prefixOf } from './languages.ts';

export interface Route {
  readonly path: string;
  readonly locale: string;
  readonly translationKey: string;
  /** The name of the file, or of its folder for an `index.md`, with no date, language or extension. */
  readonly name: string;
}

/** A content path with no `_posts/` or `_drafts/` in it. */
export function publicName(name: string): string {
  return name.replace(/(?<=^|\/)_(posts|drafts)\//g, '');
}

/** The address of a content file. It may be unsafe: check it before use. */
export function routeOf(entry: Entry, settings: Settings, address: Address): Route {
  const { folders, stem, language } = readName(entry.file.name, settings);
  const { frontMatter } = entry;
  const { route } = entry;
  const typedLanguage = route?.locale ?? frontMatter.lang;
  const locale = (typedLanguage && closestLanguage(settings, typedLanguage)) ?? language ?? settings.language;
  const { day, rest } = splitName(`${stem}.md`);
  const name = day ? rest : stem;
  const slug = frontMatter.slug === undefined ? name : decodePath(frontMatter.slug);
  const prefix = prefixOf(settings, locale);

  const translationKey = route?.translationKey ?? [...folders, stem].join('/');
  const isNotFound = entry.kind === 'page' && slug === '404' && prefix === '' && folders.length === 0;
  const pattern =
    entry.kind === 'post'
      ? settings.permalink
      : entry.kind === 'page' && !isNotFound
        ? settings.pagePermalink
        : undefined;
  if (route?.standalone === 'text') return { path: withoutForbidden(route.path), locale, translationKey, name };
  if (route && (pattern === undefined || frontMatter.permalink !== undefined)) {
    const path = pagePath(withoutForbidden(route.path));
    return {
      path: route.path.endsWith('.html/') && path.endsWith('.html') ? `${path}/` : path,
      locale,
      translationKey,
      name,
    };
  }

  let typed: string;
  if (frontMatter.permalink !== undefined && entry.kind !== 'intro') {
    typed = expand(typedPath(frontMatter.permalink, address), entry, { slug, folders });
  } else if (entry.kind === 'intro') {
    typed = prefix;
  } else if (pattern !== undefined) {
    typed = prefix + expand(pattern, entry, { slug: slug || 'index', folders });
  } else if (isNotFound) {
    typed = '404.html';
  } else {
    const dayFolders = day ? (frontMatter.date?.day ?? day).split('-') : [];
    typed = [prefix, ...folders, ...dayFolders, slug].join('/');
  }
  return { path: pagePath(tidy(typed)), locale, translationKey, name };
}

/** A permalink or alias as a path. It may be percent-encoded, or a whole URL, as exports from other systems are. */
export function typedPath(typed: string, address: Address): string {
  if (typed.startsWith(address.url)) return decodePath(typed.slice(address.url.length));
  return decodePath(typed.replace(/^https?:\/\/[^/]+/i, ''));
}

function readName(name: string, settings: Settings): { folders: string[]; stem: string; language?: string } {
  const folders = publicName(name).split('/');
  let stem = folders.pop()!.replace(/\.[^.]+$/, '');
  const depth = /^(_?pages|posts|blog)$/.test(folders[0] ?? '') ? 1 : 0;
  const fromFolder = listedLanguage(settings, folders[depth]);
  if (fromFolder) folders.splice(depth, 1);
  const fromSuffix = listedLanguage(settings, /.\.([^.]+)$/.exec(stem)?.[1]);
  if (fromSuffix) stem = stem.slice(0, stem.lastIndexOf('.'));
  if (/^_?index$/i.test(stem)) stem = folders.pop() ?? '';
  return { folders, stem, language: fromSuffix ?? fromFolder };
}

function expand(
  pattern: string,
  { frontMatter }: Entry,
  { slug, folders }: { slug: string; folders: string[] },
): string {
  if (!pattern.includes(':')) return pattern;
  const [year = '', month = '', day = ''] = frontMatter.date?.day.split('-') ?? [];
  const categories = frontMatter.categories.map(termSlug).join('/');
  const path = [...folders, slug].join('/').replace(/^_?pages\//, '');
  const values: Readonly<Record<string, string>> = { year, month, day, slug, title: slug, categories, path };
  return pattern.replace(/:(year|month|day|slug|title|categories|path\b)/g, (_, token: string) => values[token]!);
}

function tidy(path: string): string {
  return withoutForbidden(path).trim().replace(/\s+/g, '-');
}

// Neither Windows nor an artifact can hold a file name with one of these signs.
function withoutForbidden(path: string): string {
  return path.replace(/[?"*:<>|]/g, '');
}
