import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';

/** Runs `{ cwd, command, variables }` as a whole process, with no earlier output and no cache. */
export async function measure({ cwd, command, variables }) {
  // Old output is moved and not deleted, because a file system is slow for a while after many deletions.
  const aside = fs.mkdtempSync(`${cwd}-run-`);
  for (const name of ['_site', 'public', 'resources']) {
    if (fs.existsSync(path.join(cwd, name))) fs.renameSync(path.join(cwd, name), path.join(aside, name));
  }
  execFileSync('sync', ['--file-system', cwd]);
  const usage = path.join(aside, 'usage');
  const env = { ...process.env, ...variables, TMPDIR: aside, HUGO_CACHEDIR: aside };
  const start = performance.now();
  const child = spawn('/usr/bin/time', ['-f', '%M %U %S', '-o', usage, ...command], { cwd, env });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${(stdout + stderr).slice(-4000)}`);
  const [kilobytes, user, system] = fs.readFileSync(usage, 'utf8').split(' ').map(Number);
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024, stdout };
}

/** The medians of some runs by name. They take turns, so that a slow minute falls on all alike. */
export async function compare(runs, rounds, beforeRound = () => {}) {
  const results = Object.fromEntries(Object.keys(runs).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    beforeRound();
    for (const [name, run] of Object.entries(runs)) {
      const result = await measure(run);
      if (run.says && !result.stdout.includes(run.says)) throw new Error(`${name} did other work:\n${result.stdout}`);
      results[name].push(result);
    }
  }
  return Object.fromEntries(Object.entries(results).map(([name, all]) => [name, medianOf(all)]));
}

function medianOf(results) {
  const median = (key) => results.map((result) => result[key]).sort((a, b) => a - b)[Math.floor(results.length / 2)];
  return { seconds: median('seconds'), cpu: median('cpu'), megabytes: median('megabytes') };
}
