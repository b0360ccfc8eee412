import fs from 'node:fs';
import path from 'node:path';
import { installNode } from '../../scripts/install-node.js';
import { npmMajors, npmScript } from '../../scripts/install-npm.js';
import { makeFolder, post, root } from '../support/folders.js';
import { commitProject, shell } from '../support/package.js';

const docs = ['README.md', 'docs/getting-started.md'].map((name) => fs.readFileSync(path.join(root, name), 'utf8'));
const lines = [...new Set(docs.join('\n').match(/(?<=^npm )install --global.*/gm))];
// npm 12 does not run on Node 20.
const node = installNode(24);
const project = commitProject();

test('the docs give a line for git and one for a clone', () => {
  expect(lines).toEqual([expect.stringContaining('"github:'), expect.stringContaining(' ./md-publish')]);
});

test.each(npmMajors.flatMap((major) => lines.map((line) => [major, line])))('npm %i: %s', (major, line) => {
  if (!fs.existsSync(npmScript(major))) throw new Error('Run "node scripts/install-npm.js" first.');
  const [cwd, prefix] = [makeFolder({ 'content/a.md': post() }), makeFolder()];
  // A repository on this machine stands in for the one on GitHub.
  const local = line.replace(/github:[^#"]+/, project.url).replace('./md-publish', project.folder);
  shell(cwd, `"${node}" "${npmScript(major)}" ${local} --prefix "${prefix}"`);
  expect(shell(cwd, `"${path.join(prefix, 'bin', 'md-publish')}" build`)).toContain('Built 1 post');
});
