import path from 'node:path';
import { folderOf } from '../../urls/paths.ts';
import { asCode } from '../javascript/literals.ts';
import type { OpenScript } from '../javascript/module.ts';
import type { Script } from '../javascript/script.ts';
import { listFor } from '../list-pages.ts';
import type { Project } from '../types.ts';
import { entriesOf, textAt } from '../values.ts';
import type { Collection } from './collections.ts';

// A route is code, so what it makes is told from its file name, and from the names that its code uses.

/** How a theme makes a slug of a text. */
export type SlugStyle = 'kebab' | 'slugify' | 'github' | 'lower' | 'typed';

/** Where a route puts the entries of a collection. */
export interface EntryRoute {
  /** As in its file name: `blog/[year]/[...slug]`. */
  readonly pattern: string;
  /** The front matter keys that the slug is made from. With none of them, it is the entry's id. */
  readonly keys: readonly string[];
  readonly style: SlugStyle;
  /** A folder whose name starts with `_` is not in the address. */
  readonly hidesFolders?: boolean;
  /** The languages that have the same route in a folder of their own. */
  readonly languages?: readonly string[];
}

/** What the files of `src/pages/` make. */
export interface Routes {
  /** By the name of the collection. */
  readonly entries: Readonly<Record<string, EntryRoute>>;
  /** The entries that a page of their own shows: the site path, by the file. */
  readonly singles: Readonly<Record<string, string>>;
  readonly terms: Readonly<Record<string, { pattern: string; style: SlugStyle; paging?: string }>>;
  /** The lists of all posts, by their site paths, each with what goes before the number of a later page. */
  readonly lists: Readonly<Record<string, string | undefined>>;
  /** The pages that stand for one of our lists. */
  readonly redirects: Readonly<Record<string, string>>;
  readonly feeds: Readonly<Record<string, 'rss' | 'atom' | 'json'>>;
}

const parameter = /\[(?:\.\.\.)?(\w+)\]/g;
const pageNumber = /(?:^|\/)((?:page\/)?)\[(?:\.\.\.)?(?:page|pageNum(?:ber)?|num)\]$/;
const taxonomies = { tags: /^tags?$/, categories: /^categor(y|ies)$/, authors: /^authors?$/, series: /^series$/ };

