import fc from 'fast-check';
import { defaultSettings } from '../../src/config/defaults.ts';
import { createEntryReader } from '../../src/content/read.ts';

const settings = { ...defaultSettings, categories: ['a'], schema: { properties: { tags: { maxItems: 2 } } } };
const reader = await createEntryReader({ settings, contentFolderName: 'content' });
const read = (bytes) => reader({ name: 'a.md', source: 'a.md', location: 'a.md' }, bytes);

const piece = fc.constantFrom(
  ...[
    '---',
    '+++',
    '...',
    ';;;',
    '---js',
    '--',
    '\n',
    '\n',
    '\n',
    '\n\n',
    '\r',
    ' ',
    '  ',
    '\t',
    ': ',
    ':',
    ' = ',
    '- ',
    '? ',
  ],
  ...[
    'title',
    'Title',
    'date',
    'tags',
    'draft',
    'image',
    'enclosure',
    'redirect_to',
    'taxonomies',
    '__proto__',
    'constructor',
  ],
  ...[
    '\ntitle: ',
    '\ndate: ',
    '\ntags: ',
    '\ndate = ',
    '2024-03-01',
    '2023-02-30',
    '10:00',
    'true',
    'a',
    '1',
    '😀',
    '\0',
    '\u2028',
  ],
  ...'[]{}"\',#|>%@\\.\ufeff',
  '&a ',
  '*a',
  '<<',
  '!!str ',
  '!!int ',
  '!x ',
  '"""',
);
const frames = [
  ['', ''],
  ['---\n', '\n---\n'],
  ['+++\n', '\n+++\n'],
  ['{"a":', '}'],
  ['Title: a\n', ''],
  ['title: a\n', '\n---'],
];
const headerLike = fc
  .tuple(fc.constantFrom(...frames), fc.array(piece, { maxLength: 25, size: 'max' }))
  .map(([[open, close], pieces]) => Buffer.from(open + pieces.join('') + close));

test('any bytes give an entry or a problem, and each problem has a place in the file', () => {
  fc.assert(
    fc.property(
      fc.oneof({ arbitrary: headerLike, weight: 5 }, { arbitrary: fc.uint8Array({ maxLength: 80 }), weight: 1 }),
      (bytes) => {
        const { found, problems } = read(bytes);
        if (!found) return problems.length > 0;
        const lines = found.text.text.split('\n');
        const isPlaced = ({ line, column }) =>
          line >= 1 && line <= lines.length && column >= 1 && column <= lines[line - 1].length + 1;
        return (
          found.text.bodyStart <= found.text.text.length &&
          problems.every((each) => isPlaced(each) && each.message && each.hint)
        );
      },
    ),
    { seed: 1, numRuns: 4000 },
  );
});

test('a draft stays one, or is refused, whatever happens to one character of its fences', () => {
  const typo = fc.record({
    fence: fc.nat(1),
    at: fc.nat(3),
    drop: fc.nat(1),
    add: fc.constantFrom('', ' ', '-', '_', '=', '+', '–', '—', '\t', '\u00a0', 'x', '\n'),
  });
  fc.assert(
    fc.property(typo, ({ fence, at, drop, add }) => {
      const fences = ['---', '---'].with(fence, '---'.slice(0, at) + add + '---'.slice(at + drop));
      const { entry } = read(Buffer.from(`${fences[0]}\ntitle: A\ndraft: true\n${fences[1]}\nBody\n`)).found;
      return entry.unreadable || entry.frontMatter.draft;
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('saving a file another way never changes its entry', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const encoders = [
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => utf16(`\ufeff${text}`),
    (text) => utf16(`\ufeff${text}`).swap16(),
    utf16,
    Buffer.from,
  ];
  const styles = [
    (title) => `---\ntitle: ${JSON.stringify(title)}\ndate: 2023-02-30\n---\n`,
    (title) => `+++\ntitle = ${JSON.stringify(title)}\ndate = 2024-03-01\n+++\n`,
    (title) => `{"title": ${JSON.stringify(title)}}\n`,
    (title) => `Title: ${title}\nDate: 2024-03-01\n\n`,
  ];
  const words = fc.string({ unit: 'grapheme' });
  fc.assert(
    fc.property(
      fc.constantFrom(...styles),
      words,
      fc.array(words),
      fc.constantFrom(...encoders),
      fc.constantFrom('\n', '\r\n', '\r'),
      (style, title, lines, encode, end) => {
        const text = style(title) + lines.join('\n');
        expect(read(encode(text.replaceAll('\n', end)))).toEqual(read(Buffer.from(text)));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
