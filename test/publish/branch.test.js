import { fetchTip } from '../../src/publish/branch.ts';
import { faultOf } from '../../src/publish/git-faults.ts';
import { createGit, GitError } from '../../src/publish/git.ts';
import { keepMatcher } from '../../src/publish/tree.ts';
import { makeFolder } from '../support/folders.js';
import { commitTo, git } from '../support/git.js';
import { startGitHub } from '../support/github/server.js';

test.each([
  [true, 2],
  [false, 0],
])('reads a branch whose server allows filters: %s, with %i later fetches', async (allowFilter, fetches) => {
  const github = await startGitHub();
  git(github.remote, 'config', 'uploadpack.allowFilter', String(allowFilter));
  const pictures = Array.from({ length: 150 }, (_, index) => [
    `assets/md-publish/pictures/${index}.webp`,
    `Picture\n${index % 100}\n`,
  ]);
  const files = { 'md-publish.json': '', ...Object.fromEntries(pictures) };
  commitTo(github.remote, 'gh-pages', files);
  const repository = { name: github.repository, serverUrl: github.url, apiUrl: '', token: github.token };
  const siteBranch = { repository: github.repository, branch: 'gh-pages', isOtherRepository: false };
  const { reader } = await fetchTip(await createGit(repository, makeFolder()), siteBranch);

  github.requests.length = 0;
  const texts = await Promise.all(Object.keys(files).map(async (name) => String(await reader.read(name))));
  expect(texts).toEqual(Object.values(files));
  expect([await reader.read('absent.webp'), await reader.read('assets')]).toEqual([undefined, undefined]);
  expect(github.requests.filter(({ line }) => line.endsWith('info/refs'))).toHaveLength(fetches);
});

test.each([
  [[], 'CNAME', true],
  [[], 'old/CNAME', false],
  [['docs'], 'docs/a/.b', true],
  [['/docs/'], 'docs/a', true],
  [['./docs/**'], 'docs/a', true],
  [['docs'], 'docs2/a', false],
  [['*.pdf'], 'a/b.pdf', false],
  [['**/*.pdf'], 'a/b.pdf', true],
])('keep %j keeps %s: %s', (globs, name, isKept) => {
  expect(keepMatcher(globs)(name)).toBe(isKept);
});

test.each([
  ['race', '!\tabc:refs/heads/gh-pages\t[rejected] (fetch first)'],
  ['race', "[remote rejected] (cannot lock ref 'refs/heads/gh-pages': is at 1 but expected 2)"],
  ['protected', 'remote: error: GH013: Repository rule violations found\n[remote rejected] (push declined)'],
  ['secret', 'remote: error: GH013: Repository rule violations found\nremote: - Push cannot contain secrets'],
  ['large-file', 'remote: error: GH001: Large files detected.\n[remote rejected] (pre-receive hook declined)'],
  ['name-clash', "cannot lock ref 'refs/heads/site': 'refs/heads/site/a' exists; cannot create 'refs/heads/site'"],
  ['declined', '[remote rejected] (pre-receive hook declined)'],
  ['forbidden', 'error: RPC failed; HTTP 403 curl 22 The requested URL returned error: 403'],
  ['not-found', "fatal: repository 'https://github.com/octo/x.git/' not found"],
  ['connection', '[remote rejected] (Internal Server Error)'],
  ['connection', 'error: RPC failed; curl 52 Empty reply from server'],
])('git shows a %s fault as %j', (fault, text) => {
  expect(faultOf(new GitError(text))).toBe(fault);
});
