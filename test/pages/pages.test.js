import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const textOf = (html) => html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
const all = (html, pattern) => [...html.matchAll(pattern)].map((found) => found[1]);
const jsonLd = (html) => JSON.parse(/<script type="application\/ld\+json">(.*?)<\/script>/.exec(html)[1]);
const sections = Array.from({ length: 4 }, (_, index) => `## Part ${index}\n\n${'word '.repeat(220)}`).join('\n\n');

const files = {
  'md-publish.yml': 'title: Notes\npage-size: 2\nauthor: The editors\nedit-url: https://example.org/edit/main/',
  'content/a.md': post({ title: 'A', date: '2023-12-31', category: 'News', tags: '[x]' }),
  'content/b.md': post(
    { title: 'B', date: '2024-03-01 23:30 -0800', updated: '2024-04-02', category: 'News' },
    sections,
  ),
  'content/c.md': post({ title: 'C', date: '2024-03-05', category: 'Rust', subtitle: 'Sub', image: 'c.svg' }),
  'content/c.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="6"/>',
  'content/about.md': '# About\n\nUs.',
  'content/secret.md': post({ title: 'Secret', unlisted: true, category: 'News' }),
};

describe('a small blog', () => {
  let site;
  beforeAll(async () => (site = await buildFiles(files)));

  test('builds with no message', () => expect(site.spots).toEqual([]));

  test('a post shows its facts, with the day as written', () => {
    const html = site.read('b/index.html');
    expect(textOf(html)).toContain('News B The editors March 1, 2024 Updated April 2, 2024 4 min read Contents Part 0');
    expect(html).toContain('<time datetime="2024-03-01T23:30:00-08:00" data-local>');
    expect(html).toContain('<time datetime="2024-04-02">');
    expect(all(html, /href="([^"]*)" rel="(?:prev|next)"/g)).toEqual(['/blog/a/', '/blog/c/']);
    expect(textOf(html)).toContain('Related posts A ');
    expect(html).toContain('href="https://example.org/edit/main/content/b.md"');
  });

  test('a short post has no table of contents', () => expect(site.read('a/index.html')).not.toContain('Contents'));

  test('a post describes itself to other sites', () => {
    const html = site.read('c/index.html');
    expect(html).toContain('<title>C · Notes</title>');
    expect(html).toContain('<link rel="canonical" href="https://example.org/blog/c/">');
    expect(html).toContain('<meta property="og:image" content="https://example.org/blog/c.svg">');
    expect(jsonLd(html)).toMatchObject({
      '@type': 'BlogPosting',
      headline: 'C',
      datePublished: '2024-03-05T00:00:00Z',
      author: [{ name: 'The editors' }],
    });
  });

  test('the home page is paged, and shows subtitles, summaries and thumbnails', () => {
    const [first, second] = [site.read('index.html'), site.read('page/2/index.html')];
    expect([first, second].map((html) => all(html, /<h2><a[^>]*>(.*?)</g))).toEqual([['C', 'B'], ['A']]);
    expect(textOf(first)).toContain('C Sub Some text.');
    expect(first).toContain('<img src="/blog/c.svg" alt=""');
    expect(first).toContain('href="/blog/page/2/" rel="next"');
    expect(second).toContain('href="/blog/" rel="prev"');
  });

  test('the archive is by year and month', () => {
    expect(textOf(site.read('archive/index.html'))).toContain('2024 March C Mar 5 B Mar 1 2023 December A Dec 31');
  });

  test('categories have counts, and each offers its own feeds first', () => {
    expect(textOf(site.read('categories/index.html'))).toContain('News 2 posts Rust 1 post');
    const feeds = all(site.read('categories/news/index.html'), /rel="alternate" type="[^"]*rss[^>]*href="([^"]*)"/g);
    expect(feeds).toEqual(['/blog/categories/news/rss.xml', '/blog/rss.xml']);
  });

  test('the feeds page links to every feed', () => {
    const linked = all(site.read('feeds/index.html'), /<a href="\/blog\/([^"]*\.(?:xml|json|opml))"/g);
    expect(linked.sort()).toEqual(site.paths.filter((name) => /(rss\.xml|atom\.xml|feed\.json|\.opml)$/.test(name)));
  });

  test('an unlisted post is marked noindex, and no other page names it', () => {
    expect(site.read('secret/index.html')).toContain('<meta name="robots" content="noindex">');
    const naming = site.paths.filter((name) => name.endsWith('.html') && /secret/i.test(site.read(name)));
    expect(naming).toEqual(['secret/index.html']);
  });

  test('the navigation comes from the pages', () => {
    expect(textOf(/<nav class="site-nav"[^]*?<\/nav>/.exec(site.read('404.html'))[0])).toBe(
      ' About Archive Categories ',
    );
  });

  test('a page stays the same when an unrelated post is added', async () => {
    const grown = await buildFiles({ ...files, 'content/z.md': post({ date: '2024-09-09', tags: '[new]' }) });
    for (const name of ['a', 'b', 'about', 'categories/news']) {
      expect(grown.read(`${name}/index.html`)).toBe(site.read(`${name}/index.html`));
    }
  });
});

