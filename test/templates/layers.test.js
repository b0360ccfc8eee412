import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const adding = (text) => `{% extends "!post.html" %}{% block content %}{{ super() }}[${text}]{% endblock %}`;
const content = { 'content/a.md': post() };

test('a site builds on a child theme over a parent over the built-in one', async () => {
  const site = await buildFiles({
    ...content,
    'md-publish.yml': 'theme: themes/child',
    'templates/post.html': adding('site {{ data.look.name }} {{ data.only.here }} {{ t("hello") }}'),
    'themes/child/theme.yml': 'parent: ../parent',
    'themes/child/templates/post.html': adding('child {% from "m.html" import m %}{{ m() }}'),
    'themes/child/data/look.yml': 'name: child-data',
    'themes/child/static/both.txt': 'child',
    'themes/parent/templates/post.html': adding('parent'),
    'themes/parent/templates/m.html': '{% macro m() %}macro{% endmacro %}',
    'themes/parent/templates/partials/footer.html': '<footer>from the parent</footer>',
    'themes/parent/data/look.toml': 'name = "parent-data"',
    'themes/parent/data/only.json': '{ "here": "json" }',
    'themes/parent/words/en.yml': 'hello: word\narchive: Everything',
    'themes/parent/static/both.txt': 'parent',
    'themes/parent/static/own.txt': 'parent',
  });
  expect(site.spots).toEqual([]);
  const html = site.read('a/index.html');
  expect(html).toMatch(/Some text\.[^]*\[parent\]\[child macro\]\[site child-data json word\][^]*from the parent/);
  expect(html).toContain('>Everything</a>');
  expect([site.read('both.txt'), site.read('own.txt')]).toEqual(['child', 'parent']);
});

test('the first of several themes is on top, and a shared parent is below both', async () => {
  const site = await buildFiles({
    ...content,
    'md-publish.yml': 'theme: [one, two]',
    ...Object.fromEntries(['one', 'two', 'base'].map((name) => [`${name}/templates/post.html`, adding(name)])),
    'one/theme.yml': 'parent: base',
    'two/theme.yml': 'parent: base',
  });
  expect(site.read('a/index.html')).toContain('[base][two][one]');
});

test.each([
  [{ 'md-publish.yml': 'title: T\ntheme: gone' }, /^md-publish.yml:2:\d+ invalid-theme$/],
  [{ 'md-publish.yml': 'theme: a', 'a/theme.yml': 'name: A\nparent: gone' }, /^a\/theme.yml:2:1 invalid-theme$/],
  [{ 'md-publish.yml': 'theme: a', 'a/theme.yml': 'parent: b', 'b/theme.yml': 'parent: a' }, /^b\/theme.yml:1:1/],
  [{ 'data/a.yml': 'a: 1\nb: c: d\n' }, /^data\/a.yml:2:\d+ invalid-data$/],
  [{ 'data/a.json': '{\n"a": 1,\n"b": }' }, /^data\/a.json:3:\d+ invalid-data$/],
  [{ 'data/a.toml': 'a = 1\nb = \n' }, /^data\/a.toml:2:\d+ invalid-data$/],
  [{ 'data/a.json': '1', 'data/a.yml': '2' }, /^data\/a.yml:1:1 invalid-data$/],
  [{ 'words/en.yml': 'next: [a]' }, /^words\/en.yml:1:1 invalid-data$/],
])('%j is one error', async (files, spot) => {
  const { spots, failed } = await buildFiles({ ...content, ...files });
  expect(spots).toEqual([expect.stringMatching(spot)]);
  expect(failed).toBe(true);
});

test("a site's own variables do not disturb the built-in templates", async () => {
  const own = '{% extends "!post.html" %}{% set t = 1 %}{% set theme = "dark" %}{% set page = 2 %}';
  const [plain, site] = [await buildFiles(content), await buildFiles({ ...content, 'templates/post.html': own })];
  expect(site.read('a/index.html')).toBe(plain.read('a/index.html'));
});

