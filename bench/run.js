// Compares dist/cli.js with Hugo. It needs `hugo` and GNU `time`. docs/speed.md has the method.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { installNode } from '../scripts/install-node.js';
import { actionEnvironment, startApi } from './action.js';
import { readPosts, writeBlog } from './blog.js';

const root = path.join(import.meta.dirname, '..');
const dist = path.resolve(root, process.env.MD_PUBLISH_DIST ?? 'dist');
const corpus = path.join(process.env.MD_PUBLISH_CORPORA ?? path.join(root, '..', 'shared', 'corpora'), 'rust-blog');
const { values } = parseArgs({
  options: { runs: { type: 'string', default: '5' }, node: { type: 'string', multiple: true, default: ['24', '20'] } },
});

for (const [what, present] of [
  [corpus, fs.existsSync(corpus)],
  ['hugo', !spawnSync('hugo', ['version']).error],
  ['/usr/bin/time', fs.existsSync('/usr/bin/time')],
]) {
  if (!present) throw new Error(`The benchmark needs ${what}. On Debian: apt-get install hugo time.`);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'md-publish-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));
let cleared = 0;

/** Runs a command as a whole process, with no earlier output and no cache. */
function measure(cwd, command, variables = {}) {
  // Old output is moved and not deleted, because a file system is slow for a while after many deletions.
  for (const name of ['_site', 'public', 'resources', 'tmp']) {
    if (fs.existsSync(path.join(cwd, name)))
      fs.renameSync(path.join(cwd, name), path.join(scratch, `old-${cleared++}`));
  }
  fs.mkdirSync(path.join(cwd, 'tmp'));
  execFileSync('sync');
  const memory = path.join(scratch, 'memory');
  const env = { ...process.env, ...variables, TMPDIR: path.join(cwd, 'tmp') };
  const start = performance.now();
  const { status, stderr } = spawnSync('/usr/bin/time', ['-f', '%M', '-o', memory, ...command], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  return { seconds, megabytes: Number(fs.readFileSync(memory, 'utf8')) / 1024 };
}

/** The medians of some commands, which take turns. */
function compare(cwd, commands, runs) {
  const rounds = Array.from({ length: runs }, () => commands.map((command) => measure(cwd, command)));
  return commands.map((_, index) => medianOf(rounds.map((round) => round[index])));
}

function medianOf(results) {
  const median = (key) => results.map((result) => result[key]).sort((a, b) => a - b)[Math.floor(results.length / 2)];
  return { seconds: median('seconds'), megabytes: median('megabytes') };
}

/** The action publishing one changed post to a branch that has the rest, and the action only building. */
function comparePublish(cwd, node, runs) {
  const command = [node, path.join(dist, 'index.js')];
  const [branch, build] = ['branch', 'build'].map((target) => actionEnvironment(cwd, target, api.url));
  measure(cwd, command, branch);
  const rounds = Array.from({ length: runs }, () => {
    fs.appendFileSync(path.join(cwd, 'content', posts[0].name), '\nOne more line.\n');
    return [branch, build].map((variables) => measure(cwd, command, variables));
  });
  return [0, 1].map((index) => medianOf(rounds.map((round) => round[index])));
}

const api = await startApi();
process.on('exit', api.stop);
const posts = readPosts(corpus);
const blogs = { one: [posts.slice(0, 1), 1], small: [posts, 1], large: [posts, 10] };
for (const [name, [some, copies]] of Object.entries(blogs)) writeBlog(path.join(scratch, name), some, copies);
const sizes = fs
  .readdirSync(dist, { recursive: true })
  .map((name) => fs.statSync(path.join(dist, name)))
  .filter((stats) => stats.isFile());

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}; ${String(execFileSync('hugo', ['version']))
    .split(' ', 2)
    .join(' ')}`,
);
console.log(`dist/ is ${(sizes.reduce((sum, { size }) => sum + size, 0) / 1e6).toFixed(1)} MB`);

for (const major of values.node) {
  const node = installNode(major);
  const runs = Number(values.runs);
  const ours = (command) => [node, path.join(dist, 'cli.js'), command, '--site-url', 'https://example.org/blog/'];
  const hugo = ['hugo', '--quiet'];
  const [small, smallHugo, check] = compare(path.join(scratch, 'small'), [ours('build'), hugo, ours('check')], runs);
  const [large, largeHugo] = compare(path.join(scratch, 'large'), [ours('build'), hugo], runs);
  const [one, bare] = compare(path.join(scratch, 'one'), [ours('build'), [node, '-e', '0']], 3 * runs);

  const [publish, unpublished] = comparePublish(path.join(scratch, 'large'), node, Math.ceil(runs / 2));

  const row = (name, own, other, against, key = 'seconds') => {
    const show = (result) =>
      key === 'seconds' ? `${result[key].toFixed(result[key] < 0.5 ? 3 : 2)} s` : `${Math.round(result[key])} MB`;
    console.log(`| ${name} | ${show(own)} | ${against}: ${show(other)} | ${(own[key] / other[key]).toFixed(2)} |`);
  };
  console.log(
    `\nNode ${String(execFileSync(node, ['--version'])).trim()}\n\n| Measure | md-publish | Against | Ratio |\n|---|--:|---|--:|`,
  );
  row('750 posts', small, smallHugo, 'Hugo');
  row('7,500 posts', large, largeHugo, 'Hugo');
  row('7,500 posts', large, small, 'our 750');
  row('Peak memory, 750 posts', small, smallHugo, 'Hugo', 'megabytes');
  row('Peak memory, 7,500 posts', large, largeHugo, 'Hugo', 'megabytes');
  row('`check`, 750 posts', check, smallHugo, "Hugo's build");
  row('Publishing one change in 7,500 posts', publish, unpublished, '`target: build`');
  row('One post', one, bare, '`node -e 0`');
}
api.stop();
