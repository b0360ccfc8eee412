import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

test('any key gets lists and feeds, at the pattern that the config gives', async () => {
  const built = await buildFiles({
    'md-publish.yml': 'taxonomies: { tags: "/tag/:slug.html", places: "/in/:slug/", moods: true }\npage-size: 1',
    'content/a.md': post({ tags: '[C++]', places: '[New York, Oslo]', moods: 'calm', categories: 'News' }),
    'content/b.md': post({ tags: '[c++]', places: 'oslo' }),
  });
  expect(built.spots).toEqual([]);
  expect(built.paths).toEqual(
    expect.arrayContaining([
      ...[
        'tag/c-plus-plus.html',
        'tag/c-plus-plus/page/2/index.html',
        'tag/c-plus-plus/rss.xml',
        'categories/news/atom.xml',
      ],
      ...['in/new-york/index.html', 'in/oslo/page/2/index.html', 'in/oslo/atom.xml', 'moods/calm/index.html'],
    ]),
  );
  expect(built.read('places/index.html')).toContain('href="/blog/in/new-york/"');
  expect(built.read('tag/c-plus-plus/rss.xml')).toContain('<link>https://example.org/blog/tag/c-plus-plus.html</link>');
});

test("a new list gives way to the user's page", async () => {
  const built = await buildFiles({
    'md-publish.yml': 'taxonomies: [places]',
    'content/a.md': post({ places: 'Oslo' }),
    'content/places.md': '# Mine',
  });
  expect(built.spots).toEqual([]);
  expect(built.read('places/index.html')).toContain('Mine</h1>');
});

test.each(['{ tags: /tag/ }', '{ a: "/tags/:slug/" }', '{ a: "../:slug/" }', '[tag]'])(
  'refuses taxonomies: %s',
  async (typed) => {
    const { diagnostics } = await buildFiles({ 'md-publish.yml': `taxonomies: ${typed}`, 'content/a.md': post() });
    expect(diagnostics).toMatchObject([{ code: 'invalid-config' }]);
  },
);

test.each([
  ['de', ['Äpfel', 'Birne', 'Zebra']],
  ['sv', ['Birne', 'Zebra', 'Äpfel']],
])('terms are in the order of the language %s', async (language, order) => {
  const { site } = await buildFiles({
    'md-publish.yml': `language: ${language}`,
    'content/a.md': post({ tags: '[Zebra, Äpfel, Birne]' }),
  });
  expect([...site.locales[0].tags.values()].map(({ name }) => name)).toEqual(order);
});

test('similar-term takes slips, and leaves other words', async () => {
  const slips = ['pyhton', 'javascrpt', 'tutorials', 'open source', 'kubernetis'];
  const files = { 'content/z.md': post({ tags: `[REST, ipython, python3, reacts-x, lava, ${slips}]` }) };
  for (const name of 'abc')
    files[`content/${name}.md`] = post({ tags: '[Rust, python, javascript, tutorial, opensource, kubernetes, java]' });
  const { diagnostics } = await buildFiles(files);
  expect(diagnostics.map(({ message }) => /"(.*?)"/.exec(message)[1])).toEqual(slips);
});

test(':path keeps the folders of posts and pages', async () => {
  const { paths } = await buildFiles({
    'md-publish.yml': 'permalink: /p/:path/\npage-permalink: /:path.html',
    'content/notes/a.md': post(),
    'content/pages/sub/second.md': '# Second',
  });
  expect(paths).toEqual(expect.arrayContaining(['p/notes/a/index.html', 'sub/second.html']));
});
