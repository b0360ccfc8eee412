import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { png } from '../images/samples.js';
import { runCli } from '../support/bundle.js';
import { makeFolder, post, writeFiles } from '../support/folders.js';
import { git } from '../support/git.js';
import { itemsOf } from '../support/pull-request.js';

function commitAll(cwd) {
  git(cwd, 'add', '--all');
  git(cwd, 'commit', '--quiet', '--message', 'Write');
}

function makeRepository(files) {
  const root = makeFolder(files);
  git(root, 'init', '--quiet', '--template=', '--initial-branch=main');
  commitAll(root);
  return root;
}

async function previewOf(cwd, ...args) {
  const file = path.join(makeFolder(), 'preview.html');
  const result = await runCli(cwd, ['check', '--preview', file, '--site-url', 'https://example.org/blog/', ...args]);
  const html = fs.readFileSync(file, 'utf8');
  return { ...result, html, items: Object.fromEntries(itemsOf(html).map((item) => [item.title, item])) };
}

function previewChanges(files, changes) {
  const cwd = makeRepository(files);
  writeFiles(cwd, changes);
  return previewOf(cwd);
}

test('a branch is compared with where it left the base, in every view, and no other held-back text is shown', async () => {
  const root = makeRepository({
    'blog/content/a.md': post({ title: 'Tea', category: 'Drinks' }, 'It is cold.'),
    'blog/content/quoted.md': post({ title: 'Quoted' }, 'Words from elsewhere.'),
    'blog/content/secret/index.md': post({ title: 'Hush', draft: true, category: 'Drinks' }, 'Hush.'),
    'blog/content/secret/plan.png': png(3, 3),
    'blog/content/future.md': post({ title: 'Hush later', date: '2998-01-01' }),
    'blog/unpublished.png': png(4, 4),
  });
  git(root, 'branch', 'topic');
  writeFiles(root, { 'blog/content/future.md': post({ title: 'Hush again', date: '2998-01-01' }) });
  commitAll(root);
  git(root, 'checkout', '--quiet', 'topic');
  const body =
    'It is $x^2$ warm.\n\n```js\nlet a;\n```\n\n![[quoted]]\n\n![[secret]]\n\n![a](secret/plan.png) ![b](../unpublished.png) ![c](dot.png)';
  writeFiles(root, {
    'blog/content/a.md': post({ title: 'Tea', category: 'Drinks', math: true }, body),
    'blog/content/dot.png': png(2, 2),
  });
  commitAll(root);
  writeFiles(root, {
    'blog/md-publish.yml': 'markdown: { wiki-links: true }',
    'blog/content/idea.md': post({ title: 'Idea', draft: true }),
    'blog/content/later.md': post({ title: 'Later', date: '2999-01-01' }),
    'blog/content/bad.md': post({ date: '2023-02-30' }),
    'blog/content/locked.md': post({ title: 'Hush locked', password: 'x' }),
    'blog/content/over.md': post({ title: 'Hush over', expires: '2024-04-01' }),
  });

  const { status, html, items } = await previewOf(path.join(root, 'blog'), '--base', 'main');
  expect(status).toBe(1);
  expect(Object.keys(items).sort()).toEqual([
    'Idea',
    'Later',
    'Tea',
    'content/bad.md',
    'content/locked.md',
    'content/over.md',
  ]);
  expect(html).not.toContain('Hush');
  expect(new Set(html.match(/(?<=image\/png;base64,)[\w+/=]+/g))).toEqual(new Set([png(2, 2).toString('base64')]));
  const { views, beside } = items.Tea;
  expect(views.Page).toMatch(/<math.*class="hljs-keyword".*Words from elsewhere/s);
  expect(views.Changes).toMatch(/<del>cold<\/del> <ins><math.* warm<\/ins>/);
  expect(views['In the list'].match(/<article.*?<\/article>/gs)).toEqual([expect.stringContaining('warm')]);
  expect(views['In a feed']).toContain('let a;');
  expect(views['As a link']).toMatch(/example\.org.*Tea.*It is/);
  expect(beside).toMatch(/Warning, line \d+.*unpublished\.png.*categories\/drinks\/rss\.xml/s);
  expect([items.Idea.beside, items.Later.beside]).toEqual([
    expect.stringContaining('Draft'),
    expect.stringMatching(/Scheduled.*2999-01-01/s),
  ]);
  expect(items['content/bad.md']).toMatchObject({ views: {}, beside: expect.stringContaining('no day 30') });
});