test('titles, tags and authors stay text on every page, and in JSON-LD', async () => {
  const risky = '</script><img src=x>"{{ 7*7 }}';
  const quoted = JSON.stringify(risky);
  const frontMatter = {
    title: quoted,
    subtitle: quoted,
    description: quoted,
    author: quoted,
    tags: `[${quoted}]`,
    category: quoted,
  };
  const site = await buildFiles({
    'md-publish.yml': `title: ${quoted}`,
    'content/a.md': post(frontMatter),
    'content/b.md': post(frontMatter),
  });
  for (const name of site.paths.filter((one) => /\.(html|svg)$/.test(one)))
    expect(site.read(name)).not.toContain('<img src=x');
  expect(jsonLd(site.read('a/index.html'))).toMatchObject({ headline: risky, keywords: [risky] });
});

test.each([
  ['en', 'مقالة قصيرة عن Rust', 'rtl'],
  ['ar', 'All in English', 'ltr'],
  ['ar', 'Rust و Go', 'rtl'],
])('on a site in %s, "%s" runs %s', async (language, title, direction) => {
  const site = await buildFiles({ 'md-publish.yml': `language: ${language}`, 'content/a.md': post({ title }, title) });
  expect(site.read('a/index.html')).toContain(`<article class="h-entry" dir="${direction}">`);
});

test('a site with no posts has its pages all the same', async () => {
  const site = await buildFiles({ 'content/about.md': '# About' });
  expect(site.failed).toBe(false);
  expect(textOf(site.read('index.html'))).toContain('Nothing here yet.');
  expect(textOf(site.read('archive/index.html'))).toContain('0 posts');
});

test('reading time counts CJK characters', async () => {
  const site = await buildFiles({ 'content/a.md': post({}, '日本語の文章'.repeat(500)) });
  expect(site.read('a/index.html')).toContain('6 min read');
});

test('with drafts, a draft carries a banner and is not indexed', async () => {
  const html = (await buildFiles({ 'content/a.md': post({ draft: true }) }, { drafts: true })).read('a/index.html');
  expect(html).toContain('<p class="banner">Draft');
  expect(html).toContain('content="noindex"');
});

test('each language has its own words, dates and direction, and translations point at each other', async () => {
  const site = await buildFiles({
    'md-publish.yml': 'languages: [en, nl, ar]',
    'content/a.md': post(),
    'content/a.nl.md': post(),
    'content/ar/b.md': post(),
  });
  const dutch = site.read('nl/a/index.html');
  expect(dutch).toContain('<html lang="nl" dir="ltr">');
  expect(textOf(dutch)).toContain('1 maart 2024 1 min leestijd Ook in het: English');
  expect(all(dutch, /<link rel="alternate" hreflang="\w+" href="https:..example.org([^"]*)"/g)).toEqual([
    '/blog/a/',
    '/blog/nl/a/',
  ]);
  expect(dutch).toContain('href="/blog/ar/" lang="ar"');
  expect(site.read('ar/b/index.html')).toContain('<html lang="ar" dir="rtl">');
  expect(site.read('ar/b/index.html')).not.toContain('<link rel="alternate" hreflang');
});

