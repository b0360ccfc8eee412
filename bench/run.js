// Measures dist/ beside Hugo and beside itself, and prints a table. docs/speed.md has the method and the flags.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { installNode } from '../scripts/install-node.js';
import { readPosts, writeSite } from './blog.js';
import { groups } from './groups.js';
import { installHugo } from './install-hugo.js';
import { readPictures } from './pictures.js';

const root = path.join(import.meta.dirname, '..');
const dist = path.resolve(root, process.env.MD_PUBLISH_DIST ?? 'dist');
const corpus = path.join(process.env.MD_PUBLISH_CORPORA ?? path.join(root, '..', 'shared', 'corpora'), 'rust-blog');
const { values } = parseArgs({
  options: {
    rows: { type: 'string' },
    runs: { type: 'string', default: '5' },
    node: { type: 'string', default: '24' },
    hugo: { type: 'string' },
    pictures: { type: 'string' },
  },
});

const needPictures = ['pictures', 'unchanged'];
const possible = Object.keys(groups).filter((name) => values.pictures || !needPictures.includes(name));
const chosen = values.rows?.split(',') ?? possible;
for (const [isMet, need] of [
  [chosen.every((name) => possible.includes(name)), `--rows from ${possible}, or --pictures for ${needPictures}`],
  [Number(values.runs) >= 1, '--runs of 1 or more'],
  [fs.existsSync(corpus), corpus],
  [fs.existsSync('/usr/bin/time'), 'GNU time: apt-get install time'],
]) {
  if (!isMet) throw new Error(`The benchmark needs ${need}.`);
}

const node = installNode(values.node);
const hugo = values.hugo ?? installHugo();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'md-publish-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));
process.on('SIGINT', () => process.exit(130));

const bench = {
  node,
  rounds: Number(values.runs),
  posts: readPosts(corpus),
  pictures: () => readPictures(values.pictures),
  site: (files, templates) => writeSite(fs.mkdtempSync(path.join(scratch, 'site-')), files, templates),
  cli: (cwd, command = 'build', ...flags) => ({
    cwd,
    command: [node, path.join(dist, 'cli.js'), command, '--site-url', 'https://example.org/blog/', ...flags],
  }),
  action: (cwd, variables) => ({ cwd, variables, command: [node, path.join(dist, 'index.js')] }),
  hugo: (cwd) => ({ cwd, command: [hugo, '--quiet'] }),
};

const versionOf = (program, flag) => /v[\d.]+/.exec(execFileSync(program, [flag]))[0];
const shipped = fs.readdirSync(dist, { recursive: true }).map((name) => fs.statSync(path.join(dist, name)));
const bytes = shipped.reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
console.log(`Node ${versionOf(node, '--version')}, Hugo ${versionOf(hugo, 'version')}`);
console.log(`dist/ is ${(bytes / 1e6).toFixed(1)} MB`);
if (!values.pictures) console.log('Without --pictures, the rows on pictures are left out.');

console.log('\n| Measure | md-publish | Against | Ratio | Aim | Ratio of CPU time |\n|---|--:|---|--:|--:|--:|');
for (const name of chosen) {
  for (const [measure, ours, against, theirs, aim = '', unit = 'seconds'] of await groups[name](bench)) {
    const isTime = unit === 'seconds';
    const show = ({ [unit]: value }) =>
      `${value < 1000 ? value.toPrecision(3) : Math.round(value)} ${isTime ? 's' : 'MB'}`;
    const ratio = (key) => (ours[key] / theirs[key]).toFixed(2);
    const cells = [measure, show(ours), `${against}: ${show(theirs)}`, ratio(unit), aim, isTime ? ratio('cpu') : ''];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
