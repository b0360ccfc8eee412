import MiniSearch from 'minisearch';
import { rowsPerFile, shardOf, titleMark } from '../../src/discovery/search-format.ts';
import { readWords } from '../../src/markdown/words.ts';

const mostHits = 12;
const mostTerms = 16;

/**
 * Searches the index in a folder. Only the shards of the words asked for are fetched, and MiniSearch ranks the posts
 * that they name, so the cost does not grow with the text of the site.
 */
export function createSearch(folder) {
  const files = new Map();
  const load = (name, options) => {
    if (!files.has(name)) {
      const loading = fetch(folder + name, options).then((response) => {
        if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
        return response.json();
      });
      files.set(name, loading);
      loading.catch(() => files.delete(name));
    }
    return files.get(name);
  };

  return async (query, { language } = {}) => {
    const { shards, editions, version } = await load('index.json', { cache: 'no-cache' });
    const words = readWords(query).terms.split(' ', mostTerms).filter(Boolean);
    const loaded = await Promise.all(words.map((word) => load(`terms-${shardOf(word, shards)}.json?v=${version}`)));
    const engine = new MiniSearch({
      fields: ['title', 'text'],
      tokenize: (text) => text.split(' '),
      processTerm: (term) => term,
    });
    engine.addAll(candidates(words, loaded, editions[language] ?? [0, Infinity]));

    // A document here holds only the terms that were asked for, so its length says nothing about it.
    const options = { combineWith: 'AND', prefix: takesPrefix, boost: { title: 10 }, bm25: { k: 1.2, b: 0, d: 0.5 } };
    const results = engine.search(words.join(' '), options).sort((a, b) => b.score - a.score || b.id - a.id);
    const hits = results.slice(0, mostHits).map(async ({ id }) => {
      const rows = await load(`posts-${Math.floor(id / rowsPerFile)}.json?v=${version}`);
      const [href, title, day, summary] = rows[id % rowsPerFile];
      return { href, title, day, summary };
    });
    return { total: results.length, hits: await Promise.all(hits) };
  };
}

/** One Latin letter starts too many words to be of use. One Chinese character does not. */
function takesPrefix(word) {
  return word.length > 1 || word >= '\u0e00';
}

/** The posts that have every word. Of the terms that a word starts, each post brings the shortest in each field. */
function candidates(words, shards, [first, end]) {
  const documents = new Map();
  words.forEach((word, index) => {
    const matches = (term) => (takesPrefix(word) ? term.startsWith(word) : term === word);
    const keys = Object.keys(shards[index]).filter((key) => matches(key.replace(titleMark, '')));
    for (const key of keys.sort((a, b) => a.length - b.length)) {
      const field = key.startsWith(titleMark) ? 'title' : 'text';
      let id = 0;
      for (const step of shards[index][key]) {
        id += step;
        if (id < first || id >= end) continue;
        if (!documents.has(id)) documents.set(id, { title: [], text: [] });
        documents.get(id)[field][index] ??= key.replace(titleMark, '');
      }
    }
  });
  const join = (terms) => terms.filter(Boolean).join(' ');
  return [...documents]
    .filter(([, { title, text }]) => words.every((_, index) => title[index] ?? text[index]))
    .map(([id, { title, text }]) => ({ id, title: join(title), text: join(text) }));
}
