import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import YAML from 'yaml';
import { defaultSettings } from '../../src/config/defaults.ts';
import { readConfig } from '../../src/config/read.ts';
import { configShape } from '../../src/config/shape.ts';
import { frontMatterSchema } from '../../src/frontmatter/json-schema.ts';
import { makeFolder, root } from '../support/folders.js';

const read = (text, files) => readConfig({ cwd: makeFolder({ 'md-publish.yml': text, ...files }) });
const fitsSchema = new Ajv({ allowUnionTypes: true }).compile(configShape.schema);
const about = [{ title: 'About', url: '/about/' }];

test('no config, and an empty one, give the defaults', async () => {
  const cwd = makeFolder();
  expect(await readConfig({ cwd })).toMatchObject({
    config: { settings: defaultSettings },
    problems: [],
    inputs: [path.join(cwd, 'md-publish.yml'), path.join(cwd, 'md-publish.yaml')],
  });
  expect((await read('# nothing yet\ntitle:\n')).config.settings).toEqual(defaultSettings);
});

test('the config may be md-publish.yaml or a named file, but not both names, and a named file must exist', async () => {
  const cwd = makeFolder({ 'md-publish.yaml': '\ufefftitle: A\r\n', 'x/site.json': '{"title": "B"}' });
  expect((await readConfig({ cwd })).config.settings.title).toBe('A');
  expect((await readConfig({ cwd, file: 'x/site.json' })).config.settings.title).toBe('B');
  await expect(readConfig({ cwd, file: 'gone.yml' })).rejects.toThrow('The config file gone.yml does not exist.');
  expect((await read('', { 'md-publish.yaml': '' })).problems).toMatchObject([{ file: 'md-publish.yaml' }]);
});

test.each([
  ['title: 2024\npage-size: 5\ndate-order: dmy', { title: '2024', pageSize: 5, dateOrder: 'dmy' }],
  ['language: no', { language: 'no' }],
  ['author: A <a@example.org>', { author: { name: 'A', email: 'a@example.org' } }],
  ['author: {name: A, url: "https://example.org/"}', { author: { name: 'A', url: 'https://example.org/' } }],
  ['nav: {About: /about/}', { nav: about }],
  ['nav:\n  - About: /about/', { nav: about }],
  ['nav:\n  - {name: About, url: /about/}', { nav: about }],
  ['nav: [/about/]', { nav: about }],
  ['nav: []', { nav: [] }],
  [
    'social: [a@example.org, "https://www.example.org/a"]',
    { social: [{ title: 'a@example.org', url: 'mailto:a@example.org' }, { title: 'example.org' }] },
  ],
  ['languages: [nl, pt_BR]', { language: 'nl', languages: [{ code: 'nl' }, { code: 'pt-BR' }] }],
  [
    'languages:\n  en:\n  de: Deutsch\n  nl: {title: T}',
    { languages: [{ code: 'en' }, { code: 'de', name: 'Deutsch' }, { code: 'nl', title: 'T' }] },
  ],
  ['languages:\n  - {code: nl, nav: {About: /about/}}', { languages: [{ code: 'nl', nav: about }] }],
  [
    'feeds: {limit: 5, paths: {/feed.xml: /atom.xml}}',
    { feeds: { limit: 5, content: 'full', paths: { 'feed.xml': 'atom.xml' } } },
  ],
  ['theme: a\ncss: [b, c]\nexclude: "*.psd"', { theme: ['a'], css: ['b', 'c'], exclude: ['*.psd'] }],
  ['rules: {broken-link: error, missing-alt: off}', { rules: { 'broken-link': 'error', 'missing-alt': 'off' } }],
  ['markdown: {hard-breaks: true}', { markdown: { hardBreaks: true, emoji: false } }],
  [
    'markdown: {link-patterns: [{pattern: "#(.+)", url: /$1}]}',
    { markdown: { linkPatterns: [{ pattern: '#(.+)', url: '/$1' }] } },
  ],
  ['markdown: {link-patterns: {"#(.+)": /$1}}', { markdown: { linkPatterns: [{ pattern: '#(.+)', url: '/$1' }] } }],
  ['timezone: Europe/Berlin\nencoding: latin1', { timezone: 'Europe/Berlin', encoding: 'windows-1252' }],
  ['timezone: +05:30', { timezone: 'UTC+5:30' }],
  ['permalink: /:categories/:year/:slug.html', { permalink: '/:categories/:year/:slug.html' }],
  ["date-format: d 'de' MMMM yyyy", { dateFormat: "d 'de' MMMM yyyy" }],
  ['date-format: "%Y-%-j"', { dateFormat: '%Y-%-j' }],
  ['date-format: "%-d %B %Y"', { dateFormat: '%-d %B %Y' }],
  ['date-format: MMMM Do [of] YYYY', { dateFormat: 'MMMM Do [of] YYYY' }],
  ['accent: oklch(60% 0.1 150 / 0.9)', { accent: 'oklch(60% 0.1 150 / 0.9)' }],
  ['schema: {required: [a]}', { schema: { required: ['a'] } }],
])('%j is read, and fits the JSON Schema', async (text, settings) => {
  expect(await read(text)).toMatchObject({ config: { settings }, problems: [] });
  expect(fitsSchema(YAML.parse(text))).toBe(true);
});

