import fs from 'node:fs';
import path from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { makeFolder, post, root } from '../support/folders.js';
import { buildFiles, buildFolder, siteUrl } from '../support/site.js';

const all = (site, file, name) =>
  DomUtils.getElementsByTagName(name, parseDocument(site.read(file), { xmlMode: true }));
const texts = (...where) => all(...where).map((element) => DomUtils.textContent(element));
const attributes = (...where) => all(...where).map(({ attribs }) => attribs);
const json = (site, file = 'feed.json') => JSON.parse(site.read(file));

describe('a blog with categories', () => {
  let site;
  beforeAll(async () => {
    site = await buildFiles({
      'md-publish.yml': `title: R&D
language: nl
author: Desk
feeds:
  limit: 3
  hub: https://hub.example/?a&b
  paths:
    news.xml: categories/news/atom.xml`,
      'content/old.md': post({ title: 'Old', date: '2023-01-01', categories: 'Rust' }),
      'content/a.md': post({ title: 'A', date: '2024-01-01', updated: '2024-06-01', categories: 'News' }),
      'content/b.md': post({ title: 'B', date: '2024-02-01 10:00 +0200', categories: 'news', authors: '[Ed, Co]' }),
      'content/c.md': post({ title: 'Vec<T> &amp; ]]> ]]>', categories: 'Rust', tags: '["a<b & \\"c\\""]' }),
      'content/hidden.md': post({ unlisted: true, categories: 'News' }),
      'content/draft.md': post({ draft: true, categories: 'News' }),
    });
  });

  test('each feed has its own posts, newest first, up to the limit', () => {
    const urls = (...names) => names.map((name) => `${siteUrl}${name}/`);
    expect(texts(site, 'rss.xml', 'guid')).toEqual(urls('c', 'b', 'a'));
    expect(texts(site, 'categories/news/atom.xml', 'id').slice(1)).toEqual(urls('b', 'a'));
    expect(json(site, 'categories/rust/feed.json').items.map(({ url }) => url)).toEqual(urls('c', 'old'));
  });

  test('dates come from the entries', () => {
    const june = '2024-06-01T00:00:00.000Z';
    expect(texts(site, 'categories/news/atom.xml', 'updated')).toEqual([june, '2024-02-01T08:00:00.000Z', june]);
    expect(texts(site, 'rss.xml', 'lastBuildDate')).toEqual(['Sat, 01 Jun 2024 00:00:00 GMT']);
    expect(texts(site, 'rss.xml', 'pubDate')[2]).toBe('Mon, 01 Jan 2024 00:00:00 GMT');
  });

  test('titles and categories read back as typed', () => {
    const title = 'Vec<T> &amp; ]]> ]]>';
    for (const file of ['rss.xml', 'atom.xml']) expect(texts(site, file, 'title')).toEqual(['R&D', title, 'B', 'A']);
    expect(attributes(site, 'atom.xml', 'title')[1]).toEqual({ type: 'text' });
    expect(site.read('atom.xml')).toContain('<category term="a&lt;b &amp; &quot;c&quot;"/>');
    expect(json(site).items[0]).toMatchObject({ title, tags: ['Rust', 'a<b & "c"'] });
  });

  test('authors, language and hub are given in each format', () => {
    const hub = 'https://hub.example/?a&b';
    expect(texts(site, 'rss.xml', 'dc:creator')).toEqual(['Desk', 'Ed', 'Co', 'Desk']);
    expect([all(site, 'rss.xml', 'author'), texts(site, 'rss.xml', 'language')]).toEqual([[], ['nl']]);
    expect(attributes(site, 'rss.xml', 'atom:link')[1]).toEqual({ rel: 'hub', href: hub });
    expect(attributes(site, 'atom.xml', 'feed')[0]['xml:lang']).toBe('nl');
    expect(json(site)).toMatchObject({
      version: 'https://jsonfeed.org/version/1.1',
      language: 'nl',
      hubs: [{ type: 'WebSub', url: hub }],
      items: [{}, { authors: [{ name: 'Ed' }, { name: 'Co' }] }, {}],
    });
  });

  test('a copy differs from its feed only in its self link', () => {
    const self = (file) => `rel="self" href="${siteUrl}${file}"`;
    const original = 'categories/news/atom.xml';
    expect(site.read('news.xml')).toBe(site.read(original).replace(self(original), self('news.xml')));
    expect(site.read('news.xml')).toContain(self('news.xml'));
  });

  test('the OPML file and the feeds page list every set', () => {
    const folders = ['', 'categories/news/', 'categories/rust/', 'tags/a-b-and-c/'];
    const listed = attributes(site, 'feeds.opml', 'outline').map(({ xmlUrl }) => xmlUrl);
    expect(listed).toEqual(folders.map((folder) => `${siteUrl}${folder}rss.xml`));
    for (const folder of folders) expect(site.read('feeds/index.html')).toContain(`/blog/${folder}atom.xml`);
  });
});

