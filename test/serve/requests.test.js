import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { listen } from '../../src/serve/listen.ts';
import { runCli } from '../support/bundle.js';
import { makeFolder, post } from '../support/folders.js';
import { startPreview } from '../support/preview.js';

const cwd = makeFolder({
  'md-publish.yml': 'url: https://example.org/blog/\n',
  'content/a.md': post({ title: 'Alpha', aliases: '[/old/]' }),
  'content/file.md': post({ permalink: '/plain.html' }),
  'content/café.md': post(),
  'content/draft.md': post({ draft: true }),
  'content/dead.md': post({}, '[a](/nowhere/)'),
  'static/song.mp3': '0123456789',
  '_site/from-jekyll.html': 'private',
  'private.txt': 'private',
});
let preview;
beforeAll(async () => (preview = await startPreview(cwd)));

test('is on loopback, under the base path', () => {
  expect(preview.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/blog\/$/);
});

test.each([
  ['/blog/', 200, 'text/html; charset=utf-8'],
  ['/blog/a/?b', 200, 'text/html; charset=utf-8'],
  ['/blog/caf%C3%A9/', 200, 'text/html; charset=utf-8'],
  ['/blog/plain', 200, 'text/html; charset=utf-8'],
  ['/blog/rss.xml', 200, 'application/xml'],
  ['/blog/feed.json', 200, 'application/json; charset=utf-8'],
  ['/blog/md-publish.json', 200, 'application/json; charset=utf-8'],
  ['/blog/plain/', 404, 'text/html; charset=utf-8'],
  ['/blog/A/', 404, 'text/html; charset=utf-8'],
  ['/blog/%E0%A4%A', 404, 'text/html; charset=utf-8'],
  ['/a/', 404, 'text/html; charset=utf-8'],
])('%s gives %i', async (target, status, type) => {
  expect(await preview.get(target)).toMatchObject({ status, headers: { 'content-type': type } });
});

test.each([
  ['/', 302, '/blog/'],
  ['/blog', 301, '/blog/'],
  ['/blog/caf%C3%A9?b=1', 301, '/blog/caf%C3%A9/?b=1'],
])('%s redirects', async (target, status, location) => {
  expect(await preview.get(target)).toMatchObject({ status, headers: { location } });
});

test("a missing page is the site's own 404", async () => {
  expect((await preview.get('/blog/a/b/c')).body).toBe((await preview.get('/blog/404.html')).body);
});

test('a redirect page stays on the preview', async () => {
  expect((await preview.get('/blog/old/')).body).toMatch(/url=\/blog\/a\//i);
});

test('a draft is shown, and marked', async () => {
  expect((await preview.get('/blog/draft/')).body).toMatch(/>[^<]*\bdraft\b/i);
});

test('a warning is shown on its own page only', async () => {
  expect((await preview.get('/blog/dead/')).body).toContain('1 warning on this page');
  expect((await preview.get('/blog/a/')).body).not.toContain('md-publish-overlay');
});

test.each([
  ['bytes=2-4', 206, '234'],
  ['bytes=8-', 206, '89'],
  ['bytes=-3', 206, '789'],
  ['bytes=20-', 200, '0123456789'],
])('the range %s', async (range, status, body) => {
  expect(await preview.get('/blog/song.mp3', { headers: { range } })).toMatchObject({ status, body });
});

test('answers HEAD with no body, and no other method', async () => {
  const head = await preview.get('/blog/song.mp3', { method: 'HEAD' });
  expect(head).toMatchObject({ status: 200, body: '', headers: { 'content-length': '10' } });
  expect((await preview.get('/blog/', { method: 'POST' })).status).toBe(405);
});

test.each([
  '../private.txt',
  '%2e%2e%2fprivate.txt',
  '..\\private.txt',
  'private.txt',
  'a.md',
  'from-jekyll.html',
  '%00',
])('does not serve %s', async (target) => {
  expect((await preview.get(`/blog/${target}`)).status).toBe(404);
});

test.each([
  ['localhost:1', 200],
  ['example.org', 403],
  ['localhost.example.org', 403],
  ['127.0.0.1.example.org', 403],
])('Host: %s gives %i', async (host, status) => {
  expect((await preview.get('/blog/', { headers: { host } })).status).toBe(status);
});

test('refuses a port that was asked for and is busy', async () => {
  const { status, stderr } = await runCli(cwd, ['serve', '--port', new URL(preview.url).port]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('is in use')]);
});

test('takes the next port when the default is busy', async () => {
  const servers = [http.createServer(), http.createServer()];
  const [first, second] = [await listen(servers[0]), await listen(servers[1])].map((url) => Number(new URL(url).port));
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  expect(first).toBeGreaterThanOrEqual(4000);
  expect(second).toBeGreaterThan(first);
});

test('does not start without content', async () => {
  const { status, stderr } = await runCli(makeFolder(), ['serve', '--port', '0']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('md-publish init')]);
});

test('stops on Ctrl-C with a page still listening, and has written nothing', async () => {
  const [events] = await once(http.get(new URL('/.md-publish/events', preview.url)), 'response');
  events.on('error', () => {}).resume();
  // On Windows, one process cannot send another a Ctrl-C: it is simply ended.
  expect(await preview.stop()).toBe(process.platform === 'win32' ? null : 0);
  expect(fs.readdirSync(cwd).sort()).toEqual(['_site', 'content', 'md-publish.yml', 'private.txt', 'static']);
  expect(fs.readdirSync(`${cwd}/_site`)).toEqual(['from-jekyll.html']);
});
