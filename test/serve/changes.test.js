import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, post, writeFiles } from '../support/folders.js';
import { eventually, startPreview } from '../support/preview.js';

const overlay = 'md-publish-overlay';
let cwd, preview;

async function start(files = { 'content/a.md': post({}, 'First text.') }, args = []) {
  cwd = makeFolder(files);
  preview = await startPreview(cwd, ['--port', '0', ...args]);
}
afterEach(() => preview.stop());

const body = async (target) => (await preview.get(target)).body;
const shows = (target, text) => eventually(async () => expect(await body(target)).toContain(text));
const lacks = (target, text) => eventually(async () => expect(await body(target)).not.toContain(text));
const template = (content) => `{% extends "!post.html" %}\n{% block content %}${content}{% endblock %}\n`;

test('follows edits, saves by rename, new folders and removals', async () => {
  await start();
  for (const text of ['Second text.', 'Third text.']) {
    writeFiles(cwd, { 'content/.a.md.tmp': post({}, text) });
    fs.renameSync(path.join(cwd, 'content/.a.md.tmp'), path.join(cwd, 'content/a.md'));
    await shows('/a/', text);
  }
  for (const text of ['Fourth text.', 'Fifth texts.']) {
    writeFiles(cwd, { 'content/a.md': post({}, text) });
    await shows('/a/', text);
  }
  for (const title of ['Deep down', 'Still deep']) {
    writeFiles(cwd, { 'content/x/y/b.md': post({ title }) });
    await shows('/', title);
  }
  writeFiles(cwd, { 'content/x': null });
  await lacks('/', 'Still deep');
});

test('follows a folder that is deleted and made again at once', async () => {
  await start({ 'content/x/b.md': post() });
  for (const folder of ['content/x', 'content', 'content/x']) {
    writeFiles(cwd, { [folder]: null, 'content/x/b.md': post({}, `Made ${folder} again.`) });
    await shows('/x/b/', `Made ${folder} again.`);
    for (const text of ['Edited once.', 'Edited twice.']) {
      writeFiles(cwd, { 'content/x/b.md': post({}, text) });
      await shows('/x/b/', text);
    }
  }
});

test('follows a config, templates, data, static files and a theme that did not exist at the start', async () => {
  await start();
  writeFiles(cwd, { 'templates/post.html': template('Motto: {{ data.about.motto }}'), 'data/about.yml': 'motto: one' });
  await shows('/a/', 'Motto: one');
  writeFiles(cwd, { 'data/about.yml': 'motto: two' });
  await shows('/a/', 'Motto: two');
  writeFiles(cwd, { 'static/a.txt': 'static text' });
  await shows('/a.txt', 'static text');

  writeFiles(cwd, { 'md-publish.yml': 'url: https://example.org/moved/\ntheme: themes/t\n' });
  for (const text of ['themed', 'themed again']) {
    writeFiles(cwd, { 'themes/t/static/b.txt': text });
    await shows('/moved/b.txt', text);
  }
});

test('follows a plugin', async () => {
  const plugin = (text) => `export default { files: () => ({ 'made.txt': '${text}' }) };`;
  await start({ 'content/a.md': post(), 'md-publish.yml': 'plugins: [made.mjs]\n', 'made.mjs': plugin('one') });
  await shows('/made.txt', 'one');
  writeFiles(cwd, { 'made.mjs': plugin('two') });
  await shows('/made.txt', 'two');
});

test('follows content outside the working folder', async () => {
  const outside = makeFolder({ 'posts/a.md': post() });
  await start({}, ['--content', path.join(outside, 'posts')]);
  writeFiles(outside, { 'posts/a.md': post({}, 'Far away.') });
  await shows('/a/', 'Far away.');
});

test('shows a mistake with its source line over the last good site, until it is mended', async () => {
  await start();
  writeFiles(cwd, { 'content/a.md': post({ date: '2023-02-30 # <b>' }, 'Second text.') });
  await shows('/a/', 'content/a.md:3:7');
  expect(await body('/a/')).toMatch(/First text\.[^]*date: 2023-02-30 # &lt;b&gt;/);
  await eventually(() => expect(preview.log()).toContain('content/a.md:3:7: error'));
  writeFiles(cwd, { 'content/a.md': post({}, 'Second text.') });
  await shows('/a/', 'Second text.');
  expect(await body('/a/')).not.toContain(overlay);
});

test.each([
  ['does not parse', '{% if %}'],
  ['fails when it runs', '{{ post.title() }}'],
])('shows a template that %s over the last good page', async (_, mistake) => {
  await start({ 'content/a.md': post(), 'templates/post.html': template('Good page.') });
  await shows('/a/', 'Good page.');
  writeFiles(cwd, { 'templates/post.html': template(mistake) });
  await shows('/a/', 'templates/post.html:2');
  expect(await body('/a/')).toContain('Good page.');
  writeFiles(cwd, { 'templates/post.html': template('Mended.') });
  await shows('/a/', 'Mended.');
});

test('starts on a broken config, and recovers', async () => {
  await start({ 'content/a.md': post({}, 'First text.'), 'md-publish.yml': 'title: [\n' });
  expect(await preview.get('/')).toMatchObject({ status: 500, body: expect.stringContaining('md-publish.yml:') });
  writeFiles(cwd, { 'md-publish.yml': 'title: Mended\n' });
  await shows('/a/', 'First text.');
});

test('outlives its content folder', async () => {
  await start();
  writeFiles(cwd, { content: null });
  await shows('/', 'md-publish init');
  for (const text of ['Back again.', 'And edited.']) {
    writeFiles(cwd, { 'content/a.md': post({}, text) });
    await shows('/a/', text);
  }
});
