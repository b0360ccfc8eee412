import fs from 'node:fs';
import path from 'node:path';
import { decoders } from '../../src/images/codecs.ts';
import { describeProgress } from '../../src/report/progress.ts';
import { runCli } from '../support/bundle.js';
import { makeFolder, post, readFiles, writeFiles } from '../support/folders.js';
import { buildFiles, buildFolder } from '../support/site.js';
import { png, sample } from './samples.js';

const showing = (name, bytes) => ({ 'content/a/index.md': post({}, `![A](${name})`), [`content/a/${name}`]: bytes });
const bytesOf = (site, name) => fs.readFileSync(path.join(site.folder, name));
const sizesIn = (site) => site.paths.filter((name) => name.startsWith('assets/md-publish/pictures/'));
const widthsIn = (site) => sizesIn(site).map((name) => Number(/(\d+)\.webp$/.exec(name)[1]));
const imageIn = (site) => /<img [^>]*alt="A"[^>]*>/.exec(site.read('a/index.html'))[0];

test.each([
  ['photo.avif', sample('photo.avif'), 64, 48],
  ['turned.avif', sample('turned.avif'), 48, 64],
  ['moving.gif', sample('moving.gif'), 600, 20],
  ['moving.png', sample('moving.png'), 600, 20],
  ['moving.webp', sample('moving.webp'), 600, 20],
  ['small.png', png(480, 10), 480, 10],
  ['tall.png', png(500, 17_000, { rows: 1 }), 500, 17_000],
  ['logo.svg', `<!--${'licence '.repeat(200)}--><svg viewBox="0 0 900 30"></svg>`, 900, 30],
])('%s is measured and gets no sizes', async (name, bytes, width, height) => {
  const site = await buildFiles(showing(name, bytes));
  expect(imageIn(site)).toContain(`width="${width}" height="${height}"`);
  expect([sizesIn(site), site.spots]).toEqual([[], []]);
});

test.each([
  [1000, [480, 1000]],
  [1200, [480, 960, 1200]],
  [3300, [480, 960, 1600]],
])('a picture %i wide gets the widths %j', async (width, widths) => {
  const site = await buildFiles(showing('wide.png', png(width, 30)));
  expect(widthsIn(site).sort((a, b) => a - b)).toEqual(widths);
  for (const name of sizesIn(site)) {
    expect(imageIn(site)).toContain(`/blog/${name} ${(await decoders.webp(bytesOf(site, name))).width}w`);
  }
});

test.each(['photo.jpg', 'photo.png', 'photo.webp'])('the size of %s is upright and keeps its profile', async (name) => {
  const site = await buildFiles(showing(name, sample(name)));
  expect(imageIn(site)).toContain('width="512" height="640"');
  const webp = bytesOf(site, sizesIn(site)[0]);
  const { data, width, height } = await decoders.webp(webp);
  const colourAt = (x, y) => [0, 1, 2].map((channel) => Math.round(data[(y * width + x) * 4 + channel] / 255)).join('');
  expect([width, height, colourAt(9, 9), colourAt(500, 9), colourAt(500, 630)]).toEqual([
    512,
    640,
    '001',
    '100',
    '010',
  ]);
  expect(webp.toString('latin1', 30, 34)).toBe('ICCP');
});

test('only shown pictures get sizes, and no photo keeps its location', async () => {
  const site = await buildFiles({
    'content/a/index.md': post({ image: 'cover.png', gallery: 'trip' }, '[Download](linked.png)'),
    'content/a/cover.png': png(501, 4),
    'content/a/trip/1.png': png(502, 4),
    'content/a/trip/same.png': png(502, 4),
    'content/a/linked.png': png(503, 4),
    'content/a/unused.jpg': sample('photo.jpg'),
    'static/no-extension': sample('photo.jpg'),
  });
  expect(widthsIn(site).sort()).toEqual([501, 502]);
  expect(site.paths).toEqual(expect.arrayContaining(['a/unused.jpg', 'no-extension']));
  expect(site.paths.filter((name) => bytesOf(site, name).includes('SECRET-DATUM'))).toEqual([]);
});

test.each([
  ['text.png', Buffer.from('Not a picture.'), 'cannot be decoded'],
  ['empty.jpg', Buffer.alloc(0), 'cannot be decoded'],
  ['short.png', png(900, 900, { rows: 1 }), 'cannot be decoded'],
  ['cut.jpg', sample('photo.jpg').subarray(0, -300), 'cannot be decoded'],
  ['huge.png', png(60_000, 60_000, { rows: 1 }), '60000 × 60000 pixels'],
])('%s is copied with a warning', async (name, bytes, message) => {
  const site = await buildFiles(showing(name, bytes));
  expect(site.diagnostics).toMatchObject([
    {
      severity: 'warning',
      code: 'invalid-picture',
      file: `content/a/${name}`,
      message: expect.stringContaining(message),
    },
  ]);
  expect([bytesOf(site, `a/${name}`).length, sizesIn(site)]).toEqual([bytes.length, []]);
});

