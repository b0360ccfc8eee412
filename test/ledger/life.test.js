import fs from 'node:fs';
import { planBuild } from '../../src/pipeline/plan.ts';
import { blogUrl, pushes, recordFile } from '../support/first-release.js';
import { makeFolder, writeFiles } from '../support/folders.js';
import { createBlog, filesOf, privateWord, sourcesOf } from './blog-model.js';
import { readerOf } from './publisher.js';

// LIFE_SEEDS=50 lives that many more lives.
const extraSeeds = Array.from({ length: Number(process.env.LIFE_SEEDS ?? 0) }, (_, index) => 100 + index);
const stepCount = 120;
const config = `url: ${blogUrl}\nlanguages: [en, de]\npage-size: 3\nsocial-cards: false\n`;

/** The branch that the first release published, with what its readers know of it. */
function firstRelease() {
  const known = (slug, title, day, text, category, state, paths, shape = 'plain') => ({
    ...{ slug, title, day, category, state, shape, words: text.split(' ') },
    seen: [{ id: blogUrl + paths[0], urls: new Set(paths.map((path) => blogUrl + path)), enclosures: new Set() }],
  });
  return {
    site: JSON.parse(fs.readFileSync(recordFile, 'utf8')).branch,
    files: { '_posts/keyed.md': pushes[0]['_posts/keyed.md'] },
    subscriptions: [['categories/news/', 'News']],
    posts: [
      known('hello', 'Hello', '2024-01-01', 'The first', 'News', 'public', ['helo/', 'hallo/', 'hello/']),
      known('café', 'Café', '2024-03-01', 'Dated by its name', 'News', 'public', ['2024/03/01/caf%C3%A9/'], 'dated'),
      known('gone', 'Gone', '2024-04-01', 'Deleted later', 'Trips', 'deleted', ['going/', 'gone/']),
      known('paused', 'Paused', '2024-05-01', 'A draft later', undefined, 'draft', ['paused/']),
    ],
  };
}

