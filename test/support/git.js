import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder } from './folders.js';

const emptyConfig = path.join(makeFolder({ config: '' }), 'config');

/** An environment in which no setting of the machine reaches git, and no proxy stands before loopback. */
export const cleanEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^(GIT|GITHUB|INPUT|ACTIONS|RUNNER)_|_proxy$|^NODE_EXTRA_CA_CERTS$/i.test(key),
    ),
  ),
  GIT_CONFIG_GLOBAL: emptyConfig,
  GIT_CONFIG_NOSYSTEM: '1',
};

const settings = ['-c', 'user.name=Writer', '-c', 'user.email=writer@example.org', '-c', 'gc.auto=0'];

function gitBytes(cwd, args, input) {
  return execFileSync('git', [...settings, ...args], { cwd, input, env: cleanEnv, stdio: 'pipe', maxBuffer: 2 ** 30 });
}

/** Runs git in a folder and gives what it printed. */
export function git(cwd, ...args) {
  return String(gitBytes(cwd, args)).trim();
}

/** Makes a bare repository that, like GitHub's, serves partial clones. It refuses every forced push. */
export function makeRemote(folder) {
  fs.mkdirSync(path.join(folder, 'hooks'), { recursive: true });
  git(folder, 'init', '--quiet', '--bare', '--template=', '--initial-branch=main');
  const config = '[uploadpack]\nallowFilter = true\n[receive]\ndenyNonFastForwards = true\nautogc = false\n';
  fs.appendFileSync(path.join(folder, 'config'), config);
  return folder;
}

/** The commit of a ref, or nothing if there is no such ref. */
export function tipOf(repository, ref) {
  return git(repository, 'for-each-ref', '--format=%(objectname)', ref, `refs/heads/${ref}`) || undefined;
}

/** Every file of a commit, as bytes by its path. */
export function filesOf(repository, commit) {
  const entries = [...git(repository, 'ls-tree', '-r', '-z', commit).matchAll(/blob (\w+)\t([^\0]+)/g)];
  const output = gitBytes(repository, ['cat-file', '--batch=%(objectsize)'], entries.map(([, id]) => id).join('\n'));
  const files = {};
  let offset = 0;
  for (const [, , name] of entries) {
    const start = output.indexOf('\n', offset) + 1;
    offset = start + Number(output.toString('latin1', offset, start)) + 1;
    files[name] = output.subarray(start, offset - 1);
  }
  return files;
}

/** Commits files on top of a branch of a bare repository, as its owner would on the web. */
export function commitTo(repository, branch, files) {
  const parent = tipOf(repository, branch);
  const data = (content) => `data ${Buffer.byteLength(content)}\n${content}\n`;
  const commands = [
    `commit refs/heads/${branch}\ncommitter Owner <owner@example.org> 1700000000 +0000\n${data('Edit by hand')}`,
    parent ? `from ${parent}\n` : '',
    ...Object.entries(files).map(([name, content]) =>
      content === null ? `D ${name}\n` : `M 100644 inline ${name}\n${data(content)}`,
    ),
  ];
  gitBytes(repository, ['fast-import', '--quiet'], commands.join(''));
  return tipOf(repository, branch);
}
