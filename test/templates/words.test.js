import fs from 'node:fs';
import path from 'node:path';
import { createWords } from '../../src/templates/words.ts';
import { readFiles, root } from '../support/folders.js';

const wordsOf = (code) => JSON.parse(fs.readFileSync(path.join(root, 'theme', 'words', `${code}.json`), 'utf8'));
const gaps = (word) => (word.other ?? word).match(/\{\w+\}/g)?.sort() ?? [];
const english = wordsOf('en');

test.each('ar de es fa fr he it ja ko nl pt ru zh'.split(' '))('%s has every word, with the same gaps', (code) => {
  const shape = (words) => Object.entries(words).map(([key, word]) => [key, gaps(word)]);
  expect(shape(wordsOf(code))).toEqual(shape(english));
});

test('every word that a built-in template asks for exists', () => {
  const text = Object.values(readFiles(path.join(root, 'theme', 'templates'))).join('');
  const keys = [...text.matchAll(/\bt\("([\w-]+)"/g)].map((found) => found[1]);
  expect(keys.length).toBeGreaterThan(30);
  expect(keys.filter((key) => !(key in english))).toEqual([]);
});

test('a region falls back to its language, and that to English', () => {
  const own = [
    { name: 'de-AT', value: { older: 'Früher' } },
    { name: 'en', value: { next: 'On' } },
  ];
  const wordsFor = createWords(own, () => {});
  expect(['older', 'next', 'no-such-key'].map((key) => wordsFor('de-AT')(key))).toEqual([
    'Früher',
    'Weiter',
    'no-such-key',
  ]);
  expect(wordsFor('fi')('next')).toBe('On');
});

test.each([
  ['en', 1, '1 post'],
  ['en', 0, '0 posts'],
  ['fr', 0, '0 article'],
  ['ar', 2, 'مقالتان'],
  ['ar', 11, '11 مقالة'],
  ['ru', 22, '22 записи'],
  ['ru', 11, '11 записей'],
  ['pt-BR', 2, '2 artigos'],
])('in %s a count of %i is %s', (language, count, expected) => {
  expect(createWords([], () => {})(language)('post-count', { count })).toBe(expected);
});
