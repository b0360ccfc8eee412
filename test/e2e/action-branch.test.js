import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, post, readFiles } from '../support/folders.js';
import { commitTo, filesOf, git, makeRemote, tipOf } from '../support/git.js';
import { makeToken } from '../support/github/server.js';
import { manifest, startBlog } from '../support/runner.js';

const onePost = { 'content/a.md': post({ title: 'First', categories: 'News' }) };
const builtIn = ({ outputs }) => readFiles(outputs.path);

test.each(['http', 'file'])('publishes over %s, then makes no commit until something changes', async (transport) => {
  const blog = await startBlog({ ...onePost, 'content/old.md': post({ title: 'Old' }) });
  const first = await blog.run({ transport });
  expect(first).toMatchObject({ exitCode: 0, errors: [], warnings: [], notices: [] });
  expect(Object.keys(first.outputs)).toEqual(Object.keys(manifest.outputs));
  expect(first.outputs).toMatchObject({
    status: 'published',
    url: blog.github.pages.html_url,
    path: path.join(first.workspace, '_site'),
    commit: blog.tip(),
    posts: '2',
    errors: '0',
    warnings: '0',
    'new-posts': '[]',
  });
  expect(JSON.parse(fs.readFileSync(first.outputs.report)).posts).toHaveLength(2);
  expect(blog.published()).toEqual(builtIn(first));
  expect(Object.keys(blog.published())).toEqual(expect.arrayContaining(['.nojekyll', 'categories/news/atom.xml']));
  expect(git(blog.github.remote, 'log', '--format=%cn%n%B', 'gh-pages')).toMatch(
    new RegExp(`^github-actions\\[bot\\]\nPublish .*\n\nSource: octo/blog@${blog.head}\n`),
  );

  const before = blog.head;
  blog.commit({ 'README.md': 'Not part of the site.' });
  const second = await blog.run({ transport, payload: { before } });
  expect(second.outputs).toMatchObject({ status: 'unchanged', commit: first.outputs.commit });
  expect(git(blog.github.remote, 'for-each-ref', '--format=%(refname)')).toBe('refs/heads/gh-pages\nrefs/heads/main');

  blog.commit({ 'content/old.md': null, 'content/b.md': post({ title: 'Second', date: '2024-04-01' }, 'Other text.') });
  const third = await blog.run({ transport });
  expect(JSON.parse(third.outputs['new-posts'])).toMatchObject([{ title: 'Second', url: `${third.outputs.url}b/` }]);
  expect(blog.published()).toEqual(builtIn(third));
  expect(blog.published()['old/index.html']).toBeUndefined();
  expect(git(blog.github.remote, 'rev-list', 'gh-pages')).toBe(`${third.outputs.commit}\n${first.outputs.commit}`);
});

test('30 February fails at its line and leaves the branch as it was', async () => {
  const blog = await startBlog({ ...onePost, 'content/b.md': post({ date: '2023-02-30' }) });
  const tip = commitTo(blog.github.remote, 'gh-pages', { 'index.html': 'The old site' });
  const run = await blog.run();
  expect(run.exitCode).toBe(1);
  expect(run.errors).toMatchObject([{ file: 'content/b.md', line: 3, col: 7, title: 'invalid-date' }]);
  expect(run.outputs).toMatchObject({ status: 'checked', errors: '1', commit: '', path: '' });
  expect(blog.tip()).toBe(tip);
  expect(fs.existsSync(path.join(run.workspace, '_site'))).toBe(false);
});

test("keeps CNAME, the owner's files and the history, and takes the address from that CNAME", async () => {
  const blog = await startBlog(onePost);
  blog.github.pages = undefined;
  const kept = { CNAME: 'blog.example.org\n', 'docs/.v1/x.html': 'x', 'a.pdf': 'a', 'b.txt': 'b' };
  const stale = { 'stale/index.html': '', 'docs2/y.html': '', a: 'A file where a folder goes', 'rss.xml/x': '' };
  const owners = commitTo(blog.github.remote, 'gh-pages', { ...kept, ...stale, '"caf\\351 \\"1\\""': 'Not UTF-8' });
  const run = await blog.run({ inputs: { keep: 'docs/\n*.{pdf,txt}', 'allow-removal': true } });
  expect(run.outputs.url).toBe('https://blog.example.org/');
  expect(blog.published()).toEqual({ ...builtIn(run), ...readFiles(makeFolder(kept)) });
  expect(git(blog.github.remote, 'rev-parse', 'gh-pages^')).toBe(owners);
});