test('a Git LFS pointer is one warning that names the fix', async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`;
  const site = await buildFiles({ ...showing('a.png', pointer), 'static/talk.mp3': pointer });
  expect(site.spots).toEqual(['content/a/a.png:1:1 lfs-pointer', 'static/talk.mp3:1:1 lfs-pointer']);
  expect(site.diagnostics[0].hint).toContain('`lfs: true`');
});

test('sizes are taken from the last build, unless they are cut short or its reader fails', async () => {
  const cwd = makeFolder(showing('a.png', png(500, 4)));
  const first = await buildFolder(cwd);
  const [name] = sizesIn(first);
  const original = bytesOf(first, name);
  const marked = Buffer.from(original).fill(7, original.length - 1);

  writeFiles(first.folder, { [name]: marked });
  expect(bytesOf(await buildFolder(cwd), name)).toEqual(marked);

  writeFiles(first.folder, { [name]: original.subarray(0, 20) });
  const read = async (file) => (file === name ? Promise.reject(new Error('Down.')) : undefined);
  expect(bytesOf(await buildFolder(cwd, { previous: () => ({ label: 'a site', read }) }), name)).toEqual(original);
});

test('the bundle has every codec, and makes the same sizes', async () => {
  const names = ['photo.jpg', 'photo.png', 'photo.webp'];
  const files = {
    'content/a.md': post({}, [...names, 'wide.png'].map((name) => `![A](/${name})`).join('\n')),
    'static/wide.png': png(700, 4),
    ...Object.fromEntries(names.map((name) => [`static/${name}`, sample(name)])),
  };
  const cwd = makeFolder(files);
  expect(await runCli(cwd, ['build', '--strict'])).toMatchObject({ status: 0 });
  const sizesUnder = (folder) => readFiles(path.join(folder, '_site/assets/md-publish/pictures'));
  expect(Object.keys(sizesUnder(cwd))).toHaveLength(5);
  expect(sizesUnder(cwd)).toEqual(sizesUnder((await buildFiles(files)).cwd));
});

test('sizes keep the names that the first release gave them', async () => {
  const site = await buildFiles(showing('photo.jpg', sample('photo.jpg')));
  expect(sizesIn(site)).toEqual(['assets/md-publish/pictures/948335cf2009541cec35-512.webp']);
});

test.each([
  ['{ widths: [700, 200, 700] }', [200, 700]],
  ['{ widths: 2000 }', []],
  ['{ sizes: false }', []],
])('pictures: %s gives a picture 1000 wide the widths %j', async (settings, widths) => {
  const site = await buildFiles({ ...showing('a.png', png(1000, 4)), 'md-publish.yml': `pictures: ${settings}` });
  expect([widthsIn(site), site.spots]).toEqual([widths, []]);
  expect(imageIn(site)).toContain('width="1000" height="4"');
});

test.each(['[]', '[0]', '[20000]', 'wide'])('widths: %s is a mistake in the config', async (widths) => {
  const site = await buildFiles({ 'content/a.md': post(), 'md-publish.yml': `pictures: { widths: ${widths} }` });
  expect(site.diagnostics).toMatchObject([{ code: 'invalid-config', message: expect.stringContaining('widths') }]);
});

test('a new width is encoded, and the published ones stay as they are', async () => {
  const cwd = makeFolder(showing('a.png', png(500, 4)));
  const first = await buildFolder(cwd);
  const [name] = sizesIn(first);
  const marked = bytesOf(first, name).fill(7, 30, 31);
  writeFiles(cwd, { [`_site/${name}`]: marked, 'md-publish.yml': 'pictures: { widths: [100, 1600] }' });
  const second = await buildFolder(cwd);
  expect([widthsIn(second), bytesOf(second, name)]).toEqual([[100, 500], marked]);
});

describe('many pictures', () => {
  const widths = Array.from({ length: 8 }, (_, index) => 500 + index);
  const files = {
    'content/a/index.md': post({}, widths.map((width) => `![A](${width}.png)`).join('\n')),
    ...Object.fromEntries(widths.map((width) => [`content/a/${width}.png`, png(width, 4)])),
  };

  test('are asked for together, and only those to encode count as progress, with the time left', async () => {
    const first = await buildFiles(files);
    const [absent, ...published] = sizesIn(first);
    let allAsked;
    const together = new Promise((resolve) => (allAsked = resolve));
    let asked = 0;
    // It answers only once every size has been asked for.
    const read = async (name) => {
      if (!name.endsWith('.webp')) return undefined;
      if (++asked === widths.length) allAsked();
      await together;
      return published.slice(1).includes(name) ? bytesOf(first, name) : undefined;
    };
    const lines = [];
    const onProgress = (progress) => progress.stage === 'pictures' && lines.push(describeProgress(progress));
    const second = await buildFiles(files, { previous: () => ({ label: 'a site', read }), onProgress });
    expect(bytesOf(second, absent)).toEqual(bytesOf(first, absent));
    expect(lines).toEqual([
      'Sizing pictures 0/2',
      expect.stringMatching(/^Sizing pictures 1\/2, about \d+ s left$/),
      'Sizing pictures 2/2',
    ]);
  });

  test('get no sizes in a preview, which would have to wait for them', async () => {
    const site = await buildFiles(files, { isPreview: true });
    expect(sizesIn(site)).toEqual([]);
    expect(imageIn(site)).toContain('width="500" height="4"');
  });
});
