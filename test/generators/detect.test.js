import fs from 'node:fs';
import path from 'node:path';
import { detectGenerator } from '../../src/generators/detect.ts';
import { generators } from '../../src/generators/registry.ts';
import { openSite } from '../../src/http/readers.ts';
import { newPost } from '../../src/scaffold/new-post.ts';
import { makeFolder, post, root, writeFiles } from '../support/folders.js';
import { buildFiles, buildFolder } from '../support/site.js';

const jekyll = {
  '_config.yml': 'title: Old title\npermalink: /p/:title/\n',
  '_posts/2024-03-01-a.md': post(),
  'img/a.txt': 'A',
};
const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const urls = ({ report }) => report.posts.map(({ url }) => url.replace('https://example.org/blog/', ''));
const codes = ({ diagnostics }) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

test.each([
  ['at the top', jekyll, '_config.yml and the posts in _posts/'],
  [
    'one folder down',
    { ...within('docs', jekyll), 'src/main.c': '' },
    'docs/_config.yml and the posts in docs/_posts/',
  ],
  ['with a folder named blog', { ...jekyll, 'blog/index.html': '<p>Hello' }, '_config.yml and the posts in _posts/'],
])('detects a blog %s, and says by what', async (_, files, evidence) => {
  const said = [];
  const built = await buildFiles(files, { onDetect: (line) => said.push(line) });
  expect(said).toEqual([`Detected Jekyll, by ${evidence}.`]);
  expect(urls(built)).toEqual(['p/a/']);
  expect(built.paths).toContain('img/a.txt');
  expect(built.paths.filter((name) => /main\.c|_config/.test(name))).toEqual([]);
});

test.each([
  ['a stray config', { '_config.yml': 'theme: minima', 'secret.txt': '' }],
  ["a generator's docs", within('docs', jekyll)],
])('%s beside our own content is no blog', async (_, files) => {
  const built = await buildFiles({ 'content/b.md': post(), ...files });
  expect([urls(built), built.spots]).toEqual([['b/'], []]);
  expect(built.paths.filter((name) => /secret|a\.txt/.test(name))).toEqual([]);
});

test('our own keys win over the old config, one by one', async () => {
  const old = { ...jekyll, '_config.yml': `${jekyll['_config.yml']}description: Old words\n` };
  const built = await buildFiles({
    ...old,
    'md-publish.yml': 'from: jekyll\ntitle: New title\npermalink: /:year/:slug/\n',
  });
  expect(built.settings).toMatchObject({ title: 'New title', description: 'Old words' });
  expect(urls(built)).toEqual(['2024/a/']);
  expect(built.paths).toContain('img/a.txt');
  expect(built.paths).not.toContain('md-publish.yml');
});

describe('an upgrade changes no published site', () => {
  test.each([
    ['content', { 'md-publish.yml': 'content: _posts' }, {}, '2024/03/01/a/'],
    ['the content input', {}, { content: '_posts' }, '2024/03/01/a/'],
    ['permalink', { 'md-publish.yml': 'permalink: /:slug/' }, {}, 'a/'],
  ])('where %s is set', async (_, files, options, url) => {
    const built = await buildFiles({ ...jekyll, ...files }, { strict: true, ...options });
    expect([urls(built), codes(built), built.failed]).toEqual([[url], ['notice unused-generator'], false]);
    expect(built.diagnostics[0].hint).toContain('"from: jekyll"');
  });

  test('where the last ledger names no generator, until the owner asks', async () => {
    const first = await buildFiles({ ...jekyll, 'md-publish.yml': 'from: none' });
    expect(first.spots).toEqual([]);
    const previous = () => openSite(first.folder, first.cwd);
    const second = await buildFiles(jekyll, { previous });
    expect([urls(second), codes(second)]).toEqual([urls(first), ['notice unused-generator']]);

    const third = await buildFiles({ ...jekyll, 'md-publish.yml': 'from: jekyll' }, { previous });
    expect(urls(third)).toEqual(['p/a/']);
    expect(third.read('2024/03/01/a/index.html')).toContain('https://example.org/blog/p/a/');
    expect(third.read('atom.xml')).toContain('<id>https://example.org/blog/2024/03/01/a/</id>');
  });

  test.each([
    ['posts that we would find', jekyll, '_config.yml'],
    ['posts that we would not', within('docs', jekyll), 'docs/_config.yml'],
  ])('a build stops where the old config is gone, with %s', async (_, files, config) => {
    const first = await buildFiles(files);
    writeFiles(first.cwd, { [config]: null });
    await expect(buildFolder(first.cwd)).rejects.toThrow('last built by the rules of Jekyll, but its config is gone');
  });
});

