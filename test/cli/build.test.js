import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { dist, node, runCli } from '../support/bundle.js';
import { makeFolder, post, readFiles, root, writeFiles } from '../support/folders.js';

const blog = () =>
  makeFolder({
    'content/a.md': post({ title: 'A', categories: 'News' }),
    'content/b.md': post({ date: '2025-02-01' }),
  });

test('a notice is shown and counted apart, and passes --strict', async () => {
  const { status, stdout, stderr } = await runCli(blog(), ['check', '--strict', '--now', '2024-06-01']);
  expect(stdout + stderr).toMatch(/content\/b.md:3:7: notice: .*\[distant-schedule\]/);
  expect(stdout).toContain('(1 not yet due, 1 notice)');
  expect(status).toBe(0);
});

test('the notice for a password does not show it', async () => {
  const { stdout, stderr } = await runCli(makeFolder({ 'content/a.md': post({ password: 'hunter2' }) }), ['check']);
  expect(stdout + stderr).toContain('[private-post]');
  expect(stdout + stderr).not.toContain('hunter2');
});

test('--version is that of the package', async () => {
  const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  expect(await runCli(makeFolder(), ['--version'])).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test('help is an answer when asked for, and an error when there is no command', async () => {
  const cwd = makeFolder();
  const usage = expect.stringContaining('Usage: md-publish');
  expect(await runCli(cwd, ['serve', '-h'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--port') });
  expect(await runCli(cwd, [])).toMatchObject({ status: 2, stdout: '', stderr: usage });
});

test('a build ends with one line, and mentions a missing site URL', async () => {
  const { status, stdout, stderr } = await runCli(blog(), ['build', '--now', '2025-01-01']);
  expect(stdout).toMatch(/^Built 1 post into _site in [\d.]+ m?s \(1 not yet due\)\.\n$/);
  expect(stderr).toMatch(/^No site URL is set, so feeds point to http:\/\/localhost\/\..*\n$/);
  expect(status).toBe(0);
});

test('a check gives the report alone, takes the URL from CNAME and writes nothing', async () => {
  const cwd = blog();
  writeFiles(cwd, { CNAME: 'blog.example.org\n' });
  const before = readFiles(cwd);
  const args = ['check', '--format', 'json', '--now', '2025-01-01', '--previous', 'none'];
  const { stdout, stderr } = await runCli(cwd, args);
  const url = 'https://blog.example.org/a/';
  expect(JSON.parse(stdout)).toEqual({
    posts: [{ source: 'content/a.md', url, title: 'A', date: '2024-03-01T00:00:00Z', categories: ['News'], tags: [] }],
    skipped: [{ source: 'content/b.md', reason: 'scheduled', due: '2025-02-01T00:00:00Z' }],
    diagnostics: [],
  });
  expect(stderr).toBe('');
  expect(readFiles(cwd)).toEqual(before);
});

test('an error gives exit code 1 and leaves the old site', async () => {
  const cwd = blog();
  await runCli(cwd, ['build']);
  writeFiles(cwd, { 'content/c.md': post({ date: '2023-02-30' }) });
  const before = readFiles(cwd);
  const { status, stdout, stderr } = await runCli(cwd, ['build']);
  expect(stderr).toMatch(/^content\/c.md:3:7: error: .*\n {2}3 \| date: 2023-02-30\n/);
  expect(stdout).toMatch(/^The build failed with 1 error in .* Nothing was written\.\n$/);
  expect(status).toBe(1);
  expect(readFiles(cwd)).toEqual(before);
});

test('--strict fails on a warning', async () => {
  const cwd = makeFolder({ 'content/a.md': post({}, '[a](/nowhere/)') });
  expect((await runCli(cwd, ['check'])).status).toBe(0);
  expect(await runCli(cwd, ['check', '--strict'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 warning under --strict'),
  });
});

test.each([
  [['check'], /content.*_posts[^]*md-publish init/],
  [['build', '--format', 'xml'], /There is no format "xml"/],
  [['build', '--threads', '0'], /--threads cannot be "0"/],
  [['build', '--site-url', 'ftp://a'], /is not the address of a site/],
])('%j gives exit code 2 and no stack', async (args, message) => {
  const { status, stdout, stderr } = await runCli(makeFolder(), args);
  expect(stderr).toMatch(message);
  expect(stderr).toMatch(/^error: .*\n {2}hint: .*\n$/);
  expect([status, stdout]).toEqual([2, '']);
});

test('an output inside the content is never read back, whatever the next output is', async () => {
  const cwd = blog();
  writeFiles(cwd, { 'static/notes.md': post() });
  await runCli(cwd, ['build', '--output', 'content/out']);
  const first = readFiles(path.join(cwd, 'content', 'out'));
  for (const output of ['content/out', '_site']) {
    expect((await runCli(cwd, ['build', '--output', output])).status).toBe(0);
    expect(readFiles(path.join(cwd, output))).toEqual(first);
  }
});

test('--previous keeps a former URL alive', async () => {
  const cwd = blog();
  await runCli(cwd, ['build']);
  writeFiles(cwd, { 'content/a.md': post({ title: 'A', slug: 'moved' }) });
  await runCli(cwd, ['build', '--previous', '_site']);
  expect(String(readFiles(cwd)['_site/a/index.html'])).toContain('http://localhost/moved/');
});

// On Windows, one process cannot send another a Ctrl-C.
(process.platform === 'win32' ? test.skip : test)('Ctrl-C while writing leaves the folder as it was', async () => {
  const cwd = blog();
  await runCli(cwd, ['build']);
  writeFiles(cwd, {
    'md-publish.yml': 'plugins: [interrupt.mjs]\n',
    'interrupt.mjs': `export default { filters: { interrupt: () => process.kill(process.pid, 'SIGINT') } };`,
    'templates/post.html': '{{ post.title | interrupt }}',
    ...Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`content/${index}.md`, post()])),
  });
  const before = readFiles(cwd);
  expect((await runCli(cwd, ['build'])).signal).toBe('SIGINT');
  expect(readFiles(cwd)).toEqual(before);
});

describe('on a pipe', () => {
  const links = Array.from({ length: 2000 }, (_, index) => `[a](/nowhere-${index}/)`).join('\n\n');
  const start = () => {
    const cwd = makeFolder({ 'content/a.md': post({}, links) });
    return spawn(node, [path.join(dist, 'cli.js'), 'check', '--strict', '--format', 'json'], { cwd });
  };

  test('a report far larger than the pipe arrives whole at a slow reader', async () => {
    const child = start();
    await once(child.stdout, 'readable');
    await new Promise((resume) => setTimeout(resume, 200));
    expect(JSON.parse(await text(child.stdout)).diagnostics).toHaveLength(2000);
  });

  test('a reader that leaves causes no noise and keeps the exit code', async () => {
    const child = start();
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [1, null]]);
  });
});

test('a build over an old site lists what is lost, one address a line, and does not fail', async () => {
  const cwd = makeFolder({ 'content/a.md': post(), 'old/a.html': '', 'old/gone/index.html': '' });
  const { status, stdout } = await runCli(cwd, ['build', '--site-url', 'example.org', '--previous', 'old']);
  expect([status, ...stdout.split('\n').slice(0, 2)]).toEqual([
    0,
    '1 of 2 old addresses answer; this one does not:',
    '  https://example.org/gone/',
  ]);
});
