import { post } from '../support/folders.js';
import { addHttps } from '../support/github/tls.js';
import { startProxy } from '../support/proxy.js';
import { saying, startBlog } from '../support/runner.js';

const postNamed = (name) => ({ [`content/${name}.md`]: post({ title: name }, `All about ${name}.`) });
const pages = { inputs: { target: 'pages' } };
const requested = ({ builds }) => builds.filter(({ isRequested }) => isRequested).length;

async function startPagesBlog(files) {
  const blog = await startBlog({ ...postNamed('a'), ...files });
  blog.github.pages.build_type = 'workflow';
  return blog;
}

test('a failed Pages build is reported, and a re-run that may do so asks for another', async () => {
  const blog = await startBlog({ ...postNamed('a'), 'md-publish.yml': 'feeds: { hub: http://hub.test/hub }' });
  const { github } = blog;
  github.permissions.pages = 'read';
  github.nextBuilds = [['errored'], ['queued', 'building', 'built']];
  const failed = await blog.run();
  expect(failed.warnings).toMatchObject(saying(/failed to build \w{7} \(Page build failed\.\).*"pages: write"/));
  expect([failed.exitCode, failed.waits, github.pings]).toEqual([0, [], []]);

  delete github.permissions.pages;
  expect((await blog.run()).warnings).toMatchObject(saying('The last GitHub Pages build failed'));

  github.permissions.pages = 'write';
  const again = await blog.run();
  expect(again).toMatchObject({ warnings: [], outputs: { status: 'unchanged' } });
  expect(again.summary).toContain('GitHub Pages has built that commit.');
  expect([requested(github), github.live, github.pings.length]).toEqual([1, blog.published(), 3]);
});

test('a push that starts no build holds up no token that may not ask for one', async () => {
  const blog = await startBlog(postNamed('a'));
  const { github } = blog;
  github.buildsOnPush = false;
  github.permissions.pages = 'read';
  const run = await blog.run();
  expect(run).toMatchObject({ warnings: [], waits: [], summary: expect.stringContaining('has not started to build') });
  expect(await blog.run()).toMatchObject({ warnings: saying('started no build'), waits: [] });

  github.permissions.pages = 'write';
  blog.commit(postNamed('b'));
  expect((await blog.run()).warnings).toEqual([]);
  expect([requested(github), github.live]).toEqual([1, blog.published()]);
});

test('a running build is followed, and one that fails is asked for once more', async () => {
  const blog = await startBlog(postNamed('a'));
  blog.github.nextBuilds = [
    ['building', 'building', 'errored'],
    ['queued', 'errored'],
  ];
  expect((await blog.run()).warnings).toMatchObject(saying(/failed to build.*Run the job again/));
  expect(requested(blog.github)).toBe(1);
});

test('a token that may do so switches Pages on, but not for drafts, and changes no source', async () => {
  const blog = await startBlog({ ...postNamed('a'), 'content/draft.md': post({ draft: true }) });
  const { github } = blog;
  const inputs = { 'site-url': github.pages.html_url };
  github.permissions.administration = 'write';
  github.pages = undefined;
  const preview = await blog.run({ inputs: { ...inputs, drafts: true } });
  expect([github.pages, preview.summary.split('\n\n')[1]]).toEqual([
    undefined,
    expect.stringContaining('/settings/pages)'),
  ]);

  const run = await blog.run({ inputs });
  expect(run).toMatchObject({ warnings: [], notices: saying('now set to serve gh-pages') });
  expect(run.summary).not.toContain('Needed once');
  expect(github.live).toEqual(blog.published());

  await blog.run({ inputs: { ...inputs, branch: 'other' } });
  expect(github.pages.source).toEqual({ branch: 'gh-pages', path: '/' });
});

test('pages switches Pages on before it builds for the address that it gets', async () => {
  const blog = await startBlog(postNamed('a'));
  const { github } = blog;
  const url = github.pages.html_url;
  github.permissions.administration = 'write';
  github.pages = undefined;
  await addHttps(github);
  expect(await blog.run(pages)).toMatchObject({ warnings: [], outputs: { status: 'published', url } });
  expect(github.pages.build_type).toBe('workflow');
});

