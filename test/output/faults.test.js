import { buildSync } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { restoreOutput } from '../../src/output/folder.ts';
import { run } from '../support/bundle.js';
import { makeFolder, readFiles, root } from '../support/folders.js';

// Writes a site of one text, `rounds` times. With `dieAt`, it kills itself just before that call of a disk function.
const source = `
import fs from 'node:fs';
import { checkOutputFolder, stageOutput } from './src/output/folder.ts';
const { folder, text, size = 1, rounds = 1, dieAt } = JSON.parse(process.argv[2]);
if (dieAt) {
  let calls = 0;
  const real = fs[dieAt[0]];
  fs[dieAt[0]] = (...args) => (++calls === dieAt[1] ? process.kill(process.pid, 'SIGKILL') : real(...args));
}
for (let round = 0; round < rounds; round++) {
  checkOutputFolder({ cwd: process.cwd(), folder, inputs: [] });
  const staged = stageOutput({ folder });
  try {
    for (let page = 0; page < 10; page++) staged.write(text + page + '/index.html', text.repeat(size));
    await staged.commit();
  } catch (error) {
    await staged.discard();
    console.error(error.name + ': ' + error.message);
    process.exit(2);
  }
}`;

const writer = path.join(makeFolder(), 'writer.mjs');
beforeAll(() => {
  const stdin = { contents: source, resolveDir: root };
  buildSync({ stdin, outfile: writer, bundle: true, platform: 'node', format: 'esm' });
});

const argsFor = (cwd, options) => [writer, JSON.stringify({ folder: path.join(cwd, 'site'), ...options })];
const write = (cwd, options) => run(process.execPath, argsFor(cwd, options), { cwd });
const pagesIn = (cwd) =>
  Object.values(readFiles(path.join(cwd, 'site')))
    .slice(1)
    .map(String);
const whole = (text) => Array(10).fill(text);

test.each([
  ['while writing', ['writeFileSync', 5], 'old'],
  ['before the swap', ['renameSync', 1], 'old'],
  ['between the two renames', ['renameSync', 2], 'old'],
  ['after the swap', ['rmSync', 1], 'new'],
])('a kill %s loses no site, and the next build tidies up', async (_, dieAt, survivor) => {
  const cwd = makeFolder();
  await write(cwd, { text: 'old' });
  expect((await write(cwd, { text: 'new', dieAt })).status).not.toBe(0);
  const [leftover] = fs.readdirSync(cwd).filter((name) => name !== 'site');
  expect(fs.readFileSync(path.join(cwd, leftover, '.gitignore'), 'utf8')).toBe('*\n');

  restoreOutput(path.join(cwd, 'site'));
  expect(pagesIn(cwd)).toEqual(whole(survivor));
  await write(cwd, { text: 'next' });
  expect(pagesIn(cwd)).toEqual(whole('next'));
  expect(fs.readdirSync(cwd)).toEqual(['site']);
});

test('builds that run at once all succeed, and leave one whole site', async () => {
  const cwd = makeFolder();
  const texts = ['a', 'b', 'c', 'd'];
  const results = await Promise.all(texts.map((text) => write(cwd, { text, rounds: 15 })));
  expect(results.map(({ status, stderr }) => stderr || status)).toEqual([0, 0, 0, 0]);
  expect(texts.map(whole)).toContainEqual(pagesIn(cwd));
  expect(fs.readdirSync(cwd)).toEqual(['site']);
});

// A limit on file size is how a process with no privileges can meet a disk that takes no more.
(process.platform === 'win32' ? test.skip : test)('a write that the disk refuses leaves the old site', async () => {
  const cwd = makeFolder();
  await write(cwd, { text: 'old' });
  const limited = ['-c', 'ulimit -f 8; exec "$0" "$@"', process.execPath];
  const { status, stderr } = await run('sh', [...limited, ...argsFor(cwd, { text: 'new', size: 1e5 })], { cwd });
  expect(stderr).toMatch(
    /^Failure: new0\/index.html cannot be written to .*: a file is larger than this system allows/,
  );
  expect(status).toBe(2);
  expect(pagesIn(cwd)).toEqual(whole('old'));
  expect(fs.readdirSync(cwd)).toEqual(['site']);
});
