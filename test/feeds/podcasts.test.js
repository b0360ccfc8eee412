import { DomUtils, parseDocument } from 'htmlparser2';
import { openSite } from '../../src/http/readers.ts';
import { guidOf } from '../../src/site/podcasts.ts';
import { png } from '../images/samples.js';
import { makeFolder, post, writeFiles } from '../support/folders.js';
import { buildFiles, buildFolder } from '../support/site.js';
import { mp3 } from '../support/sound.js';

const feed = 'categories/on-air/podcast.xml';
const artwork = png(1400, 1400);
const episode = (keys) => post({ category: 'On Air', ...keys });
const elementsIn = (xml, name) => DomUtils.getElementsByTagName(name, parseDocument(xml, { xmlMode: true }));
/** The text, or else the attributes, of each child by its name. */
const fieldsOf = ({ children }) =>
  Object.fromEntries(
    children
      .filter(({ name }) => name)
      .map((child) => [child.name, DomUtils.textContent(child).trim() || child.attribs]),
  );

describe('a podcast that has all it needs', () => {
  let site;
  let items;
  beforeAll(async () => {
    site = await buildFiles({
      'md-publish.yml': `title: Notes
feeds: { limit: 1 }
pictures: { sizes: false }
podcasts:
  on air:
    title: Q&A <live>
    description: Talk & more
    image: art.png
    category: [pets and animals, TV & Film > Film History, Technology]
    explicit: true
    author: The host
    email: host@example.org`,
      'static/art.png': artwork,
      'static/1.mp3': mp3([32, 3]),
      'static/2.mp3': mp3([32, 1], [320, 4]),
      'content/1.md': episode({ date: '2024-01-01', enclosure: '/1.mp3', image: '/art.png', episode: 1, season: 2 }),
      'content/2.md': episode({ date: '2024-01-02', enclosure: '/2.mp3', explicit: false }),
      'content/3.md': episode({
        enclosure: '{ url: "https://cdn.example.org/3.m4a", length: 77 }',
        duration: '1:02:03',
      }),
      'content/4.md': episode({ enclosure: '/1.mp3', draft: true }),
      'content/other.md': post({}, `[Listen](/${feed})`),
    });
    items = elementsIn(site.read(feed), 'item').map(fieldsOf);
  });

  test('has no notice, and every tag that Apple and PSP-1 require, before its items', () => {
    expect(site.spots).toEqual([]);
    const [channel] = elementsIn(site.read(feed), 'channel');
    expect(fieldsOf(channel)).toMatchObject({
      'atom:link': { href: `https://example.org/blog/${feed}`, rel: 'self', type: 'application/rss+xml' },
      title: 'Q&A <live>',
      description: 'Talk & more',
      link: 'https://example.org/blog/categories/on-air/',
      language: 'en',
      'itunes:image': { href: 'https://example.org/blog/art.png' },
      'itunes:explicit': 'true',
      'itunes:author': 'The host',
      'itunes:owner': expect.stringContaining('host@example.org'),
      'podcast:locked': 'no',
      'podcast:guid': guidOf(`https://example.org/blog/${feed}`),
    });
    expect(Object.keys(fieldsOf(channel)).at(-1)).toBe('item');
    expect(Object.keys(channel.parent.attribs)).toEqual(expect.arrayContaining(['xmlns:itunes', 'xmlns:podcast']));
  });

  test('finds the category of a subcategory', () => {
    const pairs = elementsIn(site.read(feed), 'itunes:category').map((one) => [
      one.parent.attribs.text,
      one.attribs.text,
    ]);
    expect(pairs.map((pair) => pair.filter(Boolean).join('/'))).toEqual([
      'Kids & Family',
      'Kids & Family/Pets & Animals',
      'TV & Film',
      'TV & Film/Film History',
      'Technology',
    ]);
  });

  test('has every public episode, with its duration from the front matter or counted from the frames', () => {
    expect(items).toMatchObject([
      { 'itunes:duration': '3723', enclosure: { length: '77', type: 'audio/x-m4a' } },
      { 'itunes:duration': '5', 'itunes:explicit': 'false', enclosure: { url: 'https://example.org/blog/2.mp3' } },
      { 'itunes:duration': '3', 'itunes:episode': '1', 'itunes:season': '2', 'itunes:image': expect.anything() },
    ]);
  });

  test("gives an episode the id that the category's own feed does", () => {
    expect(items[0].guid).toBe(fieldsOf(elementsIn(site.read('categories/on-air/rss.xml'), 'item')[0]).guid);
  });
});

test("a show's id is the one in the podcast namespace's example", () => {
  expect(guidOf('https://podnews.net/rss/')).toBe('9b024349-ccf0-5f69-a609-6b82873eab3c');
});

