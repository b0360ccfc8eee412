import fs from 'node:fs';
import path from 'node:path';
import { minifyCss } from '../../src/pages/minify-css.ts';
import { post, root } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const sheetsOf = (site, page = 'a/index.html') =>
  [...site.read(page).matchAll(/rel="stylesheet" href="(?:\/blog\/)?([^"]*)"/g)].map((found) => found[1]);

test.each([
  ['a  b , c {\n  color: red ; /* why */\n}\n', 'a b,c{color:red}'],
  ['a :hover { width: calc( 1px + 2px ) }', 'a :hover{width:calc(1px + 2px)}'],
  ['a { & > b { content: " ; /* a */ " } }', 'a{& > b{content:" ; /* a */ "}}'],
  [
    '@media screen and (min-width: 1px) { a { --on: ; margin: 0/**/0 } }',
    '@media screen and (min-width:1px){a{--on: ;margin:0/**/0}}',
  ],
  ['/*! licence */ a { }', '/*! licence */ a{}'],
])('%j is minified', (css, expected) => expect(minifyCss(css, (url) => url)).toBe(expected));

test('every picture of an image-set is an address, and its type is not', () => {
  const css = 'a{background:image-set("a.png" 1x,"b.png" type("image/png"));content:"c.png"}';
  expect(minifyCss(css, (url) => `/${url}`)).toBe(css.replace(/"([ab]\.)/g, '"/$1'));
});

test("the config's css is hashed, and the files that it uses are still found", async () => {
  const files = {
    'content/a.md': post(),
    'md-publish.yml': 'css: look/own.css',
    'look/own.css': `@import "more.css";
      a { background: url(dot.png), url('/img/b.png'), url("../static/img/b.png?v=1"), url(data:,x), url(#id) }`,
    'look/more.css': '@import "own.css"; b { color: red }',
    'look/dot.png': 'dot',
    'static/img/b.png': 'b',
  };
  const site = await buildFiles(files);
  const [, own] = sheetsOf(site);
  expect(own).toMatch(/^assets\/md-publish\/own\.[\da-f]{10}\.css$/);
  const [more, dot, ...others] = [...site.read(own).matchAll(/"(.*?)"/g)].map((found) => found[1]);
  expect(others).toEqual(['/blog/img/b.png', '/blog/img/b.png?v=1', 'data:,x', '#id']);
  expect(site.read(dot.replace('/blog/', ''))).toBe('dot');
  expect(site.read(more.replace('/blog/', ''))).toContain('b{color:red}');
  expect(sheetsOf(await buildFiles({ ...files, 'look/dot.png': 'new' }))[1]).not.toBe(own);
});

test('css may be in static/ or on another site', async () => {
  const site = await buildFiles({
    'content/a.md': post(),
    'md-publish.yml': 'css: [/css/a.css, "https://example.com/b.css"]',
    'static/css/a.css': 'a { color: red; }',
  });
  const [, own, other] = sheetsOf(site);
  expect([site.read(own), other, site.spots]).toEqual(['a{color:red}', 'https://example.com/b.css', []]);
});

test('a missing file is a warning at its line, and a style sheet cannot publish a draft', async () => {
  const site = await buildFiles({
    'content/a.md': post(),
    'content/b.md': post({ draft: true }),
    'content/c/index.md': post({ draft: true }),
    'content/c/plan.svg': '<svg/>',
    'md-publish.yml': 'css:\n  - gone.css\n  - own.css',
    'own.css': 'a {\n  background: url(content/b.md),\n url(content/c/plan.svg) }',
  });
  expect(site.spots).toEqual([
    'md-publish.yml:2:5 missing-style',
    'own.css:2:15 missing-style',
    'own.css:3:2 missing-style',
  ]);
});

test('only a page with maths loads its styles', async () => {
  const site = await buildFiles({ 'content/a.md': post(), 'content/b.md': post({}, '$$\nx^2\n$$') });
  expect([sheetsOf(site).length, sheetsOf(site, 'b/index.html').length]).toEqual([1, 2]);
});

test('the two copies of the dark colours agree', () => {
  const css = fs.readFileSync(path.join(root, 'theme', 'styles', 'colours.css'), 'utf8');
  const [system, chosen] = css.match(/color-scheme: dark;[^}]*/g);
  expect(chosen).toBe(system);
});
