import { directionOfPost, directionOfRun } from '../../src/templates/languages.ts';
import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const all = (html, pattern) => [...html.matchAll(pattern)].map((found) => found[1]);
const entries = (html) => all(html, /<h2><a href="\/blog\/([^"]*)\/"/g);
const threadOf = (html) =>
  JSON.parse(/data-comments="([^"]*)"/.exec(html)?.[1].replaceAll(/&(quot|#34);/g, '"') ?? null);
const giscus = 'repo: me/blog, repo-id: R_1, category-id: D_1';

const files = {
  'md-publish.yml': [
    'title: Blog',
    'author: Owner',
    'taxonomies: [series, authors, moods]',
    'backlinks: true',
    'social: [https://www.youtube.com/@owner, https://social.example/@owner]',
    `comments: { giscus: { ${giscus} } }`,
  ].join('\n'),
  'data/authors.yml': [
    'desk:',
    '  name: The <desk>',
    '  bio: We write.',
    '  avatar: /desk.svg',
    '  github: desk',
    '  mastodon: "@desk@toot.example"',
    '  links: { Bad: "javascript:alert(1)", Lost: /nowhere/ }',
    'guest: { image: /missing.png }',
  ].join('\n'),
  'data/categories.yml': 'news: { name: Other, description: What is new. }',
  'static/desk.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  'content/tags/tea/_index.md': '---\ndescription: All about tea.\n---\nThe **text** on tea.',
  'content/part-2.md': post({ series: 'Tour', author: 'desk', category: 'News', id: 'urn:two' }, '[a](pinned.md)'),
  'content/part-10.md': post({ series: 'Tour', author: '"The <desk>"', comments: false, moods: 'calm' }, 'Ten.'),
  'content/preface.md': post({ series: 'Tour', date: '2024-05-01', 'series-order': 1, author: 'guest' }, 'First.'),
  'content/pinned.md': post({ date: '2020-01-01', pinned: true, tags: 'tea' }, '[me](pinned.md)'),
  'content/draft.md': post({ draft: true }, '[a](pinned.md)'),
  'content/unlisted.md': post({ unlisted: true }, '[a](pinned.md)'),
  'content/about.md': '# About\n\n[a](pinned.md#top) and [again](/pinned/)',
  'content/guestbook.md': '---\ncomments: true\n---\n# Guestbook\n\nSign.',
  'content/copy.md': post({ canonical: 'https://else.example/a', noindex: true, enclosure: 'a.mp3' }, 'Copy.'),
  'content/own.md': post({ canonical: '/pinned/', enclosure: 'a.mp3' }, '<audio controls src="a.mp3"></audio>'),
  'content/paper.md': post({ enclosure: 'a.pdf' }, 'Paper.'),
  'content/a.mp3': 'sound',
  'content/a.pdf': 'paper',
};

let site;
const page = (name) => site.read(`${name}/index.html`);

beforeAll(async () => (site = await buildFiles(files, { drafts: true })));

test('a series is listed in reading order, and its feed keeps date order', () => {
  expect(entries(page('series/tour'))).toEqual(['preface', 'part-2', 'part-10']);
  expect(page('part-2')).toMatch(/Part 2 of 3[^]*preface\/" rel="prev"[^]*part-10\/" rel="next"/);
  expect(page('part-2')).toMatch(/href="\/blog\/part-2\/"[^>]* aria-current="page"/);
  expect(JSON.parse(site.read('series/tour/feed.json')).items[0].url).toMatch(/preface/);
});

test("an author is one term under a profile's key and name, and the config's author has the rest", () => {
  const html = page('authors/desk');
  expect(entries(html).sort()).toEqual(['part-10', 'part-2']);
  expect(html).toMatch(/src="\/blog\/desk.svg"[^]*The &lt;desk&gt;<\/h1>[^]*We write\./);
  expect(all(html.split('</main>')[0], /href="([^"]*)" rel="me"/g)).toEqual([
    '/blog/nowhere/',
    'https://github.com/desk',
    'https://toot.example/@desk',
  ]);
  expect(page('part-2')).toMatch(/href="\/blog\/authors\/desk\/" rel="author".*The &lt;desk&gt;<\/a>/);
  expect(JSON.parse(site.read('authors/desk/feed.json')).items[0].authors[0].name).toBe('The <desk>');
  expect(entries(page('authors/owner'))).toContain('pinned');
});

test('what a profile names and the site lacks is reported at its line', () => {
  expect(site.spots).toEqual(['data/authors.yml:7:46 broken-resource', 'data/authors.yml:8:17 broken-resource']);
});

test.each([
  ['categories/news', 'News', 'What is new.'],
  ['tags/tea', 'tea', 'All about tea.'],
])('the description of %s reaches its page and feeds', (path, name, description) => {
  expect(page(path)).toContain(`<meta name="description" content="${description}">`);
  expect(page(path)).toMatch(new RegExp(`>${name}</h1>\\s*<p class="subtitle"[^>]*>${description}`));
  for (const feed of ['rss.xml', 'atom.xml', 'feed.json']) expect(site.read(`${path}/${feed}`)).toContain(description);
});

test('a post links to its terms of any taxonomy', () => {
  expect(page('part-10')).toContain('href="/blog/moods/calm/"');
});

