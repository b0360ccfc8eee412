import { buildOldBlog, note } from '../support/old-blog.js';

const dated = (more = '', body) => note(`title: Kites\ndate: 2024-03-01\n${more}`, body);
const many = (folder, count, more) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${folder}/2024-03-01-p${n}.md`, dated(more(n))]));
const leadsTo = (site, path) => /url=https:\/\/example\.org\/blog\/([^"]*)/.exec(site.read(`${path}index.html`))?.[1];

test.each([
  ['url: https://example.org/\nbaseurl: ""', 'https://example.org//a'],
  ['url: https://Example.org\nbaseurl: Blog/', 'https://example.org/Blog/a'],
  ['url: https://example.org\nbaseurl: /', 'https://example.org/a'],
])("with %j, jekyll-feed's id is %s", async (config, id) => {
  const site = await buildOldBlog({
    '_config.yml': `permalink: /:title/\n${config}`,
    '_posts/2024-03-01-a.md': dated(),
  });
  expect(site.read('feed.xml')).toContain(`<id>${id}</id>`);
});

test("a blog's own feed template keeps its doubled slash", async () => {
  const site = await buildOldBlog({
    '_config.yml': 'permalink: /:title/\nurl: https://example.org',
    'rss.xml': note(
      '',
      '<rss>{% for p in site.posts %}<item><guid>{{ site.url }}/{{ p.url }}</guid></item>{% endfor %}',
    ),
    '_posts/2024-03-01-a.md': dated(),
  });
  expect(site.read('rss.xml')).toContain('>https://example.org//a/</guid>');
});

test("the lists that Jekyll's usual plugins made keep their addresses and feeds", async () => {
  const plugin = (code) => `class Lists < Generator\n# downcase\n${code}\nend`;
  const site = await buildOldBlog({
    '_config.yml': 'source: source\nplugins: plugins\ncategory_dir: blog/topics\npaginate: 1\npagination_dir: blog',
    'plugins/categories.rb': plugin("File.join(config['category_dir'] || 'categories', name.to_url, 'atom.xml')"),
    'plugins/tags.rb': plugin("File.join(site.config['tag_dir'] || 'tag', name)"),
    ...many('source/_posts', 2, () => 'categories: [C++, Node.js, Z Shell]\ntags: [Big Kites]'),
  });
  const folders = ['c-plus-plus', 'node-dot-js', 'z-shell'].map((slug) => `blog/topics/${slug}/`);
  const pages = [...folders, 'tag/Big Kites/', 'blog/page/2/'].map((folder) => `${folder}index.html`);
  expect(site.paths).toEqual(expect.arrayContaining(pages));
  expect(site.read(`${folders[0]}atom.xml`).match(/<entry>/g)).toHaveLength(2);
  expect(site.diagnostics.map(({ code, file }) => `${code} ${file}`)).toEqual(['old-config plugins']);
});

test("the pages of Hugo's lists of terms lead to ours", async () => {
  const site = await buildOldBlog({ 'hugo.toml': 'paginate = 2', ...many('content/posts', 3, (n) => `tags: [t${n}]`) });
  expect(['tags/page/1/', 'tags/page/2/'].map((path) => leadsTo(site, path))).toEqual(['tags/', 'tags/']);
  expect(site.paths).not.toContain('tags/page/3/index.html');
});

test("a page of Hexo's that our longer pages leave no need for leads to the last", async () => {
  const site = await buildOldBlog({
    '_config.yml': 'per_page: 1\nindex_generator: { per_page: 2 }\ncategory_generator: { per_page: 0 }',
    ...many('source/_posts', 3, () => 'tags: [a]\ncategories: [b]'),
  });
  expect(leadsTo(site, 'tags/a/page/3/')).toBe('tags/a/page/2/');
  expect(leadsTo(site, 'archives/page/3/')).toBe('archives/page/2/');
  expect(site.paths.filter((name) => /^(categories\/b\/)?page\/3|page\/4/.test(name))).toEqual([]);
});

test('Hexo makes a slug of a whole name that does not fit `new_post_name`', async () => {
  const site = await buildOldBlog({
    '_config.yml': 'new_post_name: :year-:month-:day-:title.md\npermalink: :title/',
    'source/_posts/2024-3-1-a.md': dated(),
    'source/_posts/old/Node.js tips.md': dated(),
  });
  expect(site.paths).toEqual(expect.arrayContaining(['2024-3-1-a/index.html', 'old-Node-js-tips/index.html']));
});

test.each([
  ['pelicanconf.py', '', 'statia-khaki-ji-zhu-zhong-gou.html'],
  ['config.toml', 'base_url = "https://example.org"', 'stat-ia-khaki-ji-shu-zhong-gou/index.html'],
])('with %s, other scripts are spelled as its library spells them', async (config, text, path) => {
  const name = 'Статья Хаки 技术重构';
  const site = await buildOldBlog({ [config]: text, [`content/${name}.md`]: note(`title: ${name}\ndate: 2024-03-01`) });
  expect(site.paths).toContain(path);
});