test('data keeps its numbers, and folders nest', async () => {
  const site = await buildFiles({
    ...content,
    'data/shop/tea.yml': 'price: 12\nsince: 2020-02-03\nopen: false',
    'templates/post.html':
      '{% set t = data.shop.tea %}{{ t.price + 1 }} {{ t.since | date("%Y") }} {{ "shut" if not t.open }}',
  });
  expect(site.read('a/index.html')).toBe('13 2020 shut');
});

test('front matter picks a template, and a leftover layout counts only where one exists', async () => {
  const site = await buildFiles({
    'content/a.md': post({ template: 'wide' }),
    'content/b.md': post({ layout: 'wide' }),
    'content/c.md': post({ layout: 'archive' }),
    'content/d.md': post({ template: 'wid.html' }),
    'templates/wide.html': 'wide',
  });
  expect(['a', 'b'].map((name) => site.read(`${name}/index.html`))).toEqual(['wide', 'wide']);
  for (const name of ['c', 'd']) expect(site.read(`${name}/index.html`)).toContain('Some text.');
  expect(site.spots).toEqual(['content/d.md:4:11 unknown-template']);
  expect(site.diagnostics[0]).toMatchObject({ severity: 'warning', hint: 'Did you mean "wide.html"?' });
});

test('an index.md with a template is the whole home page', async () => {
  const site = await buildFiles({
    ...content,
    'content/index.md': '---\ntemplate: front.html\n---\nWelcome\n',
    'templates/front.html': '{{ post.html | trim }}{{ posts | length }}',
  });
  expect(site.read('index.html')).toBe('<p>Welcome</p>1');
});

test("a shortcode's arguments are data, and it overrides a built-in one", async () => {
  const body = '{{< box tone="{{ 7 * 7 }} <b>" >}}\nSome **text**\n{{< /box >}}\n\n{{< youtube abc >}}';
  const site = await buildFiles({
    'content/a.md': post({}, body),
    'templates/shortcodes/box.html': '<aside>{{ tone }}|{{ args.tone | length }}{{ inner }}</aside>\n',
    'templates/shortcodes/youtube.html': '<a href="{{ "/a/" | url }}">video {{ args[0] }}</a>',
  });
  expect(site.spots).toEqual([]);
  expect(site.read('a/index.html')).toMatch(
    /<aside>\{\{ 7 \* 7 \}\} (&lt;|&#x3C;)b(&gt;|>)\|15\s*(<p>)?Some <strong>text/,
  );
  expect(site.read('a/index.html')).toContain('<a href="/blog/a/">video abc</a>');
});

test("a shortcode's mistake names its line and the post", async () => {
  const { spots, diagnostics } = await buildFiles({
    'content/a.md': post({}, '{{< bad >}}'),
    'templates/shortcodes/bad.html': '\n{{ 1 | nope }}',
  });
  expect(spots).toEqual(['templates/shortcodes/bad.html:2:8 template-error']);
  expect(diagnostics[0].message).toContain('content/a.md');
});

test("plugins add filters and globals, whose results are escaped, and leave the built-in theme's alone", async () => {
  const site = await buildFiles({
    ...content,
    'md-publish.yml': 'plugins: [extra.mjs]',
    'extra.mjs':
      'export default { filters: { date: (v) => `<${typeof v}>` }, globals: { twice: (n) => n * 2, n: 4 } };',
    'templates/post.html': adding('{{ post.html | date }} {{ twice(n) }}'),
  });
  expect(site.read('a/index.html')).toMatch(/March 1, 2024[^]*\[&lt;string&gt; 8\]/);
});

test('where user code is refused, no template of the site is run or blamed', async () => {
  const files = {
    'content/a.md': post({ template: 'own' }, '{{< box >}}inside{{< /box >}}'),
    'templates/own.html': 'OWN {{ 1 | nope }}',
    'templates/base.html': '{% broken',
    'templates/shortcodes/box.html': 'OWN',
  };
  const site = await buildFiles(files, { userCode: 'refuse' });
  expect(site.diagnostics.filter(({ code }) => /template|tag/.test(code))).toEqual([]);
  expect(site.read('a/index.html')).toContain('inside');
  expect(site.read('a/index.html')).not.toContain('OWN');
});
