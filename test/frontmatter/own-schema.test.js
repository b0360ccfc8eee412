import { readEntry, yaml } from '../support/entries.js';

const read = (lines, schema, options) => readEntry(yaml(`${lines}\ndate: 2024-03-01`), { schema, ...options });
const on = (key, rule) => ({ properties: { [key]: rule } });

test.each([
  [
    'title: A',
    { required: ['description'] },
    '2:1',
    'The front matter has no "description", which the schema requires.',
  ],
  [
    'description:',
    { required: ['description'] },
    '2:1',
    'The front matter has no "description", which the schema requires.',
  ],
  ['rating: high', on('rating', { type: 'integer' }), '2:9', '"rating" must be a whole number, but it is "high".'],
  ['rating: 6', on('rating', { maximum: 5 }), '2:9', '"rating" must be at most 5, but it is "6".'],
  ['Title: Long', on('title', { maxLength: 3 }), '2:8', '"title" must have at most 3 characters, but it has 4.'],
  ['tags: a, b', on('tags', { maxItems: 1 }), '2:7', '"tags" must have at most 1 item, but it has 2.'],
  [
    'tags:\n  - a\n  - b',
    on('tags', { items: { enum: ['a', 'c'] } }),
    '4:5',
    'Item 2 of "tags" must be "a" or "c", but it is "b".',
  ],
  ['a:\n  b: x', on('a', on('b', { format: 'email' })), '3:6', '"a.b" must be a valid email, but it is "x".'],
  [
    'a: x',
    on('a', { anyOf: [{ type: 'number' }, { type: 'array' }] }),
    '2:4',
    '"a" must have one of the forms that the schema allows, but it is "x".',
  ],
  ['mood: x', { ...on('date', {}), additionalProperties: false }, '2:1', 'The schema does not allow the key "mood".'],
  [
    'a: 1',
    { if: { required: ['a'] }, then: { required: ['b'] } },
    '2:1',
    'The front matter has no "b", which the schema requires.',
  ],
  [
    'a: [x]',
    { $schema: 'https://json-schema.org/draft/2020-12/schema', ...on('a', { prefixItems: [{ const: 1 }] }) },
    '2:5',
    'Item 1 of "a" must be 1, but it is "x".',
  ],
  ['draft: no', on('draft', { type: 'boolean', const: true }), '2:8', '"draft" must be true, but it is "no".'],
])('%j against %j', async (lines, schema, spot, message) => {
  expect(await read(lines, schema)).toMatchObject({ spots: [`${spot} schema-violation`], problems: [{ message }] });
});

test.each([
  ['summary: A', { required: ['description'] }],
  ['title: 2024', on('title', { type: 'string' })],
  ['tags: [1.10]', on('tags', { type: 'array', items: { type: 'string' } })],
  ['category: News', { required: ['categories'], ...on('categories', { type: 'array' }) }],
  ['category: News', on('category', { type: 'string' })],
  ['author: A', on('author', { pattern: '^A$' })],
  ['author: {name: A}', on('author', { type: 'object', required: ['name'] })],
  ['taxonomies: {tags: [a]}', { required: ['tags'] }],
  ['price: 12.50', on('price', { type: 'number' })],
  ['updated: May 3, 2025', on('updated', { type: 'string', format: 'date' })],
  ['draft: true', { required: ['description'] }],
  ['titel: A', { $schema: 'http://json-schema.org/draft-07/schema#', ...on('titel', { 'x-note': 1 }) }],
])('%j fits %j', async (lines, schema) => {
  expect((await read(lines, schema)).problems).toEqual([]);
});

test('a date in the file name meets a demand for one, and pages are not checked', async () => {
  const schema = { required: ['date'] };
  expect((await readEntry('Body', { schema, name: '2024-03-01-a.md' })).problems).toEqual([]);
  expect((await readEntry('Body', { schema, name: 'about.md' })).problems).toEqual([]);
});

test("hints come from the schema's own values and keys", async () => {
  const { problems } = await read('level: begginer\nseires: x', {
    properties: { level: { enum: ['beginner'] }, series: {} },
  });
  expect(problems.map(({ hint }) => hint)).toEqual(['Did you mean "series"?', 'Did you mean "beginner"?']);
});
