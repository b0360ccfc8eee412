import spec from 'commonmark-spec';
import { createParser, parseWithSatteri, recovering } from '../../src/markdown/parser/parse.ts';
import { compareParsers } from '../support/compare-parsers.js';
import remarkMath from 'remark-math';
import { makeRenderer, sourceOf } from '../support/markdown.js';

test('the fast parser starts', () => {
  expect(parseWithSatteri('*a*').children[0].children[0].type).toBe('emphasis');
});

describe('which parser reads a body', () => {
  const plugin = (remarkPlugin) => ({ plugins: [{ name: 'a.mjs', remarkPlugins: [remarkPlugin] }] });
  test.each([
    ['the defaults', 'a', {}, 'satteri'],
    ['a plugin that adds no syntax', 'a', plugin(() => () => {}), 'satteri'],
    ['a plugin that adds syntax', 'a', plugin(remarkMath), 'remark'],
    [
      'definition lists, in a body with none',
      'a: b\n\n```\n: c\n```',
      { markdown: { definitionLists: true } },
      'satteri',
    ],
    ['definition lists, in a body with one', 'a\n: b', { markdown: { definitionLists: true } }, 'remark'],
  ])('with %s', async (_, text, options, parser) => {
    expect((await (await makeRenderer(options))(sourceOf(text))).parser).toBe(parser);
  });

  // A module of WebAssembly whose one function reads past the end of its memory.
  const trap = () => {
    const hex = '0061736d01000000010401600000030201000503010000070501016600000a0a01080041002802001a0b';
    new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(hex, 'hex'))).exports.f();
  };

  test('remark takes over for a text on which WebAssembly traps, and only for that text', async () => {
    expect(trap).toThrow('out of bounds');
    let starts = 0;
    const parse = createParser({ satteri: recovering(() => (starts++ === 0 ? trap : parseWithSatteri)) });
    expect(await parse('# a')).toMatchObject({ parser: 'remark', tree: { children: [{ type: 'heading' }] } });
    expect((await parse('# a')).parser).toBe('satteri');
  });

  test('a trap on a text that is nested thousands deep is still the limit', async () => {
    const parse = createParser({ satteri: recovering(() => trap) });
    await expect(parse(`${'*a '.repeat(3000)}b${' c*'.repeat(3000)}`)).rejects.toThrow('nested');
  });

  test('remark reads all where WebAssembly cannot start', async () => {
    expect((await createParser({ satteri: recovering(trap) })('a')).parser).toBe('remark');
  });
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
