import path from 'node:path';
import { readDate } from '../../../dates/read.ts';
import { splitName } from '../../../content/names.ts';
import type { RenderState } from '../../../markdown/render-state.ts';
import type { Use } from '../../../markdown/types.ts';
import { encodePath } from '../../../urls/address.ts';
import { escapeHtml } from '../../../urls/escape.ts';
import type { DialectContext, IndexedPage } from '../../dialect-types.ts';
import { textAt, valueAt } from '../../values.ts';
import { collectionLabels, readCollection, readSiteData } from './data.ts';
import { timeText } from './filters.ts';

type Variables = Record<string, unknown>;

/** Adds values that are made when a template first asks for them. `jsonify` passes over the hidden ones. */
function withLazy(
  target: Variables,
  makers: Readonly<Record<string, () => unknown>>,
  kind: 'shown' | 'hidden' = 'shown',
): Variables {
  for (const [name, make] of Object.entries(makers))
    Object.defineProperty(target, name, { get: once(make), enumerable: kind === 'shown', configurable: true });
  return target;
}

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** Makes the function that gives a body its `page` and `site`. */
export function createVariables(dialect: DialectContext): (state: RenderState) => Variables {
  const { config, index, calendar, pathOf } = dialect;
  const settings = typeof config === 'object' && !Array.isArray(config) ? config : {};
  const pathInSource = (source: string): string => path.posix.relative(textAt(config, 'source') ?? '.', pathOf(source));
  const collectionOf = (source: string): string | undefined => {
    const label = /(?:^|\/)_(\w+)\//.exec(pathInSource(source))?.[1];
    return label === 'posts' || collectionLabels(config).includes(label ?? '') ? label : undefined;
  };
  const aboutFile = (source: string): Variables => ({
    slug: splitName(path.posix.basename(source)).rest,
    name: path.posix.basename(source),
    path: pathInSource(source),
    collection: collectionOf(source),
  });

  const made = new Map<string, Variables>();
  const variablesOf = (page: IndexedPage): Variables => {
    if (made.has(page.source)) return made.get(page.source)!;
    const { source, meta, date, categories, tags } = page;
    const url = `/${encodePath(page.path)}`;
    const title = meta.title ?? (date && page.title);
    const known = { ...aboutFile(source), ...meta, title, url, categories, tags, date: date && timeText(date) };
    const neighbour = (step: number) => (): unknown => {
      const at = index!.posts.findIndex((post) => post.source === source);
      const other = at === -1 ? undefined : index!.posts[at + step];
      return other && variablesOf(other);
    };
    const variables = withLazy(
      { ...known, id: url.replace(/(\.html|\/)$/, ''), dir: url.replace(/[^/]*$/, '') },
      {
        content: page.html,
        output: page.html,
        excerpt: () => meta.excerpt ?? excerptOf(page, config),
        next: neighbour(-1),
        previous: neighbour(1),
      },
      'hidden',
    );
    made.set(source, variables);
    return variables;
  };

  const posts = once(() => (index?.posts ?? []).map(variablesOf));
  const others = once(() => (index?.pages ?? []).map(variablesOf));
  const pages = once(() => others().filter(({ collection }) => !collection));
  const byTerm = (key: 'categories' | 'tags') =>
    once(() => {
      const terms = new Map<string, Variables[]>();
      for (const post of posts().toReversed())
        for (const name of post[key] as string[]) if (!terms.get(name)?.push(post)) terms.set(name, [post]);
      return Object.fromEntries([...terms].map(([name, list]) => [name, list.reverse()]));
    });
  const collections = collectionLabels(config).map((label) => {
    const docs = once(() => {
      if (valueAt(config, `collections.${label}.output`) !== true) return readCollection(dialect, label);
      return [...posts().toReversed(), ...others()].filter(({ collection }) => collection === label);
    });
    return [label, docs] as const;
  });
  const lists: Record<string, () => unknown> = {
    ...Object.fromEntries(collections),
    posts: once(() => posts().filter(({ collection }) => collection === 'posts')),
    pages,
    html_pages: pages,
    documents: () => [...posts(), ...others().filter(({ collection }) => collection)],
    related_posts: () => posts().slice(0, 10),
    categories: byTerm('categories'),
    tags: byTerm('tags'),
    collections: () => [...collections, ['posts', posts] as const].map(([label, docs]) => ({ label, docs: docs() })),
  };
  const data = once(() => readSiteData(dialect));

  return (state) => {
    const { file, meta, title } = state.source;
    const { address } = state.options;
    const using = (use: Use, make: () => unknown) => (): unknown => (state.uses.add(use), make());
    const own = once(() => {
      const page = index?.own(file);
      return page && variablesOf(page);
    });
    const fromSite = ['url', 'id', 'dir', 'date', 'categories', 'tags', 'excerpt', 'next', 'previous'];
    const page = withLazy(
      { title, ...aboutFile(file), ...meta, content: state.source.text.slice(state.source.bodyStart) },
      Object.fromEntries(fromSite.map((key) => [key, using('page', () => own()?.[key] ?? meta[key])])),
      'hidden',
    );
    const url = address.url.slice(0, -1);
    const site = withLazy(
      {
        ...settings,
        // Includes ask for the sizes that this plugin made only while it is on. We make our own.
        imagemagick: { enabled: false },
        url: address.origin,
        baseurl: address.base.slice(0, -1),
        github: { ...(valueAt(config, 'github') as object), url },
      },
      {
        ...Object.fromEntries(Object.entries(lists).map(([key, make]) => [key, using('lists', make)])),
        data: using('files', async () => {
          const { value, problems } = await data();
          state.problems.push(...problems);
          return value;
        }),
        // There is no clock, so that the same files give the same pages.
        time: using('page', () => timeText(index?.posts[0]?.date ?? readDate('1970-01-01', calendar).moment!)),
      },
      'hidden',
    );
    const paginator = using('lists', () => ({
      posts: lists.posts!(),
      page: 1,
      total_pages: 1,
      total_posts: posts().length,
    }));
    return withLazy({ page, site, layout: {}, jekyll: { environment: 'production' } }, { paginator });
  };
}

/** Jekyll's excerpt is the first paragraph, unless there is a separator. */
function excerptOf({ html, summary, meta }: IndexedPage, config: unknown): string {
  const hasSeparator = Boolean(meta.excerpt_separator ?? valueAt(config, 'excerpt_separator'));
  return (hasSeparator ? undefined : /^<p>.*?<\/p>/s.exec(html())?.[0]) ?? `<p>${escapeHtml(summary)}</p>`;
}
