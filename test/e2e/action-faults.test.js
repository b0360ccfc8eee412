import fs from 'node:fs';
import path from 'node:path';
import { jest } from '@jest/globals';
import { post, readFiles } from '../support/folders.js';
import { git } from '../support/git.js';
import { startBlog } from '../support/runner.js';

// Each test starts the action many times over, while the others do too.
jest.setTimeout(400_000);

const isGit = ({ line }) => line.includes('.git/');
const isPush = ({ line }) => /^POST .*git-receive-pack$/.test(line);

/** A blog whose branch has an old site, and a way to go back to that after each try at the new one. */
async function startUpdate() {
  const blog = await startBlog({ 'content/a.md': post() });
  const { github } = blog;
  const old = (await blog.run()).outputs.commit;
  blog.commit({ 'content/b.md': post({ title: 'New' }, 'More.') });
  const workspace = blog.checkout();
  const treeOf = (commit) => git(github.remote, 'rev-parse', `${commit}^{tree}`);
  const attempt = (intercept, options) => {
    git(github.remote, 'update-ref', 'refs/heads/gh-pages', old);
    Object.assign(github, { intercept, requests: [] });
    return blog.run({ workspace, ...options });
  };
  const { outputs } = await attempt(() => undefined);
  expect(blog.published()).toEqual(readFiles(outputs.path));
  const names = { [treeOf(old)]: 'old', [treeOf('gh-pages')]: 'new' };
  return { blog, workspace, attempt, requests: github.requests, site: () => names[treeOf('gh-pages')] };
}

/** Cuts each request of each git command or API call once, and lets it through when it comes again. */
function cuttingEach(cuts) {
  const seen = new Set();
  let mayBeDone = false;
  return ({ line, url, body }) => {
    if (mayBeDone && !/^POST .*\.git\//.test(line)) seen.clear();
    const key = `${url} ${body.toString('latin1')}`;
    const isNew = !seen.has(key);
    mayBeDone = !isNew && !line.endsWith('info/refs');
    if (!isNew) return undefined;
    seen.add(key);
    cuts.push(line);
    return 'before';
  };
}

test.concurrent('with the connection cut at each request in turn, the run still publishes the whole site', async () => {
  const { attempt, requests, site } = await startUpdate();
  const cuts = [];
  const run = await attempt(cuttingEach(cuts));
  expect([run.errors, run.outputs.status, site()]).toEqual([[], 'published', 'new']);
  expect(cuts.length).toBeGreaterThan(8);
  expect(cuts).toEqual(requests.map(({ line }) => line));

  const lostAnswers = ['after'];
  const lost = await attempt((request) => (isPush(request) ? lostAnswers.pop() : undefined));
  expect([lostAnswers, lost.errors, lost.outputs.status, site()]).toEqual([[], [], 'published', 'new']);
});

test.concurrent('a lasting 500 leaves the old site, and a passing one or a 429 is waited out', async () => {
  const { attempt, site } = await startUpdate();
  const down = await attempt((request) => (isPush(request) ? { status: 500 } : undefined));
  expect([down.exitCode, down.outputs.status, site()]).toEqual([1, '', 'old']);
  expect(down.errors).toMatchObject([{ message: expect.stringMatching(/Run the job again[^]*500/) }]);

  const faults = [429, 503];
  const next = await attempt((request) => (isGit(request) && faults.length > 0 ? { status: faults.pop() } : undefined));
  expect([next.exitCode, site()]).toEqual([0, 'new']);
});

test.concurrent('killed at any moment, it leaves the old site or the new one, and the next run succeeds', async () => {
  const { blog, workspace, attempt, requests, site } = await startUpdate();
  // The moments are delays after the last fetch, where the site is built and written, and after the push.
  const moments = [
    ...[0, 40, 120].map((delay) => [requests.findLastIndex(({ line }) => /POST .*upload-pack/.test(line)) - 2, delay]),
    ...[0, 15].map((delay) => [requests.findIndex(isPush), delay]),
  ];
  for (const [index, delay] of moments) {
    let action;
    const kill = () => {
      if (action.exitCode !== null) return;
      if (process.platform === 'linux') process.kill(-action.pid, 'SIGKILL');
      else action.kill('SIGKILL');
    };
    const intercept = () => void (blog.github.requests.length === index + 1 && setTimeout(kill, delay));
    await attempt(intercept, { onStart: (child) => (action = child) });
    expect(['old', 'new']).toContain(site());
    const next = await blog.run({ workspace });
    expect([next.errors, next.exitCode, site()]).toEqual([[], 0, 'new']);
  }
});

test.concurrent('each refusal names the line or setting to change, and publishes nothing', async () => {
  const blog = await startBlog({ 'content/a.md': post() });
  const { github } = blog;
  const workspace = blog.checkout();
  const refusal = async (inputs) => {
    const { exitCode, errors } = await blog.run({ workspace, inputs });
    expect([exitCode, errors.length, blog.tip()]).toEqual([1, 1, undefined]);
    return errors[0].message;
  };

  github.permissions.contents = 'read';
  expect(await refusal()).toContain('Add this to the job:\npermissions:\n  contents: write');
  github.permissions.contents = 'write';
  expect(await refusal({ token: 'an-expired-token' })).toContain('did not accept the token');
  expect(await refusal({ repository: 'octo/other' })).toContain(
    'a secret with write access to the contents of octo/other',
  );

  const hook = path.join(github.remote, 'hooks', 'pre-receive');
  // A file over 50 MB brings a GH001 that is only a warning.
  const script =
    '#!/bin/sh\necho "warning: GH001: Large files detected."\necho "error: GH006: Protected branch update failed."\necho "##[warning]forged"\nexit 1\n';
  fs.writeFileSync(hook, script, { mode: 0o755 });
  expect(await refusal()).toMatch(/gh-pages is protected.*Settings > Branches[^]*##\\\[warning/);
  fs.rmSync(hook);

  fs.writeFileSync(path.join(workspace, 'content', 'film.mp4'), '');
  fs.truncateSync(path.join(workspace, 'content', 'film.mp4'), 100 * 2 ** 20 + 1);
  expect(await refusal()).toContain('more than 100 MB. film.mp4 is 101 MB.');
  fs.rmSync(path.join(workspace, 'content', 'film.mp4'));
  expect((await blog.run({ workspace })).outputs.status).toBe('published');
});
