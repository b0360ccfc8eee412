import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const content = {
  'md-publish.yml': 'page-size: 1\nparams: { motto: Dig, camelCase: { innerKey: 1 } }',
  'content/a.md': post({ title: 'A & B', tags: '[Rust]', mood: 'calm', image: '/a.svg', id: 'k' }, 'The *text*.'),
  'content/sub/b.md': post({ title: 'B', date: '2024-01-01', tags: '[Rust]' }),
  'content/c.md': post({ title: 'C', date: '2023-01-01' }),
  'content/about.md': post({ title: 'About', date: undefined }),
  'static/a.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'static/css/a b.css': '',
  'data/menu.yml': 'main: []',
};

/** Builds one site in which each row is a line of a template. */
const buildRows = (name, rows) =>
  buildFiles({ ...content, [`templates/${name}`]: rows.map(([source]) => source).join('\n') });

describe('the names that Jinja blogs use', () => {
  const rows = [
    ['{{ page.html }}', '<p>The <em>text</em>.</p>'],
    ['{{ page }}{{ content }}{{ content | safe }}', '<p>The <em>text</em>.</p>'.repeat(3)],
    ['{{ page.date }} {{ page.date.strftime("%d %b") }} {{ page.meta.date.year }}', '2024-03-01 01 Mar 2024'],
    ['{{ page.meta.title }} {{ title }} {{ page["title"] }}', 'A &amp; B A &amp; B A &amp; B'],
    ['{{ page.mood }} {{ post.mood }} {{ posts | selectattr("mood") | length }} {{ page.tags }}', 'calm calm 1 Rust'],
    ['{% for p in pages %}{{ p.path }} {% endfor %}', 'a sub/b c about '],
    ['{{ post.image }} {{ post.image | absolute_url }}', '/blog/a.svg https://example.org/blog/a.svg'],
    ['{{ post.image | tojson }}', '{"url":"/blog/a.svg","alt":""}'],
    ['{{ post.id }} {{ site.pages[0].id }}', 'https://example.org/blog/#id=k https://example.org/blog/about/'],
    ['{{ site.params.motto }} {{ site.settings.params.camelCase.innerKey }}', 'Dig 1'],
    ['{{ url_for("static", filename="css/a b.css") }}', '/blog/css/a%20b.css'],
    [
      '{{ url_for("blog.static", filename="a.svg", v=2, _anchor="x", _external=True) }}',
      'https://example.org/blog/a.svg?v=2#x',
    ],
    ['{% with title = post.meta.other %}[{{ title }}]{% endwith %}', '[]'],
    ['{% macro m(content) %}{% if true %}[{{ content }}]{% endif %}{% endmacro %}{{ m() }}', '[]'],
  ];
  let site;
  beforeAll(async () => (site = await buildRows('post.html', rows)));

  test('bring no message', () => expect(site.diagnostics).toEqual([]));
  test.each(rows.map((row, line) => [...row, line]))('%s', (_, expected, line) => {
    expect(site.read('a/index.html').split('\n')[line]).toBe(expected);
  });
});

test('`pages` on a tag is all of its list, and `tag` is that tag', async () => {
  const { read, diagnostics } = await buildRows('tag.html', [['{{ tag }} {{ title }}: {{ pages }} / {{ posts }}']]);
  expect([read('tags/rust/index.html'), diagnostics]).toEqual(['Rust Rust: A &amp; B, B / A &amp; B', []]);
});

