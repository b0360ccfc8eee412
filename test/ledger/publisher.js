import { defaultSettings } from '../../src/config/defaults.ts';
import { knownFeeds } from '../../src/generators/feeds.ts';
import { loadHistory } from '../../src/ledger/history.ts';
import { recall } from '../../src/ledger/recall.ts';
import { writeLedger } from '../../src/ledger/write.ts';
import { parseAddress } from '../../src/urls/address.ts';

/** An earlier site that holds the given texts. */
export function readerOf(files) {
  return { label: 'the old site', read: async (path) => (path in files ? Buffer.from(files[path]) : undefined) };
}

/** A post whose source, path, title and body all come from one name, but for the given changes. */
export function item(name, changes = {}) {
  const clues = { source: `content/${name}.md`, path: `${name}/`, title: `Title ${name}`, fingerprint: `body-${name}` };
  return { kind: 'post', name: `${name}.md`, day: '2024-03-01', aliases: [], ...clues, ...changes };
}

/** The changes that rename a post's file. */
export function renamed(name) {
  return { source: `content/${name}.md`, path: `${name}/` };
}

/** Makes a function that publishes a list of posts over the last one, by way of the ledger's text. */
export function createPublisher(oldFiles = {}, settings = defaultSettings) {
  let files = oldFiles;
  return async (published, url = 'https://example.org/blog/') => {
    const address = parseAddress(url);
    const history = await loadHistory({ reader: readerOf(files), address, settings, feeds: knownFeeds });
    const memory = await recall({ history, address, published });
    const text = writeLedger({ address, memory, feeds: [], digest: '0' });
    files = { 'md-publish.json': text };
    return {
      ...memory,
      text,
      idOf: (name) => memory.ids.get(`content/${name}.md`),
      formerOf: (name) => memory.formerPaths.get(`content/${name}.md`) ?? [],
    };
  };
}
