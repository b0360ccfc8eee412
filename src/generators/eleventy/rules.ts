import path from 'node:path';
import type { FileRules, Interpretation, ReadFile } from '../../content/rules.ts';
import { decodePath } from '../../urls/address.ts';
import { pagePath } from '../../urls/paths.ts';
import { momentOf } from '../dates.ts';
import { asListPage, hasProse } from '../list-pages.ts';
import type { ListRules } from '../types.ts';
import { capitalised, pictureAt, textAt, textsAt } from '../values.ts';
import { cascadeFor, readCode, type Data } from './data.ts';
import { oldSlugOf, renderPermalink, slugOf } from './permalinks.ts';
import { permalinkOf, usualPath, type Lists } from './templates.ts';

/** What Eleventy's rules depend on. */
export interface EleventyConfig {
  /** The input folder, with its last slash, or empty. */
  readonly input: string;
  /** The global data, and that of folders and templates. */
  readonly global: Data;
  /** The global data again, under the name by which bodies are given it. */
  readonly site: Data;
  readonly local: readonly (readonly [start: string, data: Data])[];
  /** What makes a dated file a post. With neither, it is one unless it is at the top. */
  readonly posts: { readonly tags: readonly string[]; readonly folders: readonly string[] };
  readonly lists: Lists;
  /** Every template and Markdown file. */
  readonly files: readonly string[];
  /** The drafts that the old site has, each with whether it is listed. */
  readonly publicDrafts: Readonly<Record<string, boolean>>;
}

const day = /\d{4}-\d\d-\d\d/;
const collectionTag = /^(all|nav|posts?|pages?)$/;

/** How Eleventy reads a Markdown or HTML file, with the data that cascades down to it. */
export function fileRules({ input, global, local, posts, lists, files, publicDrafts }: EleventyConfig): FileRules {
  const known = new Set(files);
  return {
    foreignKeys: ['permalink', 'url', 'path', 'slug', 'id', 'template', 'expires', 'date'],
    readCode,
    // A link may name a file, from the input folder or from its own.
    linkFor: (url, from) =>
      url.replace(/^[^#?:]+\.(md|njk|liquid|webc)(?=$|#)/, (name) => {
        const starts = name.startsWith('/') ? [input] : [path.posix.dirname(from), input];
        const file = starts.map((start) => path.posix.join('.', start, name)).find((one) => known.has(one));
        return file === undefined ? name : `/${file.endsWith('.md') ? file : usualPath(file.slice(input.length))}`;
      }),
    defaultsFor: (name) => cascadeFor(local, name),
    interpret(file): Interpretation | undefined {
      const { name, meta, frontMatter, calendar } = file;
      // A file with `pagination` is the template of many pages.
      if (textAt(meta, 'pagination.data') !== undefined) return undefined;
      const date = momentOf(textAt(meta, 'date') ?? day.exec(name)?.[0], calendar) ?? frontMatter.date;
      const own = name.slice(input.length);
      const iso = date && new Date(date.hasTime ? date.instant : date.day).toISOString();
      const given = addressOf({ input, global }, { name, meta, date: iso });
      const address = given ?? usualPath(own);
      const isPublic = Object.hasOwn(publicDrafts, name);
      const inherited = textsAt(cascadeFor(local, name), 'tags');
      const tags = [...new Set([...inherited, ...frontMatter.tags])];
      const isPost =
        posts.tags.length + posts.folders.length === 0
          ? usualPath(own).slice(0, -1).includes('/') || (date && tags.length > 0)
          : posts.tags.some((tag) => tags.includes(tag)) || posts.folders.some((folder) => name.startsWith(folder));
      const route = { path: address, isInMenu: !address.slice(0, -1).includes('/') };
      const isEmpty = !isPost && address !== '' && (!hasProse(file.body) || /\bin collections\b/.test(file.body));
      const isHidden = (tag: string): boolean =>
        lists.hiddenTags.includes(tag) || (lists.terms.tags === undefined && collectionTag.test(tag));
      return (
        (isEmpty && given !== undefined && asListPage(file, route)) || {
          kind: isPost && address !== '' && (date || posts.tags.length + posts.folders.length > 0) ? 'post' : 'page',
          route,
          frontMatter: {
            date,
            due: momentOf(textAt(meta, 'scheduled'), calendar) ?? frontMatter.due,
            draft: given === undefined || (!isPublic && (frontMatter.draft || isAmongDrafts(own))),
            unlisted: frontMatter.unlisted || (isPublic && !publicDrafts[name]),
            tags: tags.filter((tag) => !isHidden(tag)),
            title: frontMatter.title ?? (isPost ? undefined : textAt(meta, 'eleventyNavigation.key')),
            image: frontMatter.image ?? pictureAt(meta, ['thumbnail', 'featuredImage', 'coverImage', 'hero']),
          },
        }
      );
    },
  };
}

/** Whether a file is in a folder of drafts. */
export function isAmongDrafts(name: string): boolean {
  return /(^|\/)_?drafts\//.test(name);
}

/** The site path of a file, whose date is given in ISO form. Gives nothing if its permalink is `false`. */
export function addressOf(
  { input, global }: Pick<EleventyConfig, 'input' | 'global'>,
  { name, meta, date }: Pick<ReadFile, 'name' | 'meta'> & { date?: string },
): string | undefined {
  const own = name.slice(input.length);
  const parts = own.replace(/\.\w+$/, '').split('/');
  const undated = (stem: string): string => stem.replace(/^.*?\d{4}-\d\d-\d\d-/, '');
  const stem = undated(parts.pop()!);
  const fileSlug = stem === 'index' ? undated(parts.at(-1) ?? '') : stem;
  const page = { date, fileSlug, filePathStem: `/${[...parts, stem].join('/')}`, inputPath: `./${name}` };
  const typed = meta.permalink === false ? false : permalinkOf(meta);
  const rendered = typeof typed === 'string' ? renderPermalink(typed, { ...global, ...meta, date, page }) : undefined;
  if (typed === false || rendered === 'false') return undefined;
  return pagePath(rendered ? decodePath(rendered) : usualPath(own));
}

/** The lists, terms and feeds that the blog's templates made. */
export function listRules({ lists }: EleventyConfig): ListRules {
  return {
    termSlug(name, taxonomy) {
      const filter = Object.hasOwn(lists.terms, taxonomy) ? lists.terms[taxonomy]!.filter : 'slugify';
      return filter === 'slugify'
        ? slugOf(name)
        : filter === 'slug'
          ? oldSlugOf(name)
          : filter
            ? name.toLowerCase()
            : name;
    },
    pagePath({ path: first }, number) {
      const template = number > 1 && Object.hasOwn(lists.pages, first) ? lists.pages[first] : undefined;
      const typed = template && renderPermalink(template, { pagination: { pageNumber: number - 1 } });
      return typed && pagePath(typed);
    },
    feedsOf: ({ kind }) => (kind === 'home' ? lists.feeds : {}),
    extraLists: (posts) =>
      Object.keys(lists.pages).flatMap((list) =>
        list === '' ? [] : { path: list, title: capitalised(path.posix.basename(list, '.html')), posts },
      ),
    copiesHome: true,
    redirects: lists.redirects,
  };
}
