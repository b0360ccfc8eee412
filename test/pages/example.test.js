import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { makeFolder, readFiles, root } from '../support/folders.js';
import { buildFiles, buildFolder } from '../support/site.js';

const example = path.join(root, 'example');
let site;

beforeAll(async () => (site = await buildFolder(example, { output: path.join(makeFolder(), 'site') })));

test('the example builds with no message, with its config and without', async () => {
  const files = Object.entries(readFiles(path.join(example, 'content')));
  const bare = await buildFiles(Object.fromEntries(files.map(([name, bytes]) => [`content/${name}`, bytes])));
  expect([site.spots, bare.spots]).toEqual([[], []]);
  expect(bare.report.posts).toHaveLength(site.report.posts.length);
  expect(bare.report.posts.length).toBeGreaterThan(7);
});

test('its landing page is made of blocks and data', () => {
  expect(site.read('pages/tour/index.html')).toMatch(/nothing to look after[^]*<h2>Check<\/h2>[^]*<dt>Redirects<\/dt>/);
});

test('its override adds to the built-in post', () => {
  expect(site.read('2024/10/07/what-a-post-can-hold/index.html')).toMatch(/min read[^]*own template[^]*Follow <bdi/);
});

test('its longest post loads at most 30 KB gzipped', () => {
  const html = site.read('2024/10/07/what-a-post-can-hold/index.html');
  const loaded = [...html.matchAll(/ (?:href|src)="\/blog\/([^"]*\.(?:css|js))"/g)].map((found) => site.read(found[1]));
  expect(loaded).toHaveLength(3);
  expect([html, ...loaded].reduce((sum, text) => sum + gzipSync(text).length, 0)).toBeLessThan(30_000);
});
