import fs from 'node:fs';
import path from 'node:path';
import { parse, stringify } from 'yaml';
import { workflowsFor } from '../../src/scaffold/workflows.ts';
import { root } from '../support/folders.js';
import { mistakesIn } from '../support/workflows.js';

const read = (name) => fs.readFileSync(path.join(root, name), 'utf8');
const namesIn = (folder) => fs.readdirSync(path.join(root, folder)).map((name) => `${folder}/${name}`);

// The docs also show a workflow's jobs or steps alone.
function complete(text) {
  const part = parse(text);
  const job = { 'runs-on': 'ubuntu-latest', ...(Array.isArray(part) ? { steps: part } : part) };
  return stringify(part.jobs ? { on: 'push', ...part } : { on: 'push', jobs: { job } });
}

const inDocs = ['README.md', ...namesIn('docs')]
  .filter((name) => name.endsWith('.md'))
  .flatMap((name) =>
    [...read(name).matchAll(/^( *)```ya?ml\n([^]*?)^\1```/gm)]
      .map(([, , text]) => text)
      .filter((text) => /^\s*(- )?(jobs|uses):/m.test(text))
      .map((text, index) => [`${name}, example ${index + 1}`, complete(text)]),
  );

test.each([
  ...namesIn('.github/workflows').map((name) => [name, read(name)]),
  ...[undefined, 'my: posts'].flatMap((content) =>
    Object.entries(workflowsFor({ content })).map(([name, text]) => [`${name} from init, content ${content}`, text]),
  ),
  ...inDocs,
])('%s is valid', async (_, text) => {
  expect(await mistakesIn(text)).toEqual([]);
});

test.each(inDocs.filter(([, text]) => parse(text).permissions))(
  '%s can read the Pages settings of a private repository',
  (_, text) => {
    expect(parse(text).permissions.pages).toMatch(/read|write/);
  },
);

test('the examples of the docs are found', () => {
  expect(inDocs.map(([name]) => name)).toContain('README.md, example 1');
});

test.each([
  ['runs-on', 'run-on', /run-on/],
  ['*/6', '*/x', /cron/i],
  ['content:', 'contnet:', /No input contnet/],
  ['content: a', 'content: ${{ gitub.ref }}', /gitub/],
])('%s mistyped as %s is found', async (right, wrong, message) => {
  expect((await mistakesIn(workflowsFor({ content: 'a' }).schedule.replace(right, wrong))).join()).toMatch(message);
});
