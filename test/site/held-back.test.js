import { post, readFiles } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const secret = (frontMatter, body = 'SECRET text') =>
  post({ title: 'SECRET', tags: 'SECRET', aliases: '[SECRET-old]', ...frontMatter }, body);
const files = {
  'content/open.md': post({}, '[shared](shared.txt)'),
  'content/shared.txt': 'shared',
  'content/unused.txt': 'unused',
  'content/SECRET-draft.md': secret({ draft: true }, '[a](SECRET-loose.txt) [b](shared.txt)'),
  'content/SECRET-draft/own.txt': 'SECRET',
  'content/SECRET-loose.txt': 'SECRET',
  'content/SECRET-later/index.md': secret({ date: '2031-01-01', aliases: undefined }),
  'content/SECRET-later/deep/own.txt': 'SECRET',
  'content/SECRET-later/notes.md': 'SECRET notes',
  'content/SECRET-draft.pdf': 'SECRET',
  'content/SECRET-draft_files/plot.txt': 'SECRET',
  'content/SECRET-over.md': secret({ expires: '2024-12-31' }),
  'content/SECRET-folder/only.md': secret({ published: false, aliases: undefined }),
  'content/SECRET-folder/beside.txt': 'SECRET',
  'content/_drafts/SECRET-idea.md': '# SECRET idea',
  'content/_drafts/notes.txt': 'SECRET',
};

test('nothing of a draft, a scheduled post or an expired one is anywhere in the site', async () => {
  const { folder, paths, report, nextDue, spots } = await buildFiles(files);
  expect(spots).toEqual(['content/SECRET-later/index.md:3:7 distant-schedule']);
  expect(Object.entries(readFiles(folder)).filter(([name, bytes]) => /secret/i.test(name + bytes))).toEqual([]);
  expect(paths).toEqual(expect.arrayContaining(['shared.txt', 'unused.txt']));
  expect(nextDue).toBe('2031-01-01T00:00:00Z');
  expect(report.skipped).toEqual([
    { source: 'content/SECRET-draft.md', reason: 'draft' },
    { source: 'content/SECRET-folder/only.md', reason: 'draft' },
    { source: 'content/SECRET-later/index.md', reason: 'scheduled', due: '2031-01-01T00:00:00Z' },
    { source: 'content/SECRET-later/notes.md', reason: 'draft' },
    { source: 'content/SECRET-over.md', reason: 'expired' },
    { source: 'content/_drafts/SECRET-idea.md', reason: 'draft' },
  ]);
});

test('`drafts` lets drafts and scheduled posts in, and keeps them out of the ledger', async () => {
  const { paths, read } = await buildFiles(files, { drafts: true });
  expect(paths).toEqual(
    expect.arrayContaining([
      'SECRET-draft/index.html',
      'SECRET-draft/own.txt',
      'SECRET-later/deep/own.txt',
      'SECRET-idea/index.html',
    ]),
  );
  expect(paths).not.toContain('SECRET-over/index.html');
  expect(read('md-publish.json')).not.toMatch(/secret/i);
});

test('an unlisted post has a page, and is named nowhere else', async () => {
  const { folder } = await buildFiles({
    'content/a.md': post(),
    'content/SECRET.md': secret({ unlisted: true, aliases: undefined }),
  });
  expect(
    Object.entries(readFiles(folder)).flatMap(([name, bytes]) => (/secret/i.test(name + bytes) ? name : [])),
  ).toEqual(['SECRET/index.html']);
});

test('a file that cannot be read is left out where its rule is lowered', async () => {
  const { report, paths, failed } = await buildFiles({
    'md-publish.yml': 'rules: { invalid-date: warning }',
    'content/a.md': post(),
    'content/b/index.md': post({ date: '2023-02-30' }),
    'content/b/own.txt': '',
  });
  expect([failed, report.posts.length]).toEqual([false, 1]);
  expect(paths.filter((path) => path.startsWith('b/'))).toEqual([]);
});

test.each([
  ['cascade: { draft: true }', []],
  ['draft: true', ['content/s/_index.md:2:8 draft-section']],
])('a section with %s holds back its posts', async (frontMatter, warnings) => {
  const { report, spots } = await buildFiles({
    'content/s/_index.md': `---\n${frontMatter}\n---\n`,
    'content/s/a.md': post(),
    'content/s/b.md': post({ draft: false }),
  });
  expect([report.posts.map(({ source }) => source), spots]).toEqual([['content/s/b.md'], warnings]);
});

test("another tool's source is left out with a warning, and data is copied", async () => {
  const sources = {
    'a.Rmd': secret({ draft: true }),
    'a.html': '<html><meta name="status" content="draft">',
    'feed.xml': '---\n---\n{{ site.title }}',
  };
  const entries = Object.entries({ ...sources, 'pods.yml': '---\na: 1\n---\nb: 2\n' });
  const { paths, spots } = await buildFiles(
    Object.fromEntries(entries.map(([name, text]) => [`content/${name}`, text])),
  );
  expect(spots).toEqual(Object.keys(sources).map((name) => `content/${name}:1:1 unsupported-format`));
  expect(paths.filter((path) => entries.some(([name]) => name === path))).toEqual(['pods.yml']);
});
