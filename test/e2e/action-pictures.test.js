import { png } from '../images/samples.js';
import { post } from '../support/folders.js';
import { startBlog } from '../support/runner.js';

test('the log counts the pictures that are encoded, and the next run takes sizes and cards from the branch', async () => {
  const blog = await startBlog({
    'md-publish.yml': 'social-cards: true',
    'content/a.md': post({}, '![A](/a.png) ![B](/b.png)'),
    'static/a.png': png(500, 4),
    'static/b.png': png(501, 4),
  });
  const first = await blog.run();
  expect(first.log).toMatch(/^Sizing pictures 0\/2\r?\n[^]*^Sizing pictures 2\/2\r?$/m);
  expect(Object.keys(blog.published()).filter((name) => /\/(cards|pictures)\//.test(name))).toHaveLength(3);
  const second = await blog.run();
  expect(second.outputs.status).toBe('unchanged');
  expect(second.log).not.toContain('Sizing');
});
