import { openSite } from '../../src/http/readers.ts';
import { makeFolder, post, readFiles, writeFiles } from '../support/folders.js';
import { buildFolder, siteUrl } from '../support/site.js';

const again = (cwd, options) => buildFolder(cwd, { previous: () => openSite('_site', cwd), ...options });
const idsIn = (site, feed = 'feed.json') => JSON.parse(site.read(feed)).items.map(({ id }) => id);

test('a renamed post keeps its id, and each former URL leads straight to the last', async () => {
  const cwd = makeFolder({ 'content/a.md': post(), 'content/about.md': '# About\n\nUs.' });
  await buildFolder(cwd);
  writeFiles(cwd, { 'content/a.md': null, 'content/b.md': post({ title: 'New' }) });
  writeFiles(cwd, { 'content/about.md': null, 'content/us.md': '# About\n\nUs.' });
  await again(cwd);
  writeFiles(cwd, {
    'md-publish.yml': 'permalink: /:year/:slug.html',
    'content/c.md': post({ date: '2024-04-01' }, 'C'),
  });
  const site = await again(cwd, { siteUrl: 'https://new.example/' });

  expect(site.spots).toEqual([]);
  expect(idsIn(site)).toEqual(['https://new.example/2024/c.html', `${siteUrl}a/`]);
  expect(site.newPosts.map(({ source }) => source)).toEqual(['content/c.md']);
  for (const [from, to] of Object.entries({ a: '2024/b.html', b: '2024/b.html', about: 'us/' })) {
    expect(site.read(`${from}/index.html`)).toContain(`url=https://new.example/${to}"`);
  }

  const files = readFiles(site.folder);
  expect((await again(cwd, { siteUrl: 'https://new.example/' })).newPosts).toEqual([]);
  expect(readFiles(site.folder)).toEqual(files);
});

test.each([{ draft: true }, { unlisted: true }, { date: '2030-01-01' }])(
  'a post that is given %j is in no public file, and returns with its id',
  async (frontMatter) => {
    const cwd = makeFolder({ 'content/hush.md': post({ title: 'Hush' }), 'content/b.md': post({}, 'B') });
    const ids = idsIn(await buildFolder(cwd));
    writeFiles(cwd, { 'content/hush.md': null, 'content/hush-2.md': post({ title: 'Hush' }) });
    await again(cwd);
    writeFiles(cwd, { 'content/hush-2.md': post({ title: 'Hush', ...frontMatter }) });
    const files = Object.entries(readFiles((await again(cwd)).folder));
    const telling = files.filter(([, bytes]) => /hush/i.test(bytes.toString())).map(([name]) => name);
    expect(telling).toEqual(frontMatter.unlisted ? ['hush-2/index.html'] : []);

    writeFiles(cwd, { 'content/hush-2.md': post({ title: 'Hush' }) });
    const site = await again(cwd);
    expect(idsIn(site).sort()).toEqual(ids.sort());
    expect(site.read('hush/index.html')).toContain(`url=${siteUrl}hush-2/"`);
  },
);

test('a category that loses its last post keeps empty feeds, publish after publish', async () => {
  const cwd = makeFolder({ 'content/a.md': post({ categories: '[C++]' }) });
  await buildFolder(cwd);
  writeFiles(cwd, { 'content/a.md': post() });
  await again(cwd);
  const site = await again(cwd);
  const feed = JSON.parse(site.read('categories/c-plus-plus/feed.json'));
  expect(feed).toMatchObject({ title: 'blog', home_page_url: siteUrl, items: [] });
  expect(site.read('feeds.opml')).not.toContain('c-plus-plus');
});

test('adopted ids reach each format letter for letter', async () => {
  const link = `${siteUrl}a/`;
  const old = makeFolder({
    'feed.xml': `<feed><entry><id>HTTP://Old.example:80/é?a&amp;amp;b</id><link href="${link}"/></entry></feed>`,
    'index.xml': `<rss><channel><item><link>${link}</link><guid>post &lt;7&gt;</guid></item></channel></rss>`,
  });
  const site = await buildFolder(makeFolder({ 'content/a.md': post() }), { previous: () => openSite(old, old) });
  expect(site.read('atom.xml')).toContain('<id>HTTP://Old.example:80/é?a&amp;amp;b</id>');
  expect(site.read('rss.xml')).toContain('<guid isPermaLink="false">post &lt;7&gt;</guid>');
});

test('a content folder outside the working folder leaves no trace of where it is', async () => {
  const site = await buildFolder(makeFolder(), { content: makeFolder({ 'notes/a.md': post({}, 'Some\ntext.\n\n') }) });
  // Published ledgers hold fingerprints, so the way that they are made may never change.
  expect(JSON.parse(site.read('md-publish.json')).posts).toEqual([
    {
      id: `${siteUrl}notes/a/`,
      source: 'notes/a.md',
      url: `${siteUrl}notes/a/`,
      formerUrls: [],
      title: 'A post',
      day: '2024-03-01',
      fingerprint: '89d7cbe32a781162',
    },
  ]);
});