test('full text has absolute links and nothing that needs the page', async () => {
  const body = `## Part

[up](../b/) [here](#part) [root](/b/?x=1&y=2) ![dot](dot.svg) note[^1]

<video poster="dot.svg"><source src="/clip.mp4"></video>
<img alt="" srcset="dot.svg 1x, /a/dot.svg 2x" onerror="alert(1)">
<script>alert(2)</script>

\`\`\`js
a[b[0]]>1
\`\`\`

[^1]: Text.`;
  const site = await buildFiles({ 'content/a/index.md': post({}, body), 'content/a/dot.svg': '<svg/>' });
  const html = json(site).items[0].content_html;
  const links = [...html.matchAll(/ (?:href|src|poster|srcset)="([^"]*)"/g)].flatMap(([, value]) => value.split(', '));
  expect(links).toHaveLength(10);
  expect(links.filter((link) => !link.startsWith(siteUrl))).toEqual([]);
  expect(html).not.toMatch(/alert|<script|<button|heading-link/);
  expect([texts(site, 'rss.xml', 'content:encoded'), texts(site, 'atom.xml', 'content')]).toEqual([[html], [html]]);
});

test('with summaries only, no feed has the body', async () => {
  const site = await buildFiles({
    'md-publish.yml': 'feeds:\n  content: summary',
    'content/a.md': post({ description: 'Use <T>', author: 'Ed' }, 'The body.'),
  });
  for (const file of ['rss.xml', 'atom.xml', 'feed.json']) expect(site.read(file)).not.toContain('The body');
  expect(texts(site, 'atom.xml', 'summary')).toEqual(['Use &lt;T&gt;']);
  expect(json(site).items[0]).toMatchObject({ summary: 'Use <T>', content_html: 'Use &lt;T&gt;' });
  expect(attributes(site, 'rss.xml', 'rss')[0]).toHaveProperty('xmlns:dc');
});

test('an image and an enclosure go out with the type and length of the published file', async () => {
  const site = await buildFiles({
    'content/a/index.md': post({ image: 'photo.jpg', enclosure: '/talk & more.mp3' }),
    'content/a/photo.jpg': fs.readFileSync(path.join(root, 'test/fixtures/pictures/photo.jpg')),
    'static/talk & more.mp3': 'twelve bytes',
    'content/b.md': post({ date: '2024-02-01', image: 'https://cdn.example/b.png?w=1&h=2' }),
    'content/c.md': post({ date: '2024-01-01', image: 'missing.png' }),
  });
  const length = `${fs.statSync(path.join(site.folder, 'a/photo.jpg')).size}`;
  const talk = `${siteUrl}talk%20&%20more.mp3`;
  const photo = `${siteUrl}a/photo.jpg`;
  const remote = 'https://cdn.example/b.png?w=1&h=2';
  expect(attributes(site, 'rss.xml', 'enclosure')).toEqual([
    { url: talk, type: 'audio/mpeg', length: '12' },
    { url: remote, type: 'image/png', length: '0' },
  ]);
  expect(attributes(site, 'rss.xml', 'media:content')).toMatchObject([{ url: photo, fileSize: length }]);
  expect(attributes(site, 'atom.xml', 'link').filter(({ rel }) => rel === 'enclosure')).toEqual([
    { rel: 'enclosure', href: talk, type: 'audio/mpeg', length: '12' },
    { rel: 'enclosure', href: photo, type: 'image/jpeg', length },
    { rel: 'enclosure', href: remote, type: 'image/png' },
  ]);
  expect(json(site).items[0]).toMatchObject({
    image: photo,
    attachments: [{ url: talk, mime_type: 'audio/mpeg', size_in_bytes: 12 }],
  });
});

test('a site with no posts has feeds with an author and a fixed date', async () => {
  const site = await buildFolder(makeFolder({ 'content/about.md': '# About', 'md-publish.yml': 'title: Soon' }));
  expect(texts(site, 'atom.xml', 'updated')).toEqual(['1970-01-01T00:00:00.000Z']);
  expect([texts(site, 'atom.xml', 'name'), texts(site, 'rss.xml', 'description')]).toEqual([['Soon'], ['Soon']]);
  expect(json(site).items).toEqual([]);
});

test('a repeated front matter id is a warning at the newer post', async () => {
  const site = await buildFiles({
    'content/a.md': post({ id: 'x' }),
    'content/b.md': post({ id: 'x', date: '2024-04-01' }),
  });
  expect(site.spots).toEqual(['content/b.md:4:5 duplicate-id']);
  expect(new Set(texts(site, 'rss.xml', 'guid')).size).toBe(2);
});