test('behind a CDN that lags, a cached 404 is no warning and no post is announced twice', async () => {
  const blog = await startPagesBlog();
  const { github } = blog;
  github.purgeLag = 3;
  expect(await blog.run(pages)).toMatchObject({ warnings: [], log: expect.stringContaining('The site is live.') });

  github.purgeLag = 25;
  blog.commit(postNamed('b'));
  await blog.run(pages);
  github.purgeLag = 0;
  blog.commit(postNamed('c'));
  const hasty = await blog.run({ inputs: { target: 'pages', timeout: 1 } });
  expect(hasty).toMatchObject({ exitCode: 1, errors: saying('announce posts twice'), outputs: { 'new-posts': '[]' } });
  const run = await blog.run(pages);
  expect(run.log).toContain('Waiting for its cache.');
  expect(JSON.parse(run.outputs['new-posts'])).toMatchObject([{ title: 'c' }]);
});

test('pages gives way to a newer commit, even one that is deployed during its own upload', async () => {
  const blog = await startPagesBlog();
  const { github } = blog;
  const older = blog.head;
  blog.commit(postNamed('b'));
  github.intercept = async ({ line }) => {
    if (!line.endsWith('FinalizeArtifact')) return;
    github.intercept = () => undefined;
    await blog.run(pages);
  };
  const gaveWay = {
    exitCode: 0,
    notices: saying(`older commit ${older.slice(0, 7)}`),
    outputs: { status: 'unchanged' },
  };
  expect(await blog.run({ ...pages, sha: older })).toMatchObject(gaveWay);
  expect(await blog.run({ ...pages, sha: older, attempt: 2 })).toMatchObject(gaveWay);
  expect([github.deployments.map(({ id }) => id), github.artifacts.length]).toEqual([[blog.head], 2]);
});

test('a private site is named as the cause, and the way that is given works', async () => {
  const blog = await startPagesBlog();
  blog.github.pages.public = false;
  const stopped = { exitCode: 1, errors: saying(/is private.*target: branch.*`previous`/) };
  expect(await blog.run(pages)).toMatchObject(stopped);
  expect(await blog.run({ inputs: { target: 'build' } })).toMatchObject(stopped);
  const first = await blog.run({ inputs: { target: 'pages', previous: 'none' } });
  expect(first).toMatchObject({ warnings: [], outputs: { status: 'published' } });
  blog.github.pages.build_type = 'legacy';
  expect(await blog.run()).toMatchObject({ warnings: [], outputs: { status: 'published' } });
});

test('the site and the hub are reached through the proxy unless no_proxy names them, and a 301 keeps the POST', async () => {
  const blog = await startPagesBlog({ 'md-publish.yml': 'feeds: { hub: https://hub.test/old-hub }' });
  const { github } = blog;
  await addHttps(github);
  const proxy = await startProxy(github.ports);
  github.pages.html_url = 'http://plain.test/';
  const moved = { status: 301, headers: { location: 'http://hub.inside.test/hub' } };
  github.intercept = ({ line }) => (line.endsWith('/old-hub') ? moved : undefined);
  const env = { http_proxy: proxy.url, https_proxy: proxy.url, no_proxy: '127.0.0.1,github.localhost,inside.test' };
  expect(await blog.run({ ...pages, env })).toMatchObject({ errors: [], warnings: [] });
  expect([...proxy.asked].sort()).toEqual(['CONNECT hub.test:443', 'CONNECT plain.test:443', 'GET plain.test']);
  expect(github.pings).toHaveLength(3);
});

test('a rate limit that is a bare 403 is waited out or named, and never blamed on permissions', async () => {
  const blog = await startPagesBlog();
  const resets = [30, 3000].map((seconds) => String(Math.round(Date.now() / 1000) + seconds));
  const limit = (reset) => ({
    status: 403,
    headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset },
    body: { message: 'API rate limit exceeded for installation.' },
  });
  const inputs = { target: 'pages', 'site-url': blog.github.pages.html_url };
  blog.github.intercept = ({ line }) => (/^POST .*deployments$/.test(line) ? limit(resets.shift()) : undefined);
  const run = await blog.run({ inputs });
  expect([resets, run.errors]).toMatchObject([[], saying(/rate limit\. Run the job again after \d\d:\d\d UTC\.$/)]);
});
