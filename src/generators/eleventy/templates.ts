import path from 'node:path';
import { folderOf, pagePath } from '../../urls/paths.ts';
import { listFor } from '../list-pages.ts';
import type { Project } from '../types.ts';
import { countAt, merge, sitePath, textAt, textsAt, valueAt } from '../values.ts';
import { plainData, readCode, type Data } from './data.ts';
import { renderPermalink } from './permalinks.ts';

/** What the templates that are code stood for: lists, the pages of terms, and feeds. */
export interface Lists {
  readonly feeds: Readonly<Record<string, 'rss' | 'atom' | 'json'>>;
  readonly terms: Readonly<Record<string, { pattern: string; filter?: string }>>;
  /** The tags that have no page, since they only sort files into collections. */
  readonly hiddenTags: readonly string[];
  /** The lists of all posts, by their site paths, each with the permalink of its pages, if it has several. */
  readonly pages: Readonly<Record<string, string | undefined>>;
  readonly redirects: Readonly<Record<string, string>>;
}

/** A file with its data. */
export interface Template {
  readonly file: string;
  readonly data: Data;
  readonly body: string;
}

/** A file's front matter, in any of the languages that Eleventy takes, and its text. */
export function readTemplate(project: Project, file: string): Template {
  const text = project.text(file);
  const [whole, code] = /^---(?:js|javascript|node)\s*\n([^]*?)\n---/.exec(text) ?? [];
  if (whole) return { file, data: readCode(code!) ?? {}, body: text.slice(whole.length) };
  const { meta = {}, body = text } = (text.startsWith('---') && project.document(file)) || {};
  return { file, data: plainData(meta), body };
}

/** The permalink of a file, as typed. */
export function permalinkOf(data: Data): unknown {
  return valueAt(data, 'eleventyComputed.permalink') ?? data.permalink;
}

/** The address of a file with no permalink. `a/a.md` is at `a/`, as `a/index.md` is. */
export function usualPath(name: string): string {
  const folder = folderOf(name);
  const stem = name.slice(folder.length).replace(/(\.11ty)?\.\w+$/, '');
  return stem === 'index' || stem === path.posix.basename(folder) ? folder : `${folder}${stem}/`;
}

/** Tells what each template made. `unread` are those whose pages cannot be built. */
export function readLists(
  templates: readonly Template[],
  { input, global }: { input: string; global: Data },
): { lists: Lists; unread: string[]; feeds: Template[]; pageSize?: number } {
  const feeds: Record<string, Lists['feeds'][string]> = {};
  const terms: Record<string, Lists['terms'][string]> = {};
  const pages: Record<string, string | undefined> = {};
  const redirects: Record<string, string> = {};
  const [hiddenTags, unread, feedTemplates, sizes] = [[] as string[], [] as string[], [] as Template[], [] as number[]];
  for (const template of templates) {
    const { file, data, body } = template;
    const typed = permalinkOf(data);
    if (typed === false || data.draft === true) continue;
    const usual = usualPath(file.slice(input.length));
    const permalink = typeof typed === 'string' ? typed : usual;
    const [paged = '', size = 1] = [textAt(data, 'pagination.data'), countAt(data, 'pagination.size')];
    const taxonomy = /categor/i.test(paged) ? 'categories' : /^collections$|tag/i.test(paged) ? 'tags' : undefined;
    if (taxonomy && size === 1) {
      const [, before, expression = '', after = ''] = /^([^{]*)\{\{(.*?)\}\}([^{]*)/s.exec(permalink) ?? [];
      const pattern = before === undefined ? `${taxonomy}/:slug/` : pagePath(`${before}:slug${after}`);
      terms[taxonomy] ??= {
        pattern,
        filter: before === undefined ? 'slugify' : /slug(ify)?|lower/.exec(expression)?.[0],
      };
      hiddenTags.push(...textsAt(data, 'pagination.filter'));
      continue;
    }
    const address = renderPermalink(permalink, merge(global, data, { pagination: { pageNumber: 0 } }));
    const site = address === undefined ? undefined : sitePath(address);
    const format = /<feed\b/.test(body) ? 'atom' : /<rss\b/.test(body) ? 'rss' : /jsonfeed\.org/.test(body) && 'json';
    const name = path.posix.basename(site ?? '', '.html');
    const list = listFor(name.toLowerCase());
    if (site === undefined) unread.push(file);
    else if (format) {
      feeds[site] = format;
      feedTemplates.push(template);
    } else if (paged.startsWith('collections.') && paged !== 'collections.all' && size > 1) {
      pages[pagePath(site)] = typeof typed === 'string' ? typed : `${usual}{{ pagination.pageNumber }}/`;
      sizes.push(size);
    } else if (/^(blog|posts?|articles?|writing)$/.test(name)) pages[pagePath(site)] ??= undefined;
    else if (list) redirects[pagePath(site)] = list.slice(1);
    else if (/(\/|\.html)$/.test(site) && name !== '404') unread.push(file);
  }
  return { lists: { feeds, terms, hiddenTags, pages, redirects }, unread, feeds: feedTemplates, pageSize: sizes[0] };
}
