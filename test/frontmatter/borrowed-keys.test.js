import { readEntry, yaml } from '../support/entries.js';

const read = (lines, settings) => readEntry(yaml(`${lines}\ndate: 2024-03-01`), settings);

test.each([
  ['hidden: true', { unlisted: true }],
  ['noindex: yes', { noindex: true }],
  ['robots: noindex, nofollow', { noindex: true }],
  ['sitemap: false', { sitemap: false }],
  ['sitemap: {disable: true}', { sitemap: false }],
  ['canonicalURL: https://example.com/a', { canonical: 'https://example.com/a' }],
  ['pin: true', { pinned: 1 }],
  ['sticky: 100', { pinned: 100 }],
  ['disableComments: true', { comments: false }],
  ['extra: {comments: false}', { comments: false }],
  ['duration: 1:02:03', { duration: 3723 }],
  ['duration: 62:03', { duration: 3723 }],
  ['duration: 1h 2min', { duration: 3720 }],
])('%j', async (lines, frontMatter) => {
  expect(await read(lines)).toMatchObject({ frontMatter, problems: [] });
});

test.each([
  'comments: [{author: A, text: B}]',
  'comments: #none',
  'sitemap: {priority: 1}',
  'canonical: javascript:alert(1)',
  'duration: a while',
  'sticky: 0',
  'hidden: [sidebar]',
  'password:',
  'private: false',
  'encrypt: {enable: false}',
  'comets: 3',
])('%j is left to templates', async (lines) => {
  const { frontMatter, problems } = await read(lines);
  expect([frontMatter, problems]).toEqual([(await read('')).frontMatter, []]);
});

test.each([
  'password: hunter2',
  'password: 0',
  'private: true',
  'protected: yes',
  'encrypt: true',
  'params: {password: hunter2}',
])('%j holds the post back, with a notice that does not repeat the value', async (lines) => {
  const { frontMatter, problems } = await read(lines);
  expect(frontMatter).toMatchObject({ draft: true, private: true });
  expect(problems).toMatchObject([{ code: 'private-post', line: 2 }]);
  expect(JSON.stringify(problems)).not.toContain('hunter2');
});

test('a typo for a key that keeps a post private gets a notice', async () => {
  expect((await read('pasword: x')).spots).toEqual(['2:1 misspelled-private-key']);
});

test('a first paragraph does not become front matter through these keys', async () => {
  const text = 'duration: two hours\ncomments: welcome\n\nText.';
  expect((await readEntry(text)).body).toBe(text);
});

test('a number with a sign in its exponent is a number, and what may be a hash is text', async () => {
  expect((await read('a: 1e+12\nb: 12e45')).meta).toMatchObject({ a: 1e12, b: '12e45' });
});
