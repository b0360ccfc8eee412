import fs from 'node:fs';
import path from 'node:path';
import { extract } from 'tar';
import { Header } from 'tar/header';
import { writePagesTar } from '../../src/publish/tar.ts';
import { makeFolder, readFiles } from '../support/folders.js';

const files = {
  '.well-known/a.txt': '',
  [`${'a'.repeat(97)}`]: 'The longest name that fits',
  [`${'b'.repeat(98)}`]: 'One too long',
  [`${'フォルダ'.repeat(10)}/é/index.html`]: 'x'.repeat(512),
  'large.bin': 'y'.repeat(2 ** 20 + 1),
};

async function pack() {
  const file = path.join(makeFolder(), 'artifact.tar');
  await writePagesTar({ folder: makeFolder(files), paths: Object.keys(files) }, file);
  return file;
}

test('unpacks to the same files', async () => {
  const cwd = makeFolder();
  await extract({ file: await pack(), cwd, strict: true });
  const unpacked = Object.entries(readFiles(cwd)).map(([name, bytes]) => [name, String(bytes)]);
  expect(Object.fromEntries(unpacked)).toEqual(files);
});

test('starts at ./, has every folder, and uses GNU long names and no PAX header', async () => {
  const bytes = fs.readFileSync(await pack());
  const headers = [];
  for (let offset = 0; bytes[offset] !== 0; offset += 512 * (1 + Math.ceil(headers.at(-1).size / 512))) {
    headers.push(new Header(bytes, offset));
  }
  expect(headers[0].path).toBe('./');
  expect(headers.filter((header) => !header.path.startsWith('./'))).toEqual([]);
  expect(headers.map(({ typeKey }) => typeKey).join('')).toBe('5500L0L5L5L00');
});
