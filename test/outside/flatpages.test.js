import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { decodeHTML } from 'entities';
import { runCli } from '../support/bundle.js';
import { makeFolder, readFiles, root, writeFiles } from '../support/folders.js';

const blog = readFiles(path.join(root, 'test', 'fixtures', 'flatpages'));
const addresses = ['', 'first.html', 'sub/second.html', 'about.html', 'tag/kitchen/', 'tag/Slow food/', 'colophon/'];

// Debian's own Python is the one that has Flask, Flask-FlatPages and Jinja2.
const askFlask = `
import json, sys
from app import app
pages = [app.test_client().get('/' + path, base_url='https://example.org/blog/') for path in sys.argv[1:]]
assert all(page.status_code == 200 for page in pages)
print(json.dumps([page.get_data(as_text=True) for page in pages]))`;

/** Jinja2 writes quotes as other entities, and Python-Markdown other line breaks. Any other sign must stay escaped. */
const plain = (html) =>
  html
    .replace(/&#?\w+;/g, (entity) => `&#${decodeHTML(entity).codePointAt(0)};`)
    .replace(/\s+/g, ' ')
    .trim();

let expected;
beforeAll(() => {
  const printed = execFileSync('/usr/bin/python3', ['-c', askFlask, ...addresses], { cwd: makeFolder(blog) });
  expected = JSON.parse(printed).map(plain);
});

async function build(cwd) {
  const { stdout } = await runCli(cwd, ['build', '--format', 'json', '--site-url', 'https://example.org/blog/']);
  return JSON.parse(stdout).diagnostics;
}

const pageAt = (cwd, address) =>
  plain(fs.readFileSync(path.join(cwd, '_site', address.replace(/(?<=^|\/)$/, 'index.html')), 'utf8'));

test('a Flask-FlatPages repository, untouched, gives the pages that Flask gives', async () => {
  const cwd = makeFolder(blog);
  expect(await build(cwd)).toEqual([]);
  expect(expected[1]).toContain('<strong>three</strong>');
  expect(addresses.map((address) => pageAt(cwd, address))).toEqual(expected);
  expect(readFiles(path.join(cwd, '_site'))['static/css/site.css']).toEqual(blog['static/css/site.css']);
});

/** Does what a hint says, to the file and line of its message. Each gives the files to write. */
const remedies = [
  [/^Rename it to (\S+)\.$/, ({ file, text }, name) => ({ [file]: null, [`templates/${name}`]: text })],
  [/add (templates\/\S+) with the one line (.*)\.$/, (_, file, line) => ({ [file]: line })],
  [
    /^Write \{\{ (\w+)(\.\w+) \}\}/,
    ({ file, text, line }, name, attribute) => {
      const lines = text.split('\n');
      const mended = lines[line - 1].replace(
        /url_for\('\w+'(?:, \w+=(\w+)[^)]*)?\)/,
        (_, own) => (own ?? name) + attribute,
      );
      return { [file]: lines.with(line - 1, mended).join('\n') };
    },
  ],
  [
    /^Write "(template: (\w+)\.html)" in the front matter of a page/,
    (_, key, name) => ({
      [`pages/${name}.md`]: `title: How this is made\npermalink: /${name}/\nunlisted: true\n${key}\n`,
    }),
  ],
];

test('with its pages and templates alone, following the messages leads to the same pages', async () => {
  const config =
    'content: pages\npermalink: /:path.html\npage-permalink: /:path.html\ntaxonomies: { tags: /tag/:slug/ }';
  const cwd = makeFolder({ ...blog, 'md-publish.yml': config });
  writeFiles(cwd, { 'app.py': null });

  const told = await build(cwd);
  expect(told.map(({ file, code }) => `${file} ${code}`)).toEqual([
    'templates/_list.html template-error',
    'templates/base.html template-error',
    'templates/colophon.html unused-template',
    'templates/index.html unused-template',
    'templates/page.html unused-template',
  ]);
  let rounds = 0;
  for (let messages = told; messages.length > 0; messages = await build(cwd)) {
    expect(++rounds).toBeLessThan(3);
    for (const { file, line, hint } of messages) {
      const [pattern, follow] = remedies.find(([one]) => one.test(hint));
      const text = fs.readFileSync(path.join(cwd, file), 'utf8');
      writeFiles(cwd, follow({ file, line, text }, ...pattern.exec(hint).slice(1)));
    }
  }

  // With no app to say otherwise, static files are at the root and a tag's address is its slug.
  const ours = (text) => text.replace('/static/', '/').replace(/tag\/Slow(%20| )food/, 'tag/slow-food');
  expect(addresses.map((address) => pageAt(cwd, ours(address)))).toEqual(expected.map(ours));
});
