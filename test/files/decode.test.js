import { decodeText } from '../../src/files/decode.ts';
import { readEntry } from '../support/entries.js';

const bytesOf = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8 with a mark and CRLF', Buffer.from('\ufeffa\r\n\r\né')],
  ['two marks', Buffer.from('\ufeff\ufeffa\n\né')],
  ['lone CRs', Buffer.from('a\r\ré')],
  ['CRLF converted twice', Buffer.from('a\r\r\n\r\r\né')],
  ['UTF-16LE', utf16('\ufeffa\n\né')],
  ['UTF-16BE', utf16('\ufeffa\n\né').swap16()],
  ['UTF-16LE with no mark', utf16('a\n\né')],
  ['UTF-16BE with no mark', utf16('a\n\né').swap16()],
])('%s is read with no doubt', (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: 'a\n\né', encoding: expect.stringMatching(/^utf-/) });
});

test('other bytes are Windows-1252, not Latin-1, and the first is marked', () => {
  expect(decodeText(bytesOf('a\r\n\x93\x80\xe9\x94'))).toEqual({ text: 'a\n“€é”', encoding: 'windows-1252', doubt: 2 });
});

test('a stray byte does not garble the UTF-8 around it', () => {
  expect(decodeText(Buffer.concat([Buffer.from('\ufeffé 語 it'), bytesOf('\x92s')]))).toMatchObject({
    text: 'é 語 it’s',
    doubt: 6,
  });
});

test.each([
  ['koi8-r', bytesOf('\xcd\xc9\xd2'), 'мир'],
  ['sjis', bytesOf('\x93\xfa\x96\x7b'), '日本'],
  ['iso-2022-jp', bytesOf('\x1b$BF|K\\\x1b(B'), '日本'],
  ['latin1', bytesOf('\x80'), '€'],
  ['koi8-r', Buffer.from('мир'), 'мир'],
])('with the encoding %s, %j is %s', (label, bytes, text) => {
  expect(decodeText(bytes, label)).toEqual({ text, encoding: expect.any(String) });
});

test('a guess is a warning at the first letter in doubt, which names the config key', async () => {
  const bytes = bytesOf('---\ntitle: Caf\xe9\n---\n');
  expect(await readEntry(bytes)).toMatchObject({
    frontMatter: { title: 'Café' },
    spots: ['2:11 invalid-encoding'],
    problems: [{ hint: expect.stringContaining('`encoding`') }],
  });
  expect((await readEntry(bytes, { encoding: 'windows-1252' })).problems).toEqual([]);
  expect((await readEntry(bytes, { encoding: 'shift_jis' })).spots).toEqual(['2:11 invalid-encoding']);
});

test('a binary file under the name of a post is refused', async () => {
  expect((await readEntry(bytesOf('\x89PNG\r\n\x1a\n\0\0\0\r'))).spots).toEqual(['1:1 unreadable-file']);
});
