import fs from 'node:fs';
import path from 'node:path';
import { jest } from '@jest/globals';
import { post, readFiles } from '../support/folders.js';
import { commitTo, git } from '../support/git.js';
import { startBlog } from '../support/runner.js';

// Eight runs that lose races build the site up to 36 times.
jest.setTimeout(300_000);

const edition = (number) => ({ 'content/a.md': post({ title: `Edition ${number}` }) });
const shown = (blog) => Number(/Edition (\d+)/.exec(blog.published()['a/index.html'])[1]);

/** Holds back the next push until `meanwhile` has run. */
function beforeNextPush(github, meanwhile) {
  github.intercept = async ({ line }) => {
    if (!/^POST .*git-receive-pack$/.test(line)) return;
    github.intercept = () => undefined;
    await meanwhile();
  };
}

test("eight runs started together end with the newest commit's site, and none fails", async () => {
  const blog = await startBlog(edition(0));
  // The least that a server may offer: git's first protocol, which serves only tips, and no partial clones.
  git(blog.github.remote, 'config', 'uploadpack.allowFilter', 'false');
  blog.github.intercept = ({ headers }) => void delete headers['git-protocol'];
  const commits = Array.from({ length: 8 }, (_, index) =>
    blog.commit({ ...edition(index + 1), [`content/${index}.md`]: post({ title: `Post ${index}` }, `Text ${index}`) }),
  );
  const jobs = commits.map((sha) => ({ sha, workspace: blog.checkout(sha), runId: 1 }));
  const runs = await Promise.all(jobs.map(blog.run));
  expect(runs.map(({ exitCode, errors }) => ({ exitCode, errors }))).toEqual(
    Array(8).fill({ exitCode: 0, errors: [] }),
  );
  expect(blog.published()).toEqual(readFiles(runs[7].outputs.path));
  expect(shown(blog)).toBe(8);
});

test('after a lost race it starts again from the new tip and its ledger', async () => {
  const blog = await startBlog(edition(1));
  const older = blog.head;
  blog.commit({ 'content/a.md': null, 'content/moved.md': edition(1)['content/a.md'] });
  let rival;
  beforeNextPush(blog.github, async () => (rival = await blog.run({ sha: older })));
  const run = await blog.run();
  expect([rival.outputs.status, run.outputs.status]).toEqual(['published', 'published']);
  expect(git(blog.github.remote, 'rev-parse', 'gh-pages^')).toBe(rival.outputs.commit);
  expect(String(blog.published()['a/index.html'])).toContain(`${run.outputs.url}moved/`);
});

test('an older commit yields and says why, but a revert and a rewritten branch publish', async () => {
  const blog = await startBlog(edition(1));
  const first = blog.head;
  const second = blog.commit(edition(2));
  await blog.run();
  const tip = commitTo(blog.github.remote, 'gh-pages', { CNAME: 'example.org' });
  const late = await blog.run({ sha: first });
  expect(late).toMatchObject({ exitCode: 0, outputs: { status: 'unchanged', commit: tip, path: '' } });
  expect(late.notices).toMatchObject([{ message: expect.stringContaining(`older commit ${first.slice(0, 7)}`) }]);

  blog.commit(edition(1));
  await blog.run();
  expect(shown(blog)).toBe(1);

  const dropped = { sha: blog.head, workspace: blog.checkout() };
  git(blog.clone, 'reset', '--hard', second);
  blog.push();
  await blog.run();
  expect(shown(blog)).toBe(2);
  expect((await blog.run(dropped)).outputs.status).toBe('unchanged');
});

test.each(['before', 'during'])(
  'a newer run that is unchanged %s the push of an older one still wins',
  async (when) => {
    const blog = await startBlog(edition(1));
    const { commit } = (await blog.run()).outputs;
    const mistake = blog.commit(edition(2));
    blog.commit(edition(1));
    let newer;
    const runNewer = async () => (newer = await blog.run({ payload: { before: mistake } }));
    if (when === 'before') await runNewer();
    else beforeNextPush(blog.github, runNewer);
    const older = await blog.run({ sha: mistake });
    expect([newer.outputs.status, older.outputs.status, blog.tip()]).toEqual(['unchanged', 'unchanged', commit]);
  },
);

test('a server that takes only branches still gets the site', async () => {
  const blog = await startBlog(edition(1));
  const hook = '#!/bin/sh\ncase "$1" in refs/heads/*) exit 0;; *) exit 1;; esac\n';
  fs.writeFileSync(path.join(blog.github.remote, 'hooks', 'update'), hook, { mode: 0o755 });
  const sha = blog.head;
  blog.commit();
  expect((await blog.run({ sha })).outputs.status).toBe('published');
  blog.commit();
  expect(await blog.run()).toMatchObject({ exitCode: 0, outputs: { status: 'unchanged' } });
});

test("without the source's history, the earlier run is the older", async () => {
  const blog = await startBlog(edition(1));
  const older = { sha: blog.head, workspace: blog.checkout(), runId: 1 };
  blog.commit(edition(2));
  await blog.run({ runId: 2 });
  git(blog.github.remote, 'update-ref', '-d', 'refs/heads/main');
  expect((await blog.run(older)).outputs.status).toBe('unchanged');
  expect((await blog.run({ ...older, runId: 3 })).outputs.status).toBe('published');
});
