import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCli } from '../support/bundle.js';
import { makeFolder, post, root } from '../support/folders.js';

const library = (name) => pathToFileURL(path.join(root, 'node_modules', name, 'index.js')).href;

async function build(plugin, files = {}, command = 'build') {
  const cwd = makeFolder({
    'md-publish.yml': 'plugins: [plugins/own.mjs]',
    'plugins/own.mjs': plugin,
    'content/a.md': post({ mood: 'calm' }),
    ...files,
  });
  const { stdout, status } = await runCli(cwd, [
    command,
    '--format',
    'json',
    '--site-url',
    'https://example.org/blog/',
  ]);
  return { status, ...JSON.parse(stdout), read: (name) => fs.readFileSync(path.join(cwd, '_site', name), 'utf8') };
}

test("a third party's remark plugin can add syntax, and a rehype plugin sees the result", async () => {
  const plugin = `
    import remarkMath from '${library('remark-math')}';
    const describe = () => (tree) => {
      const [heading, , paragraph] = tree.children;
      paragraph.children = [{ type: 'text', value: heading.properties.id + ' ' + paragraph.children[0].properties.className }];
    };
    export default { remarkPlugins: [remarkMath], rehypePlugins: [describe] };`;
  const { read, diagnostics } = await build(plugin, { 'content/a.md': post({}, '## A head\n\n$x$') });
  expect(diagnostics).toEqual([]);
  expect(read('a/index.html')).toContain('<p>a-head language-math,math-inline</p>');
});

test('the example in the docs adds a filter, a global, a front matter rule and a file', async () => {
  const plugin = /```js\n(\/\/ plugins\/own\.mjs\n[^]*?)```/.exec(
    fs.readFileSync(path.join(root, 'docs', 'plugins.md'), 'utf8'),
  )[1];
  const templates = { 'templates/post.html': '{{ post.title | shout }} {{ motto }}' };
  const { read } = await build(plugin, templates);
  expect(read('a/index.html')).toBe('A POST! Write, push, done');
  expect(read('posts.txt')).toBe('https://example.org/blog/a/');

  const { status, diagnostics } = await build(plugin, { 'content/a.md': post({ mood: 'grim' }) }, 'check');
  expect(status).toBe(1);
  expect(diagnostics).toMatchObject([{ code: 'plugin-rule', file: 'content/a.md', line: 4, column: 7 }]);
});

test('a plugin can replace the renderer, and its links are still resolved and checked', async () => {
  const plugin = `export default async () => ({ renderMarkdown: (text) => '<h2>Own</h2><a href="' + text.trim() + '">go</a>' });`;
  const { read, diagnostics } = await build(plugin, {
    'content/a.md': post({}, 'b.md'),
    'content/b.md': post({}, 'nowhere.md'),
  });
  expect(read('a/index.html')).toContain('<a href="/blog/b/">go</a>');
  expect(diagnostics).toMatchObject([{ code: 'broken-link', file: 'content/b.md', line: 5 }]);
});

test('a front matter rule may be async, and what a plugin logs stays out of the report', async () => {
  const { diagnostics } = await build(
    'export default { async checkHeader() { console.log("Hi"); return [{ message: "No." }]; } };',
  );
  expect(diagnostics).toMatchObject([{ code: 'plugin-rule', message: 'No.' }]);
});

test.each([
  ['export default { remarkPlugins: [() => () => { throw new Error("Boom"); }] };', 'content/a.md', 'Boom'],
  ['export default { remarkPlugins: [() => { throw new Error("Boom"); }] };', 'content/a.md', 'Boom'],
  ['export default { rehypePlugins: [() => async () => { throw new Error("Boom"); }] };', 'content/a.md', 'Boom'],
  ['export default { renderMarkdown() { throw new Error("Boom"); } };', 'content/a.md', 'Boom'],
  ['export default { checkHeader() { throw new Error("Boom"); } };', 'content/a.md', 'Boom'],
  ['export default { files() { throw new Error("Boom"); } };', 'md-publish.yml', 'Boom'],
  ['export default { files: () => ({ "../out.txt": "" }) };', 'md-publish.yml', 'leads out of the site'],
  ['export default { remarkPlugin: [] };', 'md-publish.yml', 'did you mean "remarkPlugins"'],
  ['import "no-such-package";', 'md-publish.yml', 'no-such-package'],
  ['export default {', 'md-publish.yml', 'cannot be loaded'],
])('%s names the plugin and the file', async (plugin, file, cause) => {
  const { status, diagnostics } = await build(plugin);
  expect(status).toBe(1);
  expect(diagnostics).toMatchObject([{ code: 'plugin-error', file, message: expect.stringContaining(cause) }]);
  expect(diagnostics[0].message).toContain('plugins/own.mjs');
});

test.each([
  ['its module', 'await never(); export default {};'],
  ['a front matter rule', 'export default { checkHeader: never };'],
  ['a remark step', 'export default { remarkPlugins: [() => never] };'],
  ['a rehype step', 'export default { rehypePlugins: [() => never] };'],
  ['its renderer', 'export default { renderMarkdown: never };'],
  ['its files', 'export default { files: never };'],
])('a plugin is named if %s never settles', async (_, plugin) => {
  const { status, diagnostics } = await build(`const never = () => new Promise(() => {}); ${plugin}`, {
    'content/b.md': post(),
  });
  expect(status).toBe(1);
  expect(diagnostics.at(-1)).toMatchObject({
    code: 'plugin-error',
    message: expect.stringMatching(/plugins\/own\.mjs .* never settles/),
  });
});
