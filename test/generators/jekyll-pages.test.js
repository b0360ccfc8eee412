import { openSite } from '../../src/http/readers.ts';
import { buildOldBlog, note } from '../support/old-blog.js';
import { buildFiles } from '../support/site.js';

const blog = { '_config.yml': 'title: Old\npermalink: /:title/\n', '_posts/2024-03-01-a.md': note('title: Kites') };
const build = (files) => buildOldBlog({ ...blog, ...files });
const mainOf = (html) => /<main[^]*<\/main>/.exec(html)[0];
const loop = '{% for post in site.posts %}{% if post.title %}<li>LOOP {{ post.title }}</li>{% endif %}{% endfor %}';

test('a Gemfile at the top does not make a blog of the whole repository', async () => {
  const site = await buildOldBlog({
    Gemfile: 'gem "jekyll"',
    'lib/a.rb': 'SECRET',
    'test/_posts/2024-01-01-b.md': note('title: SECRET'),
    ...Object.fromEntries(Object.entries(blog).map(([name, text]) => [`docs/${name}`, text])),
  });
  expect(site.paths).toContain('a/index.html');
  expect(site.everything).not.toContain('SECRET');
});

test('files that had no layout are published as they are, after Liquid', async () => {
  const site = await build({
    '_includes/top.html': '<!doctype html><html>',
    'demo.html': note(
      'layout: compress',
      '<!DOCTYPE html>\n<body><a href="{% post_url 2024-03-01-a %}">{{ site.title }}</a>',
    ),
    'parts.html': note('', '{% include top.html %}<p>Parts'),
    'proof.html': note('layout: null', 'token: 1'),
    'part.html': note('title: Part', '<p>A part</p>'),
    'app.js': note('', 'const base = "{{ site.baseurl }}"; // <a href="*gone*">'),
    'robots.txt': note('', 'Disallow: /a/'),
    'off.css': note('published: false', 'SECRET'),
    'index.json': note('', loop),
    'rule.txt': '---\nNo front matter',
  });
  expect(site.spots).toEqual([]);
  expect(['demo/index.html', 'parts/index.html', 'proof/index.html', 'app.js', 'robots.txt'].map(site.read)).toEqual([
    '<!DOCTYPE html>\n<body><a href="/blog/a/">Old</a>\n',
    '<!doctype html><html><p>Parts\n',
    'token: 1\n',
    'const base = "/blog"; // <a href="*gone*">\n',
    'Disallow: /a/\n',
  ]);
  expect(mainOf(site.read('part/index.html'))).toContain('<p>A part</p>');
  expect(site.everything).not.toMatch(/SECRET|LOOP/);
  expect(site.read('sitemap.xml')).not.toContain('app.js');
});

test.each([
  ['no front matter', '<html><p>Hello\n'],
  ['front matter', note('', '<html><p>Hello')],
])('a home page that is a whole document with %s stays the home page', async (_, text) => {
  const site = await build({ 'index.html': text });
  expect([site.read('index.html'), site.spots]).toEqual(['<html><p>Hello\n', []]);
  expect(site.read('archive/index.html')).toContain('Kites');
});

test('a page that loops over the posts keeps text of its own, and gives way if it has none', async () => {
  const words = 'I build kites, and here I write down what I learn from each of them.';
  const site = await build({
    'index.md': note('', `${words}\n\n## Latest\n\n<ul>\n${loop}\n</ul>\n\nWrite to me.`),
    'archive.md': note('', `${words}\n\n<ul>${loop}</ul>`),
    'tags.html': note('', `<h1>All tags</h1><ul>${loop}</ul>`),
  });
  const home = mainOf(site.read('index.html'));
  expect(home).toMatch(/each of them\.<\/p>\s*<p>Write to me\.[^]*Kites/);
  expect(home).not.toContain('LOOP');
  expect(site.read('archive/index.html')).toMatch(/each of them[^]*LOOP Kites/);
  expect(site.read('tags/index.html')).not.toContain('LOOP');
});