test('a check names each thing that a directory would refuse', async () => {
  const files = {
    'md-publish.yml': `podcasts:
  On Air:
    image: art.png
    category: Tecnology
    type: serial
    description: ${'é'.repeat(2001)}
  Bare:
  On Ari: {}`,
    'static/art.png': png(1400, 900),
    'static/a.mp3': mp3([32, 1]),
    'static/b.ogg': 'x',
    'static/c.mp3': 'Not sound.',
    'content/a.md': episode({ enclosure: '/a.mp3', date: '2024-01-01' }),
    'content/b.md': episode({ enclosure: '/b.ogg', episode: 'two' }),
    'content/c.md': episode({ enclosure: '/c.mp3', episode: 3 }),
    'content/d.md': episode({ enclosure: '/a.mp3', episode: 4 }),
    'content/e.md': episode({ enclosure: 'https://cdn.example.org/e.mp3', episode: 5 }),
    'content/f.md': post({ category: 'Bare' }),
  };
  const { diagnostics, failed } = await buildFiles(files, { purpose: 'check', strict: true });
  expect([failed, ...new Set(diagnostics.map(({ code }) => code))]).toEqual([false, 'podcast-requirement']);
  const said = diagnostics.map(({ file, line, message, hint }) => `${file}:${line} ${message} ${hint}`);
  const expected = [
    /a\.md:1 .*serial needs its number/,
    /b\.md:5 .*kind that Apple Podcasts refuses/,
    /b\.md:6 "episode" is not a whole number/,
    /c\.md:5 .*no sound/,
    /d\.md:5 .*also that of content\/a\.md/,
    /e\.md:5 .*no length/,
    /f\.md:4 .*no enclosure/,
    /yml:3 .*1400 × 900/,
    /yml:4 .*Did you mean "Technology"/,
    /yml:6 .*4000 bytes/,
    ...['"image"', '"category"', '"description"', 'episode'].map((what) => new RegExp(`yml:7 .*"Bare" has no ${what}`)),
    /yml:8 .*Did you mean "On Air"/,
  ];
  expect(expected.filter((pattern) => !said.some((line) => pattern.test(line)))).toEqual([]);
  expect(said).toHaveLength(expected.length);
});

test("the feed gives way to the user's file, can have an address of its own, and outlives its last episode", async () => {
  const cwd = makeFolder({
    'md-publish.yml': 'podcasts: { On Air: {} }',
    'content/a.md': episode({ enclosure: '{ url: "https://cdn.example.org/a.mp3", length: 1 }' }),
    'content/b.md': post(),
    [`static/${feed}`]: 'Mine',
  });
  expect((await buildFolder(cwd)).read(feed)).toBe('Mine');

  writeFiles(cwd, { 'md-publish.yml': 'podcasts: { On Air: { path: /show.xml } }', static: null });
  expect(elementsIn((await buildFolder(cwd)).read('show.xml'), 'item')).toHaveLength(1);

  writeFiles(cwd, { 'content/a.md': null });
  const emptied = (await buildFolder(cwd, { previous: () => openSite('_site', cwd) })).read('show.xml');
  expect([elementsIn(emptied, 'channel').length, elementsIn(emptied, 'item').length]).toEqual([1, 0]);
});

describe('a show that moves', () => {
  const enclosure = '{ url: "https://cdn.example.org/a.mp3", length: 1 }';
  const firstGuid = guidOf(`https://example.org/blog/${feed}`);
  const start = async () => {
    const cwd = makeFolder({
      'md-publish.yml': 'podcasts: { On Air: {} }',
      'content/a.md': episode({ enclosure }),
      'content/b.md': post(),
    });
    await buildFolder(cwd);
    return (files, options) => {
      writeFiles(cwd, files);
      return buildFolder(cwd, { previous: () => openSite('_site', cwd), ...options });
    };
  };
  const showAt = (site, path) => {
    const fields = fieldsOf(elementsIn(site.read(path), 'channel')[0]);
    return [fields['podcast:guid'], fields['itunes:new-feed-url'], elementsIn(site.read(path), 'item').length];
  };
  const renamed = { 'content/a.md': post({ category: 'Radio', enclosure }) };
  const ownPattern = { 'md-publish.yml': 'podcasts: { On Air: {} }\ntaxonomies: { categories: /c/:slug/ }' };

  test.each([
    ['a new name', { ...renamed, 'md-publish.yml': 'podcasts: { Radio: {} }' }, 'categories/radio/podcast.xml'],
    ['a new name that the config lacks', renamed, 'categories/radio/podcast.xml'],
    ['a new pattern', ownPattern, 'c/on-air/podcast.xml'],
    ['a path', { 'md-publish.yml': 'podcasts: { On Air: { path: a//show.xml } }' }, 'a/show.xml'],
  ])('keeps its listeners and its id through %s', async (_, files, path) => {
    const publish = await start();
    const ledger = (await publish(files)).read('md-publish.json');
    const site = await publish({});
    expect(showAt(site, path)).toEqual([firstGuid, undefined, 1]);
    expect(showAt(site, feed)).toEqual([firstGuid, `https://example.org/blog/${path}`, 1]);
    expect(site.read('md-publish.json')).toBe(ledger);
  });

  test('keeps its id on another domain', async () => {
    const site = await (await start())({}, { findSiteUrl: () => 'https://example.com/' });
    expect(showAt(site, feed)).toEqual([firstGuid, undefined, 1]);
  });

  test('outlives its last episode at any pattern, and gives up an address that is dropped', async () => {
    const publish = await start();
    const moved = await publish(ownPattern);
    expect(moved.diagnostics.find(({ code }) => code === 'renamed-term').message).toMatch(/^"On Air" has moved, so/);
    const site = await publish({
      'content/a.md': null,
      'md-publish.yml': `${ownPattern['md-publish.yml']}\nfeeds: { drop: [${feed}] }`,
    });
    expect(showAt(site, 'c/on-air/podcast.xml')).toEqual([firstGuid, undefined, 0]);
    expect(site.paths).not.toContain(feed);
  });
});