/** Reads the routes in a folder. `unread` are the files whose pages cannot be built. */
export function readRoutes(
  project: Project,
  open: OpenScript,
  { folder, collections }: { folder: string; collections: readonly Collection[] },
): { routes: Routes; unread: string[] } {
  const entries: Record<string, EntryRoute> = {};
  const singles: Record<string, string> = {};
  const terms: Record<string, Routes['terms'][string]> = {};
  const lists: Record<string, string | undefined> = {};
  const redirects: Record<string, string> = {};
  const feeds: Record<string, Routes['feeds'][string]> = {};
  const unread: string[] = [];

  function readFixed(route: string, script: Script): boolean {
    const name = path.posix.basename(route);
    const single = entryShownBy(script, name, collections);
    const list = listFor(name.toLowerCase());
    if (single) singles[single] = route;
    else if (/^(blog|posts?|articles?|writing)$/.test(name) || collections.some((one) => one.name === route))
      lists[`${route}/`] ??= undefined;
    else if (list) redirects[route] = list.slice(1);
    else return route === '' || route === '404';
    return true;
  }

  function readDynamic(route: string, script: Script): boolean {
    const [later = '', paging] = pageNumber.exec(route) ?? [];
    const first = route.slice(0, route.length - later.length);
    const taxonomy = taxonomyOf(first);
    if (taxonomy) {
      const pattern = first.replace(/\[[^\]]*\]$/, ':slug').replace(parameter, '');
      terms[taxonomy] = {
        pattern: /\w.*:slug/.test(pattern) ? pattern : `${/(\w+)\]$/.exec(first)![1]}/:slug`,
        style: styleIn(withDefinitions(script, script.source, /slug|kebab|tags|categor/i)),
        paging: paging ?? terms[taxonomy]?.paging,
      };
    } else if (later) {
      const list = first.replace(parameter, '').replace(/^\/+|\/+$/g, '');
      lists[list && `${list}/`] = paging;
    } else {
      const shown = collectionsOf(script, route, collections).filter(({ name }) => !Object.hasOwn(entries, name));
      const own = entryRouteOf(route, script);
      for (const { name } of shown) entries[name] = { ...own, pattern: route.replace('[collection]', name) };
      // One file may make both the posts and the later pages of their list.
      if (/pageNum/i.test(script.source)) lists[folderOf(route)] = '';
      return shown.length > 0;
    }
    return true;
  }

  const files = project.walk(folder, (name) => path.posix.basename(name).startsWith('_'));
  const twinOf = (file: string): string | undefined => {
    const [, language, rest] = /^([a-z]{2}(?:-\w{2,4})?)\/(.+)/.exec(path.posix.relative(folder, file)) ?? [];
    return files.includes(`${folder}/${rest}`) ? language : undefined;
  };
  // A route for the main language comes before its twins under `[lang]/` and `de/`.
  const isTwin = (file: string): boolean => twinOf(file) !== undefined;
  const count = (file: string): number => file.match(parameter)?.length ?? 0;
  for (const file of files.sort((a, b) => count(a) - count(b) || Number(isTwin(a)) - Number(isTwin(b)))) {
    const name = path.posix.relative(folder, file);
    const route = name.replace(/\.\w+$/, '').replace(/(^|\/)index$/, '');
    if (/^[^[]*(rss|atom|feed|index)[^/[]*\.(xml|json)\.[jt]s$/.test(name) && /rss|atom|feed/i.test(project.text(file)))
      feeds[route] = route.endsWith('.json')
        ? 'json'
        : /w3\.org\/2005\/Atom">|atom1|atom\.xml$/.test(`${project.text(file)} ${route}`)
          ? 'atom'
          : 'rss';
    if (!name.endsWith('.astro')) continue;
    const language = twinOf(file);
    const translated = Object.entries(entries).filter(([, { pattern }]) => `${language}/${pattern}` === route);
    for (const [key, one] of translated) entries[key] = { ...one, languages: [...(one.languages ?? []), language!] };
    if (translated.length === 0 && !(route.includes('[') ? readDynamic : readFixed)(route, open(file)))
      unread.push(file);
  }
  // A feed that lies deeper than the site's own is that of some other collection.
  const depthOf = (feed: string): number => feed.split('/').length;
  const top = Math.min(...Object.keys(feeds).map(depthOf));
  const own = Object.fromEntries(Object.entries(feeds).filter(([feed]) => depthOf(feed) === top));
  return { routes: { entries, singles, terms, lists, redirects, feeds: own }, unread };
}

/** `tags/[tag]`, `topics/[tag]` and `tags/[slug]` all list a tag. `[category]/[slug]` is a post. */
function taxonomyOf(route: string): string | undefined {
  const [, folder = '', name] = /(?:^|\/)(?:(\w+)\/)?\[(?:\.\.\.)?(\w+)\]$/.exec(route) ?? [];
  return name && Object.entries(taxonomies).find(([, word]) => word.test(name) || word.test(folder))?.[0];
}

/** The file of the entry that a page such as `about.astro` fetches by its name. */
function entryShownBy(script: Script, page: string, collections: readonly Collection[]): string | undefined {
  const quoted = [...script.source.matchAll(/["'`]([\w./@~-]+)["'`]/g)].map(([, text]) => text!.replace(/\.mdx?$/, ''));
  if (!quoted.some((text) => text === page || text.endsWith(`/${page}`))) return undefined;
  const code = [script, ...script.imported()].map(({ source }) => source).join('\n');
  return collections.flatMap(({ name, folder, entries }) => {
    const entry = entries.find((one) => one.replace(/(\/index)?\.\w+$/, '') === page);
    const isNamed = ['"', "'", '/'].some((sign) => code.includes(sign + name + sign));
    return entry && isNamed ? `${folder}/${entry}` : [];
  })[0];
}

/** The collections that a route fetches: itself, or else through a helper that it imports. */
function collectionsOf(script: Script, route: string, collections: readonly Collection[]): Collection[] {
  const fetchedBy = (scripts: readonly Script[]): Collection[] => {
    const names = scripts.flatMap(({ calls }) => calls('getCollection').map(([name]) => name));
    return names.flatMap((name) => collections.find((one) => one.name === name) ?? []);
  };
  const helpers = script.imported();
  const [fetched = []] = [[script], helpers, helpers.flatMap((one) => one.imported())]
    .map(fetchedBy)
    .filter(({ length }) => length > 0);
  const parts = route.split('/');
  if (parts.includes('[collection]')) return fetched;
  const isNamed = ({ name }: Collection): boolean =>
    parts.some((part) => part.replace(/s$/, '') === name.replace(/s$/, ''));
  const found = fetched.find(isNamed) ?? fetched[0] ?? collections.find(isNamed);
  return found ? [found] : [];
}

function entryRouteOf(pattern: string, script: Script): EntryRoute {
  const name = [...pattern.matchAll(parameter)].at(-1)?.[1];
  const values = script.properties('params').flatMap((params) => entriesOf(params).filter(([key]) => key === name));
  const typed = values.map(([, value]) => asCode(value)?.$code ?? textAt([value], '0') ?? '').join('\n');
  const code = withDefinitions(script, typed, /./).replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
  const keys = [...code.matchAll(/\.(\w+Slug|abbrlink|permalink|title)\b/g)].map(([, key]) => key!);
  return {
    pattern,
    keys: [...new Set(keys)],
    style: styleIn(code),
    hidesFolders: /startsWith\(["']_["']\)/.test(code),
  };
}

/** Some code, and that of the functions that it calls, whose names match, with their imports. */
function withDefinitions(script: Script, code: string, wanted: RegExp): string {
  const scripts = [script, ...script.imported(), ...script.imported().flatMap((one) => one.imported())];
  const [seen, found] = [new Set<string>(), [code]];
  for (const piece of found) {
    for (const [, name = ''] of piece.matchAll(/(?<![\w.])(\w+)\(/g)) {
      if (seen.has(name) || !wanted.test(name) || seen.size > 50) continue;
      seen.add(name);
      found.push(scripts.map((one) => one.definitionOf(name)).find(Boolean) ?? '');
    }
  }
  return found.join('\n');
}

function styleIn(code: string): SlugStyle {
  if (/\bslugify\(\w+, *\{\s*lower/.test(code)) return 'slugify';
  if (/kebabcase/i.test(code)) return 'kebab';
  if (/slugger|slugify|\bslug\(/i.test(code)) return 'github';
  return /toLowerCase\(\)[^;]*replace/.test(code) ? 'lower' : 'typed';
}
