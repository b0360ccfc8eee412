import { buildOldBlog, note } from '../support/old-blog.js';

describe('a Jekyll blog with its posts in _i18n/', () => {
  const config = 'url: https://a.example\nbaseurl: ""\npermalink: pretty\nlanguages: [en, de]\n';
  const plugin = 'plugins: [jekyll-multiple-languages-plugin]\n';
  const files = {
    '_config.yml': config + plugin,
    '_i18n/en/_posts/2020-01-02-hello.md': note('title: Hello\ncategory: notes'),
    '_i18n/de/_posts/old/2020-01-02-hallo.md': note('title: Hallo'),
    '_i18n/de/_drafts/plan.md': note('title: SECRET'),
    '_i18n/de/part.md': 'SECRET',
    '_i18n/de.yml': 'word: SECRET',
    '_i18n/fr/_posts/2020-01-02-salut.md': note('title: SECRET'),
    '_posts/2020-01-02-unread.md': note('title: SECRET'),
  };

  test('has the posts and the feed of each language that it names, and nothing else', async () => {
    const site = await buildOldBlog(files);
    expect(site.read('notes/2020/01/02/hello/index.html')).toContain('lang="en"');
    expect(site.read('de/2020/01/02/hallo/index.html')).toContain('lang="de"');
    expect(site.read('feed.xml')).toContain('<id>https://a.example/notes/2020/01/02/hello</id>');
    expect(site.read('de/feed.xml')).toContain('<id>https://a.example/de/2020/01/02/hallo</id>');
    expect(site.everything).not.toContain('SECRET');
  });

  test("shows a page's text in the first language, and no draft", async () => {
    const site = await buildOldBlog({
      ...files,
      'about.html': note('title: About', '{% translate_file about.md %}{% tf _drafts/plan.md %}'),
      '_i18n/en/about.md': '*I* am {{ page.title }}.',
      '_i18n/en/_drafts/plan.md': 'SECRET',
    });
    expect(site.read('about/index.html')).toContain('<p><em>I</em> am About.</p>');
    expect(site.everything).not.toContain('SECRET');
  });

  test('may have its first language in a folder too', async () => {
    const site = await buildOldBlog({ ...files, '_config.yml': `${config}${plugin}default_locale_in_subfolder: true` });
    expect(site.paths).toContain('en/notes/2020/01/02/hello/index.html');
  });

  test('reads _posts/ where it lacks the plugin', async () => {
    const site = await buildOldBlog({ ...files, '_config.yml': config });
    expect(site.paths).toContain('2020/01/02/unread/index.html');
    expect(site.everything).not.toContain('Hallo');
  });
});

test("Astro's route in a language's folder has the entries of that language alone", async () => {
  const route = `---\nconst all = await getCollection('posts');\n---\n`;
  const site = await buildOldBlog({
    'astro.config.mjs': 'export default {};',
    'src/pages/post/[slug].astro': route,
    'src/pages/de/post/[slug].astro': route,
    'src/content/posts/one.md': note('title: One\ndate: 2024-01-01'),
    'src/content/posts/eins.md': note('title: Eins\ndate: 2024-01-01\nlocale: de'),
    'src/content/posts/de/zwei.md': note('title: Zwei\ndate: 2024-01-01'),
  });
  expect(site.paths.filter((name) => name.includes('post/')).sort()).toEqual(
    ['de/post/eins/', 'de/post/zwei/', 'post/one/'].map((folder) => `${folder}index.html`),
  );
});

test("a file that a translation in Hugo's bundle uses is beside that translation too", async () => {
  const site = await buildOldBlog({
    'hugo.toml': '[languages.en]\n[languages.de]\n[languages.fr]\n',
    'content/post/a/index.md': note('title: A\ndate: 2024-01-01', '[A](files/a.pdf) [B](b.pdf)'),
    'content/post/a/index.de.md': note('title: A\ndate: 2024-01-01\nslug: eins', '[A](files/a.pdf)'),
    'content/post/a/index.fr.md': note('title: A\ndate: 2024-01-01\ndraft: true', '[A](files/a.pdf)'),
    'content/post/a/files/a.pdf': 'A',
    'content/post/a/b.pdf': 'B',
  });
  expect(site.paths.filter((name) => name.endsWith('.pdf')).sort()).toEqual([
    'de/post/eins/files/a.pdf',
    'post/a/b.pdf',
    'post/a/files/a.pdf',
  ]);
  expect(site.read('post/a/index.html')).toContain('href="/blog/post/a/files/a.pdf"');
});
