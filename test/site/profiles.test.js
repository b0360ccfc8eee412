import { readProfiles } from '../../src/site/profiles.ts';
import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

test("a profile's keys match in any letter case, with or without _ and -", () => {
  const fields = { 'Display-Name': 'Ann Lee', Bio: 'Hello', imageUrl: 'a.png', GitHub: 'ann', Twitter: 12345 };
  expect(readProfiles({ ann: { ...fields, Links: [{ Title: 'Shop', URL: '/shop/' }] } })('Ann Lee')).toEqual({
    key: 'ann',
    name: 'Ann Lee',
    description: 'Hello',
    image: 'a.png',
    links: [
      { title: 'Shop', url: '/shop/' },
      { title: 'GitHub', url: 'https://github.com/ann' },
      { title: 'Twitter', url: 'https://twitter.com/12345' },
    ],
  });
});

test.each([
  [{ CV: 'cv.pdf' }, 'cv.pdf'],
  [{ Key: 'key.asc' }, 'key.asc'],
  [{ Home: 'example.org' }, 'https://example.org'],
  [{ CV: 'example.org/cv.pdf' }, 'https://example.org/cv.pdf'],
  [{ About: 'example.org/about.html' }, 'https://example.org/about.html'],
  [{ GitHub: 'ann' }, 'https://github.com/ann'],
  [{ github: 'github.com/ann' }, 'https://github.com/ann'],
])('the link %j leads to %s', (links, url) => {
  expect(readProfiles({ ann: { links } })('ann').links).toMatchObject([{ url }]);
});

test("a profile names an author with no listed post, and the config's author is no guest under a key", async () => {
  const site = await buildFiles({
    'md-publish.yml': 'taxonomies: [authors]\nauthor: ed\nsocial: ["https://social.example/@ed"]',
    'data/authors.yml': 'ed: { name: The editor }\ncy: { name: Cy Young }',
    'content/a.md': post(),
    'content/b.md': post({ author: 'cy', unlisted: true }),
  });
  expect(site.read('a/index.html')).toContain('content="@ed@social.example"');
  expect(site.read('b/index.html')).toContain('<span class="authors">Cy Young</span>');
  expect(site.read('b/index.html')).not.toContain('fediverse:creator');
});

test('series-order matches in any spelling, and an empty one is no number', async () => {
  const site = await buildFiles({
    'md-publish.yml': 'taxonomies: [series]',
    'content/a.md': post({ date: '2024-01-01', series: 'S' }),
    'content/b.md': post({ date: '2024-01-02', series: 'S', 'series-order': '""' }),
    'content/c.md': post({ date: '2024-01-03', series: 'S', seriesOrder: 1 }),
    'content/d.md': post({ date: '2024-01-04', series: '{ name: S, order: 2 }' }),
  });
  const parts = [...'abcd'].map((name) => /Part (\d) of 4/.exec(site.read(`${name}/index.html`))?.[1]);
  expect(parts).toEqual(['3', '4', '1', '2']);
});

test("the theme's taxonomies match in any letter case, and profiles may lie under the file's own name", async () => {
  const site = await buildFiles({
    'md-publish.yml': 'taxonomies: { Series: true, Authors: true, Tags: /tag/:slug/ }',
    'data/authors.yml': 'authors:\n  ann: { name: Ann Lee }',
    'content/a.md': post({ author: 'ann', series: 'S', tags: '[t]' }),
  });
  expect(site.read('a/index.html')).toContain('Part 1 of 1');
  expect(site.read('authors/ann/index.html')).toContain('Ann Lee</h1>');
  expect(site.paths.filter((path) => /^tags?\/t\/index/i.test(path))).toEqual(['tag/t/index.html']);
});

test('a term that has the name of its taxonomy keeps its profile', () => {
  expect(readProfiles({ series: { description: 'On series' } }, 'series')('series').description).toBe('On series');
});