test('a generator that is named must be there, and be known', async () => {
  await expect(buildFiles({ ...jekyll, 'md-publish.yml': 'from: hugo' })).rejects.toThrow('no Hugo config');
  const { diagnostics } = await buildFiles({ ...jekyll, 'md-publish.yml': 'from: jekyl' });
  expect(diagnostics).toMatchObject([{ code: 'invalid-config', hint: 'Did you mean "jekyll"?' }]);
});

test('a committed _site/ is neither published nor overwritten', async () => {
  const built = await buildFiles({ ...jekyll, '_site/old.html': 'old' });
  expect(path.basename(built.folder)).toBe('_md-publish');
  expect(built.paths.join()).not.toContain('old.html');
  expect(fs.readFileSync(path.join(built.cwd, '_site/old.html'), 'utf8')).toBe('old');
});

describe('what the generator accepted', () => {
  test.each([
    ['a key given twice', '---\ntitle: A\ntitle: B\n---\nText.', 'tolerated'],
    ['a date that is none', post({ date: 'soon' }), 'tolerated'],
    ['a syntax error', '---\ntitle: A: b: [\n---\n# A\n\nText.', 'tolerated'],
    ['text after the fence', '---\ntitle: A\ndraft: false\n---Text.', 'tolerated'],
    ['no closing fence', '---\ntitle: A\npublished: true\n\nText on status codes.', 'tolerated'],
    ['a mistyped fence', '--\ntitle: A\nlayout: post\n---\nText.', 'tolerated'],
    ['no title', '---\n---\nText.', 'missing-title'],
  ])('%s is a notice', async (_, text, code) => {
    const built = await buildFiles({ ...jekyll, '_posts/2024-03-01-a.md': text }, { strict: true });
    expect([urls(built), [...new Set(codes(built))], built.failed]).toEqual([['p/a/'], [`notice ${code}`], false]);
  });

  test.each([
    'published: false\npublished: true\n---\nSECRET',
    'draft: maybe\n---\nSECRET',
    'title: [\npublished: false\n---\nSECRET',
    'title: A\npublished: false\n\nSECRET ![a](/secret.png)',
    'title: A\n\nSECRET text\n"Published": false\n\nMore.',
    'title: A\nSECRET text',
  ])('%j publishes nothing, and stops only a blog whose generator stopped', async (text) => {
    const picture = text.includes('.png') && { 'secret.png': 'SECRET' };
    const built = await buildFiles({ ...jekyll, ...picture, '_posts/2024-03-02-secret.md': `---\n${text}` });
    expect([urls(built), built.failed]).toEqual([['p/a/'], false]);
    expect(built.paths.filter((name) => /SECRET/i.test(name + built.read(name)))).toEqual([]);
    expect(built.diagnostics.find(({ code }) => code === 'tolerated').message).toContain('is held back');
    const other = { 'hugo.toml': 'title = "A"', 'content/posts/a.md': post(), 'content/posts/b.md': `---\n${text}` };
    expect((await buildFiles(other)).failed).toBe(true);
  });

  test.each([
    ['date', '---\ncategories: news\n\nText.', '2024/03/01/a.html', 'news/2024/03/01/a.html'],
    ['date', '\n---\ncategories: news\n---\nText.', '2024/03/01/a.html', 'news/2024/03/01/a.html'],
    ['none', '---\ntitle: A: b: [\ncategories: news\n---\nText.', '2024-03-01-a.html', 'news/a.html'],
  ])('with permalink %s, %j also answers where Jekyll had it', async (style, text, theirs, ours) => {
    const built = await buildFiles({ '_config.yml': `permalink: ${style}`, '_posts/2024-03-01-a.md': text });
    expect(built.read(theirs)).toContain(`url=https://example.org/blog/${ours}`);
  });

  test('of two posts at one address, the later one has it', async () => {
    const built = await buildFiles({ ...jekyll, '_posts/2024-04-01-a.md': post({ date: undefined }, 'Later.') });
    expect(codes(built)).toEqual(['notice duplicate-url']);
    expect(built.read('p/a/index.html')).toContain('Later.');
  });

  test("links to a post's media folder, and to another site on the domain, are sound", async () => {
    const body = '[a](a.txt) [b](https://example.org/project/) [c](https://example.org/p/gone/)';
    const built = await buildFiles(
      { ...jekyll, '_posts/2024-03-01-a.md': post({ media_subpath: '/img/' }, body) },
      { siteUrl: 'https://example.org/' },
    );
    expect(built.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('/p/gone/')]);
    expect(built.read('p/a/index.html')).toContain('href="/img/a.txt"');
  });
});

