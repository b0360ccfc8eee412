import fs from 'node:fs';
import path from 'node:path';
import { post, root } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const build = (hooks, files = {}, config = '') =>
  buildFiles({
    'md-publish.yml': `plugins: [own.mjs]\n${config}`,
    'own.mjs': `export default { ${hooks} };`,
    'content/a.md': post({ title: 'A' }),
    ...files,
  });

test("a plugin's pages are themed, linked, checked and in the sitemap", async () => {
  const hooks = `pages: async ({ posts }) => ({
    '/stats/': { title: 'Stats', markdown: '## Count\\n\\n' + posts.length + ' *post*: [A](a.md), [none](/nowhere/)' },
    'nl/deep/raw.html': { title: 'Raw', html: '<p>*As is*</p>', meta: { template: 'bare', date: '2024-01-01' } },
    'hidden': { title: 'Hidden', meta: { unlisted: true } },
  })`;
  const files = {
    'content/a.md': post({ title: 'A' }, '[Count](/stats/#count)'),
    'templates/bare.html': '{{ page.language }} {{ page.kind }} {{ content }}{{ post.edit_url }}',
  };
  const config = 'languages: [en, nl]\npage-permalink: /p/:slug/\nedit-url: https://example.org/edit/';
  const { read, diagnostics } = await build(hooks, files, config);
  expect(read('stats/index.html')).toMatch(/site-header[^]*<h1>Stats<[^]*1 <em>post<\/em>: <a href="\/blog\/a\/">/);
  expect(read('nl/deep/raw.html')).toBe('nl page <p>*As is*</p>');
  expect(read('a/index.html')).toMatch(/<a href="\/blog\/stats\/">Stats<[^]*<a href="\/blog\/stats\/#count">/);
  expect(read('sitemap.xml').match(/stats|raw|hidden/g)).toEqual(['raw', 'stats']);
  expect(read('hidden/index.html')).toContain('noindex');
  expect(diagnostics).toMatchObject([
    { code: 'broken-link', file: 'own.mjs', line: 1, message: expect.stringMatching(/nowhere.* its page \/stats\//) },
  ]);
});

test.each([
  ['() => { throw new Error("Boom"); }', 'plugin-error', 'Boom'],
  ['() => [{ title: "T" }]', 'plugin-error', 'no object'],
  ['() => ({ x: "Text" })', 'plugin-error', 'has no title'],
  ['() => ({ x: { title: "T", template: "t" } })', 'plugin-error', 'under "meta"'],
  ['() => ({ x: { title: "T", html: "", markdown: "" } })', 'plugin-error', 'one text'],
  ['() => ({ "../x": { title: "T" } })', 'plugin-error', 'leads out of the site'],
  ['() => ({ a: { title: "T" } })', 'duplicate-url', 'content/a.md'],
])('pages: %s is an error at the plugin', async (pages, code, cause) => {
  const { diagnostics, failed } = await build(`pages: ${pages}`);
  expect(diagnostics).toMatchObject([{ code, file: 'own.mjs', message: expect.stringContaining(cause) }]);
  expect(failed).toBe(true);
});

test("a plugin's shortcode gets its arguments and content, and gives way to a template", async () => {
  const hooks = `shortcodes: {
    box: ({ args, inner, post, escape }) => '<aside title="' + escape(args[0] + args.tone + post.meta.title) + '">' + inner + '</aside>',
    year: () => 'plugin',
  }`;
  const { read, diagnostics } = await build(hooks, {
    'content/a.md': post({ title: 'A' }, '{{< box "<" tone="&" >}}\n**In** {{< year >}}\n{{< /box >}}'),
    'templates/shortcodes/year.html': 'template',
  });
  expect(diagnostics).toEqual([]);
  expect(read('a/index.html')).toMatch(
    /<aside title="(<|&lt;|&#x3C;)(&amp;|&#x26;)A">\s*<p><strong>In<\/strong> template<\/p>/,
  );
});

test('a shortcode that fails is an error where it is used', async () => {
  const { spots, diagnostics } = await build('shortcodes: { a() { throw new Error("Boom"); }, async b() {} }', {
    'content/a.md': post({}, 'x {{< a >}}\n\n{{< b >}}'),
  });
  expect(spots).toEqual(['content/a.md:5:3 plugin-error', 'content/a.md:7:1 plugin-error']);
  expect(diagnostics[0].message).toBe('The shortcode "a" of the plugin own.mjs fails: Boom.');
});

test('the examples in the docs add a shortcode and a page', async () => {
  const docs = fs.readFileSync(path.join(root, 'docs', 'plugins.md'), 'utf8');
  const plugins = [...docs.matchAll(/^\/\/ (plugins\/(?:note|stats)\.mjs)\n([^]*?)^```/gm)];
  const { read, diagnostics } = await buildFiles({
    ...Object.fromEntries(plugins.map(([, name, text]) => [name, text])),
    'md-publish.yml': `plugins: [${plugins.map(([, name]) => name)}]`,
    'content/a.md': post({}, '{{< note title="Mind" >}}\nThe gap.\n{{< /note >}}'),
  });
  expect(diagnostics).toEqual([]);
  expect(read('a/index.html')).toMatch(/<aside title="Mind">\s*<p>The gap/);
  expect(read('stats/index.html')).toContain('<strong>1</strong> posts in the <a href="/blog/archive/">');
});
