import { checkSite } from '../../src/pipeline/check.ts';
import { planBuild } from '../../src/pipeline/plan.ts';
import { makeFolder, post } from '../support/folders.js';
import { buildFiles, siteUrl } from '../support/site.js';

const content = { 'content/a.md': post({ title: 'A' }), 'content/b.md': post({ title: 'B', date: '2024-01-01' }) };
const inBlock = (text) => `{% extends "!post.html" %}\n{% block content %}\n${text}\n{% endblock %}\n`;

test.each([
  ['<p>{{ post.title | uper }}</p>', '3:20', 'There is no filter "uper".', 'Did you mean "upper"?'],
  ['  {{ nothing() }}', '3:6', 'There is no macro or function "nothing".', 'imported'],
  ['{{ post.title.shout() }}', '3:4', 'A text has no method "shout".', 'spelling'],
  ['{{ "soon" | date }}', '3:13', '"soon" is not a date.', 'post.date'],
  ['{% for x in 5 %}{% endfor %}', '3:13', 'A number is not a list.', 'Give a list'],
  ['{% for a, b in posts %}{% endfor %}', '3:16', 'A post cannot be split', 'one name'],
  ['{{ 1 if post is defind }}', '3:17', 'There is no test "defind".', '"defined"'],
  ['{{ [1] | sort(revers=true) }}', '3:10', 'There is no argument "revers".', '"reverse"'],
  ['{% include "partials/footr.html" %}', '3:4', 'There is no template', 'partials/footer.html'],
  ['{% from "macros/parts.html" import tim %}', '3:4', 'named "tim"', '"time"'],
  ['{% raw %}\n\n{% endraw %}\n😀 {{ 1 / 0 }}', '6:8', 'This divides by zero.', 'divisor'],
  ['{% macro a() %}{{ a() }}{% endmacro %}{{ a() }}', '3:19', 'without end', 'circle'],
  ['{% if post %}\ntext', '5:4', 'The tag {% endblock %} belongs to nothing', '{% endif %}'],
  ['{% fore x in y %}', '3:4', 'There is no tag {% fore %}.', '{% for %}'],
  ['<p>{{ post.title </p>\n<p>{{ post.url }}</p>', '3:4', 'This {{ is never closed.', '}}'],
  ['{{ "a }}', '3:1', 'A quote here is never closed.', 'quote'],
  ['{{ post.title post.url }}', '3:15', 'The expression should end here.', '}}'],
  ['{{ 1 + }}', '3:8', 'A value is missing before }}.', 'Write'],
  ['{{ "{:.2q}".format(1) }}', '3:4', 'The format "{:.2q}" is not known.', '{:,.2f}'],
  ['{{ "{!r}".format(1) }}', '3:4', 'The format "{!r}" is not known.', '{:,.2f}'],
  ['{{ "%q" | format(1) }}', '3:11', 'The format "%q" is not known.', '%.2f'],
  ['{{ "%d" | format("a") }}', '3:11', 'A text cannot be written as a number.', 'Give a number'],
  ['{{ post.date.strftime("%Q") }}', '3:4', 'There is no date code "%Q".', '%j'],
  ['{% raw %}a', '3:4', 'This {% raw %} is never closed.', 'endraw'],
  ['a {# note', '3:3', 'This comment is never closed.', '#}'],
  ['{% block content %}{% endblock %}', '2:4', 'defined twice', 'self.content()'],
])('%j is an error at %s', async (text, spot, message, hint) => {
  const { spots, diagnostics, failed } = await buildFiles({ ...content, 'templates/post.html': inBlock(text) });
  expect(spots).toEqual([`templates/post.html:${spot} template-error`]);
  expect(diagnostics[0]).toMatchObject({
    message: expect.stringContaining(message),
    hint: expect.stringContaining(hint),
  });
  expect(failed).toBe(true);
});

test('a tag that is never closed is reported where it opens, with CRLF and a BOM too', async () => {
  const { spots } = await buildFiles({ ...content, 'templates/x.html': '\ufeff<p>\r\n {% for a in b %}\r\n</p>\r\n' });
  expect(spots).toEqual(['templates/x.html:2:5 template-error']);
});

