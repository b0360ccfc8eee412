import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { makeFolder, post, root } from '../support/folders.js';
import { setUpVisits, violations } from '../support/visitor.js';

const long = 'Donaudampfschifffahrtsgesellschaftskapitänsmützenabzeichen';
const row = (cell) => `|${` ${cell} |`.repeat(9)}`;
const alerts = ['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map(
  (kind) => `> [!${kind}]\n> A [link](/) and \`code\`.`,
);

/** A site that is hard on a theme: a pale accent, long words, wide things, and three scripts. */
const awkward = {
  'md-publish.yml': [
    `title: ${long}`,
    'accent: "#ffd700"',
    'page-size: 2',
    'taxonomies: [series, authors]',
    'backlinks: true',
    'languages: [en, ar, ja]',
    'markdown: { line-numbers: true }',
    'edit-url: https://example.org/edit/',
    'social: [{ title: Code, url: "https://example.org/code" }]',
  ].join('\n'),
  'content/wide.md': post(
    {
      title: long,
      category: long,
      tags: `[${long}]`,
      author: long,
      series: long,
      enclosure: 'a.mp3',
      date: '2024-03-01 23:30 -0800',
    },
    [
      `https://example.org/${long}${long} and \`${long}\``,
      `${row('heading')}\n${row('---')}\n${row('unbreakable')}`,
      `\`\`\`js {1} title="${long}.js"\nconst ${long} = /a/.test("b") + 1; // c\n\`\`\``,
      '```\n$ one\noutput\n$ two\n```',
      '```pycon\n>>> if a:\n...     b\n```',
      `$$\n${'x^2 + '.repeat(40)}1\n$$`,
      ...alerts,
      `> [!TIP]- ${long}\n> Folded.`,
      `{{< tabs >}}{{< tab ${long} >}}One{{< /tab >}}{{< tab b >}}Two{{< /tab >}}{{< /tabs >}}`,
    ].join('\n\n'),
  ),
  'content/day.md': post({ title: '"<img src=x onerror=alert(1)> marmalade"', category: long }),
  'content/a.mp3': 'sound',
  'content/draft.md': post({ draft: true, date: '2024-06-01' }),
  'content/wide.ar.md': post({ title: 'مقالة قصيرة', category: 'أخبار' }, 'نص عربي مع `f(x)` في وسطه.\n\n- أول\n- ثان'),
  'content/wide.ja.md': post({ title: '日本語の記事' }, '今日は図書館で形態素解析について調べました。'),
};

const article = 'example/2024/10/07/what-a-post-can-hold/';
const gallery = 'example/2024/09/02/one-tile-six-patterns/';
const pages = [
  ...['', 'archive/', 'categories/', 'categories/writing/', 'tags/', 'feeds/', '404.html'].map(
    (one) => `example/${one}`,
  ),
  ...['example/pages/about/', 'example/pages/tour/', article, gallery],
  ...['authors/', 'authors/pictures/', 'series/from-file-to-feed/', '2024/06/17/from-the-right/'].map(
    (one) => `example/${one}`,
  ),
  ...['', 'feeds/', 'wide/', 'draft/', 'ar/', 'ar/wide/', 'ja/wide/'].map((one) => `awkward/${one}`),
];

const { folders, faults, visit } = setUpVisits(() => ({
  example: path.join(root, 'example'),
  awkward: makeFolder(awkward),
}));

const paper = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const [light, dark] = ['rgb(253, 252, 250)', 'rgb(22, 24, 27)'];

test.each([
  ['light', 320],
  ['dark', 1280],
])('axe finds nothing and nothing overflows, in %s at %i px', async (colorScheme, width) => {
  const page = await visit(pages[0], { colorScheme, viewport: { width, height: 800 } });
  const found = [];
  for (const address of pages) {
    await page.goto(address);
    found.push(...(await violations(page)));
    const overflows = await page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll('.prose')].some(
        (box) => box.scrollWidth > box.clientWidth,
      ),
    );
    if (overflows) found.push(`${address} overflows`);
  }
  expect(found).toEqual([]);
});

test('a post loads at most 30 KB gzipped, and no part of the search', async () => {
  const page = await visit(article);
  const names = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const files = [`${article}index.html`, ...names.filter((name) => !name.endsWith('.svg'))];
  const bytes = files.map((name) => fs.readFileSync(path.join(folders.example, name.split('example/')[1])));
  expect(files.map((name) => path.extname(name)).sort()).toEqual(['.css', '.css', '.html', '.js']);
  expect(bytes.reduce((sum, content) => sum + gzipSync(content).length, 0)).toBeLessThan(30_000);
});

