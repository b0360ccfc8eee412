import fs from 'node:fs';
import path from 'node:path';
import { dist } from '../support/bundle.js';
import { makeFolder, post, readFiles } from '../support/folders.js';
import { commitProject, pack, shell } from '../support/package.js';

test.each([
  ['npm pack', pack],
  ['a git URL', () => commitProject().url],
])('the package from %s works in an unrelated folder, with nothing to build or download', (_, makeSource) => {
  const cwd = makeFolder({ 'package.json': '{}', 'content/a.md': post({}, '```rust\nfn main() {}\n```') });
  shell(cwd, `npm install --allow-git=root "${makeSource()}"`);
  expect(fs.readdirSync(path.join(cwd, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['md-publish']);
  const installed = path.join(cwd, 'node_modules', 'md-publish', 'dist');
  expect(Object.keys(readFiles(installed))).toEqual(Object.keys(readFiles(dist)));

  expect(shell(cwd, `${path.join('node_modules', '.bin', 'md-publish')} build`)).toContain('Built 1 post');
  const site = readFiles(path.join(cwd, '_site'));
  expect(String(site['a/index.html'])).toContain('hljs-keyword');
  expect(Object.keys(site)).toContainEqual(expect.stringMatching(/^assets\/md-publish\/.*\.css$/));
});
