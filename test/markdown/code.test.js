import { withoutPrompts } from '../../src/markdown/prompts.ts';
import { render } from '../support/markdown.js';

const fenced = async (language, code) => (await render(`\`\`\`${language}\n${code}\n\`\`\``)).html;

test.each([
  ['python3', 'import a', 'keyword">import'],
  ['jinja2', '{% if a %}', 'template-tag'],
  ['liquid', '{% if a %}', 'template-tag'],
  ['hcl', 'resource "a" { b = 1 }', 'keyword">resource'],
  ['terraform', 'b = 1', 'attr">b'],
  ['zig', 'const a = @import("std");', 'built_in">@import'],
  ['fish', 'set a $b', 'keyword">set'],
  ['env', 'A=b', 'attr">A'],
  ['console', '(venv) $ pip list', 'meta prompt_">(venv) $ <'],
  ['console', 'root@host:~# ls', 'meta prompt_">root@host:~# <'],
])('%s is highlighted', async (language, code, expected) => {
  expect(await fenced(language, code)).toContain(`hljs-${expected}`);
});

test.each([
  ['a long token', 'java', 'a1'.repeat(5000)],
  ['bare words', 'cpp', 'some bare words\n'.repeat(1000)],
  ['open here-documents', 'ruby', '<<A <<A\n'.repeat(4000)],
  ['one long line', 'css', 'a:'.repeat(10_000)],
])('code on which a grammar would take quadratic time stays plain: %s', async (_, language, code) => {
  expect(await fenced(language, `/* a */\n${code}`)).not.toContain('<span');
});

test('long code of the usual kind is highlighted', async () => {
  expect(await fenced('c', 'int add(int a, int b) {\n  return a + b; // sum\n}\n'.repeat(600))).toContain(
    'hljs-keyword',
  );
});

test.each([
  ['console', '# apt update\nHit:1 a', 'apt update\nHit:1 a'],
  ['shell', '# apt update\n# apt upgrade', 'apt update\napt upgrade'],
  ['bash', '(venv) $ pip list\nroot@host:/etc# ls\n[me@host ~]$ pwd', 'pip list\nls\npwd'],
  ['powershell', 'PS C:\\a> dir', 'dir'],
  ['bash', '# apt update first\napt upgrade $a', '# apt update first\napt upgrade $a'],
  ['console', '# remove it\n$ rm a', '# remove it\nrm a'],
  ['python', '# a note', '# a note'],
  ['pycon', '>>> if a:\n...     b', 'if a:\n    b'],
])('copying from %s: %j', (language, code, copied) => {
  expect(withoutPrompts(`${code}\n`, language)).toBe(copied);
});