/** Builds a folder over the last site, in memory. */
async function publish(cwd, last) {
  const options = { cwd, output: '_site', strict: false, drafts: false, purpose: 'build', userCode: 'run' };
  const plan = await planBuild({ ...options, now: Date.parse('2025-01-01'), previous: () => readerOf(last) });
  expect(plan.report.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const site = {};
  for (const { path, render } of plan.files) {
    const content = await render(() => undefined);
    site[path] = String(typeof content.copy === 'string' ? fs.readFileSync(content.copy) : content);
  }
  return { plan, site: { ...site, 'md-publish.json': plan.ledger('0') } };
}

const fileAt = (site, url) => site[decodeURIComponent(url.slice(blogUrl.length)).replace(/(^|\/)$/, '$1index.html')];
const endOf = (site, url) =>
  fileAt(site, url) && (/"refresh" content="0; url=(.*?)"/.exec(fileAt(site, url))?.[1] ?? url);

/** Checks what the readers of a blog have been promised, and remembers what they have now seen. */
function createReaders(posts, subscriptions) {
  const ids = new Set(posts.flatMap(({ seen }) => seen.map(({ id }) => id)));
  const lastHolder = new Map(posts.flatMap(({ seen }) => [...seen[0].urls].map((url) => [url, seen[0]])));
  const subscribed = new Map(subscriptions);

  function checkPost(site, plan, post, index) {
    const source = sourcesOf(post)[index];
    const { url } = plan.report.posts.find((one) => one.source === source);
    const item = JSON.parse(site[index ? 'de/feed.json' : 'feed.json']).items.find((one) => one.url === url);
    const isNew = !(post.seen ??= [])[index];
    if (isNew) expect([source, ids.has(item.id)]).toEqual([source, false]);
    const seen = (post.seen[index] ??= { id: item.id, urls: new Set(), enclosures: new Set() });
    const isAnnounced = plan.newPosts.some((one) => one.source === source);
    expect({ source, id: item.id, isAnnounced }).toEqual({ source, id: seen.id, isAnnounced: isNew });
    ids.add(item.id);
    seen.urls.add(url);
    lastHolder.set(url, seen);
    if (post.shape === 'bundle') {
      seen.enclosures.add(item.attachments[0].url);
      lastHolder.set(item.attachments[0].url, post);
    }
    return { post, seen, url };
  }

  return (site, plan, { name, result }) => {
    const open = posts.filter(({ state }) => state === 'public');
    const shown = open.flatMap((post) =>
      (post.translation ? [0, 1] : [0]).map((one) => checkPost(site, plan, post, one)),
    );
    for (const { post, seen, url } of shown) {
      // An address that another post has taken since is that post's.
      for (const old of seen.urls)
        if (lastHolder.get(old) === seen) expect([old, endOf(site, old)]).toEqual([old, url]);
      for (const old of seen.enclosures) {
        if (lastHolder.get(old) === post) expect([old, fileAt(site, old)]).toEqual([old, `talk ${post.talk}`]);
      }
    }

    if (name === 'rename a category') {
      for (const [folder, category] of subscribed) if (category === result.from) subscribed.set(folder, result.to);
    }
    for (const { category } of open.filter(({ category }) => category)) {
      subscribed.set(`categories/${category.toLowerCase()}/`, category);
    }
    for (const [folder, category] of subscribed) {
      const wanted = open.filter((post) => post.category === category).map(({ seen }) => seen[0].id);
      const sent = JSON.parse(site[`${folder}feed.json`]).items.map(({ id }) => id);
      expect([folder, sent.sort()]).toEqual([folder, wanted.sort()]);
      for (const id of wanted) expect(site[`${folder}atom.xml`] + site[`${folder}rss.xml`]).toContain(`>${id}<`);
      if (wanted.length > 0)
        expect([folder, fileAt(site, endOf(site, blogUrl + folder))]).toEqual([
          folder,
          expect.stringContaining(category),
        ]);
    }

    const hidden = posts.filter(({ state }) => state !== 'public').map(({ title }) => `${title}\\b`);
    const telling = new RegExp([privateWord, ...hidden].join('|'));
    expect(Object.keys(site).filter((path) => telling.test(`${path} ${site[path]}`))).toEqual([]);
  };
}

test.each([
  ['nothing', 1, () => ({ site: {}, files: {}, subscriptions: [], posts: [] })],
  ["the first release's branch", 2, firstRelease],
  ...extraSeeds.map((seed) => ["the first release's branch", seed, firstRelease]),
])(
  'a blog that starts from %s keeps its promises through a long life, with seed %i',
  async (_, seed, begin) => {
    const start = begin();
    const blog = createBlog(seed, start.posts);
    const check = createReaders(blog.posts, start.subscriptions);
    const cwd = makeFolder({ 'md-publish.yml': config, '_posts/pages/about.md': '# About\n\nA page.', ...start.files });
    // Nothing is announced by the very first publish.
    let { site } = start.posts.length > 0 ? start : await publish(cwd, start.site);
    let files = {};
    const done = [];

    for (let count = 0; count < stepCount; count++) {
      const step = blog.step();
      done.push(step.name);
      const next = filesOf(blog.posts);
      const changes = Object.keys({ ...files, ...next }).filter((name) => files[name] !== next[name]);
      writeFiles(cwd, Object.fromEntries(changes.map((name) => [name, next[name] ?? null])));
      files = next;
      const published = await publish(cwd, site);
      site = published.site;
      try {
        check(site, published.plan, step);
      } catch (error) {
        error.message = `After step ${count + 1} (… ${done.slice(-4).join(', ')}): ${error.message}`;
        throw error;
      }
    }
    expect(new Set(done).size).toBeGreaterThanOrEqual(12);
    expect((await publish(cwd, site)).site).toEqual(site);
  },
  120_000,
);
