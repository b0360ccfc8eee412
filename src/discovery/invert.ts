import { Vocabulary } from '../markdown/vocabulary.ts';
import { readWords } from '../markdown/words.ts';
import { shardOf, titleMark } from './search-format.ts';

/** An article's title, categories and tags as typed, the terms of its body, and its description as typed. */
export type Searchable = readonly [heading: string, terms: string, description?: string];

/** The JSON of each shard. Terms hold only letters and digits, so they need no escapes. */
export function invert(articles: readonly Searchable[], shards: number): string[] {
  const vocabulary = new Vocabulary();
  const postings: number[][] = [];
  const lastNumbers: number[] = [];
  articles.forEach(([heading, terms, description], number) => {
    const marked = readWords(heading).terms.replace(/\S+/g, `${titleMark}$&`);
    for (const term of vocabulary.numbersOf(`${marked} ${terms} ${description ? readWords(description).terms : ''}`)) {
      if (term === postings.length) {
        postings.push([number]);
        lastNumbers.push(number);
      } else if (lastNumbers[term] !== number) {
        postings[term]!.push(number - lastNumbers[term]!);
        lastNumbers[term] = number;
      }
    }
  });
  const members = Array.from({ length: shards }, (): string[] => []);
  const keys = vocabulary.toString().split(' ', postings.length);
  keys.forEach((key, term) => {
    const shard = shardOf(key.startsWith(titleMark) ? key.slice(1) : key, shards);
    members[shard]!.push(`"${key}":${JSON.stringify(postings[term])}`);
  });
  return members.map((shard) => `{${shard.join(',')}}`);
}
