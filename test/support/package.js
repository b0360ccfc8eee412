import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { dist } from './bundle.js';
import { makeFolder, root } from './folders.js';
import { git } from './git.js';

/** Runs a shell command. npm is offline with an empty cache, so anything that it would have to download fails. */
export function shell(cwd, command) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));
  const npm = { offline: true, cache: makeFolder(), audit: false, fund: false, update_notifier: false };
  const env = Object.fromEntries([
    ...inherited,
    ...Object.entries(npm).map(([key, value]) => [`npm_config_${key}`, value]),
  ]);
  return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** What npm looks at in the repository, with the bundle under test as its `dist/`. */
function copyProject() {
  const copy = makeFolder();
  const { files } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  for (const name of [...files, 'package.json', 'package-lock.json', '.gitignore', '.gitattributes', '.npmrc']) {
    const from = name === 'dist' ? dist : path.join(root, name);
    if (fs.existsSync(from)) fs.cpSync(from, path.join(copy, name), { recursive: true });
  }
  return copy;
}

/** The project as a repository with the tag `v1`: its folder, and its URL as npm takes it. */
export function commitProject() {
  const folder = copyProject();
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--message', 'Release');
  git(folder, 'tag', 'v1');
  return { folder, url: `git+${pathToFileURL(folder).href}` };
}

/** The path of the tarball that `npm pack` makes. */
export function pack() {
  const project = copyProject();
  return path.join(project, shell(project, 'npm pack --silent').trim());
}
