import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { excerptOf } from '../../src/report/excerpt.ts';
import { harmlessJson } from '../../src/report/harmless.ts';
import { formatDiagnostics } from '../../src/report/text.ts';
import { makeFolder } from '../support/folders.js';

const diagnostic = (fields) => ({
  severity: 'error',
  code: 'invalid-date',
  file: 'a.md',
  line: 2,
  column: 7,
  message: 'February 2023 has no day 30.',
  hint: 'Write a real day.',
  ...fields,
});

const format = (files, diagnostics, options) =>
  formatDiagnostics(diagnostics, { cwd: makeFolder(files), colour: false, ...options });

const source = '---\ndate: 2023-02-30\n';

test.each([
  ['UTF-8', source],
  ['a BOM and CRLF', `\ufeff${source.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${source}`, 'utf16le')],
])('shows the place, the line, a marker, the hint and a count for %s', (_, bytes) => {
  expect(format({ 'a.md': bytes }, [diagnostic()])).toBe(`a.md:2:7: error: February 2023 has no day 30. [invalid-date]
  2 | date: 2023-02-30
    |       ^
  hint: Write a real day.

1 error
`);
});

test('says nothing when there is nothing', () => {
  expect(format({}, [])).toBe('');
});

test('colour changes no text', () => {
  const [plain, coloured] = [false, true].map((colour) => format({ 'a.md': source }, [diagnostic()], { colour }));
  expect(coloured).not.toBe(plain);
  expect(stripVTControlCharacters(coloured)).toBe(plain);
});

test.each([
  ['a tab', '\tx', 2, 4],
  ['wide characters', '日本語x', 4, 6],
  ['an emoji', '🦀 x', 3, 3],
  ['a combining accent', 'e\u0301x', 3, 1],
  ['an escape character', '\u001b[0mx', 5, 4],
  ['a command that was escaped', '##[x', 4, 4],
  ['the end of the line', 'ab', 9, 2],
])('the marker lines up after %s', (_, line, column, indent) => {
  expect(excerptOf(line, column).indent).toBe(indent);
});

test('a long line is cut to the part around the spot', () => {
  const { text, indent } = excerptOf(`${'a'.repeat(5000)}X${'b'.repeat(5000)}`, 5001);
  expect(text).toBe(`…${'a'.repeat(70)}X${'b'.repeat(29)}…`);
  expect(text[indent]).toBe('X');
});

test('a rule that fires often is folded, and hides no other', () => {
  const many = Array.from({ length: 300 }, (_, index) =>
    diagnostic({ severity: 'warning', code: 'broken-link', line: index + 1 }),
  );
  const text = format({}, [diagnostic(), ...many]);
  expect(text.match(/\[broken-link\]/g)).toHaveLength(5);
  expect(text).toMatch(/and 295 more broken-link warnings[^]*\[invalid-date\][^]*\n1 error, 300 warnings\n$/);
});

test('quotes no picture, and no file behind a link that leads out', () => {
  const cwd = makeFolder({ 'a.png': 'PNG\0\0' });
  fs.symlinkSync(makeFolder({ 'a.md': 'private' }), path.join(cwd, 'out'), 'junction');
  const diagnostics = ['a.png', 'out/a.md', 'gone.md'].map((file) => diagnostic({ file, line: 1 }));
  expect(formatDiagnostics(diagnostics, { cwd, colour: false })).not.toContain('|');
});

describe('text from a post', () => {
  const pieces = ['::', ':', 'error', '##[', '#', '[', '\r', '\n', ' ', '\u001b[2J', '\u009b', '\u200b', '\u202e', 'a'];
  const hostile = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
  const expectHarmless = (text) => {
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(text.replaceAll('\u200b', '')).not.toMatch(/^\s*::|##\[/m);
  };

  test('is never an escape sequence or a workflow command', () => {
    const cwd = makeFolder();
    const property = fc.property(hostile, hostile, (text, file) => {
      fs.writeFileSync(path.join(cwd, 'a.md'), text);
      const diagnostics = [diagnostic({ line: 1, column: 3 }), diagnostic({ file, message: text, hint: text })];
      expectHarmless(formatDiagnostics(diagnostics, { cwd, colour: false }));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('is as harmless in JSON, and reads back the same', () => {
    const property = fc.property(hostile, (title) => {
      expectHarmless(harmlessJson({ title }));
      expect(JSON.parse(harmlessJson({ title }))).toEqual({ title });
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
