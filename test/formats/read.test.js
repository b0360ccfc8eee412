import fc from 'fast-check';
import * as smolToml from 'smol-toml';
import YAML from 'yaml';
import { parseData, readData } from '../../src/formats/read.ts';
import { jsonOf } from '../../src/formats/tree.ts';

const read = (text, format = 'yaml', range) => readData({ text, format, file: 'f', code: 'invalid-config', ...range });

test('a part of a file is read, with positions in the whole', () => {
  const text = 'Before\n\na: 1\nb: c: d\nAfter';
  expect(read(text, 'yaml', { start: 8, end: text.indexOf('After') })).toMatchObject({
    value: { a: 1 },
    problems: [{ code: 'invalid-config', file: 'f', line: 4, column: 4 }],
  });
});

test.each([
  [
    'yaml',
    '[9.50, 1e3, +3120, 12345678901234567890, 0123, 12, 1.5, no, true, ~, 2023-02-30, !!str 1, !!int 2]',
    [9.5, 1000, '+3120', '12345678901234567890', '0123', 12, 1.5, 'no', true, null, '2023-02-30', '1', 2],
  ],
  [
    'yaml',
    'a: &x {b: 1, c: 2}\nd:\n  c: 3\n  <<: *x\ne: [*x, f: g]',
    { a: { b: 1, c: 2 }, d: { b: 1, c: 3 }, e: [{ b: 1, c: 2 }, { f: 'g' }] },
  ],
  ['yaml', 'a: |\n  x\n  \ty\nb: [\n\t1,\n]\nc: "d\ne"', { a: 'x\n\ty\n', b: [1], c: 'd e' }],
  ['yaml', '---\n-\n- a:\n', [null, { a: null }]],
  ['yaml', '# nothing', null],
  ['yaml', 'a: [b,, c]\nd: "e"# f', { a: ['b', 'c'], d: 'e' }],
  ['yaml', '? a\n: 1\n? - b\n  - c\n: 2\nd: !!set {e}', { a: 1, '["b","c"]': 2, d: { e: null } }],
  ['yaml', 'a: !binary |\n  Q2Fmw6k=\nb: ! "c: d"', { a: 'Café', b: 'c: d' }],
  [
    'yaml',
    "a:\t[it's, # one]\n'b\n\n c', {d: e\nf}\n]\ng: |\n  [ \"\n  h\n",
    { a: ["it's", 'b\nc', { d: 'e f' }], g: '[ "\nh\n' },
  ],
  [
    'toml',
    'a = 2024-03-01\n[b]\nc.d = 1.10\n[[e]]\n[[e]]\nf = {g = [1]}',
    { a: '2024-03-01', b: { c: { d: 1.1 } }, e: [{}, { f: { g: [1] } }] },
  ],
  ['json', '{"a": [1.10, null, true]}', { a: [1.1, null, true] }],
  ['json', ' ', null],
])('%s %j', (format, text, value) => {
  expect(read(text, format)).toEqual({ value, problems: [] });
});

test.each([
  ['yaml', 'title: Rust: a tale', '1:8', 'Put the value in quotes: title: "Rust: a tale"'],
  ['yaml', 'a:\n  alt: b: c\n  src: d', '2:8', 'Put the value in quotes:   alt: "b: c"'],
  ['yaml', 'title: @home', '1:8', 'Put the value in quotes: title: "@home"'],
  ['yaml', 'title: *Bold* move', '1:8', 'Put the value in quotes: title: "*Bold* move"'],
  ['yaml', 'title: [WIP] a', '1:8', 'Put the value in quotes: title: "[WIP] a"'],
  ['yaml', "title: 'It's'\nb: 1", '1:8', `Put the value in quotes: title: "It's"`],
  ['yaml', 'title: "C:\\dir"', '1:8', 'Put the value in quotes: title: "C:\\\\dir"'],
  ['yaml', 'title: "Open\nb: 1\nc: 2', '1:8', 'Close it: title: "Open"'],
  ['yaml', 'tags: [a, b\nb: 1', '1:7', 'Close it: tags: [a, b]'],
  ['yaml', 'tags: "a", "b"', '1:7', 'Write: tags: ["a", "b"]'],
  ['yaml', 'a: 1\ndraft:true\nb: 1', '2:6', 'Write: draft: true'],
  ['yaml', 'a: 1\ndraft:\u00a0true', '2:6', 'Write: draft: true'],
  ['yaml', 'a: 1\ndraft = true', '2:6', 'Write: draft: true'],
  ['yaml', 'image:\n\tpath: a', '2:1', 'Indent with spaces:   path: a'],
  ['yaml', 'tags:\n\t- a\n\t- b', '2:1', 'Indent with spaces:   - a'],
  ['yaml', 'a: 1\nb: 2\na: 3', '3:1', 'Remove one of the two, or merge them.'],
  ['yaml', 'a:\n  - b\n - c', '3:2', 'Start it in the same column as the keys or items that it belongs with.'],
  ['yaml', ' a: 1\nb: 2', '1:2', 'Start every key at the left edge.'],
  ['yaml', 'a: &x [*x]', '1:8', 'Write the value out.'],
  ['yaml', 'a: &x 1\nb: *x\nc: d: e', '3:4', 'Put the value in quotes: c: "d: e"'],
  ['toml', 'title = A post', '1:9', 'Put the value in quotes: title = "A post"'],
  ['toml', 'a = 1\ntitle = "Open', '2:9', 'Close it: title = "Open"'],
  ['toml', 'draft = True', '1:9', 'Write: draft = true'],
  ['toml', 'title: A', '1:6', 'Write: title = "A"'],
  ['toml', 'a = 1\na = 2', '2:1', 'Remove one of the two, or merge them.'],
  ['json', '{\n"a": 1,\n}', '2:7', 'Remove this comma.'],
  ['json', '{\n"a": 1\n"b": 2}', '3:1', 'Add it after the item before.'],
  ['json', '{"a": 1, "a": 2}', '1:10', 'Remove one of the two, or merge them.'],
  ['json', '{\n// one\n"a": 1}', '2:1', 'Remove this one.'],
  ['json', '{"a": NaN}', '1:7', 'Write a number, true, false or null.'],
  ['json', '```json\n{}\n```', '1:1', 'Remove it, and the other fence.'],
  ['yaml', '- a:\u00a0b\n  c: d', '1:5', 'Type a plain space in its place.'],
  ['toml', 'a =\u00a0"b"', '1:4', 'Type a plain space in its place.'],
  ['json', '{"a": [1', '1:8', 'Close every quote, bracket and brace.'],
])('%s %j is wrong at %s', (format, text, spot, hint) => {
  expect(read(text, format).problems.map((each) => [`${each.line}:${each.column}`, each.hint])).toEqual([[spot, hint]]);
});

