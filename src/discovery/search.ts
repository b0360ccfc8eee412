import { createHash } from 'node:crypto';
import type { OutputFile } from '../files/types.ts';
import type { Article, Site } from '../site/types.ts';
import { hrefOf } from '../urls/address.ts';
import { invert, type Searchable } from './invert.ts';
import { rowsPerFile, type SearchManifest, type SearchRow } from './search-format.ts';

/** Primes, so that a search fetches about the same few kilobytes for each word in a site of any size. */
const shardCounts = [
  { most: 30, shards: 1 },
  { most: 200, shards: 13 },
  { most: 2000, shards: 61 },
  { most: Infinity, shards: 251 },
];

/** Does the work of `invert` elsewhere, and gives nothing if that fails. */
type InvertMeanwhile = (articles: readonly Searchable[], shards: number) => Promise<string[] | undefined>;

/** The search index. Posts are numbered oldest first, so that a new one changes as few files as it can. */
export function planSearch(site: Site, invertMeanwhile?: InvertMeanwhile): OutputFile[] {
  const locales: Record<string, [number, number]> = {};
  let articles: Article[] = [];
  for (const { language, pages, posts } of site.locales) {
    locales[language] = [articles.length, articles.length + pages.length + posts.length];
    articles = [...articles, ...pages, ...posts.toReversed()];
  }
  const { shards } = shardCounts.find(({ most }) => articles.length <= most)!;
  const searchables = (): Searchable[] =>
    articles.map(({ title, frontMatter, body }) => [
      [title, frontMatter.subtitle ?? '', ...frontMatter.categories, ...frontMatter.tags].join(' '),
      body.terms,
      frontMatter.description,
    ]);
  const ahead = invertMeanwhile?.(searchables(), shards);
  let index: string[] | undefined;

  const rowOf = ({ path, title, date, frontMatter, body }: Article): SearchRow => [
    hrefOf(site.address, path),
    title,
    date?.day ?? '',
    frontMatter.description ?? body.summary,
  ];
  const manifest = (): SearchManifest => {
    const hash = createHash('sha256');
    for (const { path, title, frontMatter, body } of articles)
      hash.update(path + title + (frontMatter.description ?? '') + body.fingerprint);
    return { shards, editions: locales, version: hash.digest('hex').slice(0, 10) };
  };
  return [
    { path: 'search/index.json', render: () => JSON.stringify(manifest()) },
    ...Array.from({ length: shards }, (_, shard) => ({
      path: `search/terms-${shard}.json`,
      render: async () => (index ??= (await ahead) ?? invert(searchables(), shards))[shard]!,
    })),
    ...Array.from({ length: Math.ceil(articles.length / rowsPerFile) }, (_, file) => ({
      path: `search/posts-${file}.json`,
      render: () => JSON.stringify(articles.slice(file * rowsPerFile, (file + 1) * rowsPerFile).map(rowOf)),
    })),
  ];
}
