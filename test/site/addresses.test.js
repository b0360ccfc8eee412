import { termSlug } from '../../src/urls/slug.ts';
import { post } from '../support/folders.js';
import { buildFiles, siteUrl } from '../support/site.js';

test.each([
  ['notes/a.md', {}, 'notes/a/'],
  ['notes/a/index.md', {}, 'notes/a/'],
  ['_posts/a.md', {}, 'a/'],
  ['news/_posts/2024-03-01-a.md', {}, 'news/2024/03/01/a/'],
  ['2024-02-28-a/index.md', {}, '2024/03/01/a/'],
  ['2024-03-01-a.md', { date: '2024-03-01 23:30 -0800' }, '2024/03/01/a/'],
  ['Rust-1.88.0.md', {}, 'Rust-1.88.0/'],
  ['My Cafe\u0301_note.md', {}, 'My-Caf%C3%A9_note/'],
  ['100% #1.md', {}, '100%25-%231/'],
  ['notes/a.md', { slug: 'b c' }, 'notes/b-c/'],
  ['a.md', { permalink: '/old/A.html' }, 'old/A.html'],
  ['a.md', { permalink: 'old/index.html' }, 'old/'],
  ['a.md', { permalink: '/caf%C3%A9/' }, 'caf%C3%A9/'],
  ['a.md', { permalink: '"/:year/:title/"' }, '2024/a/'],
])('%s with %j is at %s', async (name, frontMatter, path) => {
  const { report, paths, spots } = await buildFiles({ [`content/${name}`]: post(frontMatter) });
  expect(spots).toEqual([]);
  expect(report.posts[0].url).toBe(siteUrl + path);
  expect(paths).toContain(decodeURIComponent(path).replace(/\/$/, '/index.html'));
});

test("the config's permalink moves posts, and not pages", async () => {
  const { report, paths } = await buildFiles({
    'md-publish.yml': 'permalink: /:categories/:year/:month/:slug.html',
    'content/2024-03-01-a.md': post({ categories: '[C++, News]' }),
    'content/b.md': post({ date: '2024-02-01' }),
    'content/about.md': '# About',
  });
  expect(report.posts.map(({ url }) => url)).toEqual([
    `${siteUrl}c-plus-plus/news/2024/03/a.html`,
    `${siteUrl}2024/02/b.html`,
  ]);
  expect(paths).toContain('about/index.html');
});

test('the slugs of categories and tags', () => {
  const slugs = {
    News: 'news',
    C: 'c',
    'C++': 'c-plus-plus',
    'C#': 'c-sharp',
    '.NET': 'dot-net',
    'Node.js': 'node-js',
    'Café au lait': 'café-au-lait',
    日本語: '日本語',
    '🦀': 'u1f980',
    '???': 'u3f-u3f-u3f',
    '..': 'u2e-u2e',
    aux: 'aux_',
    'a/b': 'a-b',
  };
  expect(Object.fromEntries(Object.keys(slugs).map((name) => [name, termSlug(name)]))).toEqual(slugs);
  expect(Buffer.byteLength(termSlug('語'.repeat(200)))).toBeLessThan(255);
});

test.each([
  { slug: '../../x' },
  { permalink: '/.git/config' },
  { permalink: 'a/%2e%2e/%2e%2e/x' },
  { permalink: "'..\\x'" },
  { aliases: '[../x]' },
  { aliases: '[.GIT/hooks/x]' },
  { slug: 'a'.repeat(300) },
])('%j is refused', async (frontMatter) => {
  const { diagnostics, paths } = await buildFiles({ 'content/a.md': post(frontMatter) });
  expect(diagnostics).toMatchObject([{ code: 'unsafe-path', severity: 'error', line: 4 }]);
  expect(paths).toEqual([]);
});

