import fs from 'node:fs';
import path from 'node:path';
import { defaultSettings } from '../../src/config/defaults.ts';
import { findContent, findContentFolder, findStatic } from '../../src/content/find.ts';
import { splitName } from '../../src/content/names.ts';
import { createEntryReader } from '../../src/content/read.ts';
import { corpora, describeCorpora, postCounts } from '../support/corpora.js';
import { makeFolder } from '../support/folders.js';

const filesNamed = (...names) => Object.fromEntries(names.map((name) => [name, 'Text']));

function find(cwd, { folder = 'content', skip = [], ...settings } = {}) {
  const found = findContent({
    cwd,
    folder: path.resolve(cwd, folder),
    settings: { ...defaultSettings, ...settings },
    skip,
  });
  return {
    documents: found.documents.map(({ name }) => name),
    assets: found.assets.map(({ name }) => name),
    problems: found.problems.map(({ file, code }) => `${file} ${code}`),
  };
}

describe('the content folder', () => {
  test.each([
    [['content/a.md', 'posts/a.md'], undefined, 'content'],
    [['_posts/a.md', 'blog'], undefined, '_posts'],
    [['content/a.md', 'x/y/a.md'], 'x/y/', 'x/y'],
  ])('among %j, given %s, is %s', (names, given, folder) => {
    const cwd = makeFolder(filesNamed(...names));
    expect(findContentFolder(cwd, given)).toBe(path.join(cwd, folder));
  });

  test.each([
    [[], undefined, 'looked for content/, _posts/, posts/ and blog/', 'md-publish init'],
    [['posts/a.md', 'blog/a.md'], undefined, 'posts/ and blog/', '--content'],
    [['content/a.md'], 'contnet', 'does not exist', 'Did you mean content?'],
    [['a.md'], 'a.md', 'is a file', 'Name the folder'],
  ])('among %j, given %s, is a failure', (names, given, message, hint) => {
    expect(() => findContentFolder(makeFolder(filesNamed(...names)), given)).toThrow(
      expect.objectContaining({ message: expect.stringContaining(message), hint: expect.stringContaining(hint) }),
    );
  });
});

test('documents are told from other files, and named in NFC', () => {
  const cwd = makeFolder({
    ...filesNamed(
      'a.MD',
      'b.markdown',
      'c d.mdown',
      'e\u0301.mdx',
      'plain.html',
      'x/p.png',
      '.well-known/s.txt',
      'old.rst',
    ),
    'post.html': '---\ntitle: A\n---\n<p>A</p>',
  });
  expect(find(cwd, { folder: '.' })).toEqual({
    documents: ['a.MD', 'b.markdown', 'c d.mdown', 'post.html', 'é.mdx'],
    assets: ['.well-known/s.txt', 'plain.html', 'x/p.png'],
    problems: ['old.rst unsupported-format'],
  });
});

test('litter, backups, machinery and earlier outputs are never found', () => {
  const names = `.DS_Store ._a.md a.md~ a.md.bak a.md.orig a.md.1 #a.md# .a.md.swp Thumbs.db .obsidian/a.md
    node_modules/x/a.md _layouts/a.html x.11tydata.js old/.md-publish-files old/a.png out/a.png`.split(/\s+/);
  const cwd = makeFolder(filesNamed(...names.map((name) => `content/${name}`)));
  expect(find(cwd, { skip: [path.join(cwd, 'content', 'out')] })).toEqual({ documents: [], assets: [], problems: [] });
});

test('the files of the project are not content, but files of the same names below it are', () => {
  const cwd = makeFolder(
    filesNamed(
      'a.md',
      'md-publish.yml',
      'package.json',
      'yarn.lock',
      'LICENSE.md',
      '.github/a.md',
      'demo/package.json',
    ),
  );
  expect(find(cwd, { folder: '.' })).toEqual({ documents: ['a.md'], assets: ['demo/package.json'], problems: [] });
});

test.each([
  [['*.psd'], ['a.md', 'x/b.md', 'x/y/c.md']],
  [['x/'], ['a.md', 'a.psd']],
  [['x/**'], ['a.md', 'a.psd']],
  [
    ['y', '/a.*'],
    ['x/b.md', 'x/b.psd'],
  ],
  [
    ['content/x/*.md', '**/*.psd'],
    ['a.md', 'x/y/c.md'],
  ],
  [
    ['*.md', '!x/b.md'],
    ['x/b.md', 'a.psd', 'x/b.psd'],
  ],
])('exclude %j leaves %j', (exclude, names) => {
  const cwd = makeFolder(
    filesNamed(...['a.md', 'a.psd', 'x/b.md', 'x/b.psd', 'x/y/c.md'].map((name) => `content/${name}`)),
  );
  const { documents, assets } = find(cwd, { exclude });
  expect([...documents, ...assets]).toEqual(names);
});

