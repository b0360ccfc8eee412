import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { run, runCli } from '../support/bundle.js';
import { corpora, describeCorpora, postCounts } from '../support/corpora.js';
import { makeFolder, post, root, writeFiles } from '../support/folders.js';
import { serveFolders } from '../support/static-server.js';
import { feedparser, xmllint } from './feed-readers.js';

/** Builds with the bundle, and gives the output folder. */
async function build(cwd, ...flags) {
  const { status, stderr } = await runCli(cwd, ['build', ...flags]);
  if (status !== 0) throw new Error(stderr);
  return path.join(cwd, '_site');
}

/** Checks every feed of a site with both programs, and gives the entries of each by its path. */
async function readAllFeeds(site) {
  const names = fs.readdirSync(site, { recursive: true });
  expect(
    await xmllint(
      site,
      names.filter((name) => /(rss\.xml|atom\.xml|sitemap\.xml|\.opml)$/.test(name)),
    ),
  ).toBe('');
  const feeds = await feedparser(
    site,
    names.filter((name) => /(rss|atom)\.xml$/.test(name)),
  );
  for (const { file, error, version, entries } of feeds) {
    expect({ file, error, version }).toEqual({
      file,
      error: '',
      version: file.endsWith('rss.xml') ? 'rss20' : 'atom10',
    });
    const { items } = JSON.parse(fs.readFileSync(path.join(site, path.dirname(file), 'feed.json'), 'utf8'));
    expect(entries.map(({ id, isDated }) => isDated && id)).toEqual(items.map(({ id }) => id));
  }
  return Object.fromEntries(feeds.map(({ file, entries }) => [file, entries]));
}

describeCorpora('feeds of real blogs', () => {
  test.each(Object.entries(postCounts))('%s has %i posts in feeds that readers accept', async (name, count) => {
    // One file of eleventy-base has a JavaScript front matter, which is an error.
    const cwd = makeFolder({ 'md-publish.yml': 'feeds:\n  limit: 1000\nexclude: ["**/fifthpost.md"]' });
    const feeds = await readAllFeeds(await build(cwd, '--content', path.join(corpora, name)));
    for (const file of ['rss.xml', 'atom.xml']) expect(new Set(feeds[file].map(({ id }) => id)).size).toBe(count);
  });
});