test('a carousel shows the pictures of its bundle that its pattern matches', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  const site = await buildOldBlog({
    'hugo.toml': 'title = "Old"',
    'content/posts/a/index.md': dated('', '{{< carousel images="set/*" >}}\n\n{{< carousel images="{c.svg,d.svg}" >}}'),
    ...Object.fromEntries(['set/a', 'set/b', 'c', 'd', 'e'].map((name) => [`content/posts/a/${name}.svg`, svg])),
  });
  const shown = [...site.read('posts/a/index.html').matchAll(/<img src="\/blog\/posts\/a\/([^"]*)\.svg/g)];
  expect(shown.map(([, name]) => name)).toEqual(['set/a', 'set/b', 'c', 'd']);
});

test('a data file that uses labels may have one to spare', async () => {
  const site = await buildOldBlog({
    '_config.yml': 'title: Old',
    '_data/words.yml': 'en: &EN Home\nen-GB: *EN\ntr: &TR Ev',
    '_posts/2024-03-01-a.md': dated(),
  });
  expect(site.spots).toEqual([]);
});

test.each([
  ['date: 2024-03-05 01:00:00 KST', '2024/03/05/a.html'],
  ['date: 2024-03-05 01:00:00 GMT+8', '2024/03/05/a.html'],
  ['date: 2024-03-05 01:00:00 +9', '2024/03/04/a.html'],
  ['date: 2024-03-05 11:00 PM PST', '2024/03/06/a.html'],
  ['date: 2024-03-05 11:00:00 CST', '2024/03/06/a.html', 'timezone: Asia/Shanghai'],
  ['Date: 2024-03-05\nCategories: b\nSlug: c\nPermalink: /d/', '2024/03/01/a.html'],
])('Jekyll has a post with %j at %s', async (...[lines, path, config = 'title: Old']) => {
  const site = await buildOldBlog({ '_config.yml': config, '_posts/2024-03-01-a.md': note(`title: A\n${lines}`) });
  expect(site.report.posts.map(({ url }) => url)).toEqual([`https://example.org/blog/${path}`]);
});

test.each([
  ['^7.0.0', 'date: 2024-03-05T01:00:00+08:00', '2024/03/04/[a]/'],
  ['^7.0.0', 'date: "2024-03-05T01:00:00+08:00"\ntags:\n\t- b', '2024/03/05/[a]/'],
  ['^7.0.0', 'date: 2024-03-05\npermalink: b', 'b'],
  ['^3.9.0', 'date: 2024-03-05\npermalink: b', '2024/03/05/b/'],
])('Hexo %s has a post with %j at %s', async (hexo, lines, path) => {
  const site = await buildOldBlog({
    '_config.yml': 'title: Old',
    'package.json': JSON.stringify({ dependencies: { hexo } }),
    'source/_posts/[a].md': note(`title: A\n${lines}`),
  });
  expect(site.spots).toEqual([]);
  expect(site.paths).toContain(path.replace(/\/?$/, '/index.html'));
  expect(site.read('atom.xml')).toContain(`<id>https://example.org/blog/${path}</id>`);
});

test('a post that Hexo could not parse is left out, and stops nothing', async () => {
  const site = await buildOldBlog({
    '_config.yml': 'title: Old',
    'source/_posts/a.md': dated(),
    'source/_posts/b.md': dated('tags:[a]\ncategories: b', 'SECRET'),
  });
  expect(site.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('is held back')]);
  expect(site.everything).not.toContain('SECRET');
});

test.each([
  ['/:year/:title/', '2024/ça-vole/'],
  ['/p/:filename.html', 'p/a.html/'],
])("Hugo's pattern %s gives %s", async (pattern, path) => {
  const site = await buildOldBlog({
    'hugo.toml': `[permalinks]\nposts = "${pattern}"`,
    'content/posts/a.md': note('title: 🪁 Ça vole ?\ndate: 2024-03-01', `[Here](/${path.slice(0, -1)})`),
  });
  expect(site.spots).toEqual([]);
  expect(site.paths).toContain(`${path}index.html`);
  expect(site.read('index.xml')).toContain(`>https://example.org/blog/${encodeURI(path)}</guid>`);
});

test('the address that an earlier Hugo gave a title with a # leads to the post', async () => {
  const site = await buildOldBlog({
    'hugo.toml': '[permalinks]\nposts = "/:title/"',
    'content/posts/a.md': note('title: C# and C++\ndate: 2024-03-01'),
  });
  expect(leadsTo(site, 'c#-and-c-/')).toBe('c%23-and-c/');
});

test('a Hexo post also answers on the day that a machine in UTC gave it', async () => {
  const site = await buildOldBlog({
    '_config.yml': 'timezone: Asia/Shanghai',
    'source/_posts/a.md': note('title: A\ndate: 2024-03-05 01:00:00'),
    'source/_posts/b.md': note('title: B\ndate: 2024-03-05 09:00:00'),
  });
  expect(leadsTo(site, '2024/03/04/a/')).toBe('2024/03/05/a/');
  expect(site.paths).not.toContain('2024/03/04/b/index.html');
});
