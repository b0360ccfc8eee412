import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { initBlog } from '../../src/scaffold/init.ts';
import { makeFolder, post, readFiles } from '../support/folders.js';
import { buildFolder } from '../support/site.js';

const now = Date.parse('2024-03-01T23:30:00Z');

async function init(files, options) {
  const cwd = makeFolder(files);
  const result = await initBlog({ cwd, now, timezone: 'UTC', ...options });
  const yaml = (name) => parse(fs.readFileSync(path.join(cwd, name), 'utf8'));
  return { ...result, cwd, yaml, notes: result.notes.join('\n') };
}

test.each([
  ['Pacific/Auckland', '2024-03-02'],
  ['America/Los_Angeles', '2024-03-01'],
])('a new blog in %s has a first post that is due at once', async (timezone, day) => {
  const { cwd, files } = await init({}, { timezone });
  expect(files.map(({ name }) => name)).toEqual([
    'md-publish.yml',
    'content/welcome.md',
    '.github/workflows/publish.yml',
    '.github/workflows/schedule.yml',
    '.gitignore',
  ]);
  const { report } = await buildFolder(cwd, { now });
  expect(report).toMatchObject({ posts: [{ date: expect.stringContaining(day) }], diagnostics: [] });
});

test('a second run changes nothing', async () => {
  const { cwd } = await init({});
  const before = readFiles(cwd);
  const { files } = await initBlog({ cwd, now: now + 1e9, timezone: 'Asia/Tokyo' });
  expect(files.filter(({ created }) => created)).toEqual([]);
  expect(readFiles(cwd)).toEqual(before);
});

test('overwrites nothing, and finds another name for a workflow', async () => {
  const mine = {
    'md-publish.yaml': 'title: Mine\n',
    'posts/a.md': post(),
    '_site/index.html': 'old',
    '.gitignore': 'node_modules\n',
    '.github/workflows/publish.yml': 'name: npm\n',
  };
  const { cwd, files, notes } = await init(mine);
  for (const [name, text] of Object.entries(mine)) expect(String(readFiles(cwd)[name])).toBe(text);
  expect(files.filter(({ created }) => created).map(({ name }) => path.basename(name))).toEqual([
    'blog-publish.yml',
    'schedule.yml',
  ]);
  expect(notes).toMatch(/Add _site\/ to .gitignore[^]*Delete _site/);
});

test('asks which folder is meant where there are several, and writes nothing', async () => {
  const cwd = makeFolder({ 'posts/a.md': post(), 'blog/a.md': post() });
  await expect(initBlog({ cwd, now, timezone: 'UTC' })).rejects.toThrow('several folders');
  expect(fs.readdirSync(cwd).sort()).toEqual(['blog', 'posts']);
});

const common = { title: 'Notes: a blog', url: 'https://example.org/notes/', language: 'de' };
const timezone = 'Europe/Berlin';

