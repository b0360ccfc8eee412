import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, post } from '../support/folders.js';
import { startBlog } from '../support/runner.js';

const pullRequest = { event: 'pull_request', ref: 'refs/pull/5/merge', payload: { pull_request: { number: 5 } } };
const spots = (annotations) => annotations.map(({ file, line, col }) => `${file}:${line}:${col}`);
const touching = (status, ...names) => names.map((filename) => ({ filename, status }));

test.each([
  ['plain files', (text) => text],
  ['CRLF and a BOM', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
])('six mistakes get six annotations at their line and column, with %s and a read-only token', async (_, save) => {
  const texts = {
    'content/date.md': post({ date: '2023-02-30' }),
    'content/key.md': post({ catgories: 'News' }),
    'content/twin.md': post({ slug: 'fine' }),
    'content/link.md': post({}, 'See [this](/nowhere/).'),
    'content/anchor.md': post({}, 'Or [that](fine.md#nothing).'),
    'content/yaml.md': post({ title: 'Rust: a tale' }),
  };
  const saved = Object.entries(texts).map(([name, text]) => [name, save(text)]);
  const blog = await startBlog({ 'content/fine.md': post(), ...Object.fromEntries(saved) });
  Object.assign(blog.github.permissions, { contents: 'read', 'pull-requests': 'read' });
  blog.github.pullFiles = touching('added', ...Object.keys(texts));
  const run = await blog.run(pullRequest);
  expect(spots(run.errors)).toEqual(['content/date.md:3:7', 'content/twin.md:4:7', 'content/yaml.md:2:8']);
  expect(spots(run.warnings)).toEqual(['content/anchor.md:5:4', 'content/key.md:4:1', 'content/link.md:5:5']);
  expect(run).toMatchObject({ exitCode: 1, notices: [], outputs: { status: 'checked', errors: '3', warnings: '3' } });
  expect(run.errors[0].message).toMatch(/^content\/date\.md:3:7: .+\n.+/);
  expect(run.summary).toContain(`/octo/blog/blob/${blog.head}/content/date.md?plain=1#L3)`);
});

test('with 40 old errors, the one in the changed file is shown first and the summary has all 41', async () => {
  const names = [...Array.from({ length: 40 }, (_, index) => `content/old-${index}.md`), 'content/zebra.md'];
  const blog = await startBlog(Object.fromEntries(names.map((name) => [name, post({ date: '2023-02-30' })])));
  const others = Array.from({ length: 150 }, (_, index) => `src/${index}.js`);
  blog.github.pullFiles = touching('modified', ...others, 'content/zebra.md');
  const run = await blog.run(pullRequest);
  expect(run.errors).toHaveLength(10);
  expect(run.errors[0]).toMatchObject({ file: 'content/zebra.md', title: 'invalid-date' });
  expect(run.errors[1].title).toContain('does not change');
  const [own, old] = run.summary.split('Problems in files that this pull request does not change');
  expect([own.match(/\[content\/.*?:3:7\]/g), old.match(/\[content\/old/g).length]).toEqual([
    ['[content/zebra.md:3:7]'],
    40,
  ]);

  blog.github.intercept = ({ line }) => (line.includes('/api/') ? { status: 503 } : undefined);
  const blind = await blog.run({ ...pullRequest, inputs: { 'site-url': 'https://example.org/' } });
  expect([blind.errors.length, blind.summary.match(/:3:7\]/g).length]).toEqual([10, 41]);
  expect(blind.summary).not.toContain('does not change');
});

test('paths start at the repository root when the checkout and the blog are in subfolders', async () => {
  const blog = await startBlog({ 'site/content/a, b.md': post({ date: '2023-02-30' }) });
  blog.github.pullFiles = touching('added', 'site/content/a, b.md');
  const workspace = makeFolder();
  blog.checkout(blog.head, path.join(workspace, 'repo'));
  for (const inputs of [{ content: 'repo/site/content' }, { 'working-directory': 'repo/site' }]) {
    const run = await blog.run({ ...pullRequest, workspace, inputs });
    expect(run.errors).toMatchObject([{ file: 'site/content/a, b.md', title: 'invalid-date' }]);
  }
});

test('the summary says what merging will do, and one comment holds it', async () => {
  const blog = await startBlog({
    'content/old.md': post({ title: 'Untouched' }),
    'content/edited.md': post({ title: 'Edited' }),
    'content/new.md': post({ title: 'Brand new', categories: 'News', tags: 'rust' }),
    'content/later.md': post({ title: 'Later', date: '2999-01-01' }),
    'content/draft.md': post({ title: 'Secret plans', draft: true }),
  });
  const { github } = blog;
  github.pullFiles = [
    ...touching('added', 'content/new.md', 'content/later.md', 'content/draft.md'),
    ...touching('modified', 'content/edited.md'),
    ...touching('removed', 'content/gone.md', 'notes/unrelated.md'),
  ];
  const options = { ...pullRequest, inputs: { comment: true, drafts: true } };
  const run = await blog.run(options);
  const site = github.pages.html_url;
  const link = (name) => `[${name}](${site}${name})`;
  expect(
    run.summary
      .split('\n')
      .filter((line) => line.startsWith('- '))
      .sort(),
  ).toEqual([
    `- **Adds** “Brand new” at [/site/new/](${site}new/). It enters ${['', 'categories/news/', 'tags/rust/'].map((folder) => link(`${folder}rss.xml`)).join(', ')}.`,
    `- **Changes** “Edited” at [/site/edited/](${site}edited/). It is in ${link('rss.xml')}.`,
    '- **Holds back** content/draft.md, which is a draft.',
    '- **Removes** content/gone.md.',
    `- **Schedules** “Later” at [/site/later/](${site}later/). It is due at 2999-01-01T00:00:00Z, and the first run after that publishes it.`,
    expect.stringMatching(/^- Notice at \[content\/later.md:3:7\].* more than 60 days ahead/),
  ]);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining(run.summary) }]);

  const copy = { id: 1, user: { login: 'someone', type: 'User' }, body: github.comments[0].body };
  github.comments = [{ ...copy }, { ...github.comments[0], id: 2 }];
  blog.commit({ 'content/new.md': post({ title: 'Renamed' }) });
  await blog.run(options);
  expect(github.comments).toMatchObject([copy, { body: expect.stringContaining('Renamed') }]);

  github.permissions['pull-requests'] = 'read';
  github.comments = [];
  const refused = await blog.run(options);
  expect(refused).toMatchObject({
    exitCode: 0,
    notices: [{ title: 'distant-schedule' }, { message: expect.stringContaining('pull-requests: write') }],
  });
  expect([blog.tip(), fs.existsSync(path.join(refused.workspace, '_site'))]).toEqual([undefined, false]);
});