describe('an undefined name', () => {
  const rows = [
    ['{{ titel }}', '4', 'Did you mean "title"?'],
    ['{{ date | date }}', '4', 'Did you mean "post.date"?'],
    ['{{ "by " ~ motto }}', '12', 'Did you mean "site.params.motto"?'],
    ['{{ site_title | upper }}', '4', 'Did you mean "site.title"?'],
    ['{{ article.title }}', '4', 'Did you mean "post"?'],
    ['{% for a in articles if a.date %}{% endfor %}', '13', 'Did you mean "posts"?'],
    ['{% for entry in posts %}{{ entyr }}{% endfor %}', '28', 'Did you mean "entry"?'],
    ['{% with list = entries %}{% for a in list %}{% endfor %}{% endwith %}', '16', 'Did you mean "posts"?'],
    ['{{ config.NAME }}', '4', '"site.params"'],
    ['{{ tag }}', '4', '"post.tags"'],
    ['{{ "a" if not post else zebra }}', '25', '"site.params.zebra"'],
    ['{{ page.htlm }}', '4', 'Did you mean "html"?'],
    ['{{ page.meta.titel }}', '4', 'Did you mean "title"?'],
    ['{{ site.params.moto }}', '4', 'Did you mean "motto"?'],
    ['{% for a in data.menu.side %}{% endfor %}', '13', 'It has main.'],
    ['{% if x1 %}{{ x1 }}{% endif %}{{ x2 if x2 }}{{ x3 or "" }}{{ x4 | trim | default("") }}{{ x5 is defined }}'],
    ['{% if page.x6 and site.params.x7 %}{% endif %}{{ post.meta.x8 }}{{ page.meta.x8 }}{{ term.name }}'],
    ['{% if not post %}{% set x9 = 1 %}{% endif %}{{ x9 }}{% set x10 = x11 %}{% if x10 %}{% endif %}'],
    ['{{ page.subtitle }}{{ page.mood }}{{ post.image.width }}{% macro m(a) %}{{ a }}{% endmacro %}{{ m() }}'],
  ];
  let site;
  beforeAll(async () => (site = await buildRows('post.html', rows)));

  test.each(rows.map(([source, column, hint], index) => [source, column, hint, index + 1]))(
    '%s',
    (_, column, hint, line) => {
      const notice = { severity: 'notice', code: 'undefined-name', column: Number(column) };
      expect(site.diagnostics.filter((one) => one.line === line)).toMatchObject(
        hint ? [{ ...notice, hint: expect.stringContaining(hint) }] : [],
      );
    },
  );
});

test('each link that url_for cannot make is told in one run, with our way to make it', async () => {
  const rows = [
    ['{{ url_for("index") }}', '{{ site.home }}'],
    ['{{ url_for("page", path=page.path) }}', '{{ post.url }}'],
    ['{{ url_for("show", tag="x") }}', '{{ tag.url }}'],
    ['{{ url_for("atom_feed") }}', '{{ site.feeds.atom }}'],
    ['{{ url_for("archives") }}', '{{ site.lists.archive }}'],
    ['{{ url_for("about") }}', '{{ "/about/" | url }}'],
    ['{{ url_for("static", filename="b.css") }}', 'static/'],
  ];
  const { diagnostics } = await buildRows('post.html', rows);
  expect(diagnostics).toMatchObject(
    rows.map(([source, hint], index) => ({
      code: source.includes('static') ? 'broken-link' : 'template-error',
      line: index + 1,
      column: 4,
      hint: expect.stringContaining(hint),
    })),
  );
});

test('a shortcode links to a static file with url_for', async () => {
  const { read, diagnostics } = await buildFiles({
    ...content,
    'content/c.md': post({}, '{{< get >}}'),
    'templates/shortcodes/get.html': '<a href="{{ url_for("static", filename="a.svg") }}">Get</a>',
  });
  expect(diagnostics).toEqual([]);
  expect(read('c/index.html')).toContain('<a href="/blog/a.svg">Get</a>');
});

test('a base with no place for the content of built-in templates is told so once', async () => {
  const { diagnostics } = await buildRows('base.html', [['<body>{% block body %}{% endblock %}</body>']]);
  expect(diagnostics).toMatchObject([{ severity: 'notice', code: 'missing-block', file: 'templates/base.html' }]);
});