test('a page that only showed a list leads to ours, and one with text keeps its address', async () => {
  const built = await buildFiles({
    ...jekyll,
    '_posts/2024-03-01-a.md': post({ tags: '[Two Words]' }),
    'archives.md': '---\nlayout: archives\n---\n',
    'tag/two.md': '---\nlayout: tag_page\ntag: Two Words\n---\n',
    'archive/index.md': '---\ntitle: My archive\n---\nMy own words.',
  });
  expect(built.spots).toEqual([]);
  expect(built.read('archives/index.html')).toContain('url=https://example.org/blog/archive/');
  expect(built.read('tag/two/index.html')).toContain('url=https://example.org/blog/tags/two-words/');
  expect(built.read('archive/index.html')).toContain('My own words.');
});

test.each([
  [jekyll, '_posts/2024-05-06-next.md'],
  [{ 'hugo.toml': '', 'content/notes/a.md': post(), 'content/about.md': post() }, 'content/notes/next.md'],
  [{ '_config.yml': 'source_dir: source', 'source/_posts/a.md': post() }, 'source/_posts/next.md'],
])('a new post goes where the generator has them', async (files, source) => {
  const made = await newPost({
    cwd: makeFolder(files),
    title: 'Next',
    categories: [],
    tags: [],
    now: Date.parse('2024-05-06T12:00:00Z'),
  });
  expect(made.source).toBe(source);
});

test('no other folder names a generator', () => {
  const names = new RegExp(`\\b(${generators.map(({ title }) => title).join('|')})\\b`);
  const sources = fs
    .readdirSync(path.join(root, 'src'), { recursive: true })
    .filter((name) => /^(?!generators).*\.ts$/.test(name));
  expect(sources.filter((name) => names.test(fs.readFileSync(path.join(root, 'src', name), 'utf8')))).toEqual([]);
});

test.each([
  [
    'content/post',
    {
      'hugo.toml': '',
      'content/post/a.md': post(),
      'content/page/b.md': post(),
      'content/page/c.md': post(),
      'content/tags/d/_index.md': post(),
      'content/tags/e/_index.md': post(),
    },
  ],
  ['src/pages/blog', { 'astro.config.mjs': 'export default {};', 'src/pages/blog/a/index.md': post() }],
])('the folder of posts is %s, and not that of pages, of terms or of one post', async (folder, files) => {
  expect((await detectGenerator(makeFolder(files))).blog.posts).toBe(folder);
});
