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

const jekyll = { '_config.yml': 'title: Notes\npermalink: /p/:title/\n', '_posts/2024-03-01-a.md': post() };

test("names a moved blog's generator, and copies none of its settings", async () => {
  const { cwd, adopted, yaml, files } = await init(jekyll);
  expect(adopted).toEqual({ generator: 'Jekyll', file: '_config.yml' });
  expect(yaml('md-publish.yml')).toEqual({ from: 'jekyll' });
  expect(yaml('.github/workflows/publish.yml').jobs.publish.steps[1].with?.content).toBeUndefined();
  expect(files.map(({ name }) => name).join()).not.toContain('welcome');
  const { spots, report } = await buildFolder(cwd);
  expect(spots).toEqual([]);
  expect(report.posts.map(({ url }) => url)).toEqual(['https://example.org/blog/p/a/']);
});

test('names the workflow that still deploys the old site', async () => {
  const { notes } = await init({
    ...jekyll,
    '.github/workflows/pages.yml': 'jobs: { a: { steps: [{ uses: actions/deploy-pages@v4 }] } }\n',
    '.github/workflows/lint.yml': 'jobs: { a: { steps: [{ run: npm test }] } }\n',
  });
  expect(notes).toContain('Delete .github/workflows/pages.yml');
  expect(notes).not.toContain('lint.yml');
});

test('finds the posts of a generator that it does not know, and writes no welcome post', async () => {
  const { cwd, yaml } = await init({ 'src/writing/2023/a/index.md': post(), 'README.md': '# Hello' });
  expect(yaml('md-publish.yml').content).toBe('src/writing');
  expect((await buildFolder(cwd)).report.posts.map(({ source }) => source)).toEqual(['src/writing/2023/a/index.md']);
});

test('says what it cannot read in the old config', async () => {
  expect((await init({ ...jekyll, '_config.yml': 'title: A\nurl: [\n' })).notes).toMatch(/^_config.yml: /m);
});
