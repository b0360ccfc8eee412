import { defaultSettings } from '../../src/config/defaults.ts';
import { knownFeeds } from '../../src/generators/feeds.ts';
import { loadHistory } from '../../src/ledger/history.ts';
import { parseAddress } from '../../src/urls/address.ts';
import { createPublisher, item, renamed } from './publisher.js';

const site = 'https://example.org/blog/';

const rss = (items, home = site) =>
  `<?xml version="1.0"?><rss version="2.0"><channel><link>${home}</link>${items.map((text) => `<item>${text}</item>`).join('')}</channel></rss>`;
const atom = (entries, home = site) =>
  `<feed xmlns="http://www.w3.org/2005/Atom"><link rel="self" href="${home}feed.xml"/><link href="${home}"/>${entries
    .map(([id, link]) => `<entry><id>${id}</id><link rel="edit" href="/x"/><link href="${link}"/></entry>`)
    .join('')}</feed>`;

test.each(['feed.xml', 'index.xml', 'atom.xml', 'rss.xml', 'feed/feed.xml', 'feeds/all.atom.xml'])(
  'ids are adopted from %s, and last',
  async (path) => {
    const publish = createPublisher({ [path]: atom([['tag:old,2020:1&amp;2', `${site}a/`]]) });
    const first = await publish([item('a'), item('b')]);
    expect([first.idOf('a'), first.idOf('b'), first.added.size]).toEqual(['tag:old,2020:1&2', `${site}b/`, 0]);
    expect((await publish([item('a'), item('b')])).text).toBe(first.text);
    expect((await publish([item('a', renamed('c'))])).idOf('c')).toBe('tag:old,2020:1&2');
  },
);

test("feeds are also looked for in feeds.paths and in the home page's links", async () => {
  const files = {
    'mine.xml': atom([['urn:a', `${site}a/`]]),
    'index.html': '<link rel="alternate" type="application/atom+xml" href="/old-base/news/all.atom">',
    'news/all.atom': atom([['urn:b', `${site}b/`]]),
    'feed.xml': '<!doctype html><html>Not a feed</html>',
  };
  const settings = { ...defaultSettings, feeds: { paths: { 'mine.xml': 'atom.xml' } } };
  const run = await createPublisher(files, settings)([item('a'), item('b')]);
  expect(['a', 'b'].map(run.idOf)).toEqual(['urn:a', 'urn:b']);
});

test('each format keeps its own id, and a guid that is no IRI stays out of Atom', async () => {
  const publish = createPublisher({
    'atom.xml': atom([['urn:a', `${site}a/`]]),
    'rss.xml': rss([`<link>${site}a/</link><guid><![CDATA[17]]></guid>`, `<link>${site}b/</link><guid>18</guid>`]),
    'feed.json': JSON.stringify({ items: [null, { id: 5, url: `${site}a/` }] }),
  });
  await publish([item('a'), item('b')]);
  const run = await publish([item('a'), item('b')]);
  expect(['a', 'b'].map(run.idOf)).toEqual(['urn:a', `${site}b/`]);
  expect([...run.formatIds.values()]).toEqual([{ rss: '17', json: '5' }, { rss: '18' }]);
});

test.each([
  ['on another domain and base path', 'http://old.example/x/y/caf%C3%A9/', 'http://old.example/x/y', []],
  ['on a domain that the feed does not name', 'http://old.example/x/caf%C3%A9/', site, []],
  ['that is relative', '/blog/café/', '/blog/', []],
  ['with index.html', `${site}café/index.html`, site, []],
  ['with .html', `${site}café.html`, site, ['café.html']],
  ['that is an alias now', `${site}2019/old/`, site, []],
])('a link %s is matched', async (_, link, home, former) => {
  const publish = createPublisher({ 'rss.xml': rss([`<link>${link}</link><guid>urn:old</guid>`], home) });
  const run = await publish([item('café', { aliases: ['2019/old/'] }), item('other')]);
  expect([run.idOf('café'), run.formerOf('café')]).toEqual(['urn:old', former]);
});

test('an entry whose link has changed is matched by title and day, and the link redirects', async () => {
  const entry = (name, date) =>
    `<title>Title ${name}</title><link>${site}p/${name}-1/</link><pubDate>${date}</pubDate>`;
  const feed = rss([entry('a', 'Sat, 02 Mar 2024 07:30:00 GMT'), entry('b', 'Mon, 01 Jan 2001 00:00:00 GMT')]);
  const run = await createPublisher({ 'rss.xml': feed })([item('a'), item('b')]);
  expect([run.idOf('a'), run.formerOf('a'), run.idOf('b')]).toEqual([`${site}p/a-1/`, ['p/a-1/'], `${site}b/`]);
});

test('no id is given twice, whatever the old feed repeats', async () => {
  const entries = ['a', 'b'].map((name) => [`${site}c/`, `${site}${name}/`]);
  const run = await createPublisher({ 'atom.xml': atom(entries) })([item('a'), item('b'), item('c')]);
  expect(['a', 'b', 'c'].map(run.idOf)).toEqual([`${site}c/`, `${site}b/`, `${site}c/#2`]);
});

test.each([
  ['Hugo', (name) => `http://old.example/${name}/`],
  ['Jekyll', (name) => `http://old.example/${name}`],
  ['Pelican', (name, day) => `tag:old.example,${day}:/${name}/`],
])("posts that have dropped off the end of %s's feed get the ids that they had", async (_, idOf) => {
  const days = { a: '2020-01-01', b: '2021-01-01', c: '2022-01-01', d: '2023-01-01' };
  const entries = ['c', 'b'].map((name) => [idOf(name, days[name]), `http://old.example/${name}/`]);
  const publish = createPublisher({ 'feed.xml': atom(entries, 'http://old.example/') });
  const run = await publish(Object.entries(days).map(([name, day]) => item(name, { day })));
  expect(['a', 'd'].map(run.idOf)).toEqual([idOf('a', days.a), `${site}d/`]);
});

test('a feed that cannot be fetched stops the run', async () => {
  const read = async (path) => (path === 'atom.xml' ? Promise.reject(new Error('the server answered 503')) : undefined);
  const options = {
    reader: { label: site, read },
    address: parseAddress(site),
    settings: defaultSettings,
    feeds: knownFeeds,
  };
  await expect(loadHistory(options)).rejects.toMatchObject({
    name: 'Failure',
    message: expect.stringMatching(/^atom\.xml from .* 503\.$/),
    hint: expect.stringContaining('previous: none'),
  });
});

test('a title is matched though the old feed curled its quotes', async () => {
  const feed = rss([`<title>It’s</title><link>${site}its/</link><pubDate>Fri, 01 Mar 2024 07:30:00 GMT</pubDate>`]);
  const run = await createPublisher({ 'rss.xml': feed })([{ ...item('a'), title: "It's" }]);
  expect(run.idOf('a')).toBe(`${site}its/`);
});