describe('two sources for one address', () => {
  test('are one error that names both, where the address was typed', async () => {
    const { diagnostics } = await buildFiles({ 'content/a.md': post({ slug: 'B' }), 'content/b.md': post() });
    expect(diagnostics).toMatchObject([{ code: 'duplicate-url', file: 'content/a.md', line: 4, column: 7 }]);
    expect(diagnostics[0].message).toMatch(/content\/b\.md.*content\/a\.md/);
  });

  test.each([
    [{ 'content/archive.md': '# Mine' }, 'the archive'],
    [{ 'static/rss.xml': '' }, "the site's feed"],
    [{ 'static/a/index.html': '' }, 'content/a.md'],
    [{ 'static/a': '' }, 'both a file and a folder'],
    [{ 'static/x.txt': '', 'content/x.txt': '' }, 'content/x.txt'],
  ])('%j', async (files, named) => {
    const { diagnostics } = await buildFiles({ 'content/a.md': post(), ...files });
    expect(diagnostics).toMatchObject([{ code: 'duplicate-url', message: expect.stringContaining(named) }]);
  });

  test("another generator's stub for a list gives way to ours", async () => {
    const { failed, spots } = await buildFiles({
      'content/tags/index.md': '---\ntitle: Tags\n---\n',
      'content/archive.md': '{% for post in site.posts %}',
    });
    expect([failed, spots]).toEqual([
      false,
      ['content/archive.md:1:1 page-replaced', 'content/archive.md:1:1 unknown-tag'],
    ]);
  });

  test('with the rule lowered, the first wins and the other is in no list', async () => {
    const files = {
      'md-publish.yml': 'rules: { duplicate-url: warning }',
      'content/a.md': post({ title: 'First' }),
      'content/b.md': post({ title: 'Second', slug: 'a', tags: 'lost' }),
    };
    const { report, read, paths } = await buildFiles(files);
    expect(report.posts).toHaveLength(1);
    expect(read('a/index.html')).toContain('First');
    expect(paths).not.toContain('tags/lost/index.html');
  });

  test('a draft takes no address, and a scheduled post gets an early warning', async () => {
    const { spots } = await buildFiles({
      'content/a.md': post(),
      'content/b.md': post({ slug: 'a', draft: true }),
      'content/c.md': post({ slug: 'a', date: '2031-01-01' }),
    });
    expect(spots).toEqual(['content/c.md:3:7 distant-schedule', 'content/c.md:4:7 future-duplicate-url']);
  });

  test("a site's own 404 page, robots.txt and sitemap replace ours", async () => {
    const { read, spots } = await buildFiles({
      'content/404.md': '# Lost at sea',
      'static/robots.txt': 'mine',
      'static/sitemap.xml': 'mine',
    });
    expect(spots).toEqual([]);
    expect([read('robots.txt'), read('sitemap.xml')]).toEqual(['mine', 'mine']);
    expect(read('404.html')).toContain('Lost at sea');
    expect(read('index.html')).not.toContain('Lost at sea');
  });
});

describe('redirects', () => {
  const targets = ({ site }) => Object.fromEntries(site.redirects.map(({ path, to }) => [path, to]));

  test('lead straight to the end, and give way to a page', async () => {
    const built = await buildFiles({
      'content/a.md': post({ aliases: '[/old/, old.html, /b/, /a/]' }),
      'content/b.md': post(),
      'content/first.md': '---\nredirect: /second/\n---\n',
      'content/second.md': '---\nredirect_to: /old/#part\n---\n',
      'content/away.md': '---\nredirect: https://other.example/?a=1\n---\n',
    });
    expect(targets(built)).toEqual({
      'old/': `${siteUrl}a/`,
      'old.html': `${siteUrl}a/`,
      'first/': `${siteUrl}a/#part`,
      'second/': `${siteUrl}a/#part`,
      'away/': 'https://other.example/?a=1',
    });
    expect(built.spots.filter((spot) => spot.endsWith('redirect-conflict'))).toEqual([
      'content/a.md:4:28 redirect-conflict',
    ]);
  });

  test('get the base path once, and one that differs from its page only in case is left to the 404 page', async () => {
    const built = await buildFiles({ 'content/a.md': post({ aliases: '[/blog/old/, /A/]' }) });
    expect([targets(built), built.spots]).toEqual([{ 'old/': `${siteUrl}a/`, 'A/': `${siteUrl}a/` }, []]);
    expect([built.paths.includes('A/index.html'), built.read('404.html')]).toEqual([
      false,
      expect.stringContaining('data-moved'),
    ]);
  });

  test.each(['/a/', '"javascript:alert(1)"'])('to %s is an error', async (to) => {
    const { failed, diagnostics } = await buildFiles({ 'content/a.md': `---\nredirect: ${to}\n---\n` });
    expect(failed).toBe(true);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([{ line: 2 }]);
  });
});