test('a mistake in a macro of a theme is placed there, and names the post', async () => {
  const { diagnostics } = await buildFiles({
    ...content,
    'md-publish.yml': 'theme: look',
    'look/templates/m.html':
      '{% macro show(p) %}\n{% if p.title == "B" %}\n  {{ p.title | nope }}{% endif %}{% endmacro %}',
    'look/templates/part.html': '{% import "m.html" as m %}{{ m.show(post) }}',
    'templates/post.html': inBlock('{% include "part.html" %}'),
  });
  expect(diagnostics).toEqual([
    expect.objectContaining({
      file: 'look/templates/m.html',
      line: 3,
      column: 16,
      message: 'There is no filter "nope". Found in rendering content/b.md.',
    }),
  ]);
});

test('a template that extends itself is told about "!"', async () => {
  const { diagnostics } = await buildFiles({ ...content, 'templates/post.html': '{% extends "post.html" %}' });
  expect(diagnostics.map(({ hint }) => hint)).toEqual(['Write {% extends "!post.html" %} for the one below.']);
});

test('templates that extend each other are an error', async () => {
  const { diagnostics } = await buildFiles({ ...content, 'templates/base.html': '\n{% extends "page.html" %}' });
  expect(diagnostics).toEqual([expect.objectContaining({ line: 2, message: expect.stringContaining('without end') })]);
});

test('an override that lacks what a built-in template needs is the one blamed', async () => {
  const { spots } = await buildFiles({ ...content, 'templates/macros/icons.html': '' });
  expect(spots).toEqual(['templates/macros/icons.html:1:1 template-error']);
});

test('a mistyped name is a warning, and a missing front matter key is none', async () => {
  const text =
    '{{ post.titel }}\n{{ psot.title }}\n{{ post.mood }}\n{{ post.meta.mood }}{{ term.name }}{% set date = post.updated %}{{ date.year }}';
  const { diagnostics, failed } = await buildFiles({ ...content, 'templates/post.html': inBlock(text) });
  expect(diagnostics.map(({ code, line, hint }) => [code, line, hint])).toEqual([
    ['template-name', 3, 'Did you mean "title"?'],
    ['template-name', 4, 'Did you mean "post"?'],
    ['template-name', 5, 'A front matter key is under "meta.mood".'],
  ]);
  expect(failed).toBe(false);
});

test('a block that no ancestor has is a warning, unless it is nested or called', async () => {
  const lines = [
    '{% extends "!post.html" %}',
    '{% block contnet %}a{% endblock %}',
    '{% block footer %}{% block own %}{{ self.note() }}{% endblock %}{% endblock %}',
    '{% block note %}b{% endblock %}',
  ];
  const { spots, diagnostics } = await buildFiles({ ...content, 'templates/post.html': lines.join('\n') });
  expect(spots).toEqual(['templates/post.html:2:4 template-name']);
  expect(diagnostics[0].hint).toBe('Did you mean "content"?');
});

test('a check finds a mistake that shows only in rendering', async () => {
  const cwd = makeFolder({ ...content, 'templates/archive.html': '\n{{ posts | nope }}' });
  const options = { cwd, output: '_site', findSiteUrl: () => siteUrl, now: Date.parse('2025-01-01') };
  const { report } = await checkSite(await planBuild({ ...options, purpose: 'check', userCode: 'run' }));
  expect(report.diagnostics).toEqual([
    expect.objectContaining({
      file: 'templates/archive.html',
      line: 2,
      message: expect.stringContaining('the archive'),
    }),
  ]);
});

test("a plugin's failing filter names the plugin", async () => {
  const { diagnostics } = await buildFiles({
    ...content,
    'md-publish.yml': 'plugins: [extra.mjs]',
    'extra.mjs': 'export default { filters: { boom() { throw new Error("no luck"); } } };',
    'templates/post.html': inBlock('{{ 1 | boom }}'),
  });
  expect(diagnostics).toEqual([
    expect.objectContaining({ line: 3, message: expect.stringContaining('of the plugin extra.mjs fails: no luck.') }),
  ]);
});
