import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { readLedger } from '../../src/ledger/read.ts';
import { root } from '../support/folders.js';
import { createPublisher, item, readerOf } from './publisher.js';

// Sites hold files like this one. Never change it: every release must open it.
const version1 = fs.readFileSync(path.join(root, 'test/fixtures/ledger/version-1.json'), 'utf8');
const site = 'https://example.org/blog/';

const read = (text) => readLedger(readerOf({ 'md-publish.json': text }));

function edited(change) {
  const ledger = JSON.parse(version1);
  change(ledger);
  return JSON.stringify(ledger);
}

test('a version 1 ledger gives its ids, former URLs, feeds and withdrawn posts', async () => {
  const run = await createPublisher({ 'md-publish.json': version1 })([
    item('café'),
    item('unlike', { givenId: 'seven' }),
    item('about', { kind: 'page', day: undefined }),
    item('withdrawn'),
  ]);
  expect(Object.fromEntries(run.ids)).toEqual({
    'content/café.md': 'tag:example.org,2024-03-01:/cafe/',
    'content/unlike.md': `${site}#id=seven`,
    'content/withdrawn.md': `${site}first-name/`,
  });
  expect(Object.fromEntries(run.formatIds)).toEqual({ 'content/café.md': { rss: '17', json: '5' } });
  expect(['café', 'unlike', 'about', 'withdrawn'].map(run.formerOf)).toEqual([
    ['cafe.html'],
    ['keyed/'],
    ['me/'],
    ['first-name/'],
  ]);
  expect(run.feedFolders).toMatchObject([{ folder: '' }, { folder: 'categories/c-plus-plus/', name: 'C++' }]);
  expect(run.added.size).toBe(0);
});

test('a site with no ledger has none, and unknown fields are ignored', async () => {
  expect(await readLedger(readerOf({}))).toBeUndefined();
  expect(await read(edited((ledger) => (ledger.later = true)))).toEqual(await read(version1));
});

test.each([
  ['', 'is damaged: it is not JSON.'],
  [version1.slice(0, 200), 'is damaged: it is not JSON.'],
  ['<html>', 'is damaged: it is not JSON.'],
  ['null', 'is damaged: the file is not an object.'],
  ['{}', 'is damaged: version is not 1.'],
  ['{"version":2}', 'has version 2, and this release reads version 1.'],
  [edited((l) => delete l.posts), 'is damaged: posts is not a list.'],
  [edited((l) => delete l.posts[1].id), 'is damaged: posts[1] has no id.'],
  [edited((l) => (l.posts[1].id = l.posts[0].id)), 'is damaged: two posts have one id.'],
  [edited((l) => (l.posts[0].url = 'https://else.example/')), 'is damaged: posts[0].url is not within the site.'],
  [
    edited((l) => (l.posts[0].formerUrls = [`${site}%2E%2E/x/`])),
    'is damaged: posts[0].formerUrls[0] leads out of the site.',
  ],
  [
    edited((l) => (l.pages[0].formerUrls = [`${site}notes.txt`])),
    'is damaged: pages[0].formerUrls[0] is not the URL of a page.',
  ],
  [edited((l) => (l.feeds[1].folder = `${site}.git/`)), 'is damaged: feeds[1].folder leads into .git.'],
])('ledger %# stops the run', async (text, ending) => {
  await expect(read(text)).rejects.toMatchObject({
    name: 'Failure',
    message: `The ledger md-publish.json from the old site ${ending}`,
    hint: expect.stringContaining('`previous: none`'),
  });
});

test('any value at any spot gives a failure, or a run whose own ledger opens', async () => {
  const spotsOf = (value, keys = []) =>
    typeof value === 'object'
      ? Object.entries(value).flatMap(([key, inner]) => [[...keys, key], ...spotsOf(inner, [...keys, key])])
      : [];
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.string({ unit: 'binary' }).map((text) => site + text),
  );
  const spots = fc.constantFrom(...spotsOf(JSON.parse(version1)));
  const property = fc.asyncProperty(spots, values, async (keys, value) => {
    const text = edited((ledger) => (keys.slice(0, -1).reduce((at, key) => at[key], ledger)[keys.at(-1)] = value));
    const run = await createPublisher({ 'md-publish.json': text })([item('café'), item('withdrawn')]).catch((e) => e);
    if (run.text) expect((await read(run.text)).posts).toHaveLength(2);
    else expect(run.name).toBe('Failure');
  });
  await fc.assert(property, { seed: 5, numRuns: 400 });
});