test('a pinned post is marked on the home page alone', () => {
  expect(all(site.read('index.html'), /<h2><a href="([^"]*)"(?:(?!<h2>)[^])*Pinned<\/span>/g)).toEqual([
    '/blog/pinned/',
  ]);
  expect(page('tags/tea')).not.toContain('Pinned</span>');
});

test('backlinks name each public page once, and no draft, unlisted post or the post itself', () => {
  const section = /Linked from[^]*?<\/section>/.exec(page('pinned'))[0];
  expect(all(section, /href="([^"]*)"/g)).toEqual(['/blog/part-2/', '/blog/about/']);
});

test.each([
  ['part-2', 'News', '/blog/categories/news/rss.xml'],
  ['pinned', 'Blog', '/blog/rss.xml'],
])('the end of %s offers the feed of %s', (name, title, feed) => {
  expect(page(name)).toMatch(new RegExp(`Follow <bdi[^>]*>${title}</bdi>[^]*data-copy-url="${feed}"`));
});

test.each([
  ['part-2', '@desk@toot.example'],
  ['pinned', '@owner@social.example'],
  ['preface', undefined],
])('the fediverse creator of %s is %s', (name, handle) => {
  expect(all(page(name), /"fediverse:creator" content="([^"]*)"/g)[0]).toBe(handle);
});

test.each([
  ['copy', 'https://else.example/a', true],
  ['own', 'https://example.org/blog/pinned/', false],
  ['paper', 'https://example.org/blog/paper/', false],
])('%s has the canonical link %s', (name, url, noindex) => {
  expect(page(name)).toContain(`<link rel="canonical" href="${url}">`);
  expect(page(name).includes('<meta name="robots" content="noindex">')).toBe(noindex);
});

test('a sound enclosure has one player, and a paper none', () => {
  const players = (name) => all(page(name), /<audio[^>]* src="([^"]*)"/g);
  expect(['copy', 'own', 'paper'].map(players)).toEqual([['/blog/a.mp3'], ['/blog/a.mp3'], []]);
});

test('comments go by the id, on posts that allow them and pages that ask', () => {
  expect(threadOf(page('part-2')).settings).toMatchObject({ mapping: 'specific', term: 'urn:two', strict: '1' });
  const names = ['pinned', 'guestbook', 'part-10', 'about', 'draft'];
  expect(names.filter((name) => threadOf(page(name)))).toEqual(['pinned', 'guestbook']);
});

test.each([
  [`giscus: { ${giscus}, mapping: pathname }`, 'zh-Hant', { mapping: 'pathname', strict: '0', lang: 'zh-TW' }],
  [`giscus: { ${giscus} }`, 'fi', { lang: 'en' }],
  ['utterances: { repo: me/blog, mapping: "og:title" }', 'en', { 'issue-term': 'og:title' }],
  ['disqus: mine', 'en', { identifier: '17', url: 'https://example.org/blog/a/' }],
])('comments: %s, in %s', async (service, language, settings) => {
  const { read } = await buildFiles({
    'md-publish.yml': `language: ${language}\ncomments: { ${service} }`,
    'content/a.md': post({ disqus_identifier: 17 }),
  });
  expect(threadOf(read('a/index.html')).settings).toMatchObject(settings);
});

test.each([
  ['giscus: { repo: me/blog }', /no "repo-id"/],
  ['disqus: evil.example/x', /Disqus shortname/],
  ['disqus: a, utterances: { repo: me/blog }', /one service/],
])('comments: %s is refused', async (service, message) => {
  const { diagnostics } = await buildFiles({ 'md-publish.yml': `comments: { ${service} }`, 'content/a.md': post() });
  expect(diagnostics).toMatchObject([{ code: 'invalid-config', message: expect.stringMatching(message) }]);
});

test('a site that asks for nothing gets no comments, backlinks or diagram script, and may keep its own zone', async () => {
  const { read } = await buildFiles({
    'md-publish.yml': 'local-times: false',
    'content/a.md': post({ date: '2024-03-01 10:00' }, '[b](b.md)'),
    'content/b.md': post({}, '[a](a.md)'),
  });
  expect(read('a/index.html')).not.toMatch(/data-comments|Linked from|data-local/);
  expect(read(/src="\/blog\/([^"]*\.js)"/.exec(read('a/index.html'))[1])).not.toMatch(/mermaid\.\w+\.js/);
});

test.each([
  ['en', 'مقدمة في Docker', 'Docker Compose و Kubernetes Helm charts with GitHub Actions', 'rtl'],
  ['en', 'The word שלום', 'It is a greeting, and it means peace.', 'ltr'],
  ['en', 'שלום', 'A post in English with a Hebrew title.', 'ltr'],
  ['ar', 'In English', 'All of it.', 'ltr'],
  ['ar', '2024', '', 'rtl'],
])('in %s, "%s: %s" runs %s', (language, title, summary, direction) => {
  expect(directionOfPost(language, title, summary)).toBe(direction);
});

test.each([
  ['Docker Compose چیست؟', 'rtl', 'rtl'],
  ['שלום means peace', 'ltr', 'ltr'],
  ['Only English!', 'rtl', 'auto'],
])('"%s" within %s gets dir=%s', (text, around, direction) => {
  expect(directionOfRun(text, around)).toBe(direction);
});
