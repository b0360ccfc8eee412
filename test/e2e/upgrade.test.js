import fs from 'node:fs';
import path from 'node:path';
import { dist } from '../support/bundle.js';
import { abridge, blogUrl, buildOwnSite, installFirstRelease } from '../support/first-release.js';
import { posts, publishPushes, pushes, recordFile } from '../support/first-release.js';
import { commitTo } from '../support/git.js';
import { startBlog } from '../support/runner.js';

const recorded = JSON.parse(fs.readFileSync(recordFile, 'utf8'));
const release = installFirstRelease();
if (!release) process.stderr.write('Skipped the runs of the first release: this checkout lacks its commit.\n');
const withHistory = release ? test : test.skip;

const entryIds = /<entry>[^]*?<id>(.*?)<\/id>|<guid[^>]*>(.*?)<\/guid>/g;

/** What subscribers and links rely on: the entry ids of each feed, where each redirect leads, and the ledger's records. */
function promisesOf(files) {
  const feeds = {};
  const redirects = {};
  for (const [name, text] of Object.entries(abridge(files)).filter(([, text]) => text)) {
    if (name.endsWith('.html')) redirects[name] = /url=(.*?)">/.exec(text)[1];
    if (name.endsWith('.xml')) feeds[name] = [...text.matchAll(entryIds)].map(([, atom, rss]) => atom ?? rss);
    if (name.endsWith('feed.json')) feeds[name] = JSON.parse(text).items.map(({ id }) => id);
  }
  const ledger = JSON.parse(files['md-publish.json']);
  const records = [...ledger.posts, ...ledger.pages].map(({ id, url, formerUrls }) => ({ id, url, formerUrls }));
  return { feeds, redirects, records };
}

async function publish(blog, options) {
  const run = await blog.run({ transport: 'file', ...options });
  expect(run).toMatchObject({ exitCode: 0, errors: [], outputs: { warnings: '0', 'new-posts': '[]' } });
  return promisesOf(blog.published());
}

/** Hands a branch that the first release published to this one, first as it is and then with more changes. */
async function upgrade(blog) {
  const before = promisesOf(recorded.branch);
  expect(before.redirects).toMatchObject({ 'helo/index.html': `${blogUrl}hello/`, 'k.html': `${blogUrl}keyed/` });
  expect(before.feeds['atom.xml']).toEqual([`${blogUrl}2024/03/01/caf%C3%A9/`, `${blogUrl}#id=k1`, `${blogUrl}helo/`]);

  expect(await publish(blog)).toMatchObject(before);
  // The theme's own files are named for their content.
  const addresses = Object.keys(recorded.branch).filter((name) => !name.startsWith('assets/md-publish/'));
  expect(Object.keys(blog.published())).toEqual(expect.arrayContaining(addresses));
  expect(Object.values(blog.published()).join()).not.toMatch(/Deleted later|A draft later|Not due/);

  blog.commit({
    '_posts/back.md': posts.gone,
    '_posts/paused.md': posts.paused,
    '_posts/hello.md': null,
    '_posts/hi.md': posts.hello,
    '_posts/keyed.md': null,
  });
  const after = await publish(blog);
  expect(after.feeds['atom.xml']).toEqual(
    ['paused/', 'going/', '2024/03/01/caf%C3%A9/', 'helo/'].map((first) => blogUrl + first),
  );
  expect(after.redirects).toEqual({
    'going/index.html': `${blogUrl}back/`,
    'gone/index.html': `${blogUrl}back/`,
    'hallo/index.html': `${blogUrl}hi/`,
    'hello/index.html': `${blogUrl}hi/`,
    'helo/index.html': `${blogUrl}hi/`,
    'pages/me/index.html': `${blogUrl}pages/about/`,
  });
  return after;
}

test("ids, redirects and URLs of the first release's branch hold, and what it withdrew can return", async () => {
  const blog = await startBlog(pushes[0]);
  for (const changes of pushes.slice(1)) blog.commit(changes);
  commitTo(blog.github.remote, 'gh-pages', recorded.branch);
  await upgrade(blog);
});

withHistory('the same holds after real runs of the first release, which can then take the branch back', async () => {
  const blog = await publishPushes(release);
  expect(abridge(blog.published())).toEqual(recorded.branch);
  const upgraded = await upgrade(blog);

  blog.commit({ '_posts/keyed-again.md': posts.keyed });
  const { feeds, redirects } = await publish(blog, { action: release });
  expect(feeds['atom.xml']).toEqual(upgraded.feeds['atom.xml'].toSpliced(3, 0, `${blogUrl}#id=k1`));
  expect(redirects).toMatchObject({ ...upgraded.redirects, 'keyed/index.html': `${blogUrl}keyed-again/` });
});

test("the first release's config, templates, blocks and hooks give what they gave", async () => {
  expect(recorded.site.built).toEqual({ status: 0, problems: [] });
  // A later release may add pages.
  expect(await buildOwnSite(dist)).toMatchObject(recorded.site);
});

withHistory('the record of that site is what the first release makes of it', async () => {
  expect(await buildOwnSite(path.join(release, 'dist'))).toEqual(recorded.site);
});
