import fs from 'node:fs';
import path from 'node:path';
import YAML from 'yaml';
import { readInputs } from '../../src/action/inputs.ts';
import { root } from '../support/folders.js';

const manifest = YAML.parse(fs.readFileSync(path.join(root, 'action.yml'), 'utf8'));

function read(inputs) {
  for (const name of Object.keys(manifest.inputs)) process.env[`INPUT_${name.toUpperCase()}`] = inputs[name] ?? '';
  return readInputs();
}

test('an empty input means the same as its default in action.yml', () => {
  const defaults = Object.entries(manifest.inputs).map(([name, input]) => [name, input.default]);
  expect(read({})).toEqual(read(Object.fromEntries(defaults)));
});

test.each([
  [{ keep: 'docs/**\r\n\n *.{pdf,zip}, old ' }, { keep: ['docs/**', '*.{pdf,zip}', 'old'] }],
  [
    { strict: 'True', drafts: 'FALSE' },
    { strict: true, drafts: false },
  ],
  [{ branch: 'refs/heads/sites/blog' }, { branch: 'sites/blog' }],
  [{ repository: 'octo/site.git' }, { repository: 'octo/site' }],
  [{ target: 'pages' }, { artifactName: 'github-pages', retentionDays: 1 }],
  [
    { target: 'artifact', 'retention-days': '0' },
    { artifactName: 'site', retentionDays: undefined },
  ],
])('reads %j', (inputs, expected) => {
  expect(read(inputs)).toMatchObject(expected);
});

test.each([
  ['target', 'deploy'],
  ['strict', 'yes'],
  ['site-url', 'ftp://example.org'],
  ['branch', '--force'],
  ['branch', 'a:b'],
  ['branch', 'a..b'],
  ['branch', 'HEAD'],
  ['source-branch', 'refs/tags/v1'],
  ['repository', 'https://github.com/octo/site'],
  ['repository', 'octo/..'],
  ['keep', '!docs'],
  ['artifact-name', 'a/b'],
  ['retention-days', '-1'],
  ['timeout', '10m'],
  ['timeout', '0'],
])('refuses %s: %s', (name, value) => {
  expect(() => read({ [name]: value })).toThrow(`The input "${name}" cannot`);
});
