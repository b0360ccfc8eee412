import fs from 'node:fs';
import path from 'node:path';
import { PostView } from '../../src/pages/post-view.ts';
import { SiteView } from '../../src/pages/site-view.ts';
import { toDate } from '../../src/templates/dates.ts';
import { post, root } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const blog = {
  'content/spring.md': post({ title: 'Spring', tags: '[garden]' }),
  'content/winter.md': post({ title: 'Winter', date: '2023-12-01' }),
};

const read = (name) => fs.readFileSync(path.join(root, 'docs', name), 'utf8');
const [templates, theme] = [read('templates.md'), read('theme.md')];
const squeeze = (html) => html.replace(/\s*(<|>)\s*/g, '$1');

// A section's example is its files, each under its name, and what a page then holds, under "In" and the page's name.
const examples = `${templates}\n${theme}`
  .split(/^## /m)
  .map((section) => [section.split('\n', 1)[0], [...section.matchAll(/^(In )?`(.+)`:\n\n```(\w+)\n([^]*?)^```/gm)]])
  .filter(([, blocks]) => blocks.length > 0);

test.each(examples)('the example under "%s" builds', async (_, blocks) => {
  const files = blocks.filter(([, isResult]) => !isResult).map(([, , name, , text]) => [name, text]);
  const site = await buildFiles({ ...blog, ...Object.fromEntries(files) });
  expect(site.spots).toEqual([]);
  for (const [, , name, , text] of blocks.filter(([, isResult]) => isResult)) {
    expect(squeeze(site.read(name))).toContain(squeeze(text));
  }
});

test('no template in those pages is left out', () => {
  const run = examples.flatMap(([, blocks]) => blocks).filter((block) => block[3] === 'jinja');
  expect(run).toHaveLength((templates + theme).match(/^```jinja/gm).length);
});

test('each filter gives what its row says', async () => {
  const rows = [...templates.matchAll(/^\| `(\{\{.*\}\})` +\| `(.*)` +\|$/gm)];
  const source = rows.map((row) => row[1].replaceAll('\\|', '|')).join('\n');
  const site = await buildFiles({ ...blog, 'templates/post.html': source });
  expect(rows.length).toBeGreaterThan(10);
  expect(site.read('spring/index.html').split('\n')).toEqual(rows.map((row) => row[2]));
});

test('each date format gives what its row says', () => {
  const rows = [...theme.matchAll(/^\| `(.+)`[^|`]*\| ([^|`]*\d) +\|$/gm)];
  expect(rows).toHaveLength(7);
  expect(rows.map((row) => toDate('2024-03-01 09:05', 'en').strftime(row[1]))).toEqual(rows.map((row) => row[2]));
});

test('every block of the built-in templates, and every computed attribute, is documented', () => {
  const blocks = ['base', 'post', 'page', 'list', 'layouts/article'].flatMap((name) =>
    [...read(`../theme/templates/${name}.html`).matchAll(/\bblock (\w+)/g)].map((found) => found[1]),
  );
  const attributes = [PostView, SiteView].flatMap(({ prototype }) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([name, { get }]) => (get ? [name] : [])),
  );
  expect([...blocks, ...attributes].filter((name) => !templates.includes(`\`${name}\``))).toEqual([]);
});