test('any title, tag and body give well-formed feeds that read back as the same text', async () => {
  const traps = [']]>', '<![CDATA[', '&amp;', '&#2;', '&', '<', '>', '"', "'", '$&', '</title>', '<entry>', 'Vec<T>'];
  const forbidden = ['\0', '\x01', '\x08', '\x1b', '\ufffe', '\uffff'];
  const piece = fc.oneof(
    fc.constantFrom(...traps, ...forbidden, '\ud800x', 'x\udc00', '😀', '日本語'),
    fc.stringMatching(/^[!-~]{1,4}$/),
  );
  const text = fc.array(piece, { maxLength: 8 }).map((pieces) => `a${pieces.join('')}z`);
  const samples = fc.sample(fc.record({ title: text, tag: text, body: text }), { seed: 5, numRuns: 150 });
  const quoted = (typed) =>
    JSON.stringify(typed).replace(/[\ufffe\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16)}`);
  const files = samples.map(({ title, tag, body }, index) => [
    `content/${index}.md`,
    post(
      { title: quoted(title), author: quoted(title), tags: `[${quoted(`${index}${tag.replaceAll(',', '')}`)}]` },
      `~~~~~~~~~~\n${body.replaceAll('\0', '')}\n~~~~~~~~~~\n\n<div title="]]>">]]> ]]><!-- ]]> --></div>`,
    ),
  ]);
  const cwd = makeFolder({ ...Object.fromEntries(files), 'md-publish.yml': 'feeds:\n  limit: 1000' });
  const feeds = await readAllFeeds(await build(cwd));

  const shown = (typed) => [...typed.toWellFormed()].filter((character) => !forbidden.includes(character)).join('');
  for (const file of ['rss.xml', 'atom.xml']) {
    // feedparser guesses whether an RSS title is HTML, so an XML parser reads the titles.
    const titles = DomUtils.getElementsByTagName('title', parseXml(path.join(cwd, '_site', file))).slice(1);
    expect(feeds[file]).toHaveLength(samples.length);
    feeds[file].forEach(({ id, terms, html }, place) => {
      const index = Number(path.basename(id));
      const { title, tag, body } = samples[index];
      expect(DomUtils.textContent(titles[place])).toBe(shown(title));
      expect(terms).toEqual([shown(`${index}${tag.replaceAll(',', '')}`)]);
      expect(
        DomUtils.textContent(parseDocument(html))
          .trim()
          .split(/\s*\n\s*/),
      ).toEqual([shown(body), ']]> ]]>']);
    });
  }
});

test('empty feeds and feeds of summaries are valid', async () => {
  const cwd = makeFolder({
    'content/a.md': post({ categories: 'Gone' }),
    'md-publish.yml': 'feeds:\n  content: summary',
  });
  await build(cwd);
  writeFiles(cwd, { 'content/a.md': post({ author: 'Ed' }) });
  const feeds = await readAllFeeds(await build(cwd, '--previous', '_site'));
  expect([feeds['rss.xml'].length, feeds['categories/gone/atom.xml'].length]).toEqual([1, 0]);
});

test.each(['rss.xml', 'atom.xml'])('newsboat counts no old post as new in %s', async (feed) => {
  const cwd = makeFolder({
    'content/a.md': post({ title: 'A' }, 'One.'),
    'content/b.md': post({ title: 'B' }, 'Two.'),
  });
  const server = await serveFolders({ blog: path.join(cwd, '_site') });
  const live = `${server.origin}/blog/`;
  const home = makeFolder({ urls: `${live}${feed}\n` });
  const countAfter = async (changes, url) => {
    writeFiles(cwd, changes);
    await build(cwd, '--site-url', url, '--previous', fs.existsSync(path.join(cwd, '_site')) ? live : makeFolder());
    const flags = ['-u', 'urls', '-c', 'cache.db', '-x', 'reload', 'print-unread'];
    const env = { PATH: process.env.PATH, HOME: home, LANG: 'C.UTF-8' };
    return (await run('newsboat', flags, { cwd: home, env })).stdout.trim();
  };
  try {
    expect(await countAfter({}, live)).toBe('2 unread articles');
    const rename = { 'content/a.md': null, 'content/moved/z.md': post({ title: 'A' }, 'One.') };
    expect(await countAfter(rename, live)).toBe('2 unread articles');
    const edit = { 'content/b.md': post({ title: 'Better', date: '2024-05-05', slug: 'better' }, 'Rewritten.') };
    expect(await countAfter(edit, live)).toBe('2 unread articles');
    expect(await countAfter({}, 'https://new.example/')).toBe('2 unread articles');
    const addition = { 'content/a.md': post({ title: 'C', date: '2024-06-01' }, 'Three.') };
    expect(await countAfter(addition, live)).toBe('3 unread articles');
  } finally {
    await server.close();
  }
});

function parseXml(file) {
  return parseDocument(fs.readFileSync(file, 'utf8'), { xmlMode: true });
}

test("feedparser reads the example's podcast", async () => {
  const site = path.join(makeFolder(), 'site');
  await build(path.join(root, 'example'), '--output', site, '--site-url', 'https://example.org/');
  const file = 'categories/podcast/podcast.xml';
  expect(await xmllint(site, [file])).toBe('');
  const [{ error, version, show, entries }] = await feedparser(site, [file]);
  expect([error, version]).toEqual(['', 'rss20']);
  expect(show).toEqual({ title: 'The Margin, aloud', image: 'https://example.org/podcast.png', terms: ['Technology'] });
  expect(entries).toMatchObject([{ title: 'A post that plays', duration: '3', enclosures: [{ type: 'audio/mpeg' }] }]);
  const [{ href, length }] = entries[0].enclosures;
  expect(Number(length)).toBe(fs.statSync(path.join(site, new URL(href).pathname)).size);
});
