import { buildOldBlog, note } from '../support/old-blog.js';

describe('an Eleventy blog', () => {
  let site;
  beforeAll(async () => {
    site = await buildOldBlog({
      'eleventy.config.js': `export default function (config) {
        config.addPassthroughCopy({ './public/': '/' }).addPassthroughCopy('src/files');
        config.ignores.add('src/notes/**');
        return { dir: { input: 'src' } };
      }`,
      '.eleventyignore': 'src/todo.md',
      'src/_data/site.js': `module.exports = { title: 'Field Notes', feed: '/feed/all.xml', token: 'SECRET' };`,
      'src/_includes/part.md': 'SECRET',
      'src/feed.njk': note('permalink: "{{ site.feed }}"', '<feed>{% for post in collections.posts %}</feed>'),
      'src/tag.njk': note(
        'pagination: { data: collections, size: 1, filter: [posts] }\npermalink: /t/{{ tag | slugify }}/',
      ),
      'src/list.njk': note(
        'pagination: { data: collections.posts, size: 2 }\npermalink: "/all/{% if pagination.pageNumber > 0 %}{{ pagination.pageNumber + 1 }}/{% endif %}"',
      ),
      'src/contact.njk': '<form></form>',
      'src/about.md': `---js\nconst eleventyNavigation = { key: 'Who' };\n---\n[One](/posts/one.md)\n`,
      'src/posts/posts.json': `{ "tags": "posts", "permalink": "/{{ page.date | date: '%Y/%m' }}/{{ title | slugify }}/" }`,
      'src/posts/one.md': note('title: Salt & Pepper\ndate: 2024-01-31\ntags: [Crème]'),
      'src/posts/draft.md': note('title: SECRET\ndate: 2024-01-01\ndraft: true'),
      'src/posts/later.md': note('title: SECRET\ndate: 2024-01-01\nscheduled: 2025-02-01'),
      'src/posts/none.md': note('title: SECRET\ndate: 2024-01-01\npermalink: false'),
      'src/links/links.11tydata.js':
        'export default { tags: ["posts"], permalink: (data) => `/l/${data.page.fileSlug}/` };',
      'src/links/2024-02-01-two.md': note('title: Two'),
      'src/links/2024-03-01-three/index.md': note('title: Three'),
      'src/links/2024-03-01-three/a.pdf': 'A',
      'src/notes/a.md': note('title: SECRET'),
      'src/todo.md': 'SECRET',
      'src/files/cv.txt': 'CV',
      'public/humans.txt': 'Ada',
      'scripts/deploy.sh': 'SECRET',
    });
  });

  test.each([
    ...['2024/01/salt-and-pepper/', 'l/two/', 'l/three/', 't/creme/', 'all/', 'all/2/', 'about/'].map(
      (folder) => `${folder}index.html`,
    ),
    ...['feed/all.xml', 'humans.txt', 'files/cv.txt', 'l/three/a.pdf'],
  ])('has %s', (name) => expect(site.paths).toContain(name));

  test('has its title and its menu, and no page for the tag of a collection', () => {
    expect(site.read('feed/all.xml')).toContain('Field Notes');
    expect(site.read('index.html')).toMatch(/href="\/blog\/about\/"[^>]*>Who</);
    expect(site.paths).not.toContain('t/posts/index.html');
  });

  test('keeps private what Eleventy did', () => expect(site.everything).not.toContain('SECRET'));

  test('names the page that is code, and nothing else', () => {
    expect(site.spots).toEqual(['src/contact.njk:1:1 old-config']);
  });
});

test.each([
  ['a loop', '{% for i in (1..99999999) %}a{% endfor %}'],
  ['an include', '{% include "package.json" %}'],
  ['a filter of its own', '/{{ title | shorten }}/'],
])('a permalink with %s is not run', async (_, permalink) => {
  const site = await buildOldBlog({
    '.eleventy.js': '',
    'posts/a.md': note(`title: A\ndate: 2024-01-01\npermalink: '${permalink}'`),
  });
  expect(site.paths).toContain('posts/a/index.html');
  expect(site.spots).toEqual(['posts/a.md:1:1 old-config']);
});

describe('a draft', () => {
  const blog = {
    '.eleventy.js': `module.exports = () => ({ dir: { input: 'src', output: 'docs' } });`,
    'src/posts/old.md': note('title: Old\ndate: 2024-01-01\ndraft: true'),
    'src/posts/new.md': note('title: SECRET\ndate: 2024-01-01\ndraft: true'),
    'docs/posts/old/index.html': 'Old',
  };

  test('that the committed site has stays public, but in no list that it was not in', async () => {
    const site = await buildOldBlog(blog);
    expect(site.paths).toContain('posts/old/index.html');
    expect(site.read('rss.xml')).not.toContain('posts/old');
    expect(site.everything).not.toContain('SECRET');
    expect(site.spots).toContain('src/posts/old.md:1:1 old-config');
  });

  test.each([
    ['git ignores that site', { '.gitignore': 'docs/' }],
    [
      'code leaves drafts out',
      { 'src/src.11tydata.js': 'export default { permalink: (d) => (d.draft ? false : d.permalink) };' },
    ],
    ['it has no permalink', { 'src/posts/old.md': note('title: Old\ndraft: true\npermalink: false') }],
  ])('is private if %s', async (_, files) => {
    expect((await buildOldBlog({ ...blog, ...files })).paths).not.toContain('posts/old/index.html');
  });
});

test('a blog whose posts are all HTML is read, and a plain index.html stays its home page', async () => {
  const site = await buildOldBlog({
    '.eleventy.js': 'module.exports = {};',
    'index.html': '<!doctype html><title>Mine</title><p>My own home.</p>',
    'words/one.html': note('title: One\ndate: 2024-01-01', '<p>First.</p>'),
  });
  expect(site.read('words/one/index.html')).toContain('<p>First.</p>');
  expect(site.read('index.html')).toContain('My own home.');
  expect(site.spots).toEqual([]);
});
