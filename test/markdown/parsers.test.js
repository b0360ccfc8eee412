import fs from 'node:fs';
import path from 'node:path';
import spec from 'commonmark-spec';
import { parseFast } from '../../src/markdown/fast/parser.ts';
import { corpora, describeCorpora, postCounts } from '../support/corpora.js';
import { run } from '../support/bundle.js';
import { root } from '../support/folders.js';
import { compareParsers } from '../support/compare-parsers.js';

test('the fast parser starts', () => {
  expect(parseFast('*a*').children[0].children[0].type).toBe('emphasis');
});

test('both parsers agree on every CommonMark example', async () => {
  const examples = spec.tests.map(({ markdown }) => markdown.replaceAll('→', '\t'));
  expect(examples).toHaveLength(652);
  expect(await compareParsers(examples)).toEqual([]);
});

test('both parsers agree on positions after emoji and CJK text', async () => {
  const texts = [
    '😀 [a](b) 👩‍👩‍👧 ![](c)',
    '# 日本語 `コード` **強調**\n\n> 𠮷野家 <b>[a](b)</b>\n\n| 表 | 😀 |\n|-|-|\n| [あ](い) | é |',
  ];
  expect(await compareParsers(texts)).toEqual([]);
});

describeCorpora('the parsers on real blogs', () => {
  // remark's parser is several times slower within jest, so this runs in a process of its own.
  test.each(Object.keys(postCounts))('%s', async (name) => {
    const folder = path.join(corpora, name);
    const script = path.join(root, 'test', 'support', 'compare-parsers.js');
    const { stdout, stderr } = await run(process.execPath, ['--import', 'tsx', script, folder], { cwd: root });
    expect(stderr).toBe('');
    const files = fs.readdirSync(folder, { recursive: true }).filter((file) => /\.(md|markdown)$/.test(file));
    expect(JSON.parse(stdout)).toEqual({ compared: files.length, differences: [] });
  });
});
