import { buildOldBlog, note } from '../support/old-blog.js';

const hugo = { 'hugo.toml': 'title = "Old"' };
const dated = (body, date = '2024-03-01') => note(`title: Kites\ndate: ${date}`, body);

test('a section lists its undated pages, and one that has only drafts is not shown', async () => {
  const site = await buildOldBlog({
    ...hugo,
    'content/posts/a.md': dated(),
    'content/guides/b.md': note('title: Bridles\nweight: 2'),
    'content/guides/s.md': note('title: Spars\nweight: 1'),
    'content/guides/d.md': note('title: SECRET\ndraft: true'),
    'content/secret/d.md': note('title: D\ndraft: true'),
  });
  expect(site.read('guides/index.html')).toMatch(/"\/blog\/guides\/s\/"[^>]*>Spars<[^]*>Bridles</);
  expect(site.read('guides/index.html')).not.toMatch(/0 posts|class="empty"/);
  expect(site.everything).not.toMatch(/SECRET|secret\//);
});

test("a theme's unknown shortcodes leave their words, and neither their syntax nor what they encrypted", async () => {
  const body = `Since {{< version 0.2 >}} it flies.\n\n{{< player id="7" >}}\n\n{{< banner "Mind the wind" 3 >}}

{{% theme-encryptor "SECRET" %}}\nSECRET\n{{% /theme-encryptor %}}`;
  const site = await buildOldBlog({ ...hugo, 'content/posts/a.md': dated(body) });
  expect(site.read('posts/a/index.html')).toMatch(/<p>Since 0\.2 it flies\.<\/p>\s*<p>Mind the wind<\/p>\s*<\/div>/);
  expect(site.diagnostics.map(({ code }) => code)).toEqual(Array(4).fill('unknown-tag'));
  expect(site.everything + JSON.stringify(site.diagnostics.map(({ message }) => message))).not.toContain('SECRET');
});

test("an anchor in its heading's own letter case is no mistake in a moved blog", async () => {
  const site = await buildOldBlog({ '_config.yml': '', 'source/_posts/a.md': dated('[Up](#Lift)\n\n## Lift') });
  expect(site.spots).toEqual([]);
  expect(site.read('2024/03/01/a/index.html')).toContain('<a href="#lift">Up</a>');
});

test.each([
  ['_config.yml', 'title: Old', 'source/_posts/a.md', 1],
  ['_config.yml', 'future: false', 'source/_posts/a.md', 0],
  ['config.toml', 'base_url = "https://example.org"', 'content/a.md', 1],
  ['pelicanconf.py', '', 'content/a.md', 1],
  ['pelicanconf.py', 'WITH_FUTURE_DATES = False', 'content/a.md', 0],
])('with %s as %j, a future post is treated as its generator would', async (config, text, file, count) => {
  const site = await buildOldBlog({ [config]: text, [file]: dated('Text.', '2025-01-09') });
  expect(site.paths.filter((name) => /(^|\/)(a\/index|kites)\.html$/.test(name))).toHaveLength(count);
});

test.each([
  'navbar:\n  menu:\n    - { key: home, link: / }\n    - { key: more, submenu: [{ key: b, name: About, link: /about/ }] }',
  'menu:\n  home: / || fas fa-home\n  More || fas fa-list:\n    About: /about/ || fas fa-user',
  'menu:\n  Home: { url: /, icon: home }\n  More: { url: /, children: [{ name: About, url: /about/ }] }',
])("a Hexo theme's menu %j has the items of its groups", async (menu) => {
  const site = await buildOldBlog({ '_config.yml': 'theme: t', '_config.t.yml': menu, 'source/_posts/a.md': dated() });
  expect(site.settings.nav).toEqual([
    { title: 'Home', url: '/' },
    { title: 'About', url: '/about/' },
  ]);
});

test.each([
  ['Kites &amp; <em>why</em> it&#8217;s fun,<br>mostly', 'Kites & why it’s fun, mostly'],
  ['Vec<T>, R&D and the <br> tag', 'Vec<T>, R&D and the <br> tag'],
])('the Jekyll title %j is %j', async (typed, title) => {
  const site = await buildOldBlog({ '_config.yml': '', '_posts/2024-03-01-a.md': note(`title: "${typed}"`) });
  expect(JSON.parse(site.read('feed.json')).items[0].title).toBe(title);
});

test("a Jekyll blog's tab with no title is in the menu, under its file's name", async () => {
  const site = await buildOldBlog({
    '_config.yml': 'collections: { tabs: { output: true, permalink: /:title/ } }',
    '_tabs/about.md': note('order: 4'),
    '_posts/2024-03-01-a.md': dated(),
  });
  expect(site.read('index.html')).toMatch(/<nav[^]*href="\/blog\/about\/"[^>]*>About</);
});