test.each([
  ['titel: A', '1:1', 'The config has no key "titel".', 'Did you mean "title"?'],
  ['pageSize: 5', '1:1', 'no key "pageSize"', 'Did you mean "page-size"?'],
  ['baseURL: x', '1:1', 'no key "baseURL"', 'Did you mean "url"?'],
  ['limit: 5', '1:1', 'no key "limit"', 'Indent it under "feeds".'],
  ['constructor: 5', '1:1', 'no key "constructor"', 'Remove it.'],
  ['feeds:\n  limt: 5', '2:3', '"feeds" has no key "limt".', 'Did you mean "limit"?'],
  ['title: A: b', '1:8', 'has a colon', 'title: "A: b"'],
  ['- a', '1:1', 'not a set of keys', 'key: value'],
  ['page-size: 0', '1:12', '"page-size" must be a whole number from 1 up, but it is "0".', 'digits'],
  ['feeds: {content: sumary}', '1:18', 'must be full or summary', 'Did you mean "summary"?'],
  ['feeds: true', '1:8', 'must be a set of keys', 'indented'],
  ['math: maybe', '1:7', 'true or false', 'true or false'],
  ['url: my blog', '1:6', 'must be a URL', 'https://'],
  ['timezone: Europe/Berln', '1:11', 'time zone', 'Did you mean "Europe/Berlin"?'],
  ['timezone: new york', '1:11', 'time zone', 'Did you mean "America/New_York"?'],
  ['timezone: local', '1:11', 'time zone', 'Europe/Berlin'],
  ['encoding: ansi', '1:11', 'encoding', 'windows-1252'],
  ['language: English', '1:11', 'language tag', 'pt-BR'],
  ['languages: [en, EN]', '1:12', 'different languages', '"en" only once'],
  ['permalink: /:yaer/:slug/', '1:12', 'permalink pattern', 'Did you mean ":year"?'],
  ['permalink: pretty', '1:12', 'permalink pattern', 'Put :slug in it'],
  ['permalink: /../:slug/', '1:12', 'permalink pattern', 'leads out of the site'],
  ['date-format: Jan 2, 2006', '1:14', 'a pattern', 'There is no code J.'],
  ['date-format: "%d %Q"', '1:14', 'a pattern', 'There is no code %Q.'],
  ['accent: "red; } body { display: none"', '1:9', 'CSS colour', 'teal'],
  ['accent: 0b6e4f', '1:9', 'CSS colour', 'Did you mean "#0b6e4f"?'],
  ['nav:\n  - title: A', '2:5', 'has no "url"', 'Give it url.'],
  ['nav: {A: "java script:x"}', '1:10', 'a path or URL', 'Link to a page'],
  ['social: {github: someone}', '1:18', 'must be a URL', 'whole URL'],
  ['rules: {broken-lnk: off}', '1:9', 'There is no rule "broken-lnk".', 'Did you mean "broken-link"?'],
  ['rules: {broken-link: fatal}', '1:22', 'error, warning, notice or off', 'error, warning, notice or off'],
  ['rules: {invalid-config: off}', '1:25', 'cannot be changed', 'Remove this line.'],
  ['markdown: {link-patterns: {"(a": /b}}', '1:28', 'regular expression', 'unterminated group'],
  ['schema: gone.json', '1:9', 'no file "gone.json"', 'working folder'],
  ['schema:\n  requierd: [a]', '2:3', '"requierd" is not a keyword, but "required" is', 'JSON Schema'],
  ['schema:\n  properties:\n    a: {type: text}', '3:15', 'The schema is not valid', 'JSON Schema'],
])('%j is an error at %s, and leaves the defaults', async (text, spot, message, hint) => {
  const { problems, config } = await read(text);
  const [line, column] = spot.split(':').map(Number);
  expect(problems).toEqual([
    {
      code: 'invalid-config',
      file: 'md-publish.yml',
      line,
      column,
      message: expect.stringContaining(message),
      hint: expect.stringContaining(hint),
    },
  ]);
  expect({ ...config.settings, nav: undefined }).toEqual(defaultSettings);
});

