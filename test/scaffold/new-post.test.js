import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { planBuild } from '../../src/pipeline/plan.ts';
import { newPost } from '../../src/scaffold/new-post.ts';
import { makeFolder, post, readFiles, writeFiles } from '../support/folders.js';

const now = Date.parse('2024-03-01T23:30:00Z');
const blog = (files) => makeFolder({ 'content/a.md': post(), ...files });
const add = (cwd, title, details) => newPost({ cwd, now, title, categories: [], tags: [], ...details });

async function check(cwd, { drafts }) {
  const options = { cwd, now, drafts, output: '_site', purpose: 'check', userCode: 'run', strict: true };
  return (await planBuild({ ...options, findSiteUrl: () => 'https://example.org/' })).report;
}

async function expectSoundDraft(cwd, source, fields) {
  expect(await check(cwd, { drafts: false })).toMatchObject({
    skipped: expect.arrayContaining([{ source, reason: 'draft' }]),
    diagnostics: [],
  });
  const { posts, diagnostics } = await check(cwd, { drafts: true });
  expect(diagnostics).toEqual([]);
  expect(posts.find((found) => found.source === source)).toMatchObject(fields);
}

test("writes a draft dated today in the config's zone", async () => {
  const cwd = blog({ 'md-publish.yml': 'timezone: Asia/Tokyo\n' });
  const { source } = await add(cwd, 'A title', { categories: ['News', 'C#, no'], tags: ['1.10'] });
  expect(source).toBe('content/a-title.md');
  expect(fs.readFileSync(path.join(cwd, source), 'utf8')).toBe(
    '---\ntitle: A title\ndate: 2024-03-02\ncategories:\n  - News\n  - C#\n  - "no"\ntags:\n  - "1.10"\ndraft: true\n---\n\n',
  );
});

test.each([
  ...[
    'Rust: a tale',
    'Issue #5',
    '"Quoted" \\ \'it\'',
    '---',
    '- a',
    '[a]',
    '{{ a }}',
    'null',
    '~',
    '1.10',
    '*a &b !c',
  ],
  ...['日本語', '🦀', '../../up', 'CON', 'index', 'README', '404', 'Archive', 'Tags', 'A', '2023-02-30 and on'],
  'long '.repeat(200).trim(),
])('awkward title %# passes the check as typed', async (title) => {
  const cwd = blog();
  await expectSoundDraft(cwd, (await add(cwd, title)).source, { title });
});

test('any title passes the check', async () => {
  const titles = fc.string({
    unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom(...':#"\'\n ')),
  });
  const cwd = blog();
  const property = fc.asyncProperty(titles, async (title) => {
    expect((await add(cwd, `${title}.`)).unmet).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
  expect((await check(cwd, { drafts: true })).diagnostics).toEqual([]);
});

test('takes neither the file nor the URL of another post', async () => {
  const cwd = blog({ 'content/b.md': post({ slug: 'a-2' }) });
  const before = readFiles(cwd);
  expect((await add(cwd, 'A')).source).toBe('content/a-3.md');
  expect(readFiles(cwd)).toMatchObject(before);
});

test.each([
  ['_posts/2020-01-01-a.md', '_posts/2024-03-01-b.md'],
  ['content/posts/a.md', 'content/posts/b.md'],
  ['content/2020-01-01-a.md', 'content/2024-03-01-b.md'],
])('beside %s it writes %s', async (existing, source) => {
  expect((await add(makeFolder({ [existing]: post() }), 'B')).source).toBe(source);
});

test("keeps to the config's categories", async () => {
  const cwd = blog({ 'md-publish.yml': 'categories: [News, Rust]\n' });
  await expect(add(cwd, 'B', { categories: ['Nwes'] })).rejects.toMatchObject({ hint: 'Did you mean "News"?' });
  await expectSoundDraft(cwd, (await add(cwd, 'B', { categories: ['news'] })).source, { categories: ['News'] });
});

test.each([
  {
    required: ['title', 'date', 'description', 'level', 'categories', 'tags', 'cover', 'rating', 'contact'],
    properties: {
      description: { type: 'string', minLength: 20 },
      level: { $ref: '#/definitions/level' },
      categories: { type: 'array', minItems: 1 },
      tags: { type: 'array', minItems: 2, uniqueItems: true },
      cover: { type: 'object', required: ['wide'], properties: { wide: { type: 'boolean' } } },
      rating: { type: 'integer', minimum: 1 },
      contact: { type: 'string', format: 'email' },
    },
    definitions: { level: { enum: ['easy', 'hard'] } },
  },
  { properties: { title: {}, date: {} }, additionalProperties: false },
])("meets the site's schema, case %#", async (schema) => {
  const cwd = makeFolder({ 'content/.keep': '', 'md-publish.yml': JSON.stringify({ schema, categories: ['News'] }) });
  const { source } = await add(cwd, 'B');
  await expectSoundDraft(cwd, source, { title: 'B' });
  writeFiles(cwd, { [source]: String(readFiles(cwd)[source]).replace('draft: true\n', '') });
  expect(await check(cwd, { drafts: false })).toMatchObject({ posts: [{ source }], diagnostics: [] });
});

test('says what is left to fill in where no placeholder can fit', async () => {
  const schema = { required: ['ticket'], properties: { ticket: { type: 'string', pattern: '^T-\\d+$' } } };
  const { unmet } = await add(blog({ 'md-publish.yml': JSON.stringify({ schema }) }), 'B');
  expect(unmet).toMatchObject([{ file: 'content/b.md', line: 4, message: expect.stringContaining('ticket') }]);
});

test.each([
  [' \n', {}, 'needs a title'],
  ['B', { 'md-publish.yml': 'timezone: Mars/Olympus\n' }, 'md-publish.yml:1:11'],
])('refuses the title %j with %j', async (title, files, message) => {
  const cwd = blog(files);
  await expect(add(cwd, title)).rejects.toThrow(message);
  expect(fs.readdirSync(path.join(cwd, 'content'))).toEqual(['a.md']);
});