test('pages that were only a layout get one notice for it', async () => {
  const site = await build({
    'cv.md': note('layout: resume', ''),
    'cv-de.md': note('layout: resume', ''),
    'tags.md': note('layout: tags', ''),
  });
  expect(site.diagnostics.map(({ severity, code, message }) => [severity, code, message])).toEqual([
    ['notice', 'empty-page', expect.stringMatching(/^This page and 1 more .* layout "resume"/)],
  ]);
});

test('a README is the page of a folder that has no other', async () => {
  const site = await build({ 'a/b/README.md': 'Shown', 'c/README.md': 'SECRET', 'c/index.html': '<p>C' });
  expect(mainOf(site.read('a/b/index.html'))).toContain('Shown');
  expect(site.everything).not.toContain('SECRET');
});

test.each([
  ['an indented fence', ' ---\ntitle: A\n---\n'],
  ['a colon, beside a key that says it is public', note('title: A: b\npublished: true')],
  ['a colon, in a title about publishing', note('title: How to: publish a gem')],
  ["a tag of Ruby's", note('title: A\nmeta: !ruby/object:Thing { a: 1 }')],
  ['a status of its own', note('title: A\nstatus: completed')],
])('a post with %s is published, as it was', async (_, text) => {
  const site = await build({ '_posts/2024-03-01-a.md': text });
  expect(site.diagnostics.filter(({ severity }) => severity !== 'notice')).toEqual([]);
  expect(site.paths).toContain('a/index.html');
});

test('a mistake that would take a published post off the site is an error', async () => {
  const blog = (line) => ({ '_config.yml': 'title: Notes', '_posts/2020-01-02-a.md': note(`title: A\n${line}`) });
  const first = await buildOldBlog(blog('published: true'));
  const previous = () => openSite(first.folder, first.cwd);
  const mistyped = await buildFiles(blog('published: ture'), { previous });
  expect(mistyped.failed).toBe(true);
  expect(mistyped.spots).toContain('_posts/2020-01-02-a.md:3:12 invalid-header');
  expect((await buildFiles(blog('published: false'), { previous })).failed).toBe(false);
});

test('a mistake in a draft stops nothing, and one that may hide the wish for a draft holds its post back', async () => {
  const site = await build({
    '_drafts/b.md': '---\ntitle: SECRET\n\nNever closed',
    '_posts/2024-03-02-c.md': note('title: SECRET\nstatus: draft'),
  });
  expect([site.failed, site.paths.includes('a/index.html')]).toEqual([false, true]);
  expect(site.everything).not.toContain('SECRET');
  for (const frontMatter of ['title: A: b\npublished: false', 'title: A published: false']) {
    const held = await buildFiles({ ...blog, '_posts/2024-03-02-c.md': note(frontMatter, 'SECRET') });
    expect(held.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('is held back')]);
    expect(held.paths.filter((name) => held.read(name).includes('SECRET'))).toEqual([]);
  }
});

test('an include does not ask for the sizes of a plugin that is not run', async () => {
  const site = await build({
    '_config.yml': `${blog['_config.yml']}imagemagick: { enabled: true }`,
    'b.md': note('', 'Photo{% if site.imagemagick.enabled %}<source srcset="/a-480.webp">{% endif %}'),
  });
  expect(site.read('b/index.html')).toContain('<p>Photo</p>');
});

test('`links` is the menu where it leads into the site', async () => {
  const navOf = async (url) => (await build({ '_config.yml': `links: [{ title: A, url: "${url}" }]` })).settings.nav;
  expect([await navOf('/'), await navOf('https://example.com/')]).toEqual([[{ title: 'A', url: '/' }], undefined]);
});

