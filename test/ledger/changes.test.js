import { openSite } from '../../src/http/readers.ts';
import { makeFolder, post, readFiles, writeFiles } from '../support/folders.js';
import { buildFolder, siteUrl } from '../support/site.js';

const long = (word) => `We ${word} today. ${Array.from({ length: 30 }, (_, index) => `word${index}`).join(' ')}.`;
const idsIn = (site, folder = '') => JSON.parse(site.read(`${folder}feed.json`)).items.map(({ id }) => id);

/** Publishes some files, and then each set of changes over the last site. Gives the last. */
async function publish(files, ...changes) {
  const cwd = makeFolder({ 'md-publish.yml': 'social-cards: false', ...files });
  let site = await buildFolder(cwd);
  for (const change of changes) {
    writeFiles(cwd, change);
    site = await buildFolder(cwd, { previous: () => openSite('_site', cwd) });
  }
  return site;
}

test('a post in doubt goes the likelier way, says so, and can be overruled', async () => {
  // The front matter and body before and after, and whether that is the same post.
  const cases = {
    launch: [{ title: 'Launch' }, long('launch'), { title: 'Launch' }, long('lift off'), true],
    brief: [{ title: 'Brief' }, 'We launch.', { title: 'Brief' }, 'We launched.', true],
    week: [{ title: 'Week 1' }, 'See the video.', { title: 'Week 2' }, 'See the video.', false],
    told: [{ title: 'Part 1' }, 'Listen.', { title: 'Part 2', aliases: '[/2024/03/01/told/]' }, 'Listen.', true],
    own: [{ title: 'Own' }, 'Ours.', { title: 'Own', id: 'urn:own' }, 'Ours now.', false],
  };
  const filesOf = (day, make) =>
    Object.fromEntries(Object.entries(cases).map(([name, one]) => [`content/2024-03-0${day}-${name}.md`, make(one)]));
  const site = await publish(
    filesOf(1, ([meta, body]) => post({ ...meta, date: undefined }, body)),
    { ...filesOf(1, () => null), ...filesOf(2, ([, , meta, body]) => post({ ...meta, date: undefined }, body)) },
  );
  for (const [name, [, , , , isSame]] of Object.entries(cases)) {
    const old = `2024/03/01/${name}/`;
    const isNew = site.newPosts.some(({ source }) => source.includes(name));
    expect([name, idsIn(site).includes(siteUrl + old), site.paths.includes(`${old}index.html`), !isNew]).toEqual([
      name,
      isSame,
      isSame,
      isSame,
    ]);
  }
  expect(site.diagnostics).toMatchObject([
    { file: 'content/2024-03-02-brief.md', severity: 'notice', code: 'doubtful-match' },
    {
      message: expect.stringContaining('taken for the post that was at /2024/03/01/launch/'),
      hint: expect.stringContaining('"id"'),
    },
    {
      message: expect.stringContaining('taken for a new one'),
      hint: expect.stringContaining('aliases: [/2024/03/01/week/]'),
    },
  ]);
});

describe('the feeds of a term', () => {
  const filed = (categories, body) => post({ title: body, categories }, body);
  const before = { 'content/a.md': filed('News', 'A'), 'content/b.md': filed('Tech', 'B') };

  test('follow it to its new name, and the check says so', async () => {
    const site = await publish(before, {
      'content/a.md': filed('Updates', 'A'),
      'content/c.md': filed('Updates', 'C'),
    });
    expect(idsIn(site, 'categories/news/')).toEqual([`${siteUrl}a/`, `${siteUrl}c/`]);
    expect(site.read('categories/news/index.html')).toContain(`url=${siteUrl}categories/updates/"`);
    expect(site.diagnostics).toMatchObject([
      { code: 'renamed-term', severity: 'notice', file: 'content/a.md', line: 4 },
    ]);
  });

  test('take along an address in feeds.paths', async () => {
    const files = { ...before, 'md-publish.yml': 'feeds: { paths: { news.xml: categories/news/rss.xml } }' };
    const site = await publish(files, { 'content/a.md': filed('Updates', 'A') }, {});
    expect([site.spots, site.read('news.xml')]).toEqual([[], expect.stringContaining(`${siteUrl}a/`)]);
  });

  test('follow it to a new address pattern', async () => {
    const site = await publish(before, { 'md-publish.yml': 'taxonomies: { categories: "/on/:slug/" }' });
    expect(site.read('categories/tech/index.html')).toContain(`url=${siteUrl}on/tech/"`);
    expect(idsIn(site, 'categories/news/')).toEqual([`${siteUrl}a/`]);
  });

  test('do not follow one post into another term, unless feeds.paths says so', async () => {
    const moved = { 'content/a.md': filed('Tech', 'A') };
    const retired = await publish(before, moved);
    expect([idsIn(retired, 'categories/news/'), retired.spots]).toEqual([[], ['md-publish.json:1:1 retired-feed']]);
    const config = 'feeds: { paths: { categories/news/rss.xml: categories/tech/rss.xml } }';
    const site = await publish(before, moved, { 'md-publish.yml': config });
    expect([site.spots, idsIn(site, 'categories/news/').length]).toEqual([[], 2]);
    expect(site.read('categories/news/rss.xml')).toContain(`${siteUrl}b/`);
  });

  test('name it only by their address once its post is a draft, and can be dropped', async () => {
    const files = { 'content/a.md': post({ tags: '[Hush Hush]' }), 'content/b.md': filed('Tech', 'B') };
    const draft = { 'content/a.md': post({ tags: '[Hush Hush]', draft: true }) };
    const telling = (site, name) => Object.entries(readFiles(site.folder)).filter((file) => name.test(file.join()));
    const site = await publish(files, draft);
    expect([idsIn(site, 'tags/hush-hush/'), telling(site, /Hush/)]).toEqual([[], []]);
    expect(
      telling(
        await publish(
          files,
          draft,
          { 'md-publish.yml': 'feeds: { drop: [/tags/hush-hush] }' },
          { 'md-publish.yml': '' },
        ),
        /hush/i,
      ),
    ).toEqual([]);
  });
});

test('every URL of an enclosure answers while its post is public', async () => {
  const episode = (frontMatter) => ({ 'content/ep/index.md': post({ enclosure: 'a.ogg', ...frontMatter }) });
  const changes = [
    episode({ slug: 'one' }),
    { ...episode({ slug: 'one', enclosure: '/audio/b.ogg' }), 'content/ep/a.ogg': null, 'static/audio/b.ogg': 'new' },
  ];
  const site = await publish({ ...episode(), 'content/ep/a.ogg': 'old' }, ...changes);
  expect(['ep/a.ogg', 'one/a.ogg', 'audio/b.ogg'].map(site.read)).toEqual(['new', 'new', 'new']);
  writeFiles(site.cwd, episode({ slug: 'one', enclosure: '/audio/b.ogg', draft: true }));
  const { paths } = await buildFolder(site.cwd, { previous: () => openSite('_site', site.cwd) });
  expect(paths.filter((path) => path.endsWith('a.ogg'))).toEqual([]);
});

test('a site of ours whose ledger is gone is a notice, and keeps its ids and redirects', async () => {
  const renamed = { 'content/a.md': null, 'content/b.md': post() };
  const site = await publish({ 'content/a.md': post() }, renamed, { '_site/md-publish.json': null });
  expect([site.spots, idsIn(site)]).toEqual([['md-publish.json:1:1 missing-ledger'], [`${siteUrl}a/`]]);
  expect(site.read('a/index.html')).toContain(`url=${siteUrl}b/"`);
});
