import { openSite } from '../../src/http/readers.ts';
import { formatMove, graveLossOf } from '../../src/report/moved.ts';
import { makeFolder, post, readFiles, writeFiles } from '../support/folders.js';
import { buildFolder, siteUrl } from '../support/site.js';
import { readerOf } from './publisher.js';

const textOf = (name) => Array.from({ length: 30 }, (_, index) => `${name}${index}`).join(' ');
const page = (title, text = textOf('other'), head = '') =>
  `<html><head><title>${title} | Old blog</title>${head}</head><body><h1>${title}</h1><p>${text}</p></body></html>`;
const rss = (...entries) =>
  `<rss><channel><link>http://old.example/</link>${entries
    .map(([path, title]) => `<item><title>${title}</title><link>http://old.example/${path}</link></item>`)
    .join('')}</channel></rss>`;
const atom = (path) =>
  `<feed><link href="http://old.example/"/><entry><id>urn:1</id><link href="/${path}"/></entry></feed>`;
const sitemap = (...paths) => `<urlset>${paths.map((path) => `<url><loc>${path}</loc></url>`).join('')}</urlset>`;
const targetOf = (site, path) =>
  /url=(.*?)"/.exec(site.read(path.replace(/\/$/, '/index.html')))?.[1].slice(siteUrl.length);

const blog = {
  'md-publish.yml': 'page-size: 2\nsocial-cards: false\ntaxonomies: { tags: "/t/:slug.html", series: "/s/:slug/" }',
  'content/hello.md': post({ title: 'Hello', date: '2020-01-05', tags: '[Rust, C++, C, docker]' }, textOf('hello')),
  'content/docker.md': post({ title: 'On Docker', date: '2021-02-03', categories: '[Café Life]' }, textOf('docker')),
  'content/trip/index.md': post(
    { title: 'A trip', date: '2021-06-01', series: 'Tours', tags: '[生活]' },
    textOf('trip'),
  ),
  'content/trip/my map.txt': 'map',
  'content/about.md': `# About\n\n${textOf('about')}`,
  'content/secret.md': post({ title: 'Secret', draft: true }, textOf('secret')),
  'content/quiet.md': post({ title: 'Quiet', unlisted: true }, textOf('quiet')),
};

/** Each page of the old site, with what it shows and where it must lead. */
const redirects = [
  ['hello.html', page('Hello'), 'hello/'],
  ['2020/01/05/hello/', page('A first word'), 'hello/'],
  ['p/4f2a.html', page('On Docker', textOf('docker')), 'docker/'],
  ['blog/a-trip/', page('A trip', textOf('trip')), 'trip/'],
  ['pages/about-me.html', page('About', textOf('about')), 'about/'],
  ['short/', '<meta http-equiv="refresh" content="0; url=http://old.example/p/4f2a.html">', 'docker/'],
  ['blog/', page('Hello', textOf('hello')), ''],
  ['blog/page/2/', page('Hello', textOf('hello')), 'page/2/'],
  ['page9/', page('Older'), 'page/2/'],
  ['index2.html', page('Older'), 'page/2/'],
  ['blog/2/', page('Older'), ''],
  ['tag/docker/', page('Tag: docker'), 't/docker.html'],
  ['blog/tags/rust/page/2/', page('Tag: Rust'), 't/rust.html'],
  ['tags/c++/', page('C++'), 't/c-plus-plus.html'],
  ['tags/c/', page('C'), 't/c.html'],
  ['tags/sheng-huo/', page('Tag: 生活'), `t/${encodeURI('生活')}.html`],
  ['category/misc/cafe-life/', page('Café Life'), `categories/${encodeURI('café')}-life/`],
  ['series/tours/', page('Tours'), 's/tours/'],
  ['blog/tags/', page('Tags'), 'tags/'],
  ['archives/', page('Archives'), 'archive/'],
  ['archives/2021/02/', page('February'), 'archive/#year-2021'],
  ['2020/', page('2020'), 'archive/#year-2020'],
  ['author/me.html', page('Me'), ''],
];

/** Pages that nothing of ours stands for, however alike it looks. */
const lost = {
  'gone/': page('Gone'),
  'secret/': page('Secret', textOf('secret')),
  'old/quiet/': page('Quiet', textOf('quiet')),
  'manual/docker/': page('Install with Docker'),
  '2017/03/hello/': page(
    'Hello again',
    textOf('other'),
    '<meta property="article:published_time" content="2017-03-01">',
  ),
  'tags/hello/': page('Tag: hello'),
  'manual/tags/rust/': page('Rust'),
  '1999/': page('1999'),
};

/** Each old feed, with what it holds and the feed that it must repeat. */
const feeds = [
  ['index.xml', rss(['blog/a-trip/', 'A trip'], ['p/4f2a.html', 'On Docker'], ['gone/', 'Gone']), 'rss.xml'],
  ['blog/feed/index.xml', rss(['blog/a-trip/', 'A trip']), 'rss.xml'],
  ['tags/rust/index.xml', rss(['hello.html', 'Hello']), 't/rust/rss.xml'],
  ['feeds/cafe-life.atom.xml', atom('p/4f2a.html'), 'categories/café-life/atom.xml'],
];