test('a change of style shows the home page and the newest post, in the same bytes each time', async () => {
  const cwd = makeRepository({
    'md-publish.yml': 'title: Notes\ncss: own.css',
    'own.css': '',
    'content/old.md': post({ title: 'Older' }, 'An older summary.'),
    'content/new.md': post({ title: 'Newer', date: '2024-05-01' }, 'A long text. '.repeat(2000)),
  });
  writeFiles(cwd, { 'own.css': '.brand { color: teal } .unused { color: plum }' });
  const { html, items } = await previewOf(cwd);
  expect(Object.keys(items)).toEqual(['Notes', 'Newer']);
  expect(items.Notes.views.Page).toMatch(/\.brand\{color:teal\}.*An older summary/s);
  expect([html.includes('plum'), Buffer.byteLength(html) < 200_000]).toEqual([false, true]);
  expect((await previewOf(cwd)).html).toBe(html);
});

test('a moved blog shows its changed posts, and a changed picture the post that has it', async () => {
  const liquid = (word) =>
    post({ title: 'Tea', date: undefined }, `${word} {{ page.url }} {{ site.posts.last.excerpt }}`);
  const { items } = await previewChanges(
    {
      '_config.yml': 'title: Moved\npermalink: /:title/',
      '_posts/2024-01-01-first.md': post({ title: 'First', date: undefined }, 'The opening.\n\n![A dot](/dot.png)'),
      '_posts/2024-02-01-tea.md': liquid('Cold'),
      'dot.png': png(2, 2),
    },
    { '_posts/2024-02-01-tea.md': liquid('Warm'), 'dot.png': png(5, 5) },
  );
  expect(items.Tea.views.Page).toMatch(/Warm \/tea\/.*The opening/s);
  expect(
    items.Tea.views.Changes.match(/<main>.*/s)[0]
      .match(/<(ins|del)>.*?</g)
      .slice(2),
  ).toEqual(['<del>Cold<', '<ins>Warm<']);
  expect(items.First.views.Page).toContain(png(5, 5).toString('base64'));
});

test('it stays within 50 posts and 20 MB, and names what it left out', async () => {
  const posts = Array.from({ length: 50 }, (_, index) => [`content/p${index}.md`, post({ title: `Post ${index}` })]);
  const film = (megabytes) => Buffer.concat([Buffer.from('GIF89a\x01\0\x01\0'), randomBytes(megabytes * 1e6)]);
  const { html, items } = await previewChanges(
    { 'content/first.md': post() },
    {
      ...Object.fromEntries(posts),
      'content/films.md': post({ title: 'Films', date: '2024-06-01' }, '![a](small.gif) ![b](large.gif)'),
      'content/small.gif': film(3),
      'content/large.gif': film(5),
    },
  );
  expect(Object.keys(items)).toHaveLength(50);
  expect(Buffer.byteLength(html)).toBeLessThan(20e6);
  expect(items.Films.views.Page.match(/(?<=src="data:image\/)\w+/g)).toEqual(['gif', 'svg']);
  expect(html).toMatch(/holds 50 posts<\/h2><ul><li>content\/p9\.md<\/li><\/ul><h2>[^<]*20 MB<\/h2><ul><li>large\.gif/);
});

test.each([
  [['--base', 'main'], 'only for a preview'],
  [['--preview', 'content/a.md'], 'Name the HTML file'],
  [['--preview', 'p.html', '--base', 'nowhere'], 'no commit "nowhere"'],
])('%j is refused with the cause', async (args, cause) => {
  const result = await runCli(makeRepository({ 'content/a.md': post() }), ['check', ...args]);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
