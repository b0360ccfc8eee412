import fs from 'node:fs';
import { makeFolder, post, readFiles } from '../support/folders.js';
import { buildFiles, buildFolder } from '../support/site.js';

const cyrillic = (text) => Buffer.from(text.replace('Мир', '\xcc\xe8\xf0'), 'latin1');
const inOtherEncoding = {
  'content/a.md': post(),
  'data/about.yml': cyrillic('motto: Мир'),
  'templates/post.html': cyrillic('Мир {{ data.about.motto }} {{ "2001-12-14 21:59:43.10 -5".year }}'),
  'own.css': cyrillic('p::after { content: "Мир" }'),
};

test("data, templates and styles are read in the config's encoding", async () => {
  const { read, spots } = await buildFiles({
    ...inOtherEncoding,
    'md-publish.yml': 'encoding: windows-1251\ncss: [own.css]',
  });
  expect(spots).toEqual([]);
  expect(read('a/index.html')).toBe('Мир Мир 2001');
  expect(read(/href="\/blog\/([^"]*own[^"]*)"/.exec(read('index.html'))[1])).toContain('Мир');
});

// Windows cannot write the paths that it is about.
(process.platform === 'win32' ? test.skip : test)(
  'what may not work is a notice, which does not fail a strict run',
  async () => {
    const cwd = makeFolder({
      ...inOtherEncoding,
      '.gitmodules': '[submodule "n"]\n\tpath = content/notes\n[submodule "o"]\n\tpath = content/other\n',
      'content/notes/gone': '',
      'content/other/c.md': post({ title: 'C', aliases: '[/a*b/, /aux/, /dot./, /auxiliary/]' }, 'C'),
      'content/soon.md': post({ date: '2025-03-01' }, 'Soon'),
      'content/late.md': post({ date: '2025-03-03' }, 'Late'),
      'md-publish.yml': 'css: [own.css]\nfeeds: {paths: {feed/: rss.xml, feed.xml: rss.xml}}',
    });
    fs.rmSync(`${cwd}/content/notes/gone`);
    const { spots, diagnostics, read } = await buildFolder(cwd, { strict: true });
    expect(spots).toEqual([
      'content/late.md:3:7 distant-schedule',
      'content/notes:1:1 missing-submodule',
      'content/other/c.md:4:11 unportable-path',
      'content/other/c.md:4:18 unportable-path',
      'content/other/c.md:4:25 unportable-path',
      'data/about.yml:1:8 guessed-encoding',
      'md-publish.yml:2:24 feed-served-as-html',
      'own.css:1:22 guessed-encoding',
      'templates/post.html:1:1 guessed-encoding',
    ]);
    expect(diagnostics[1].hint).toContain('submodules: true');
    expect(read('feed/index.html')).toContain('<rss');
  },
);

test('a content folder inside a submodule that is not checked out is named as such', async () => {
  const files = { '.gitmodules': '[submodule "n"]\n\tpath = notes\n', 'md-publish.yml': 'content: notes/posts' };
  await expect(buildFiles(files)).rejects.toMatchObject({ hint: expect.stringContaining('submodules: true') });
});

test('a scheduled post may link only to what is due before it', async () => {
  const { spots } = await buildFiles({
    'content/a.md': post({ date: '2025-01-10' }, '[b](b.md)'),
    'content/b.md': post({ date: '2025-01-05', publishDate: '2025-01-20' }, '[a](a.md)'),
  });
  expect(spots).toEqual(['content/a.md:5:1 link-to-draft']);
});

test('private text is nowhere, and the sitemap has only what wants to be indexed', async () => {
  const { cwd, read } = await buildFiles({
    'content/secret.md': post({ password: 'x' }, 'Confidential'),
    'content/diary/_index.md': post({ private: true, date: undefined }, ''),
    'content/diary/day.md': post({}, 'Confidential too'),
    'content/a.md': post({ hidden: true }, 'A'),
    'content/b.md': post({ noindex: true }, 'B'),
    'content/c.md': post({ sitemap: false }, 'C'),
    'content/d.md': post({ canonical_url: 'https://example.com/d/' }, 'D'),
    'content/e.md': post({ canonical: 'https://example.org/blog/e' }, 'E'),
    'content/f.md': post({ sitemap: '{priority: 1}' }, 'F'),
  });
  expect(Object.values(readFiles(`${cwd}/_site`)).join()).not.toMatch(/confidential/i);
  expect(read('sitemap.xml').match(/(?<=blog\/)\w(?=\/<)/g)).toEqual(['e', 'f']);
});