describe('an old site in a folder', () => {
  let cwd, site;
  beforeAll(async () => {
    const files = [...redirects, ...Object.entries(lost), ...feeds];
    const old = makeFolder({
      ...Object.fromEntries(files.map(([path, text]) => [path.replace(/\/$/, '/index.html'), text])),
      'index.html': page('Home'),
      '404.html': page('Not found'),
      'About/index.html': page('About', textOf('about')),
      'comments/feed.xml': rss(['hello.html#comment-1', 'Hello']),
      'blog/a-trip/my-map.txt': 'map',
    });
    cwd = makeFolder(blog);
    site = await buildFolder(cwd, { previous: () => openSite(old, old) });
  });

  test.each(redirects.map(([path, , to]) => [path, to]))('%s leads to /%s', (path, to) => {
    expect(targetOf(site, path)).toBe(to);
  });

  test.each(feeds.map(([path, , original]) => [path, original]))('%s repeats %s', (path, original) => {
    const entriesOf = (name) => site.read(name).replace(/^[^]*?<(item|entry)>/, '');
    expect(entriesOf(path)).toBe(entriesOf(original));
  });

  test('a post keeps the id of its entry, and a file is copied to its old address', () => {
    expect(site.read('rss.xml')).toContain('>http://old.example/blog/a-trip/</guid>');
    expect([site.read('atom.xml').includes('<id>urn:1</id>'), site.read('blog/a-trip/my-map.txt')]).toEqual([
      true,
      'map',
    ]);
  });

  test('what nothing stands for is lost, and the report says so', () => {
    const urls = [...Object.keys(lost), 'comments/feed.xml'].map((path) => siteUrl + path);
    expect(site.report.moved.lost.toSorted()).toEqual(urls.toSorted());
    expect(site.report.moved.kept).toBe(redirects.length + feeds.length + 2);
    expect(formatMove(site.move).split('\n').slice(0, 4)).toEqual([
      '29 of 38 old addresses answer; these 9 do not:',
      `  ${siteUrl}2017/03/hello/ (a post)`,
      `  ${siteUrl}gone/ (a post)`,
      `  ${siteUrl}comments/feed.xml (a feed)`,
    ]);
    expect(graveLossOf(site.move)).toBe('2 posts and 1 feed');
  });

  test('an address that differs only in case is left to the 404 page', () => {
    expect(site.paths).not.toContain('About/index.html');
    expect(site.read('404.html')).toContain('data-moved="{&quot;/blog/about&quot;:&quot;/blog/about/&quot;}"');
  });

  test('the ledger remembers it all, through renames, and gives way to a page or a plugin', async () => {
    const again = () => buildFolder(cwd, { previous: () => openSite('_site', cwd) });
    const files = readFiles(site.folder);
    expect((await again()).report.moved).toBeUndefined();
    expect(readFiles(site.folder)).toEqual(files);

    writeFiles(cwd, {
      'md-publish.yml': `${blog['md-publish.yml']}\nplugins: [./own.mjs]\nfeeds: { drop: [author/] }`,
      'own.mjs': "export default { files: () => ({ 'index.xml': 'mine', 'blog/index.html': 'mine' }) };",
      'content/hello.md': null,
      'content/hi.md': blog['content/hello.md'].replace('Rust', 'Ferris'),
      'content/archives.md': '# Mine',
    });
    const next = await again();
    expect(next.spots).toEqual(['content/hi.md:4:7 renamed-term']);
    expect(
      ['hello.html', 'blog/tags/rust/page/2/', 't/rust.html', 'archives/'].map((path) => targetOf(next, path)),
    ).toEqual(['hi/', 't/ferris.html', 't/ferris.html', undefined]);
    expect(next.read('tags/rust/index.xml')).toContain(`${siteUrl}hi/`);
    expect([next.read('index.xml'), next.read('blog/index.html'), next.paths.includes('author/me.html')]).toEqual([
      'mine',
      'mine',
      false,
    ]);
  });
});

test('a live site is known by its sitemaps and feeds, from any domain and base path', async () => {
  const at = (path) => `https://old.example/notes/${path}`;
  const reader = readerOf({
    'robots.txt': `Sitemap: ${at('maps/all.xml')}`,
    'maps/all.xml': `<sitemapindex><sitemap><loc>${at('maps/1.xml')}</loc></sitemap></sitemapindex>`,
    'maps/1.xml': sitemap(...['', 'about', 'posts/hello', 'manual/docker', 'x/1/', 'cv.pdf', '%2e%2e%2fout/'].map(at)),
    'x/1/index.html': page('A trip', textOf('trip')),
  });
  const site = await buildFolder(makeFolder(blog), { previous: () => reader });
  expect(['posts/hello/', 'x/1/'].map((path) => targetOf(site, path))).toEqual(['hello/', 'trip/']);
  expect(site.report.moved).toEqual({
    from: 'the old site',
    kept: 4,
    lost: [`${siteUrl}manual/docker`, `${siteUrl}cv.pdf`],
  });
  expect(graveLossOf(site.move)).toBeUndefined();
});

test('a file that differs only in case also gets a page for the links that leave out .html', async () => {
  const old = makeFolder({ 'Hello.html': page('Hello') });
  const cwd = makeFolder({ 'content/a.md': post({ permalink: '/hello.html' }) });
  const site = await buildFolder(cwd, { previous: () => openSite(old, old) });
  expect([site.paths.includes('Hello.html'), targetOf(site, 'Hello/')]).toEqual([false, 'hello.html']);
});
