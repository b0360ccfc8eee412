import path from 'node:path';
import { makeFolder, post, readFiles } from '../support/folders.js';
import { commitTo } from '../support/git.js';
import { startBlog } from '../support/runner.js';

const news = post({ title: 'News', categories: 'News' }, 'The news.');
const rust = post({ title: 'Rust', categories: 'Rust' }, 'On Rust.');
const titles = ({ outputs }) => JSON.parse(outputs['new-posts']).map(({ title }) => title);
const feedsIn = (site, ...folders) =>
  folders.flatMap((folder) => ['atom.xml', 'feed.json', 'rss.xml'].map((name) => site + folder + name)).sort();

test('other targets read the ledger from the live site, or from where `previous` says', async () => {
  const blog = await startBlog({ 'content/news.md': news });
  const build = (previous = '') => blog.run({ inputs: { target: 'build', output: 'public', previous } });
  const first = await build();
  expect(first.outputs).toMatchObject({ status: 'built', path: path.join(first.workspace, 'public') });
  expect([titles(first), blog.tip()]).toEqual([[], undefined]);

  blog.commit({ 'content/rust.md': rust });
  expect(titles(await build(first.outputs.path))).toEqual(['Rust']);
  blog.github.live = readFiles(first.outputs.path);
  expect(titles(await build())).toEqual(['Rust']);
  expect(titles(await build('none'))).toEqual([]);
});

test('a damaged ledger stops a publish, is a warning in a check, and is passed by `previous: none`', async () => {
  const blog = await startBlog({ 'content/news.md': news });
  const tip = commitTo(blog.github.remote, 'gh-pages', { 'md-publish.json': '{"version": 1, "po' });
  const mention = [{ message: expect.stringContaining('previous: none') }];
  expect(await blog.run()).toMatchObject({ exitCode: 1, errors: mention });
  expect(await blog.run({ event: 'pull_request' })).toMatchObject({ exitCode: 0, warnings: mention });
  expect(blog.tip()).toBe(tip);
  expect((await blog.run({ inputs: { previous: 'none' } })).outputs.status).toBe('published');
});

test('a check needs no token', async () => {
  const blog = await startBlog({ 'content/news.md': news });
  const run = await blog.run({ event: 'pull_request', ref: 'refs/pull/5/merge', inputs: { token: '' } });
  expect(run).toMatchObject({ exitCode: 0, errors: [], outputs: { status: 'checked' } });
});

test.each(['branch', 'pages'])(
  'with %s, the hub hears of just the changed feeds, once they are live',
  async (target) => {
    const blog = await startBlog({ 'content/news.md': news, 'content/rust.md': rust });
    const { github } = blog;
    const site = github.pages.html_url;
    if (target === 'pages') github.pages.build_type = 'workflow';
    blog.commit({ 'md-publish.yml': `title: Blog\nfeeds:\n  hub: ${github.url}/hub\n` });
    const publish = () => blog.run({ inputs: { target } });
    await publish();
    expect(github.pings.splice(0).sort()).toEqual(feedsIn(site, '', 'categories/news/', 'categories/rust/'));

    blog.commit({ 'content/rust.md': rust.replace('On Rust', 'More on Rust') });
    github.nextBuilds = [['queued', 'building', 'built']];
    const servedAtPing = [];
    github.intercept = ({ line }) => {
      if (line === 'POST /hub') servedAtPing.push(String(github.live['rss.xml']).includes('More on Rust'));
    };
    await publish();
    expect(github.pings.splice(0).sort()).toEqual(feedsIn(site, '', 'categories/rust/'));
    expect(servedAtPing).not.toContain(false);
    expect([(await publish()).outputs.status, github.pings]).toEqual(['unchanged', []]);
  },
);

test('a hub that fails is a warning', async () => {
  const blog = await startBlog({ 'content/news.md': news });
  blog.commit({ 'md-publish.yml': `feeds:\n  hub: ${blog.github.url}/no-hub\n` });
  const run = await blog.run();
  expect(run).toMatchObject({ exitCode: 0, warnings: [{ message: expect.stringContaining('answered 404') }] });
});

test('drafts that are published are warned of, and announced to nobody', async () => {
  const blog = await startBlog({ 'content/news.md': news });
  await blog.run();
  const workspace = makeFolder({
    'content/news.md': news,
    'content/draft.md': post({ title: 'Unfinished', draft: true }),
    'md-publish.yml': `feeds:\n  hub: ${blog.github.url}/hub\n`,
  });
  const run = await blog.run({ workspace, inputs: { drafts: true } });
  expect(run.warnings).toMatchObject([{ message: expect.stringContaining('anyone can read 1 draft') }]);
  expect([titles(run), blog.github.pings]).toEqual([[], []]);
  expect(String(blog.published()['draft/index.html'])).toContain('Unfinished');
});
