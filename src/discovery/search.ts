import { createHash } from 'node:crypto';
import type { OutputFile } from '../files/types.ts';
import { Vocabulary } from '../markdown/vocabulary.ts';
import { readWords } from '../markdown/words.ts';
import type { Article, Site } from '../site/types.ts';
import { hrefOf } from '../urls/address.ts';
import { rowsPerFile, shardOf, titleMark, type SearchManifest, type SearchRow } from './search-format.ts';

/** Primes, so that a search fetches about the same few kilobytes for each word in a site of any size. */
const shardCounts = [
  { most: 30, shards: 1 },
  { most: 200, shards: 13 },
  { most: 2000, shards: 61 },
  { most: Infinity, shards: 251 },
];

/** The search index. Posts are numbered oldest first, so that a new one changes as few files as it can. */
export function planSearch(site: Site): OutputFile[] {
  const editions: Record<string, [number, number]> = {};
  let articles: Article[] = [];
  for (const { language, pages, posts } of site.editions) {
    editions[language] = [articles.length, articles.length + pages.length + posts.length];
    articles = [...articles, ...pages, ...posts.toReversed()];
  }
  const { shards } = shardCounts.find(({ most }) => articles.length <= most)!;
  let index: string[][] | undefined;

  const rowOf = ({ path, title, date, header, body }: Article): SearchRow => [
    hrefOf(site.address, path),
    title,
    date?.day ?? '',
    header.description ?? body.summary,
  ];
  const manifest = (): SearchManifest => {
    const hash = createHash('sha256');
    for (const { path, title, body } of articles) hash.update(path + title + body.fingerprint);
    return { shards, editions, version: hash.digest('hex').slice(0, 10) };
  };
  return [
    { path: 'search/index.json', render: () => JSON.stringify(manifest()) },
    ...Array.from({ length: shards }, (_, shard) => ({
      path: `search/terms-${shard}.json`,
      render: () => `{${(index ??= invert(articles, shards))[shard]!.join(',')}}`,
    })),
    ...Array.from({ length: Math.ceil(articles.length / rowsPerFile) }, (_, file) => ({
      path: `search/posts-${file}.json`,
      render: () => JSON.stringify(articles.slice(file * rowsPerFile, (file + 1) * rowsPerFile).map(rowOf)),
    })),
  ];
}

/** The JSON members of each shard. Terms hold only letters and digits, so they need no escapes. */
function invert(articles: readonly Article[], shards: number): string[][] {
  const vocabulary = new Vocabulary();
  const postings: number[][] = [];
  const lastNumbers: number[] = [];
  articles.forEach(({ title, header, body }, number) => {
    const heading = [title, header.subtitle ?? '', ...header.categories, ...header.tags].join(' ');
    for (const term of vocabulary.numbersOf(`${readWords(heading).terms.replace(/\S+/g, `${titleMark}$&`)} ${body.terms}`)) {
      if (term === postings.length) {
        postings.push([number]);
        lastNumbers.push(number);
      } else {
        postings[term]!.push(number - lastNumbers[term]!);
        lastNumbers[term] = number;
      }
    }
  });
  const members = Array.from({ length: shards }, (): string[] => []);
  const keys = vocabulary.spell([...postings.keys()]).split(' ', postings.length);
  keys.forEach((key, term) => {
    const shard = shardOf(key.startsWith(titleMark) ? key.slice(1) : key, shards);
    members[shard]!.push(`"${key}":${JSON.stringify(postings[term])}`);
  });
  return members;
}
