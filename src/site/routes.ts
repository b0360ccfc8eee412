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
  const locale = (frontMatter.lang && closestLanguage(settings, frontMatter.lang)) ?? language ?? settings.language;
  const { day, rest } = splitName(`${stem}.md`);
  const name = day ? rest : stem;
  const slug = frontMatter.slug === undefined ? name : decodePath(frontMatter.slug);
  const prefix = prefixOf(settings, locale);

  let typed: string;
  if (frontMatter.permalink !== undefined && entry.kind !== 'intro') {
    typed = expand(typedPath(frontMatter.permalink, address), entry, slug);
  } else if (entry.kind === 'intro') {
    typed = prefix;
  } else if (entry.kind === 'post' && settings.permalink !== undefined) {
    typed = prefix + expand(settings.permalink, entry, slug || 'index');
  } else if (entry.kind === 'page' && slug === '404' && prefix === '' && folders.length === 0) {
    typed = '404.html';
  } else {
    const dayFolders = day ? (frontMatter.date?.day ?? day).split('-') : [];
    typed = [prefix, ...folders, ...dayFolders, slug].join('/');
  }
  return { path: pagePath(tidy(typed)), locale, translationKey: [...folders, stem].join('/'), name };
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

function expand(pattern: string, { frontMatter }: Entry, slug: string): string {
  if (!pattern.includes(':')) return pattern;
  const [year = '', month = '', day = ''] = frontMatter.date?.day.split('-') ?? [];
  const categories = frontMatter.categories.map(termSlug).join('/');
  const values: Readonly<Record<string, string>> = { year, month, day, slug, title: slug, categories };
  return pattern.replace(/:(year|month|day|slug|title|categories)/g, (_, token: string) => values[token]!);
}

// Neither Windows nor an artifact can hold a file name with one of these signs.
function tidy(path: string): string {
  return path
    .replace(/[?"*:<>|]/g, '')
    .trim()
    .replace(/\s+/g, '-');
}