test('a page with no text that names a target redirects to it', async () => {
  const site = await build({ 'old.md': note('layout: redirect\nredirect: a/', '') });
  expect(site.spots).toEqual([]);
  expect(site.read('old/index.html')).toMatch(/refresh[^>]*\/blog\/a\//);
});

test('a page that asks jekyll-paginate-v2 for all posts is a list, with later pages of its own pattern', async () => {
  const site = await build({
    '_config.yml': 'pagination: { enabled: true, per_page: 1 }',
    '_posts/2024-04-01-b.md': note('title: Newer'),
    'notes/index.html': note('pagination: { enabled: true, permalink: /p/:num/ }', loop),
  });
  expect(mainOf(site.read('notes/index.html'))).toContain('Newer');
  expect(mainOf(site.read('notes/p/2/index.html'))).toContain('Kites');
});

test('a blog with no title in its config has that of its feed', async () => {
  const site = await build({ '_config.yml': '', 'atom.xml': note('', '<feed><title>Kites &amp; wind</title></feed>') });
  expect(site.settings.title).toBe('Kites & wind');
});

test("a picture in a post's media folder is published though a draft names it too", async () => {
  const text = note('title: A\nmedia_subpath: /img/a/', '![B](b.svg)');
  const site = await build({ '_posts/2024-03-01-a.md': text, '_drafts/copy.md': text, 'img/a/b.svg': '<svg/>' });
  expect([site.spots, site.paths.includes('img/a/b.svg')]).toEqual([[], true]);
});

describe('authors', () => {
  const post = { '_posts/2024-03-01-a.md': note('title: Kites\nauthor: ada') };
  test.each([
    ['the data', { '_data/authors.yml': 'ada: { name: Ada Byron }' }],
    ['the config', { '_config.yml': `${blog['_config.yml']}authors: { ada: { display_name: Ada Byron } }` }],
    ['a collection', { '_authors/byron.md': note('short_name: ada\nname: Ada Byron') }],
  ])('have their names from %s, and no pages that the old site lacked', async (_, files) => {
    const site = await build({ ...post, ...files });
    expect(mainOf(site.read('a/index.html'))).toContain('Ada Byron');
    expect(site.paths.filter((name) => name.startsWith('author'))).toEqual([]);
  });

  test('have lists where they had pages', async () => {
    const site = await build({
      ...post,
      '_config.yml': `${blog['_config.yml']}authors: { ada: { name: Ada Byron } }`,
      'authors/ada.html': note('layout: author\npermalink: /by/ada/', ''),
    });
    expect(site.spots).toEqual([]);
    expect(mainOf(site.read('by/ada/index.html'))).toMatch(/Ada Byron[^]*Kites/);
    expect(site.read('a/index.html')).toContain('href="/blog/by/ada/"');
  });
});

test.each([
  ['disqus: { shortname: kites }', '', { disqus: { shortname: 'kites' } }],
  ['comments_provider: disqus\ndisqus: kites\nutterances: { repo: a/b }', '', { disqus: { shortname: 'kites' } }],
  ['comments: { provider: false, disqus: { shortname: kites } }', '', undefined],
  ['', "<script>s.src = 'https://kites.disqus.com/embed.js'</script>", { disqus: { shortname: 'kites' } }],
  ['', "<!-- <script>var disqus_shortname = 'kites'</script> -->", undefined],
  ['disqus: { enable: false }', "<script>var disqus_shortname = 'kites'</script>", undefined],
  [
    '',
    '<script src="https://utteranc.es/client.js"\n repo="a/b" issue-term="title" async></script>',
    { utterances: { repo: 'a/b', mapping: 'title' } },
  ],
])('the comments of the config %j and the layout %j carry over', async (config, layout, comments) => {
  const site = await build({ '_config.yml': `title: Old\n${config}`, '_layouts/post.html': layout });
  expect(site.settings.comments).toEqual(comments);
});

test('pictures are found as the theme and the browser found them', async () => {
  const site = await build({
    '_posts/2024-03-01-a.md': note(
      'title: A\nimage: { feature: top.svg }',
      '![B](img/b.svg) <img alt="C" src="../img\\b.svg">',
    ),
    '_drafts/b.md': note('title: B\nimage: top.svg'),
    '_drafts/top.svg': '<svg>SECRET</svg>',
    '_drafts/img/b.svg': '<svg>SECRET</svg>',
    'img/b.svg': '<svg/>',
    'img/top.svg': '<svg/>',
  });
  expect(site.spots).toEqual([]);
  expect(site.read('a/index.html').match(/src="\/blog\/img\/b\.svg"/g)).toHaveLength(2);
  expect(site.read('feed.json')).toContain('https://example.org/blog/img/top.svg');
  expect(site.everything).not.toContain('SECRET');
});
