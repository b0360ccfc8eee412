import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const leaks = ({ paths, read }) => paths.filter((name) => /SECRET/i.test(name + read(name)));

test("a Hexo blog keeps Hexo's addresses", async () => {
  const built = await buildFiles({
    '_config.yml': `title: Notes\ntheme: next\nnew_post_name: :year-:month-:day-:title.md\npermalink: :category/:year/:i_month/:title.html
per_page: 1\npost_asset_folder: true\nskip_render: demo/**\ntag_map: { C++: cpp }\nfeed: { type: [atom, rss2], path: [atom.xml, rss2.xml] }\n`,
    '_config.next.yml': 'menu:\n  home: / || fa fa-home\n  about: /about/ || fa fa-user\n',
    'source/_posts/2019-03-04-First Post.md': post(
      { date: undefined, categories: '[Web, CSS]', tags: '[Vue.js, C++]' },
      '[a](a.txt)',
    ),
    'source/_posts/2019-03-04-First Post/a.txt': 'A',
    'source/_posts/deep/second.md': post(),
    'source/_drafts/idea.md': post({}, 'SECRET'),
    'source/_notes/secret.txt': 'SECRET',
    'source/about/index.md': post(),
    'source/tags/index.md': post({ type: 'tags' }, ''),
    'source/demo/a.md': post(),
    'source/css/secret.styl': 'SECRET',
  });
  expect([built.spots, leaks(built)]).toEqual([[], []]);
  expect(built.report.posts).toHaveLength(2);
  expect(built.settings.nav).toEqual([
    { title: 'Home', url: '/' },
    { title: 'About', url: '/about/' },
  ]);
  const pages = [
    'about',
    'archives',
    'archives/page/2',
    'archives/2019',
    'archives/2019/03',
    'categories/Web/CSS',
    'tags/Vue-js',
    'tags/cpp',
    'page/2',
  ];
  const files = [
    'Web/CSS/2019/3/First Post.html',
    'Web/CSS/2019/3/First Post/a.txt',
    'uncategorized/2024/3/deep-second.html',
    'rss2.xml',
    'demo/a.md',
  ];
  expect(built.paths).toEqual(expect.arrayContaining([...pages.map((page) => `${page}/index.html`), ...files]));
  expect(built.read('tags/index.html')).toContain('Vue.js');
});

test("a Zola blog keeps Zola's addresses, and its templates are not ours", async () => {
  const page = (lines, body = 'Text.') => `+++\ntitle = "A"\n${lines}\n+++\n${body}\n`;
  const built = await buildFiles({
    'config.toml': `base_url = "https://example.org/blog"\nfeed_filenames = ["feed.xml"]\nignored_content = ["*.secret.md"]
taxonomies = [{ name = "topics", feed = true }]\n[languages.fr]\ntitle = "Notes"\n`,
    'content/Blog/_index.md': page('paginate_by = 1\npaginate_path = "p"\ngenerate_feeds = true'),
    'content/Blog/2020-01-02_Über C++.md': page('[taxonomies]\ntopics = ["Crème Brûlée"]'),
    'content/Blog/trip/index.md': page('date = 2020-01-03\nslug = "The Trip"', '[a](a.txt)'),
    'content/Blog/trip/index.fr.md': page('date = 2020-01-03'),
    'content/Blog/trip/a.txt': 'A',
    'content/Blog/a.secret.md': page('date = 2020-01-03', 'SECRET'),
    'content/pages/about.md': page('path = "about"'),
    'static/humans.txt': 'A',
    'templates/page.html': '{{ macros::nothing() }}',
  });
  expect([built.spots, leaks(built)]).toEqual([[], []]);
  const pages = [
    'Blog',
    'Blog/p/1',
    'Blog/p/2',
    'Blog/uber-c',
    'Blog/the-trip',
    'fr/Blog/trip',
    'about',
    'topics',
    'topics/creme-brulee',
  ];
  const files = [
    'feed.xml',
    'fr/feed.xml',
    'Blog/feed.xml',
    'topics/creme-brulee/feed.xml',
    'Blog/the-trip/a.txt',
    'humans.txt',
  ];
  expect(built.paths).toEqual(expect.arrayContaining([...pages.map((one) => `${one}/index.html`), ...files]));
});

test('a Hugo blog with a folder for each language, none at the root', async () => {
  const built = await buildFiles({
    'hugo.yaml': `defaultContentLanguageInSubdir: true\nlanguages:\n  de: { contentDir: content/deutsch, title: Notizen }
  en: { contentDir: content/english, title: Notes, menus: { main: [{ name: Posts, pageRef: /posts }] } }\n`,
    'content/english/posts/a.md': post(),
    'content/english/about.md': post({ menu: 'main', title: 'About' }),
    'content/deutsch/posts/a.md': post(),
  });
  expect(built.spots).toEqual([]);
  expect(built.read('index.html')).toContain('url=https://example.org/blog/en/');
  expect(built.read('en/posts/a/index.html')).toMatch(/href="\/blog\/en\/posts\/"[^]*href="\/blog\/en\/about\/"/);
  expect(built.read('en/posts/a/index.html')).toContain('/blog/de/posts/a/');
  expect(built.read('de/index.xml')).toContain('<title>Notizen</title>');
});
