import fs from 'node:fs';
import path from 'node:path';
import { decoders } from '../../src/images/codecs.ts';
import { makeFolder, post, root, writeFiles } from '../support/folders.js';
import { buildFiles, buildFolder } from '../support/site.js';
import { png } from './samples.js';

const cardOf = (site, name) => /og:image" content=".*?\/blog\/(.*?)"/.exec(site.read(`${name}/index.html`))?.[1];
const bytesOf = (site, name) => fs.readFileSync(path.join(site.folder, cardOf(site, name)));
const cardsIn = (site) => site.paths.filter((name) => name.startsWith('assets/md-publish/cards/'));

/** The colour of the top left corner, and the box around the dark pixels above the site's name. */
async function look(file) {
  const { data, width, height } = await decoders.png(file);
  const ink = { left: width, right: 0, bottom: 0 };
  for (let at = 40 * width; at < 460 * width; at++) {
    if (data[at * 4 + 1] > 100) continue;
    ink.left = Math.min(ink.left, at % width);
    ink.right = Math.max(ink.right, at % width);
    ink.bottom = Math.floor(at / width);
  }
  return { width, height, corner: [...data.subarray(0, 3)], ink };
}

describe('with the built-in fonts', () => {
  let site;
  beforeAll(async () => {
    site = await buildFiles({
      'md-publish.yml': 'title: Notes\nsocial-cards: true\naccent: rgb(200 30 90)',
      'content/short.md': post({ title: 'Hi' }),
      'content/emoji.md': post({ title: '🚀 Hi 👩‍👩‍👧' }),
      'content/rtl.md': post({ title: 'שלום سلام' }),
      'content/long.md': post({ title: `Příliš Tiếng Ελληνικά Русский ${'w'.repeat(60)} ${'and on '.repeat(900)}` }),
      'content/ja.md': post({ title: 'Go と Rust', date: '2024-05-01' }),
      'content/love.md': post({ title: 'I ❤️ Rust' }),
      'content/pictured.md': post({ image: '/own.png' }),
      'content/draft.md': post({ title: 'Secret', draft: true }),
      'content/page.md': '# A page',
      'static/own.png': png(4, 4),
    });
  });

  test('a card is a PNG of 1200 × 630 in the accent, which link previews show large', async () => {
    expect(await look(bytesOf(site, 'short'))).toMatchObject({ width: 1200, height: 630, corner: [200, 30, 90] });
    expect(site.read('short/index.html')).toContain('content="summary_large_image"');
  });

  test('only public posts with no picture get one', () => {
    expect([cardOf(site, 'pictured'), cardOf(site, 'page')]).toEqual(['own.png', undefined]);
    expect(cardsIn(site).sort()).toEqual(['short', 'rtl', 'long'].map((name) => cardOf(site, name)).sort());
  });

  test('any title stays within the margins, on the side that its language starts at', async () => {
    const [long, rtl] = [(await look(bytesOf(site, 'long'))).ink, (await look(bytesOf(site, 'rtl'))).ink];
    expect([long.left >= 78, long.right <= 1122, long.bottom > 300, long.bottom < 440]).toEqual(Array(4).fill(true));
    expect(rtl.left).toBeGreaterThan(600);
  });

  test('emoji at the ends are left out, and any other missing character means no card and one notice', () => {
    expect(cardOf(site, 'emoji')).toBe(cardOf(site, 'short'));
    expect([cardOf(site, 'ja'), cardOf(site, 'love')]).toEqual([undefined, undefined]);
    expect(site.spots).toEqual(['content/ja.md:2:8 missing-glyph']);
    expect(site.diagnostics[0]).toMatchObject({ severity: 'notice', message: expect.stringMatching(/"と".*2 posts/) });
  });
});

test("a site's own font supplies what the built-in one lacks", async () => {
  const files = { 'content/a.md': post({ title: 'a ′ ‵' }) };
  const font = fs.readFileSync(path.join(root, 'node_modules/temml/dist/Temml.woff2'));
  const without = await buildFiles({ ...files, 'md-publish.yml': 'social-cards: true' });
  const own = await buildFiles({ ...files, 'md-publish.yml': 'social-cards: { fonts: own.woff2 }', 'own.woff2': font });
  expect([without.spots, cardsIn(without)]).toEqual([['content/a.md:2:8 missing-glyph'], []]);
  expect([own.spots, cardsIn(own)]).toEqual([[], [cardOf(own, 'a')]]);
});

test('a font that is missing, outside the repository or no font is an error at its line', async () => {
  const outer = makeFolder({
    'secret.ttf': 'private',
    'blog/md-publish.yml': 'social-cards:\n  fonts:\n    - absent.ttf\n    - ../secret.ttf\n    - text.ttf',
    'blog/text.ttf': 'Not a font.',
    'blog/content/a.md': post(),
  });
  const { diagnostics } = await buildFolder(path.join(outer, 'blog'), { purpose: 'check' });
  expect(diagnostics.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '3 The font "absent.ttf" does not exist.',
    '4 The font "../secret.ttf" leads out of the repository.',
    '5 The font "text.ttf" is not a font that can be read.',
  ]);
});

test('an accent that is no colour is named', async () => {
  const files = { 'md-publish.yml': 'social-cards: true\naccent: rgb(teal)', 'content/a.md': post() };
  await expect(buildFiles(files)).rejects.toThrow('cannot be drawn in the accent rgb(teal)');
});

test('a card is taken from the last build, and drawn to the same bytes if that has it cut short', async () => {
  const cwd = makeFolder({ 'md-publish.yml': 'title: 余白\nsocial-cards: true', 'content/a.md': post() });
  const first = await buildFolder(cwd);
  expect(first.spots).toEqual(['md-publish.yml:1:8 missing-glyph']);
  const original = bytesOf(first, 'a');
  writeFiles(first.folder, { [cardOf(first, 'a')]: png(1, 1) });
  expect(bytesOf(await buildFolder(cwd), 'a')).toEqual(png(1, 1));
  writeFiles(first.folder, { [cardOf(first, 'a')]: original.subarray(0, 99) });
  expect(bytesOf(await buildFolder(cwd), 'a').equals(original)).toBe(true);
});
