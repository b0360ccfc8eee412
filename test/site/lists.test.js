import { navOf } from '../../src/site/nav.ts';
import { neighboursOf, relatedTo, translationsOf } from '../../src/site/relations.ts';
import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const titles = (articles) => articles.map(({ title }) => title);
const dated = (day, frontMatter) =>
  post({ title: `Day ${day}`, date: `2024-03-${String(day).padStart(2, '0')}`, ...frontMatter });

test('lists are paged, newest first, and spellings of one category are merged', async () => {
  const files = Object.fromEntries(
    [1, 2, 3, 4, 5].map((day) => [`content/${day}.md`, dated(day, { categories: day === 5 ? 'news' : 'News' })]),
  );
  const { site } = await buildFiles({ ...files, 'md-publish.yml': 'page-size: 2' });
  const pages = Object.fromEntries(site.listings.map(({ path, posts }) => [path, titles(posts)]));
  expect(pages).toMatchObject({
    '': ['Day 5', 'Day 4'],
    'page/3/': ['Day 1'],
    'categories/news/page/2/': ['Day 3', 'Day 2'],
  });
  expect([...site.locales[0].categories.values()]).toMatchObject([{ name: 'News', posts: { length: 5 } }]);
});

test('a post knows its neighbours, and the posts that share most with it', async () => {
  const tags = ['[a, rare]', 'a', 'a', 'b', '[a, rare]'];
  const { site } = await buildFiles(
    Object.fromEntries(tags.map((list, index) => [`content/${index}.md`, dated(index + 1, { tags: list })])),
  );
  expect(neighboursOf(site, site.posts[1])).toMatchObject({ newer: { title: 'Day 5' }, older: { title: 'Day 3' } });
  expect(titles(relatedTo(site, site.posts[0]))).toEqual(['Day 1', 'Day 3', 'Day 2']);
});

test('a tag that is one typo from a much-used one is a warning, unless they differ by a number', async () => {
  const tags = ['[python3, release]', '[python3, release]', '[python3, release]', '[python2, relaese]'];
  const { spots, diagnostics } = await buildFiles(
    Object.fromEntries(tags.map((list, index) => [`content/${index}.md`, post({ tags: list })])),
  );
  expect(spots).toEqual(['content/3.md:4:17 similar-term']);
  expect(diagnostics[0].hint).toBe('Did you mean "release"?');
});

test('titles come from the front matter, the leading heading, or for a page its name', async () => {
  const { site, spots } = await buildFiles({
    'content/a.md': post({ title: undefined }, '# From the heading'),
    'content/b.md': post({ title: undefined }),
    'content/about-us.md': 'Text',
  });
  expect(titles(site.articles)).toEqual(['From the heading', 'about-us', 'b']);
  expect(spots).toEqual(['content/b.md:1:1 missing-title']);
});

test('an _index.md names the site, or describes its folder', async () => {
  const { site, read } = await buildFiles({
    'content/_index.md': '+++\ntitle = "Top"\n+++\n',
    'content/notes/_index.md': '---\ntitle: Notes\n---\nAll my notes.',
    'content/notes/a.md': post({ title: 'A note' }),
  });
  expect(site.locales[0].title).toBe('Top');
  expect(read('notes/index.html')).toMatch(/All my notes\.[^]*A note/);
});

test('each language has its own lists and feeds, and the first stays at the root', async () => {
  const { site, report, paths, spots } = await buildFiles({
    'md-publish.yml': 'languages: [en, nl]',
    'content/a.md': dated(4),
    'content/a.nl.md': dated(3, { tags: 'taal' }),
    'content/nl/b.md': dated(2),
    'content/c.md': dated(1, { lang: 'nl-BE' }),
    'content/d.md': post({ date: '2020-01-01', lang: 'fr' }),
  });
  expect(report.posts.map(({ url }) => new URL(url).pathname)).toEqual([
    '/blog/a/',
    '/blog/nl/a/',
    '/blog/nl/b/',
    '/blog/nl/c/',
    '/blog/d/',
  ]);
  expect(paths).toEqual(expect.arrayContaining(['nl/index.html', 'nl/rss.xml', 'nl/tags/taal/atom.xml']));
  expect(translationsOf(site, site.posts[0]).map(({ path }) => path)).toEqual(['nl/a/']);
  expect(spots).toEqual(['content/d.md:4:7 unknown-language']);
});

test('a shared menu leads to the pages of each language, also from a language folder under posts/', async () => {
  const { site, paths } = await buildFiles({
    'md-publish.yml': 'languages: [en, nl]\nnav: { About: about.md, Only: only.md, All: /archive/ }',
    'content/about.md': '# About',
    'content/about.nl.md': '# Over',
    'content/only.md': '# Only',
    'content/posts/nl/a.md': post(),
  });
  expect(navOf(site, site.locales[1]).map(({ url }) => url)).toEqual([
    '/blog/nl/about/',
    '/blog/only/',
    '/blog/nl/archive/',
  ]);
  expect(paths).toContain('nl/posts/a/index.html');
});