describe('limits', () => {
  const brackets = (depth) => '['.repeat(depth) + ']'.repeat(depth);

  test.each([
    ['yaml', brackets],
    ['yaml', (depth) => `${'- '.repeat(depth)}a`],
    ['json', brackets],
    ['toml', (depth) => `a = ${brackets(depth - 1)}`],
    ['toml', (depth) => `${'a.'.repeat(depth - 1)}a = 1`],
  ])('%s may be nested 100 deep and no more', (format, nested) => {
    expect(read(nested(100), format).problems).toEqual([]);
    for (const depth of [101, 20_000]) {
      expect(read(nested(depth), format).problems).toMatchObject([{ message: expect.stringContaining('100 deep') }]);
    }
  });

  test('aliases that multiply are refused', () => {
    const lines = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
    expect(read(`a0: &a0 x\n${lines.join('\n')}`).problems).toMatchObject([
      { message: expect.stringContaining('aliases') },
    ]);
  });
});

test.each([
  ['yaml', '__proto__: {a: 1}'],
  ['toml', '__proto__.a = 1'],
  ['json', '{"__proto__": {"a": 1}}'],
])('__proto__ is an ordinary key in %s', (format, text) => {
  const { value } = read(text, format);
  expect([Object.keys(value), value.a, {}.a]).toEqual([['__proto__'], undefined, undefined]);
});

describe('against other parsers', () => {
  const word = fc
    .oneof(fc.string(), fc.constantFrom('a', 'b c', 'one\ntwo\n', '1.10', 'no', '語😀', 'a: b', '# c'))
    .filter((text) => text !== '<<');
  const { table } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      word,
      fc.integer(),
      fc.boolean(),
      fc.array(tie('value'), { maxLength: 3 }),
      tie('table'),
    ),
    table: fc.dictionary(word, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  }));

  function offsetsOf(tree) {
    if (tree.kind === 'scalar') return [tree.offset];
    return tree.kind === 'list'
      ? tree.items.flatMap(offsetsOf)
      : tree.pairs.flatMap((pair) => [pair.offset, ...offsetsOf(pair.value)]);
  }

  test('YAML has the values and positions that the yaml package finds', () => {
    fc.assert(
      fc.property(table, fc.constantFrom('any', 'flow'), fc.boolean(), (data, collectionStyle, indentSeq) => {
        const text = YAML.stringify(data, { collectionStyle, indentSeq, aliasDuplicateObjects: false });
        const expected = [];
        YAML.visit(YAML.parseDocument(text), { Scalar: (_, node) => void expected.push(node.range[0]) });
        const { tree, problems } = parseData(text, 0, 'yaml');
        expect([jsonOf(tree), offsetsOf(tree), problems]).toEqual([data, expected, []]);
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  test('TOML and JSON read back what smol-toml and JSON.stringify write', () => {
    fc.assert(
      fc.property(table, (data) => {
        expect(read(smolToml.stringify(data), 'toml')).toEqual({ value: data, problems: [] });
        expect(read(JSON.stringify(data), 'json')).toEqual({ value: data, problems: [] });
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
