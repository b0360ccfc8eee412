import { post } from '../support/folders.js';
import { commitTo } from '../support/git.js';
import { saying, startBlog } from '../support/runner.js';

const news = { 'content/news.md': post({ title: 'News' }, 'The news.') };
const feedOf = (site, ...names) =>
  `<feed>${names.map((name) => `<entry><id>urn:${name}</id><link href="${site}${name}.html"/></entry>`).join('')}</feed>`;

test('with no branch, the live site is the contract: the check warns, and a publish stops until it is allowed', async () => {
  const blog = await startBlog(news);
  const site = blog.github.pages.html_url;
  blog.github.live = { 'index.html': 'Home', 'feed.xml': feedOf(site, 'news', 'gone') };
  const verdict = '3 of 4 old addresses answer; this one does not:';

  const check = await blog.run({ event: 'pull_request' });
  expect(check).toMatchObject({ exitCode: 0, notices: saying('A publish would lose 1 post') });
  expect(check.summary).toMatch(new RegExp(`${verdict}\n\n- .*gone.html \\(a post\\)`));

  const stopped = await blog.run();
  expect(stopped).toMatchObject({ exitCode: 1, errors: saying(/would lose 1 post[^]*allow-removal[^]*gone\.html/) });
  expect(blog.tip()).toBeUndefined();

  const run = await blog.run({ inputs: { 'allow-removal': true } });
  expect([run.outputs.status, run.log.includes(verdict), run.summary.includes(verdict)]).toEqual([
    'published',
    true,
    true,
  ]);
  expect(String(blog.published()['feed.xml'])).toContain('<id>urn:news</id>');
  expect(String(blog.published()['news.html'])).toContain(`url=${site}news/"`);
});

test('a branch that holds something else is not emptied, and what `keep` names is no loss', async () => {
  const blog = await startBlog(news);
  const manual = { 'index.html': 'Home', 'api/index.html': 'API', 'api/classes.html': 'Classes' };
  const tip = commitTo(blog.github.remote, 'gh-pages', manual);
  expect(await blog.run()).toMatchObject({ exitCode: 1, errors: saying(/lose 2 of the 3 pages[^]*"keep"/) });
  expect(blog.tip()).toBe(tip);
  expect((await blog.run({ inputs: { keep: 'api' } })).outputs.status).toBe('published');
  expect(String(blog.published()['api/index.html'])).toBe('API');

  commitTo(blog.github.remote, 'gh-pages', { 'md-publish.json': null });
  expect(await blog.run()).toMatchObject({
    exitCode: 1,
    errors: saying(/ledger md-publish\.json is gone.*previous: none/),
  });
});

test('nor is a branch that holds files and no page', async () => {
  const blog = await startBlog(news);
  commitTo(blog.github.remote, 'gh-pages', { 'README.md': 'Charts', 'index.yaml': 'entries:', 'app-1.0.tgz': 'x' });
  expect(await blog.run()).toMatchObject({ exitCode: 1, errors: saying(/remove 2 files[^]*app-1\.0\.tgz/) });
});

test.each([
  ['a new blog goes on', news, { exitCode: 0, outputs: { status: 'published' } }],
  [
    'one that has a generator stops',
    { '_config.yml': 'title: Old', '_posts/2024-03-01-news.md': post() },
    { exitCode: 1, errors: saying('previous: none') },
  ],
])('where the live site cannot be reached, %s', async (_, files, result) => {
  const blog = await startBlog(files);
  blog.github.intercept = ({ line }) => (line.startsWith('GET /site/') ? { status: 503 } : undefined);
  expect(await blog.run()).toMatchObject(result);
});
