import fs from 'node:fs';
import path from 'node:path';
import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400"/>';
let site;

beforeAll(async () => {
  site = await buildFiles({
    'md-publish.yml': 'markdown: { wiki-links: true }',
    'content/files/my cat.svg': svg,
    'content/files/clip.mp4': 'a',
    'content/files/paper.pdf': 'a',
    'static/icons.svg': svg,
    'content/spaces.md': post(
      { summary: 'A **bold** marzipan' },
      '![cat](files/my cat.svg) ![dog](my dog.png)\n\n<p style="background:url(/icons.svg)"><svg><use href="/icons.svg#x"/><use href="/gone.svg#x"/></svg></p>',
    ),
    'content/notes/Vault.md': post(
      { title: 'Vault' },
      [
        'Seen %%secretone [[Nowhere]]%% ==here==.',
        '%%\nsecrettwo\n\n```\n%%',
        '![[my cat.svg|300]] ![Kitten|120x90](my%20cat.svg) ![[clip.mp4]] ![[paper.pdf#page=2]]',
        '![[Source#Second]]',
        '![[Source#^named]]',
        '![[Hidden]]',
      ].join('\n\n'),
    ),
    'content/Source.md': post(
      { title: 'Source' },
      '## First\n\nOne. ^named\n\n## Second\n\nTwo %%secretthree%% [up](#first).\n\n![[Vault]]\n\n## Third\n\nThree.',
    ),
    'content/Hidden.md': post({ title: 'Hidden', draft: true }, 'secretfour'),
  });
});

const messagesOf = (name) =>
  site.diagnostics.filter(({ file }) => file.endsWith(name)).map(({ severity, code }) => `${severity} ${code}`);

test('a path with a space is a picture where the file exists, and else text with a notice', () => {
  const page = site.read('spaces/index.html');
  expect(page).toMatch(/<img src="\/blog\/files\/my%20cat.svg" alt="cat"[^>]*> !\[dog\]\(my dog.png\)/);
  expect(site.read('rss.xml')).toContain('![dog](my dog.png)');
  expect(messagesOf('spaces.md')).toContain('notice unread-link');
});

test('addresses in CSS and SVG get the base path, and are checked', () => {
  expect(site.read('spaces/index.html')).toContain('url(/blog/icons.svg)"><svg><use href="/blog/icons.svg#x">');
  expect(messagesOf('spaces.md')).toEqual(['notice unread-link', 'notice broken-resource']);
});

test('a summary from front matter is plain text, and is searched', () => {
  expect(site.read('index.html')).toContain('A bold marzipan');
  expect(site.read('search/terms-0.json')).toContain('"marzipan"');
});

test('no comment and no embedded draft is in any file', () => {
  const files = fs.readdirSync(site.folder, { recursive: true, withFileTypes: true }).filter((file) => file.isFile());
  expect(files.length).toBeGreaterThan(10);
  for (const file of files)
    expect(fs.readFileSync(path.join(file.parentPath, file.name), 'utf8')).not.toContain('secret');
  expect(messagesOf('Vault.md')).toEqual(['warning link-to-draft']);
});

test.each([
  '<mark>here</mark>',
  /<img src="\/blog\/files\/my%20cat.svg" alt="my cat.svg" width="300"/,
  /<img src="\/blog\/files\/my%20cat.svg" alt="Kitten" width="120" height="90"/,
  '<video src="/blog/files/clip.mp4" controls',
  '<iframe class="pdf" src="/blog/files/paper.pdf#page=2"',
  /transclusion"><h2>Second<\/h2>\s*<p>Two +<a href="\/blog\/source\/#first">up<\/a>.<\/p>\s*<p><a href="[^"]*">Vault<\/a><\/p>\s*<p><a href="\/blog\/source\/#second">/i,
  /transclusion"><p>One. <span><\/span><\/p><p><a href="\/blog\/source\/#named">Source</i,
])('a page of a vault has %s', (expected) => {
  const name = fs.readdirSync(site.folder, { recursive: true }).find((file) => /vault.index\.html$/i.test(file));
  expect(site.read(name)).toMatch(expected);
});