test('no ignore file, attribute or git setting changes a byte, and only Node and git are needed', async () => {
  const blog = await startBlog(onePost);
  const files = {
    'static/.gitignore': '*\n',
    'static/.gitattributes': '* text=auto eol=lf ident\n*.png filter=lfs\n',
    'static/.well-known/security.txt': 'Contact: $Id$\r\nExpires: never\r\n',
    'static/naïve file.txt': 'a\r\nb\n',
  };
  const workspace = makeFolder({ ...onePost, ...files });
  const home = makeFolder({ ignore: '*\n', attributes: '* text\n', 'hooks/pre-push': '#!/bin/sh\nexit 1\n' });
  fs.chmodSync(path.join(home, 'hooks/pre-push'), 0o755);
  const settings = {
    'core.autocrlf': 'true',
    'core.excludesFile': path.join(home, 'ignore'),
    'core.attributesFile': path.join(home, 'attributes'),
    'core.hooksPath': path.join(home, 'hooks'),
    'commit.gpgSign': 'true',
    'push.gpgSign': 'true',
    'safe.bareRepository': 'explicit',
    'remote.origin.mirror': 'true',
    [`http.${blog.github.url}/.extraHeader`]: 'Authorization: Basic c3RhbGU=',
  };
  for (const [key, value] of Object.entries(settings)) git(home, 'config', '--file', 'config', key, value);
  const env = { GIT_CONFIG_GLOBAL: path.join(home, 'config'), GIT_INDEX_FILE: path.join(home, 'index'), GIT_DIR: home };
  if (process.platform === 'linux') env.PATH = git(home, '--exec-path');

  const run = await blog.run({ workspace, env });
  expect(run.outputs.status).toBe('published');
  expect(blog.published()).toEqual(builtIn(run));
  for (const name of ['.well-known/security.txt', 'naïve file.txt']) {
    expect(String(blog.published()[name])).toBe(files[`static/${name}`]);
  }
});