test("a post's text never becomes a command, markup or a mention", async () => {
  const title = JSON.stringify('x\r::error::forged\n ::add-mask::a ##[warning]forged @octocat <img src=x> [a](b) #1');
  const names = ['content/##[error]a.md', 'content/@octocat.md'];
  const blog = await startBlog({
    [names[0]]: post({ title }, '::stop-commands::x [a](</x @octocat ##[error]>)'),
    [names[1]]: post({ date: title }),
  });
  blog.github.pullFiles = touching('added', ...names);
  const run = await blog.run(pullRequest);
  expect(run.commands.map(({ name }) => name)).toEqual(['error', 'warning', 'group', 'endgroup']);
  const text = run.summary.replace(/\]\(http[^)]*\)/g, '');
  expect(text).toContain('forged');
  expect(text).not.toMatch(/@octocat|<img|\[a\]|#1|\r/);
});

const upstream = (event, from) => ({
  workflow_run: { event, head_branch: 'main', head_repository: { full_name: from } },
});

test.each([
  ['pull_request_target', {}, false, 'checked'],
  ['workflow_run', upstream('pull_request', 'stranger/blog'), false, 'checked'],
  ['workflow_run', upstream('push', 'octo/blog'), true, 'published'],
  ['pull_request', {}, true, 'checked'],
])('under %s with %j, whether plugins and templates run is %s', async (event, payload, isRun, status) => {
  const blog = await startBlog({
    'content/a.md': post(),
    'md-publish.yml': 'plugins: [./plugin.mjs]\n',
    'plugin.mjs': 'console.log("The plugin ran.");\nexport default {};\n',
    ...(!isRun && { 'templates/post.html': '{{ noSuchFunction() }}' }),
  });
  const run = await blog.run({ event, payload });
  expect([run.log.includes('The plugin ran.'), run.outputs.status, run.errors]).toEqual([isRun, status, []]);
});

test('strict fails on a warning', async () => {
  const blog = await startBlog({ 'content/a.md': post({}, '[a](/nowhere/)') });
  const run = await blog.run({ inputs: { strict: true } });
  expect([run.exitCode, run.warnings.length, blog.tip()]).toEqual([1, 1, undefined]);
  expect(run.errors).toMatchObject([{ message: expect.stringContaining('1 warning under "strict"') }]);
});
