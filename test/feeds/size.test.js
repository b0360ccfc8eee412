import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

test('a feed over 1 MB is one notice, which names a post that is much of it', async () => {
  const files = { 'content/long.md': post({}, `<div>${'x'.repeat(1_000_000)}</div>`), 'content/short.md': post() };
  const { diagnostics, failed } = await buildFiles(files, { strict: true });
  expect(failed).toBe(false);
  expect(diagnostics).toMatchObject([
    { code: 'large-feed', message: expect.stringMatching(/rss\.xml is 1\.1 MB.*content\/long\.md alone/) },
  ]);
  expect((await buildFiles({ ...files, 'md-publish.yml': 'feeds: { content: summary }' })).spots).toEqual([]);
});
