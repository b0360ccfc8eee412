import { post } from '../support/folders.js';
import { commitTo } from '../support/git.js';
import { addHttps } from '../support/github/tls.js';
import { saying, startBlog } from '../support/runner.js';

const onePost = { 'content/a.md': post() };
const idsOn = (blog) => JSON.parse(blog.published()['md-publish.json']).posts.map(({ id }) => id);

function hideSettings(github) {
  github.isPrivate = true;
  delete github.permissions.pages;
}

test("where the Pages API refuses or fails, the ledger's address holds", async () => {
  const blog = await startBlog(onePost);
  const { github } = blog;
  // The domain is the owner's, so the branch has no CNAME to tell of it.
  const url = (github.pages.html_url = 'http://plain.test/blog/');
  await blog.run();

  hideSettings(github);
  blog.commit({ 'content/b.md': post({ title: 'New' }, 'Other text.') });
  const refused = await blog.run();
  expect(refused).toMatchObject({ warnings: [], outputs: { status: 'published', url } });
  expect(idsOn(blog).sort()).toEqual([`${url}a/`, `${url}b/`]);
  expect(refused.log).toContain('Add "pages: read"');
  expect(refused.summary).not.toContain('Needed once');

  github.intercept = ({ line }) => (line.endsWith('/pages') ? { status: 503 } : undefined);
  expect(await blog.run()).toMatchObject({
    notices: saying('as at the last publish'),
    outputs: { status: 'unchanged', url },
  });
});

test('with no ledger either, it follows the default address, and warns if that does not answer', async () => {
  const blog = await startBlog(onePost);
  const { github } = blog;
  github.pages.html_url = 'http://plain.test/blog/';
  hideSettings(github);
  const blind = await blog.run({ inputs: { branch: 'other' } });
  expect(blind).toMatchObject({ warnings: saying('"pages: read"'), outputs: { url: 'https://octo.github.io/blog/' } });
  const [, step] = blind.summary.split('\n\n');
  expect(step).toContain(`**Needed once:** open [Settings &gt; Pages](${github.url}/octo/blog/settings/pages)`);
  expect(step).toMatch(/then choose other.*paid plan/);

  await addHttps(github);
  expect(await blog.run()).toMatchObject({ warnings: [], outputs: { url: 'http://plain.test/blog/' } });
});

test('the push that adds a CNAME is built for that domain, and stays on HTTPS until its certificate comes', async () => {
  const blog = await startBlog(onePost);
  const old = (await blog.run()).outputs.url;
  blog.commit({ CNAME: 'new.test\n' });
  const run = await blog.run();
  expect(run.warnings).toMatchObject(saying(`address changed from ${old} to https://new.test/`));
  expect(String(blog.published()['rss.xml'])).toContain('<link>https://new.test/a/</link>');
  expect(idsOn(blog)).toEqual([`${old}a/`]);

  expect(blog.github.pages.html_url).toBe('http://new.test/');
  expect(await blog.run()).toMatchObject({ warnings: saying('does not answer now'), outputs: { status: 'unchanged' } });
});

test('a CNAME that Pages has not taken is a warning', async () => {
  const blog = await startBlog({ ...onePost, CNAME: 'taken.test' });
  commitTo(blog.github.remote, 'gh-pages', { CNAME: 'taken.test' });
  blog.github.takenDomains = ['taken.test'];
  blog.github.pages.status = 'built';
  expect((await blog.run()).warnings).toMatchObject(saying('has not taken that domain'));
});

test("a workflow's domain is written to the branch, and moves to HTTPS once that answers", async () => {
  const blog = await startBlog(onePost);
  const { github } = blog;
  Object.assign(github.pages, { build_type: 'workflow', cname: 'secure.test', html_url: 'http://secure.test/' });
  expect((await blog.run()).outputs.url).toBe('http://secure.test/');
  expect(String(blog.published().CNAME)).toBe('secure.test\n');

  github.pages.build_type = 'legacy';
  await addHttps(github);
  const run = await blog.run();
  expect(run).toMatchObject({ warnings: saying('address changed'), outputs: { url: 'https://secure.test/' } });
  expect([idsOn(blog), github.pages.cname]).toEqual([['http://secure.test/a/'], 'secure.test']);
});

test('a build for another step to deploy warns of a new address too', async () => {
  const blog = await startBlog(onePost);
  await blog.run();
  blog.github.pages.html_url = 'http://plain.test/';
  expect((await blog.run({ inputs: { target: 'build' } })).warnings).toMatchObject(saying('to http://plain.test/'));
});

test.each([
  // Every host answers on port 80, and none on 443.
  ['http://enterprise.test', 'http://pages.enterprise.test/octo/blog/'],
  ['https://enterprise.test', 'https://enterprise.test/pages/octo/blog/'],
])('on the Enterprise Server %s, the default address is %s', async (server, url) => {
  const blog = await startBlog(onePost);
  blog.github.pages = undefined;
  const run = await blog.run({ inputs: { target: 'build', previous: 'none' }, env: { GITHUB_SERVER_URL: server } });
  expect(run.outputs.url).toBe(url);
});