test('the config restyles the theme with no template', async () => {
  const site = await buildFiles({
    'content/a.md': post(),
    'static/logo.svg': files['content/c.svg'],
    'md-publish.yml': [
      'accent: "#c8553d"',
      'logo: logo.svg',
      'date-format: "%d/%m/%Y"',
      'footer: See [the *archive*](/archive/).',
      'head: <meta name="x" content="y">',
      'nav: [{ title: First, url: a.md }]',
      'social: [{ title: Code, url: "https://example.org/code" }]',
    ].join('\n'),
  });
  expect(site.spots).toEqual([]);
  const html = site.read('a/index.html');
  for (const part of [
    ':root{--accent:#c8553d}',
    '<img src="/blog/logo.svg"',
    '<link rel="icon" href="/blog/logo.svg">',
    '>01/03/2024</time>',
    '<a href="/blog/archive/">the <em>archive</em></a>',
    '<meta name="x" content="y">',
    '<a href="/blog/a/" aria-current="page">First</a>\n</nav>',
    '<a href="https://example.org/code" rel="me">Code</a>',
  ]) {
    expect(html).toContain(part);
  }
});

test('templates can sort, group and compare posts, terms and dates', async () => {
  const lines = [
    '{{ site.posts | sort(attribute="date") | join }}',
    '{% for year, all in site.posts | groupby("date.year") %}{{ year }}:{{ all | length }} {% endfor %}',
    '{{ site.posts | selectattr("categories", "contains", "news") | join }}',
    '{{ site.posts | selectattr("date", "ge", "2024") | reject("eq", post) | join }}',
    '{% for category, all in site.categories %}{{ category }}:{{ all | join }} {% endfor %}',
    '{{ post.date }} {{ post.date.strftime("%Y") }} {{ site.author }} {{ site.settings.page_size }}',
    '{{ post.url | url }} {{ "c.svg" | absolute_url }} {{ "/" | url }} {{ "Ça va?" | slugify }} {{ "*a*" | markdown(inline=true) }}',
  ];
  const site = await buildFiles({ ...files, 'templates/post.html': lines.join('\n') });
  expect(site.read('c/index.html').split('\n')).toEqual([
    'ABC',
    '2023:1 2024:2 ',
    'BA',
    'B',
    'News:BA Rust:C ',
    '2024-03-05 2024 The editors 2',
    '/blog/c/ https://example.org/blog/c.svg /blog/ ça-va <em>a</em>',
  ]);
});

test('an unlisted section is built, and is in no menu, list or sitemap', async () => {
  const site = await buildFiles({
    'content/inner/_index.md': '---\ntitle: Backstage\nunlisted: true\n---\nText.',
    'md-publish.yml': 'page-size: 1',
    'content/inner/b.md': post({ title: 'B', permalink: '/b/' }),
    'content/inner/c.md': post({ title: 'C', permalink: '/c/' }),
    'content/open/_index.md': '# Open\n\nText.',
    'content/a.md': post({ title: 'A' }),
  });
  expect(site.read('inner/index.html')).toContain('Backstage');
  expect(site.read('inner/page/2/index.html')).toContain('noindex');
  for (const name of ['index.html', 'archive/index.html', 'a/index.html', 'sitemap.xml']) {
    expect(site.read(name)).toContain('/blog/open/');
    expect(site.read(name)).not.toContain('/inner/');
  }
});

test("the config's footer may hold HTML, whose links are resolved", async () => {
  const site = await buildFiles({
    'md-publish.yml': `footer: <small>&copy; *Us*, <a title="a > b" href='a.md'>A</a></small>`,
    'content/a.md': post({ title: 'A' }),
  });
  expect(site.read('index.html')).toContain('<small>© <em>Us</em>, <a title="a > b" href="/blog/a/">A</a></small>');
});

test.each([
  ['javascript:alert(1)', false],
  ['data:text/html,hello', false],
  ['file:///a.png', false],
  ['https://example.com/a.png', true],
  ['data:image/gif;base64,R0lG', true],
])('whether the image %s is shown is %s', async (url, isShown) => {
  const site = await buildFiles({ 'content/a.md': post({ title: 'A', image: `"${url}"` }) });
  expect(['index.html', 'a/index.html'].map((name) => site.read(name).includes(url))).toEqual([isShown, isShown]);
});
