import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, post, readFiles } from '../support/folders.js';
import { git } from '../support/git.js';
import { saying, startBlog } from '../support/runner.js';

const onePost = { 'content/a.md': post() };

test('only the source branch publishes, and a proposal reaches no target', async () => {
  const blog = await startBlog(onePost);
  const workspace = blog.checkout();
  const runs = await Promise.all(
    [
      { ref: 'refs/heads/topic' },
      { ref: 'refs/tags/main', inputs: { target: 'pages' } },
      { inputs: { 'source-branch': 'release' } },
      { event: 'merge_group' },
      { event: 'pull_request', inputs: { target: 'artifact' } },
      { inputs: { target: 'check' } },
    ].map((options) => blog.run({ ...options, workspace })),
  );
  expect(runs.map(({ exitCode, outputs }) => `${exitCode} ${outputs.status}`)).toEqual(Array(6).fill('0 checked'));
  expect([blog.tip(), blog.github.artifacts, fs.existsSync(path.join(workspace, '_site'))]).toEqual([
    undefined,
    [],
    false,
  ]);
});

test('with a bare payload, the default branch comes from the API or else from git', async () => {
  const blog = await startBlog(onePost);
  const bare = { event: 'workflow_dispatch', payload: {} };
  blog.github.defaultBranch = 'trunk';
  expect((await blog.run(bare)).outputs.status).toBe('checked');

  blog.github.intercept = ({ line }) => (line.includes('/api/') ? { status: 404 } : undefined);
  expect((await blog.run({ ...bare, ref: 'refs/heads/master' })).outputs.status).toBe('checked');
  const env = { GITHUB_EVENT_PATH: path.join(makeFolder({ empty: '' }), 'empty') };
  expect((await blog.run({ ...bare, env })).outputs.status).toBe('published');
});

test('a schedule publishes what has come due, withdraws what has expired, and is otherwise unchanged', async () => {
  const blog = await startBlog({
    'content/offer.md': post({ title: 'Offer', expires: '2999-01-15' }, 'An offer.'),
    'content/soon.md': post({ title: 'Soon', date: '2999-01-01' }, 'Soon.'),
    'content/later.md': post({ title: 'Later', date: '2999-06-01' }, 'Later.'),
  });
  const schedule = { event: 'schedule', payload: { schedule: '17 * * * *' } };
  expect((await blog.run(schedule)).outputs).toMatchObject({ status: 'published', 'next-due': '2999-01-01T00:00:00Z' });
  expect((await blog.run(schedule)).outputs.status).toBe('unchanged');

  const clock = makeFolder({ 'clock.cjs': 'Date.now = () => Date.parse("2999-02-01T00:00:00Z");' });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(path.join(clock, 'clock.cjs'))}` };
  const { outputs } = await blog.run({ ...schedule, env });
  expect(outputs).toMatchObject({ status: 'published', posts: '1', 'next-due': '2999-06-01T00:00:00Z' });
  expect(JSON.parse(outputs['new-posts'])).toMatchObject([{ title: 'Soon' }]);
  expect(blog.published()['offer/index.html']).toBeUndefined();
});

test('a schedule publishes another source branch if that is what is checked out, and else says so', async () => {
  const blog = await startBlog(onePost);
  const sha = blog.head;
  const live = blog.commit({ 'content/b.md': post({ title: 'Due' }, 'Other text.') });
  git(blog.github.remote, 'branch', 'live', live);
  const schedule = { event: 'schedule', payload: {}, sha, inputs: { 'source-branch': 'live' } };
  expect(await blog.run(schedule)).toMatchObject({ warnings: saying('ref: live'), outputs: { status: 'checked' } });

  const workspace = blog.checkout(live);
  expect((await blog.run({ ...schedule, workspace })).outputs).toMatchObject({ status: 'published', posts: '2' });
  expect(git(blog.github.remote, 'log', '--format=%B', 'gh-pages')).toContain(`octo/blog@${live}`);

  // With `ref: live`, the checkout is on that branch, which may have moved on since.
  git(workspace, 'checkout', '--quiet', '-b', 'live');
  git(blog.github.remote, 'branch', '--force', 'live', blog.commit());
  expect((await blog.run({ ...schedule, workspace, event: 'workflow_dispatch' })).outputs.status).toBe('unchanged');
});

test('a tag or a release publishes if source-tags matches it, and a re-run of an earlier one gives way', async () => {
  const blog = await startBlog(onePost);
  const inputs = { 'source-tags': 'v*\n!*-rc*' };
  const first = { inputs, sha: blog.head, ref: 'refs/tags/v1', runId: 1 };
  blog.commit({ 'content/b.md': post({ title: 'New' }, 'Other text.') });
  expect((await blog.run({ inputs, ref: 'refs/tags/v2-rc1' })).outputs.status).toBe('checked');
  expect((await blog.run({ inputs, ref: 'refs/tags/v2', event: 'release' })).outputs.status).toBe('published');
  expect(await blog.run(first)).toMatchObject({ notices: saying('older commit'), outputs: { status: 'unchanged' } });
});

test('an output that is the workspace is refused, and the checkout is left whole', async () => {
  const blog = await startBlog(onePost);
  const workspace = blog.checkout();
  const before = readFiles(workspace);
  const run = await blog.run({ workspace, inputs: { output: '.' } });
  expect([run.exitCode, run.errors.length, blog.tip()]).toEqual([1, 1, undefined]);
  expect(readFiles(workspace)).toEqual(before);
});

test('a wrong input stops the run with one plain error', async () => {
  const blog = await startBlog(onePost);
  const run = await blog.run({ inputs: { target: 'page' } });
  expect(run).toMatchObject({ exitCode: 1, errors: [{ message: expect.stringContaining('Did you mean "pages"?') }] });
  expect(blog.github.requests).toEqual([]);
});
