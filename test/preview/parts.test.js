import { randomBytes } from 'node:crypto';
import { parseDocument } from 'htmlparser2';
import { encodeWebp } from '../../src/images/codecs.ts';
import { measure } from '../../src/images/measure.ts';
import { fitFiles } from '../../src/preview/fit.ts';
import { writeFrame } from '../../src/preview/frame.ts';
import { openSiteFiles } from '../../src/preview/site-files.ts';
import { diffWords } from '../../src/preview/word-diff.ts';
import { parseAddress } from '../../src/urls/address.ts';

const address = parseAddress('https://example.org/blog/');

function openFiles(contents) {
  const files = Object.entries(contents).map(([path, content]) => [path, { path, render: () => content }]);
  return openSiteFiles(new Map(files), address);
}

async function frameOf(html, contents = {}) {
  const scope = { url: `${address.url}a/`, files: openFiles(contents), omitted: new Set() };
  const frame = await writeFrame(parseDocument(html), scope);
  return { frame: frame.replace('<!doctype html>', ''), omitted: [...scope.omitted] };
}

test.each([
  ['<p>a b c</p>', '<p>z a c</p>', '<ins>z</ins> a <del>b</del> c'],
  ['<p>a,b</p>', '<p>a, b</p>', 'a,<del>b</del> <ins>b</ins>'],
  ['<p>a b</p>', '<p>a <em>b</em></p>', 'a <del>b</del> <ins><i>b</i></ins>'],
  [
    '<a href="/x">a</a>',
    '<a href="/y">a</a>',
    '<u>a</u><del> <small>(/x)</small></del><ins> <small>(/y)</small></ins>',
  ],
  ['<p>今日は晴れ</p>', '<p>今日は雨</p>', '今日は<del>晴れ</del><ins>雨</ins>'],
  ['<p>a</p>', '<p>a &lt;b&gt;</p>', 'a <ins>&lt;b&gt;</ins>'],
  ['<p>a b</p>', '<p>a</p><p>b</p>', 'a<ins>¶</ins> b'],
  ['<p>a\nb</p>', '<p>a b</p>', ''],
])('%j against %j is %j', (before, after, expected) => {
  expect(diffWords(before, after).replace(/<\/?div.*?>/g, '')).toBe(expected);
});

test('paragraphs far from a change are only counted', () => {
  const text = (word) => `${'<p>same</p>'.repeat(6)}<p>${word}</p>`;
  expect(diffWords(text('a'), text('b'))).toMatch(
    /^<p class="gap">5 unchanged paragraphs<\/p><div[^>]*>same<\/div><div class="p changed"/,
  );
});

test.each([
  ['<a href="#x" onclick="a()" ping="/p">a</a>', '<a href="about:srcdoc#x">a</a>'],
  ['<a href="javascript:a()">a</a>', '<a>a</a>'],
  ['<a href="../b/">a</a>', '<a href="https://example.org/blog/b/" target="_blank" rel="noopener noreferrer">a</a>'],
  ['<noscript><p title="</noscript><link>">a</p></noscript>', '<p title="&lt;/noscript&gt;&lt;link&gt;">a</p>'],
  ['<svg><style>a{b:<link>}</style></svg>', '<svg><style>a{b:< link>}</style></svg>'],
  ['<p>&#xfdd0;0&#xfdd1;</p>', '<p>\ufffd0\ufffd</p>'],
])('%j is written as %j', async (html, expected) => expect((await frameOf(html)).frame).toBe(expected));

test('style sheets are taken in with their imports, and what is not in the site is named', async () => {
  const { frame, omitted } = await frameOf('<link rel="stylesheet" href="/blog/css/a.css"><p class="used">', {
    'css/a.css':
      '@import "b.css" screen; @import url(//far.example/c.css); .unused, .used { background: url(../notes.txt) }',
    'css/b.css': '@import "a.css"; @media print { .unused { color: red } } p:not(.unused) { color: blue }',
    'notes.txt': 'text',
  });
  expect(frame).toContain(
    '<style>@media screen{p:not(.unused){color:blue}}.unused,.used{background:url("data:,")}</style>',
  );
  expect(omitted).toEqual(['Style sheet: far.example/c.css', 'File in a style: notes.txt']);
});

test('a picture is scaled down until all its uses fit', async () => {
  const noise = {
    width: 400,
    height: 300,
    data: new Uint8ClampedArray(randomBytes(400 * 300 * 4)).map((value, at) => (at % 4 === 3 ? 255 : value)),
  };
  const files = openFiles({ 'a.webp': await encodeWebp(noise, {}) });
  const html = `${files.mark(new URL('a.webp', address.url))} `.repeat(2);
  const { fill, leftOut } = await fitFiles(html, files.marked, 60_000);
  const [, base64] = /^data:image\/webp;base64,(\S+)/.exec(fill(html));
  expect([leftOut, fill(html).length <= 60_000]).toEqual([[], true]);
  expect(measure(Buffer.from(base64, 'base64')).width).toBeLessThan(400);
});
