import path from 'node:path';
import { Liquid } from 'liquidjs';
import type { GivenRoute } from '../../content/types.ts';
import { encodePath, isAbsoluteUrl, type Address } from '../../urls/address.ts';
import type { FeedAddresses, ListName, Project } from '../types.ts';
import { entriesOf, sitePath, textAt, textsAt, valueAt } from '../values.ts';
import type { BaseConfig, JekyllConfig } from './config.ts';
import { locate, mountOf } from './files.ts';

/** A feed that the blog makes, with a template of its own or with jekyll-feed. */
export interface FeedTemplate {
  readonly path: string;
  readonly format: keyof typeof roots;
  /** The term whose posts it holds. */
  readonly term?: { readonly taxonomy: string; readonly name: string };
  /** An entry's id, with `marks` for what varies. */
  readonly id?: string;
}

const roots = { rss: /<(rss|rdf:RDF)\b/, atom: /<feed\b/, json: /jsonfeed\.org\/version/ };
const marks = {
  origin: 'https://origin.invalid',
  base: '/~base~',
  url: '/~url~',
  id: '/~id~',
  year: '1987',
  month: '06',
  day: '05',
};
const anyMark = new RegExp(Object.values(marks).join('|'), 'g');
const pluginId = '{{ post.id | absolute_url }}';

/** The blog's feed templates, then jekyll-feed's feeds. Most themes bring that plugin, so it is taken for granted. */
export function findFeeds(project: Project, config: BaseConfig): FeedTemplate[] {
  const { site, source } = config;
  const { ignores } = mountOf(config);
  const nameOf = (file: string): string => path.posix.relative(source, file);
  const own = project
    .walk(source, (file) => ignores(nameOf(file)) || locate(nameOf(file), config).collection === 'posts')
    .filter((file) => /\.(xml|rss|atom|json)$|(^|\/)(feed|rss|atom)[^/.]*(\/index)?(\.html)?$/i.test(file))
    .flatMap((file) => readTemplate(project, file, nameOf(file), config) ?? []);

  // The Chirpy theme has a template of its own, which is not in the repository where the theme is a gem.
  const isChirpy = /chirpy/i.test(textAt(site, 'theme', 'remote_theme') ?? '');
  const id = idFrom(isChirpy ? '{{ post.url | absolute_url }}' : pluginId, 'post', site);
  const categories = [...textsAt(site, 'feed.categories'), ...textsAt(site, 'feed.collections.posts.categories')];
  const plugin = [
    { path: sitePath(textAt(site, 'feed.collections.posts.path', 'feed.path') ?? 'feed.xml') },
    ...categories.map((name) => ({ path: `feed/${name}.xml`, term: { taxonomy: 'categories', name } })),
  ].map((feed): FeedTemplate => ({ ...feed, format: 'atom', id }));
  return [...own, ...plugin.filter((feed) => !own.some(({ path }) => path === feed.path))];
}

/** The addresses of the feeds of the site or of a term. */
export function feedsOf(
  { feeds, site, termPages }: JekyllConfig,
  { kind, taxonomy = '', name = '', path, prefix }: ListName,
): FeedAddresses {
  const isFor = ({ term }: FeedTemplate): boolean =>
    term ? term.taxonomy === taxonomy && term.name.toLowerCase() === name.toLowerCase() : kind === 'home';
  const addresses = Object.fromEntries(feeds.filter(isFor).map((feed) => [prefix + feed.path, feed.format]));
  const only = textsAt(site, 'feed.tags.only');
  const hasTagFeed = taxonomy === 'tags' && valueAt(site, 'feed.tags') && (only.length === 0 || only.includes(name));
  if (hasTagFeed && !textsAt(site, 'feed.tags.except').includes(name)) {
    addresses[sitePath(`${textAt(site, 'feed.tags.path') ?? 'feed/by_tag'}/${name}.xml`)] = 'atom';
  }
  if (termPages[taxonomy]?.hasFeeds) addresses[`${path}atom.xml`] = 'atom';
  return addresses;
}

/** The ids that the site's own feeds give a post. A format that the blog did not have borrows those of the other. */
export function idsOf(
  { feeds }: JekyllConfig,
  post: { url: string; id: string; day: string },
  address: Address,
): GivenRoute['ids'] {
  const [year, month, day] = post.day.split('-');
  const values = {
    origin: address.origin,
    base: address.base.slice(0, -1),
    url: encodePath(post.url),
    id: post.id,
    year,
    month,
    day,
  };
  const byMark = new Map(entriesOf(marks).map(([key, mark]) => [mark, values[key as keyof typeof values]!]));
  const idIn = (format: 'atom' | 'rss'): string | undefined => {
    // A feed at one of our own addresses is served in the format of that name.
    const formatOf = (feed: FeedTemplate): string => /^(rss|atom)\.xml$/.exec(feed.path)?.[1] ?? feed.format;
    const found = feeds.filter((feed) => formatOf(feed) === format && feed.id).sort((a, b) => rankOf(a) - rankOf(b))[0];
    return found?.id?.replace(anyMark, (mark) => byMark.get(mark)!);
  };
  return { atom: idIn('atom'), rss: idIn('rss') };
}

