import { readConfig } from '../../src/config/read.ts';
import { initBlog } from '../../src/scaffold/init.ts';
import { makeFolder, post } from '../support/folders.js';

test.each([
  ['a new blog', {}, true],
  ['a blog that has posts', { 'content/a.md': post() }, false],
])('init switches social cards on only for a new blog: %s', async (_, files, isOn) => {
  const cwd = makeFolder(files);
  await initBlog({ cwd, now: 0, timezone: 'UTC' });
  expect(Boolean((await readConfig({ cwd })).config.settings.socialCards)).toBe(isOn);
});