const blogs = {
  Jekyll: {
    files: {
      '_config.yml': `title: "Notes: a blog"\nurl: https://example.org\nbaseurl: /notes\nlang: de\ntimezone: ${timezone}
author:\n  name: The editors\npaginate: 5\nplugins: [jekyll-feed, jekyll-scholar]\n`,
      '_posts/2024-03-01-a.md': post({ categories: 'news' }),
      'assets/a.css': '',
    },
    config: { timezone, author: 'The editors', 'page-size': 5 },
    page: 'news/2024/03/01/a.html',
    feeds: { 'feed.xml': 'atom.xml' },
    notes: /assets: move into static[^]*jekyll-scholar/,
  },
  Hugo: {
    files: {
      'hugo.toml': `baseURL = 'https://example.org/notes/'\ntitle = 'Notes: a blog'\nlanguageCode = 'de'
timeZone = '${timezone}'\n[permalinks.page]\nposts = '/:section/:year/:slugorfilename/'\n`,
      'content/posts/a/index.md': post(),
    },
    config: { timezone },
    page: 'posts/2024/a/index.html',
    feeds: { 'index.xml': 'rss.xml' },
    notes: /feeds of categories/,
  },
  Zola: {
    files: {
      'config.toml': `base_url = "https://example.org/notes"\ntitle = "Notes: a blog"\ndefault_language = "de"
feed_filenames = ["atom.xml", "feed-rss.xml"]\n`,
      'content/blog/a.md': post(),
      'sass/a.scss': '',
    },
    page: 'blog/a/index.html',
    feeds: { 'feed-rss.xml': 'rss.xml' },
    notes: /sass: themes/,
  },
  Hexo: {
    files: {
      '_config.yml': `title: 'Notes: a blog'\nurl: https://example.org/notes\nroot: /notes/\nlanguage: [de, en]
timezone: ${timezone}\npermalink: :year/:month/:title/\nfeed:\n  type: [atom, rss2]\n  path: [atom.xml, rss2.xml]\n`,
      'source/_posts/a.md': post(),
      'source/tags/index.md': post({ type: 'tags' }),
      'themes/landscape/_config.yml': '',
    },
    config: { timezone },
    content: 'source',
    page: '2024/03/a/index.html',
    feeds: { 'rss2.xml': 'rss.xml' },
    notes: /themes: themes and templates/,
  },
  Eleventy: {
    files: {
      'eleventy.config.js': `process.exit(1);\nexport default (c) => c.addPlugin(feedPlugin, { outputPath: "/feed/feed.xml" });
// dir: { input: "old" }\nexport const config = { dir: { input: './src' }, pathPrefix: "/notes/" };\n`,
      'src/_data/metadata.js': `export default { author: { name: "The editors", url: "https://example.org/us/" },
title: 'Notes: a blog', url: "https://example.org/", language: \`de\` };`,
      'src/_includes/post.njk': '',
      'src/index.njk': '',
      'src/blog/a.md': post(),
    },
    config: { author: 'The editors' },
    content: 'src',
    page: 'blog/a/index.html',
    feeds: { 'feed/feed.xml': 'atom.xml' },
    notes: /is code and is not run/,
  },
  Pelican: {
    files: {
      'pelicanconf.py': `AUTHOR = os.environ['USER']\nSITENAME = u'Notes\\x3a a blog' # short\nSITEURL = ''\nPATH = "articles"
TIMEZONE = '${timezone}'\nDEFAULT_LANG = 'de'\nFEED_ALL_ATOM = None\nARTICLE_URL = ARTICLE_SAVE_AS = '{date:%Y/%m}/{slug}/index.html'\n`,
      'publishconf.py': `SITEURL = "https://example.org/notes"\nFEED_ALL_ATOM = 'feeds/all.atom.xml'\n`,
      'articles/a.md': 'Title: A\nDate: 2024-03-01\n\nText.\n',
    },
    config: { timezone },
    content: 'articles',
    page: '2024/03/a/index.html',
    feeds: { 'feeds/all.atom.xml': 'atom.xml' },
    notes: /AUTHOR is computed/,
  },
};

test.each(Object.entries(blogs))('adopts a blog for %s, at its old addresses', async (generator, blog) => {
  const { cwd, adopted, yaml, notes } = await init(blog.files);
  expect(adopted.generator).toBe(generator);
  expect(yaml('md-publish.yml')).toMatchObject({ ...common, ...blog.config });
  expect(yaml('md-publish.yml').feeds).toEqual({ paths: blog.feeds });
  expect(yaml('.github/workflows/publish.yml').jobs.publish.steps[1].with?.content).toBe(blog.content);
  expect(notes).toMatch(blog.notes);

  const { spots, paths, report } = await buildFolder(cwd);
  expect(spots).toEqual([]);
  expect(report.posts).toHaveLength(1);
  expect(paths).toEqual(expect.arrayContaining([blog.page, ...Object.keys(blog.feeds)]));
  expect(paths.filter((name) => name.endsWith('.njk'))).toEqual([]);
});

test.each([
  ['permalink: pretty', '/:categories/:year/:month/:day/:slug/'],
  ['permalink: /blog/:title', '/blog/:slug.html'],
  ['permalink: none\ndefaults:\n- scope: {type: posts}\n  values: {permalink: "/posts/:title/"}', '/posts/:slug/'],
])("Jekyll's %j becomes %s", async (config, permalink) => {
  expect((await init({ '_config.yml': config })).yaml('md-publish.yml').permalink).toBe(permalink);
});

test("reads Hugo's config folder", async () => {
  const { yaml } = await init({
    'config/_default/config.yaml': 'baseurl: https://example.org/\nTitle: Split\n',
    'config/_default/permalinks.toml': 'post = "/:year/:filename/"\n',
  });
  expect(yaml('md-publish.yml')).toMatchObject({ title: 'Split', permalink: '/:year/:slug/' });
});

test('lists what it cannot carry over, and still writes a sound config', async () => {
  const config = 'title: A\npermalink: ordinal\ntimezone: Mars/Olympus\nurl: http://localhost:4000\nlocale: pt_BR\n';
  const { cwd, yaml, notes } = await init({ '_config.yml': config });
  expect(yaml('md-publish.yml')).toEqual({
    title: 'A',
    language: 'pt-BR',
    feeds: { paths: { 'feed.xml': 'atom.xml' } },
  });
  for (const words of [':y_day', 'Mars/Olympus', 'no public URL']) expect(notes).toContain(words);
  expect((await buildFolder(cwd)).spots).toEqual([]);
});

test('names the line of a config that cannot be read', async () => {
  expect((await init({ '_config.yml': 'title: A\nurl: [\n' })).notes).toMatch(/_config.yml:\d+:\d+ could not be read/);
});