function rankOf({ term, path }: FeedTemplate): number {
  return term ? 2 : /^(feed|atom|rss|index)(\.xml|\/)/.test(path) ? 0 : 1;
}

function readTemplate(
  project: Project,
  file: string,
  name: string,
  { site, source }: BaseConfig,
): FeedTemplate | undefined {
  const document = project.document(file);
  if (!document) return undefined;
  const layout = textAt(document.meta, 'layout') ?? '';
  const layouts = path.posix.join(source, '_layouts');
  const layoutFile = project.list(layouts).find((one) => one.replace(/\.\w+$/, '') === layout);
  const text = document.body + (layoutFile ? project.text(`${layouts}/${layoutFile}`) : '');
  const format = (Object.keys(roots) as FeedTemplate['format'][]).find((key) => roots[key].test(text));
  const loop = /\{%-?\s*for\s+(\w+)\s+in\s+[^%]*%\}(?:(?!\{%-?\s*for\s)[^])*?(?:<entry\b|<item\b|"id")[^]*/.exec(text);
  if (!format || !loop) return undefined;

  const [, taxonomy, dotted, quoted] =
    /site\.(categories|tags)(?:\.([\p{L}\p{N}_-]+)|\[["']([^"']+))/u.exec(text) ?? [];
  const [, tested, wanted] = /\.(categories|tags) contains ["']([^"']+)/.exec(text) ?? [];
  const term = taxonomy
    ? { taxonomy, name: (dotted ?? quoted)! }
    : tested
      ? { taxonomy: tested, name: wanted! }
      : undefined;
  const [, , element] =
    /<(id|guid)\b[^>]*>([^]*?)<\/\1>/.exec(loop[0]) ?? /<(link)>([^]*?)<\/link>/.exec(loop[0]) ?? [];
  const before = text.slice(0, text.lastIndexOf(element ?? ''));
  const variables = before.match(/\{%-?\s*assign\s[^]*?%\}|\{%-?\s*capture\s[^]*?endcapture\s*-?%\}/g) ?? [];
  const permalink = textAt(document.meta, 'permalink')?.replace(/\/$/, `/index${path.posix.extname(name)}`);
  const id = element && (idFrom(variables.join('') + element, loop[1]!, site) ?? idFrom(element, loop[1]!, site));
  return { path: sitePath(permalink ?? name), format, term, id };
}

function withLeadingSlash(part: string): string {
  return part.replace(/^(?=[^/])/, '/');
}

/** Runs the part of a template that prints an id, on a post made of marks. */
function idFrom(template: string, variable: string, given: JekyllConfig['site']): string | undefined {
  // GitHub Pages fills in what the config leaves out.
  const url = textAt(given, 'url') ?? marks.origin;
  const isBaseOpen = given.baseurl === undefined && !/\/\/[^/]+\/./.test(url);
  const baseurl = isBaseOpen ? marks.base : (textAt(given, 'baseurl') ?? '');
  const site = { ...given, url, baseurl, github: { url: marks.origin + marks.base } };
  const relative = (input: string): string =>
    isAbsoluteUrl(input) ? input : [baseurl.replace(/\/$/, ''), input].map(withLeadingSlash).join('');
  // Jekyll puts the host in lower case. It keeps the last slash of `url`, and so doubles it.
  const top = url.replace(/^\w+:\/\/[^/]*/, (origin) => origin.toLowerCase());
  const liquid = new Liquid({ templates: {}, timezoneOffset: 0, parseLimit: 1e5, renderLimit: 5000, memoryLimit: 1e6 });
  liquid.registerFilter('relative_url', relative);
  liquid.registerFilter('absolute_url', (input: string) => (isAbsoluteUrl(input) ? input : top + relative(input)));
  const post = { url: marks.url, id: marks.id, date: `${marks.year}-${marks.month}-${marks.day}T00:00:00Z` };
  try {
    const id = String(liquid.parseAndRenderSync(template, { site, [variable]: post })).trim();
    return id.includes(marks.url) || id.includes(marks.id) ? id : undefined;
  } catch {
    // The post's URL is then its id, unless the old site's own feed says otherwise.
    return undefined;
  }
}
