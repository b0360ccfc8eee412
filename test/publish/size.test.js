import fs from 'node:fs';
import path from 'node:path';
import { refuseLargeFiles, warnOfSize } from '../../src/publish/size.ts';
import { makeFolder } from '../support/folders.js';

/** A site that lists one file several times, so that it is large without filling the disk. */
function siteOf(size, times) {
  const folder = makeFolder({ film: '' });
  fs.truncateSync(path.join(folder, 'film'), size);
  return { folder, paths: Array(times).fill('film') };
}

test('a file of just 100 MB may be pushed', () => {
  expect(() => refuseLargeFiles(siteOf(100 * 2 ** 20, 1))).not.toThrow();
});

test('a site is warned of from 900 MB', () => {
  const warnings = [];
  for (const times of [899, 900]) warnOfSize(siteOf(2 ** 20, times), (message) => warnings.push(message));
  expect(warnings).toEqual([expect.stringContaining('The site is 900 MB, and GitHub Pages supports at most 1 GB.')]);
});
