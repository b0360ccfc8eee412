import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

async function unusedIn(templates, files = {}) {
  const { diagnostics } = await buildFiles({
    'content/a.md': post(),
    ...Object.fromEntries(Object.entries(templates).map(([name, text]) => [`templates/${name}`, text])),
    ...files,
  });
  expect(diagnostics.filter(({ code, severity }) => code !== 'unused-template' || severity !== 'notice')).toEqual([]);
  return Object.fromEntries(diagnostics.map(({ file, hint }) => [file, hint]));
}

test('a template that nothing uses is named, with the name that would use it', async () => {
  const templates = {
    'index.html': '{% include "_list.html" %}',
    '_list.html': '',
    'archve.html': '',
    'cv.html': '',
    'atom.xml': '',
    // All of these have a use, if not today.
    'category.html': '',
    'wide.html': '{% import "./macros/own.html" as own %}{% include "cards/" ~ page.kind ~ ".html" %}',
    'macros/own.html': '',
    'cards/page.html': '',
    'later.html': '',
    'shortcodes/spare.html': '',
  };
  const files = {
    'content/b.md': post({ date: undefined, template: 'wide' }),
    'content/c.md': post({ draft: true, layout: 'later' }),
    'md-publish.yml': 'theme: look',
    'look/templates/optional.html': '',
    'look/templates/single.html': '',
  };
  expect(await unusedIn(templates, files)).toEqual({
    'look/templates/single.html': 'Rename it to post.html.',
    'templates/index.html': 'Rename it to home.html.',
    'templates/archve.html': 'Rename it to archive.html.',
    'templates/cv.html': expect.stringContaining('"template: cv.html"'),
    'templates/atom.xml': expect.stringContaining('built for you'),
  });
});

test('a name that is computed may be any template, but does not hide a misnamed one', async () => {
  const templates = { 'post.html': '{% include post.meta.part ignore missing %}', 'cv.html': '', 'index.html': '' };
  expect(Object.keys(await unusedIn(templates))).toEqual(['templates/index.html']);
});

test('a page.html that replaces the built-in one is told that posts do not use it', async () => {
  expect(await unusedIn({ 'page.html': '{{ page.html }}' })).toEqual({
    'templates/page.html': expect.stringContaining('{% extends "page.html" %}'),
  });
  expect(await unusedIn({ 'page.html': '{% extends "!page.html" %}' })).toEqual({});
});
