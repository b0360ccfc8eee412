import fs from 'node:fs';
import path from 'node:path';
import { openSite } from '../../src/http/readers.ts';
import { answerWith } from '../support/answering.js';
import { makeFolder } from '../support/folders.js';

const brief = { timeout: 30_000, pauses: [1, 1] };
const textOf = async (reader, name) => Buffer.from(await reader.read(name)).toString();

describe('a site in a folder', () => {
  test('gives its files, and nothing for any other name', async () => {
    const reader = openSite('old', makeFolder({ 'old/a/b.xml': 'B' }));
    expect(await textOf(reader, 'a/b.xml')).toBe('B');
    for (const name of ['c', 'a', 'a/b.xml/c']) expect(await reader.read(name)).toBeUndefined();
  });

  test.each(['missing', 'file'])('is a failure where the folder is a %s one', (name) => {
    expect(() => openSite(name, makeFolder({ file: '' }))).toThrow(
      `The previous site ${name} is not a folder that exists.`,
    );
  });

  test('follows no link out of the folder', async () => {
    const cwd = makeFolder({ 'old/a': '', 'private/feed.xml': '' });
    fs.symlinkSync(path.join(cwd, 'private'), path.join(cwd, 'old/feed'), 'junction');
    await expect(openSite('old', cwd).read('feed/feed.xml')).rejects.toThrow('leads out of the folder');
  });
});

describe('a live site', () => {
  test.each(['blog', 'blog/', 'blog/md-publish.json'])('at /%s is asked at a new URL each time', async (given) => {
    const { url, requests } = await answerWith((response) => response.end('Hello'));
    const reader = openSite(url + given, '.');
    expect([await textOf(reader, 'é #.xml'), await textOf(reader, 'é #.xml')]).toEqual(['Hello', 'Hello']);
    expect(requests[0].url).toMatch(/^\/blog\/%C3%A9%20%23\.xml\?/);
    expect(requests[0].url).not.toBe(requests[1].url);
  });

  test('has no file where it answers 404', async () => {
    const { url } = await answerWith((response) => response.writeHead(404).end('Not found'));
    expect(await openSite(url, '.').read('a')).toBeUndefined();
  });

  test.each([
    ['429', (response) => response.writeHead(429, { 'retry-after': '0' }).end()],
    ['503', (response) => response.writeHead(503).end()],
    [
      'half a file',
      (response) => response.writeHead(200, { 'content-length': 9 }).write('He', () => response.destroy()),
    ],
  ])('is asked again after %s', async (_, fail) => {
    const { url } = await answerWith((response, _, count) => (count < 3 ? fail(response) : response.end('Hello')));
    expect(await textOf(openSite(url, '.', brief), 'a')).toBe('Hello');
  });

  test.each([
    [500, 3],
    [403, 1],
  ])('that keeps answering %i is a fault after %i tries', async (status, tries) => {
    const { url, requests } = await answerWith((response) => response.writeHead(status).end());
    await expect(openSite(url, '.', brief).read('a')).rejects.toThrow(`the server answered ${status}`);
    expect(requests).toHaveLength(tries);
  });

  test('that never answers is a fault', async () => {
    const { url } = await answerWith(() => {});
    await expect(openSite(url, '.', { timeout: 50, pauses: [] }).read('a')).rejects.toThrow('did not answer in time');
  });
});
