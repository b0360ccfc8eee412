import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { createSearch } from '../../theme/scripts/search-engine.js';
import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

let server;
let search;
let requests;

beforeAll(async () => {
  const filler = Array.from({ length: 60 }, (_, index) => [
    `content/filler-${index}.md`,
    post({ title: `Filler ${index}`, date: '2020-01-01' }, 'common words'),
  ]);
  const { folder } = await buildFiles({
    ...Object.fromEntries(filler),
    'md-publish.yml': 'languages: [en, ja]',
    'content/old.md': post({ title: 'Kites & <strings>', date: '2021-01-01' }, 'Flying at the café.'),
    'content/new.md': post(
      { title: 'Wind', date: '2024-01-01' },
      'Good for kites, and common.\n\n```\nconstructor __proto__\n```',
    ),
    'content/ja/tokyo.md': post({ title: '旅行' }, '昨日は東京都の公園でkitesを見ました。'),
  });
  server = http.createServer((request, response) => {
    requests.push(request.url.replace(/\d+|\?.*/g, ''));
    response.end(fs.readFileSync(path.join(folder, request.url.split('?')[0])));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
});
beforeEach(() => {
  requests = [];
  search = createSearch(`http://127.0.0.1:${server.address().port}/search/`);
});
afterAll(() => server.close().closeAllConnections());

test.each([
  ['kites', 'en', ['Kites & <strings>', 'Wind']],
  ['KIT', 'en', ['Kites & <strings>', 'Wind']],
  ['kites common', 'en', ['Wind']],
  ['cafe', 'en', ['Kites & <strings>']],
  ['constructor', 'en', ['Wind']],
  ['kites', 'ja', ['旅行']],
  ['東京', 'ja', ['旅行']],
  ['東京都の公園', 'ja', ['旅行']],
  ['京', 'ja', ['旅行']],
  ['大阪', 'ja', []],
  ['?!', 'en', []],
])('%s in %s', async (query, language, titles) => {
  expect((await search(query, { language })).hits.map(({ title }) => title)).toEqual(titles);
});

test('a search fetches only the part of the index that it needs', async () => {
  const { hits } = await search('flying', { language: 'en' });
  expect(hits).toEqual([
    { href: '/blog/old/', title: 'Kites & <strings>', day: '2021-01-01', summary: 'Flying at the café.' },
  ]);
  expect(requests).toEqual(['/search/index.json', '/search/terms-.json', '/search/posts-.json']);
});

test('all matches are counted, and the newest are shown', async () => {
  const { total, hits } = await search('common', { language: 'en' });
  expect([total, hits.length, hits[0].title]).toEqual([61, 12, 'Wind']);
});
