import { decodeHTML, decodeHTMLStrict } from 'entities';
import { isAbsoluteUrl, parseAddress } from '../urls/address.ts';

/** The value at a dotted path. Keys match in any case, as Hugo's do. */
export function valueAt(data: unknown, path: string): unknown {
  return path
    .toLowerCase()
    .split('.')
    .reduce((value, key) => entriesOf(value).find(([name]) => name.toLowerCase() === key)?.[1], data);
}

/** The keys and values of a map or list. Anything else has none. */
export function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}

/** The first text at any of the paths. */
export function textAt(data: unknown, ...paths: string[]): string | undefined {
  return paths.map((path) => textOf(valueAt(data, path))).find((text) => text !== undefined);
}

/** The texts of a list, or the one text, at a path. */
export function textsAt(data: unknown, path: string): string[] {
  return [valueAt(data, path)].flat().flatMap((item) => textOf(item) ?? []);
}

/** The first positive whole number at any of the paths. */
export function countAt(data: unknown, ...paths: string[]): number | undefined {
  const count = Number(textAt(data, ...paths));
  return Number.isInteger(count) && count > 0 ? count : undefined;
}

/** A URL with a base path, unless it ends in that path already. */
export function withBase(url: string | undefined, base = ''): string | undefined {
  const path = base.replace(/^\/+|\/+$/g, '');
  const root = url?.replace(/\/+$/, '');
  if (root === undefined || path === '') return url;
  const hasPath = URL.canParse(root) && new URL(root).pathname.endsWith(`/${path}`);
  return hasPath ? `${root}/` : `${root}/${path}/`;
}

/** Lays maps over each other, the last on top, down to their single values. Keys match in any case. */
export function merge(...maps: unknown[]): Record<string, unknown> {
  const isMap = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);
  const merged = new Map<string, [string, unknown]>();
  for (const [key, value] of maps.flatMap(entriesOf)) {
    const [name = key, below] = merged.get(key.toLowerCase()) ?? [];
    merged.set(key.toLowerCase(), [name, isMap(value) && isMap(below) ? merge(below, value) : value]);
  }
  return Object.fromEntries(merged.values());
}

/** The first picture at any of the paths. With `isFromRoot`, a theme put the site's root before it. */
export function pictureAt(
  meta: unknown,
  paths: readonly string[],
  { isFromRoot = false } = {},
): { src: string } | undefined {
  const src = textAt(meta, ...paths);
  if (!src || !/\.(jpe?g|png|gif|webp|avif|svg)($|\?)/i.test(src)) return undefined;
  return { src: isFromRoot && !isAbsoluteUrl(src) ? src.replace(/^\/?/, '/') : src };
}

/** Whether a theme's settings switch on maths for every post. */
export function wantsMath(settings: unknown): true | undefined {
  const switches = ['math', 'mathjax', 'katex'].flatMap((key) => [key, `${key}.enable`, `${key}.enabled`]);
  return switches.some((key) => valueAt(settings, key) === true) || undefined;
}

/** The name of a folder or a key as a title. */
export function capitalised(name: string): string {
  return name.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());
}

/** A regular expression of Python or Go, unless it has syntax that JavaScript lacks. */
export function regExpOf(pattern: string): RegExp | undefined {
  try {
    return new RegExp(pattern.replace('(?i)', '').replaceAll('(?P<', '(?<'), pattern.includes('(?i)') ? 'i' : '');
  } catch {
    return undefined;
  }
}

/** A URL that readers can reach, in place of one that was only ever used on its author's machine. */
export function publicUrl(url: string | undefined): string | undefined {
  const address = url === undefined ? undefined : parseAddress(url);
  return address && !/^(localhost|127\.|0\.0\.0\.0)/.test(new URL(address.url).hostname) ? address.url : undefined;
}

/** A POSIX locale, such as `en_US.UTF-8`, is a language tag in all but spelling. */
export function languageTag(locale: string | undefined): string | undefined {
  return locale?.replace(/\..*/, '').replaceAll('_', '-');
}

/** A menu in any of the usual shapes: a list of items with a title and a link, or a map. Submenus are flattened. */
export function menuOf(menu: unknown): { title: string; url: string }[] | undefined {
  const items = entriesOf(menu).flatMap(([key, item]) => {
    const url = textOf(item) ?? textAt(item, 'url', 'href', 'link', 'path', 'to', 'permalink');
    const title = textAt(item, 'title', 'name', 'label', 'text') ?? (Array.isArray(menu) ? undefined : key);
    if (url === undefined || url === '#')
      return (typeof item === 'object' && menuOf(valueAt(item, 'children') ?? (Array.isArray(item) ? item : []))) || [];
    return title === undefined
      ? []
      : { title: plainText(title)!, url: isAbsoluteUrl(url) ? url : url.replace(/^\/?/, '/') };
  });
  const titled = items.filter(({ title }) => title);
  return titled.length > 0 ? titled : undefined;
}

/** Text that a theme printed as HTML, on one line and without its tags. */
export function plainText(html: string | undefined): string | undefined {
  return (
    html &&
    decodeHTML(html.replace(/<br\s*\/?>/gi, ' ').replace(/<\/?[a-z][^>]*>/gi, ''))
      .replace(/\s+/g, ' ')
      .trim()
  );
}

/** A title that a theme printed as HTML. A tag that formats nothing is a word of it, as in `Vec<T>` or `The <b> tag`. */
export function plainTitle(html: string | undefined): string | undefined {
  const words = html?.replace(/<(b|code|em|i|small|span|strong|sub|sup)>([^<]*)<\/\1>/gi, '$2');
  return words && decodeHTMLStrict(words.replace(/(?<=\S)<br ?\/?> ?| <br ?\/?>(?=\S)/gi, ' '));
}

/** A path as a site path: with no leading or doubled slash, and with no `index.html`. */
export function sitePath(path: string): string {
  return path
    .replace(/\/+/g, '/')
    .replace(/^\//, '')
    .replace(/(^|\/)index\.html$/, '$1');
}

function textOf(value: unknown): string | undefined {
  return ((typeof value === 'string' || typeof value === 'number') && String(value).trim()) || undefined;
}