test.each([
  ['accent: #0b6e4f', 'cut-value', 'Put the value in quotes: accent: "#0b6e4f"'],
  ['language: nl\nlanguages: [en, nl]', 'ignored-value', 'Put "nl" first in "languages", or remove this line.'],
])('%j gets a warning', async (text, code, hint) => {
  expect((await read(text)).problems).toMatchObject([{ code, line: 1, hint }]);
});

test('the config is read in the encoding that it names', async () => {
  const bytes = Buffer.from('title: \xcd\xc9\xd2\nencoding: koi8-r', 'latin1');
  expect(await read(bytes)).toMatchObject({ config: { settings: { title: 'мир' } }, problems: [] });
});

test('a key indented with a tab is one mistake, and not also an unknown key', async () => {
  expect((await read('feeds:\n\tlimit: 5')).problems).toMatchObject([
    { line: 2, hint: 'Indent with spaces:   limit: 5' },
  ]);
});

test('a schema is read from its file, where its mistakes are reported', async () => {
  const { config, inputs } = await read('schema: s.yml', { 's.yml': 'required: [a]' });
  expect([config.settings.schema, path.basename(inputs.at(-1))]).toEqual([{ required: ['a'] }, 's.yml']);
  expect((await read('schema: s.json', { 's.json': '{\n"type": 1,\n}' })).problems).toMatchObject([
    { file: 's.json', line: 2 },
  ]);
});

test('a schema outside the repository is not read', async () => {
  const cwd = path.join(makeFolder({ 'site/md-publish.yml': 'schema: ../s.json', 's.json': '{}' }), 'site');
  expect((await readConfig({ cwd })).problems).toMatchObject([{ message: 'The repository has no file "../s.json".' }]);
});

test('later stages can find where a value was written', async () => {
  const { config } = await read(
    'nav:\n  A: /a/\n  B: /b/\nfeeds:\n  paths:\n    /feed.xml: x\nlanguages:\n  - code: nl\n    title: T',
  );
  const spot = (...keys) => `${config.placeOf(...keys).line}:${config.placeOf(...keys).column}`;
  expect([
    spot('nav', 1, 'url'),
    spot('feeds', 'paths', 'feed.xml'),
    spot('feeds', 'hub'),
    spot('languages', 'nl', 'title'),
  ]).toEqual(['3:6', '6:16', '5:3', '9:12']);
});

test('every config in the pages on the config, moving and rules is sound', async () => {
  const pages = ['config', 'moving', 'rules'].map((name) =>
    fs.readFileSync(path.join(root, 'docs', `${name}.md`), 'utf8'),
  );
  const examples = [...pages.join('').matchAll(/```yaml\n([^]*?)```/g)];
  expect(examples.length).toBeGreaterThan(8);
  for (const [, text] of examples) expect((await read(text)).problems).toEqual([]);
});

test('the JSON Schemas refuse what the readers refuse', () => {
  const fitsHeader = new Ajv({ allowUnionTypes: true }).compile(frontMatterSchema());
  expect(
    fitsHeader({ title: 2024, date: '2024-03-01', tags: 'a, b', categories: null, published: '2024-03-01', other: {} }),
  ).toBe(true);
  expect([{ title: [] }, { draft: 'maybe' }, { tags: {} }].map((keys) => fitsHeader(keys))).toEqual([
    false,
    false,
    false,
  ]);
  expect(
    [{ titel: 'A' }, { 'page-size': 0 }, { rules: { nothing: 'off' } }].map((config) => fitsSchema(config)),
  ).toEqual([false, false, false]);
});