test('with JavaScript off, the site can be read and no dead button shows', async () => {
  const page = await visit('awkward/', { javaScriptEnabled: false, colorScheme: 'dark' });
  expect(await paper(page)).toBe(dark);
  expect(await page.locator('button:visible').count()).toBe(0);
  await page.click('.entry:nth-of-type(2) h2 a');
  expect(await page.textContent('.article-header time')).toBe('March 1, 2024');
  await page.click('.languages summary');
  await page.click('.languages a[lang=ja]');
  expect(await page.textContent('h1')).toBe('日本語の記事');
  await page.goto(article);
  await page.click('.contents >> text=Notes');
  expect(await page.textContent(':target')).toBe('Notes');
  await page.goto(gallery);
  const picture = await page.request.get(await page.getAttribute('.gallery a', 'href'));
  expect([picture.status(), picture.url()]).toEqual([200, expect.stringMatching(/1-circles\.svg$/)]);
});

test('the mode is remembered, and is in force before the main script runs', async () => {
  const page = await visit(article, { colorScheme: 'light' });
  expect(await paper(page)).toBe(light);
  await page.getByRole('button', { name: 'Dark theme', pressed: false }).click();
  expect(await paper(page)).toBe(dark);
  await page.route('**/site.*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  await page.goto('example/');
  expect(await paper(page)).toBe(dark);
  await page.emulateMedia({ media: 'print' });
  expect(await paper(page)).toBe('rgb(255, 255, 255)');
  expect(await page.isVisible('.site-nav')).toBe(false);
});

test('copying leaves out prompts and line numbers', async () => {
  const page = await visit('awkward/wide/', { permissions: ['clipboard-read', 'clipboard-write'] });
  const copied = [];
  for (const box of await page.locator('.code-box').all()) {
    await box.getByRole('button', { name: 'Copy' }).click();
    await box.getByText('Copied').waitFor();
    copied.push(await page.evaluate(() => navigator.clipboard.readText()));
  }
  expect(copied).toEqual([`const ${long} = /a/.test("b") + 1; // c`, 'one\noutput\ntwo', 'if a:\n    b']);
});

test('search works from the keyboard, and its hits stay text', async () => {
  const page = await visit('awkward/');
  await page.keyboard.press('/');
  await page.keyboard.type('marmalade');
  expect(await page.textContent('.search li strong')).toBe('<img src=x onerror=alert(1)> marmalade');
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.waitForURL('**/awkward/day/');
});

test('search finds a Japanese word, and says when there is nothing', async () => {
  const page = await visit('awkward/ja/');
  await page.getByRole('button', { name: '検索' }).click();
  await page.getByRole('searchbox').fill('図書館');
  expect(await page.textContent('.search li strong')).toBe('日本語の記事');
  await page.getByRole('searchbox').fill('qqqqq');
  await page.getByText('見つかりませんでした').waitFor();
  await page.keyboard.press('Escape');
  expect(await page.isVisible('.search')).toBe(false);
});

test('the 404 page works at any depth, and searches for the missing address', async () => {
  const page = await visit('example/very/deep/smallest-post/');
  expect(faults.splice(0).filter((fault) => !/smallest-post|404/.test(fault))).toEqual([]);
  expect(await paper(page)).toBe(light);
  await page.click('main button');
  expect(await page.textContent('.search li strong')).toBe('The smallest post');
});

test("a time is shown in the reader's zone, and a plain day never moves", async () => {
  const page = await visit('awkward/wide/', { timezoneId: 'Asia/Tokyo', locale: 'de-DE' });
  expect(await page.textContent('.article-header time')).toBe('March 2, 2024');
  expect(await page.getAttribute('.article-header time', 'title')).toBe('02.03.2024, 16:30');
  await page.clock.setFixedTime('2024-03-05T12:00:00Z');
  await page.reload();
  expect(await page.textContent('.article-header time')).toBe('March 2, 2024 (3 days ago)');
  await page.goto('awkward/day/');
  expect(await page.textContent('.article-header time')).toBe('March 1, 2024');
});

test('the gallery works from the keyboard', async () => {
  const page = await visit(gallery);
  await page.focus('.gallery a');
  for (const key of ['Enter', 'ArrowLeft', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  expect(await page.textContent('.viewer [role=status]')).toBe('diagonals · 2/6');
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.locator('.gallery a[href$="2-diagonals.svg"]:focus').waitFor();
  expect(await page.isVisible('.viewer')).toBe(false);
});