test('warns of a Git LFS pointer', async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 12345\n`;
  const blog = await startBlog({ 'content/a/index.md': post({}, '![A cat](cat.png)'), 'content/a/cat.png': pointer });
  const { warnings } = await blog.run();
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('lfs: true')]);
});

test('publishes to another repository with its own token, which is in no argument, file or log', async () => {
  const blog = await startBlog({
    ...onePost,
    'md-publish.yml': 'plugins: [./show-environment.mjs]\n',
    'show-environment.mjs': 'console.log(JSON.stringify(process.env.INPUT_TOKEN));\nexport default {};\n',
  });
  const { github } = blog;
  const token = makeToken();
  github.tokens.set(token, { repository: 'Octo/Octo.github.io', permissions: { contents: 'write' } });
  github.pages = undefined;
  const other = makeRemote(path.join(github.gitRoot, 'Octo/Octo.github.io.git'));
  const workspace = blog.checkout();
  const login = (secret) => Buffer.from(`x-access-token:${secret}`).toString('base64');
  git(workspace, 'config', `http.${github.url}/.extraheader`, `AUTHORIZATION: basic ${login(github.token)}`);
  const checkout = readFiles(path.join(workspace, '.git'));

  // At the push, the run's repositories are on disk and git is running.
  const temp = makeFolder();
  const seen = [];
  let action;
  github.intercept = ({ line }) => {
    if (!line.endsWith('git-receive-pack')) return;
    seen.push(...Object.values(readFiles(temp)));
    if (process.platform === 'linux') seen.push(...commandLinesUnder(action.pid));
  };
  const inputs = { repository: 'Octo/Octo.github.io', branch: 'main', token };
  const run = await blog.run({ workspace, inputs, env: { RUNNER_TEMP: temp }, onStart: (child) => (action = child) });

  expect(run.outputs).toMatchObject({
    status: 'published',
    url: 'https://octo.github.io/',
    commit: tipOf(other, 'main'),
  });
  expect(blog.tip()).toBeUndefined();
  expect(readFiles(path.join(workspace, '.git'))).toEqual(checkout);
  expect(seen.length).toBeGreaterThan(3);
  const text = [
    ...seen,
    run.log,
    run.summary,
    ...github.requests.map(({ url }) => url),
    ...Object.values(filesOf(other, 'main')),
  ].join();
  expect([token, login(token)].filter((secret) => text.includes(secret))).toEqual([]);
});

function commandLinesUnder(pid) {
  const list = `/proc/${pid}/task/${pid}/children`;
  const children = (fs.existsSync(list) && fs.readFileSync(list, 'utf8').match(/\d+/g)) || [];
  return [fs.readFileSync(`/proc/${pid}/cmdline`), ...children.flatMap(commandLinesUnder)];
}

test("fetches none of the branch's files that it does not read, and sends only those that changed", async () => {
  const noise = randomBytes(500_000);
  const blog = await startBlog({ ...onePost, 'static/noise.bin': noise });
  await blog.run();
  blog.commit({ 'content/a.md': post({ title: 'Edited' }) });
  blog.github.requests.length = 0;
  expect((await blog.run()).outputs.status).toBe('published');
  const traffic = blog.github.requests.reduce((sum, { body, answerSize = 0 }) => sum + body.length + answerSize, 0);
  expect(traffic).toBeLessThan(100_000);
});

test('refuses the source branch, and a branch that has workflows', async () => {
  const blog = await startBlog(onePost);
  const own = await blog.run({ inputs: { branch: 'refs/heads/main' } });
  expect(own.errors).toMatchObject([{ message: expect.stringContaining('names main, which is the source branch') }]);

  const tip = commitTo(blog.github.remote, 'develop', { '.github/workflows/ci.yml': 'on: push' });
  const other = await blog.run({ inputs: { branch: 'develop' } });
  expect(other.errors).toMatchObject([{ message: expect.stringContaining('looks like a source branch') }]);
  expect([own.exitCode, other.exitCode, blog.tip('main'), blog.tip('develop')]).toEqual([1, 1, blog.head, tip]);
});

test('refuses to remove every post, or more than half of ten, unless that is allowed', async () => {
  const names = Array.from({ length: 10 }, (_, index) => `content/${index}.md`);
  const posts = Object.fromEntries(names.map((name) => [name, post({ title: name }, name)]));
  const blog = await startBlog({ ...posts, 'docs/about.md': '# About\n' });
  const { commit } = (await blog.run()).outputs;

  const wrongFolder = await blog.run({ inputs: { content: 'docs', previous: 'none' } });
  expect(wrongFolder.errors).toMatchObject([{ message: expect.stringMatching(/every post.*allow-removal: true/) }]);
  blog.commit(Object.fromEntries(names.slice(4).map((name) => [name, null])));
  const most = await blog.run();
  expect(most.errors).toMatchObject([{ message: expect.stringContaining('remove 6 of the 10 posts') }]);
  expect([wrongFolder.exitCode, most.exitCode, blog.tip()]).toEqual([1, 1, commit]);
  expect((await blog.run({ inputs: { 'allow-removal': true } })).outputs).toMatchObject({
    status: 'published',
    posts: '4',
  });
});

test('tells "pushed" from "live" when Pages is off or serves another branch', async () => {
  const blog = await startBlog(onePost);
  const step = /pushed but not live.*Settings > Pages.*"Deploy from a branch", then choose gh-pages/;
  blog.github.pages.source.branch = 'main';
  const elsewhere = await blog.run();
  expect(elsewhere.warnings).toMatchObject([{ message: expect.stringMatching(step) }]);
  expect(elsewhere.summary).toContain('GitHub Pages serves / on main');

  blog.github.pages = undefined;
  const off = await blog.run();
  expect(off.notices).toMatchObject([{ message: expect.stringMatching(step) }]);
  expect(off.outputs).toMatchObject({ status: 'published', url: 'https://octo.github.io/blog/' });
});