test('a post over 8 MB is refused before it is read', () => {
  const cwd = makeFolder({ 'content/a.md': Buffer.alloc(8 * 1024 * 1024 + 1) });
  expect(find(cwd)).toEqual({ documents: [], assets: [], problems: ['content/a.md limit-exceeded'] });
});

test('a static folder keeps its dot files but not its litter, and may be absent', () => {
  const cwd = makeFolder(
    filesNamed('static/.htaccess', 'static/a.md', 'static/.DS_Store', 'static/a.css~', 'static/.git/config'),
  );
  expect(findStatic({ cwd, folder: path.join(cwd, 'static') }).files.map(({ source }) => source)).toEqual([
    'static/.htaccess',
    'static/a.md',
  ]);
  expect(findStatic({ cwd, folder: path.join(cwd, 'none') })).toEqual({ files: [], problems: [] });
});

// Windows lets only administrators make links.
(process.platform === 'win32' ? describe.skip : describe)('links', () => {
  function siteWith(links) {
    const top = makeFolder(
      filesNamed('outside/a.md', 'repo/.git/config', 'repo/shared/a.md', 'repo/site/content/x/a.md'),
    );
    const cwd = path.join(top, 'repo', 'site');
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(cwd, name));
    return cwd;
  }

  test('are followed within the repository', () => {
    const cwd = siteWith({ 'content/b.md': '../../shared/a.md', 'content/y': '../../shared' });
    expect(find(cwd)).toEqual({ documents: ['b.md', 'x/a.md', 'y/a.md'], assets: [], problems: [] });
  });

  test.each([
    ['content/b.md', '../../../outside/a.md', 'unsafe-link'],
    ['content/y', '../../../outside', 'unsafe-link'],
    ['content/b.txt', '../../.git/config', 'unsafe-link'],
    ['content/x/up', '..', 'unsafe-link'],
    ['content/x/top', '../../..', 'unsafe-link'],
    ['content/b.md', 'b.md', 'unsafe-link'],
    ['content/b.md', 'gone.md', 'unreadable-file'],
  ])('%s to %s is refused', (name, target, code) => {
    expect(find(siteWith({ [name]: target }))).toEqual({
      documents: ['x/a.md'],
      assets: [],
      problems: [`${name} ${code}`],
    });
  });

  test('a folder that is named outside the repository is read, but one that links there is not', () => {
    const cwd = siteWith({ linked: '../../outside' });
    expect(find(cwd, { folder: '../../outside' }).documents).toEqual(['a.md']);
    expect(find(cwd, { folder: 'linked' })).toEqual({ documents: [], assets: [], problems: ['linked unsafe-link'] });
  });
});

test.each([
  ['2024-3-1-a.md', { stem: '2024-3-1-a', day: '2024-03-01', rest: 'a' }],
  ['2024-03-01_a.nl.markdown', { stem: '2024-03-01_a.nl', day: '2024-03-01', rest: 'a.nl' }],
  ['2024-03-01', { stem: '2024-03-01', day: '2024-03-01', rest: '' }],
  ['2024-03-011.md', { stem: '2024-03-011', rest: '2024-03-011' }],
  ['Rust-1.88.0', { stem: 'Rust-1.88.0', rest: 'Rust-1.88.0' }],
])('the name %s splits', (name, parts) => {
  expect(splitName(name)).toEqual(parts);
});

describeCorpora('the front matter of real blogs', () => {
  const known = { 'jekyll-news': ['invalid-time'], 'eleventy-base': ['code-in-header'] };

  test.each(Object.entries(postCounts))('%s has %d posts and no false alarm', async (name, count) => {
    const { documents } = findContent({
      cwd: corpora,
      folder: path.join(corpora, name),
      settings: defaultSettings,
      skip: [],
    });
    const read = await createEntryReader({ settings: defaultSettings, contentFolderName: name });
    const results = documents.map((file) => read(file, fs.readFileSync(file.location)));
    expect(results.filter(({ found }) => found?.entry.kind === 'post' && !found.entry.frontMatter.draft)).toHaveLength(
      count,
    );
    expect(results.flatMap(({ problems }) => problems.map(({ code }) => code))).toEqual(known[name] ?? []);
  });
});
