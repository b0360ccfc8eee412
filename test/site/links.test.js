import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const others = {
  'content/_posts/2024-03-01-other.md': post(
    { title: 'The <other>', categories: '[Big News]', aliases: '[/old/]' },
    '## A part',
  ),
  'content/notes/bundle/index.md': post({ permalink: '/moved/' }),
  'content/notes/bundle/a b.txt': '',
  'content/notes/here/own.txt': '',
  'content/notes/draft.md': post({ draft: true }),
  'content/blog/inner.md': post(),
  'static/files/Paper.pdf': '',
};
const build = (body, files) => buildFiles({ ...others, ...files, 'content/notes/here.md': post({}, body) });

test('every way to name a target leads there, under the base path once', async () => {
  const other = '/blog/2024/03/01/other/';
  const links = {
    '../_posts/2024-03-01-other.md#a-part': `${other}#a-part`,
    '@/_posts/2024-03-01-other.md': other,
    '{filename}/_posts/2024-03-01-other.md': other,
    '/content/_posts/2024-03-01-other.md': other,
    '{% post_url 2024-03-01-other %}': other,
    '{{ site.baseurl }}{% link _posts/2024-03-01-other.md %}': other,
    '{{< ref "other" >}}': other,
    '/2024/03/01/other': other,
    '/blog/2024/03/01/other/?q=1': `${other}?q=1`,
    '../../2024/03/01/other/index.html': other,
    'https://example.org/blog/moved/': 'https://example.org/blog/moved/',
    '/old/#a-part': '/blog/old/#a-part',
    'bundle/': '/blog/moved/',
    'bundle/a%20b.txt': '/blog/moved/a%20b.txt',
    'own.txt': '/blog/notes/here/own.txt',
    '{static}/notes/here/own.txt': '/blog/notes/here/own.txt',
    '/files/Paper.pdf': '/blog/files/Paper.pdf',
    '../../static/files/Paper.pdf': '/blog/files/Paper.pdf',
    '/blog/inner/': '/blog/blog/inner/',
    '{category}Big%20News': '/blog/categories/big-news/',
    '/rss.xml': '/blog/rss.xml',
    '/': '/blog/',
    '/blog': '/blog/',
    '#top': '#top',
    'mailto:a@example.org': 'mailto:a@example.org',
    '//other.example/a': '//other.example/a',
  };
  const { read, spots } = await build(
    Object.keys(links)
      .map((url) => `[LINK](${url})`)
      .join('\n'),
  );
  expect(spots).toEqual([]);
  expect([...read('notes/here/index.html').matchAll(/href="([^"]*)">LINK/g)].map(([, href]) => href)).toEqual(
    Object.values(links),
  );
});

test("Hexo's post_link takes the title of its post", async () => {
  expect((await build('{% post_link other %}')).read('notes/here/index.html')).toContain(
    '<a href="/blog/2024/03/01/other/">The &lt;other&gt;</a>',
  );
});

test("an anchor made by another generator's rules is led to its heading", async () => {
  const { read, spots } = await build(
    '## TOML 1.1\n## Goals 🦀\n[LINK](#toml-1-1) [LINK](#goals-crab) [LINK](#toml-1-1-crab)',
  );
  const hrefs = [...read('notes/here/index.html').matchAll(/href="([^"]*)">LINK/g)].map(([, href]) => href);
  expect(hrefs).toEqual(['#toml-11', '#goals-', '#toml-1-1-crab']);
  expect(spots).toEqual(['content/notes/here.md:7:39 broken-anchor']);
});

test('a feed has whole URLs, and nothing that runs', async () => {
  const body =
    '## Head\n\n<img src="own.txt" srcset="own.txt 2x, /files/Paper.pdf 3x" alt="a" onload="run()"><script>run()</script>\n\n[a](javascript:run()) b[^1]\n\n[^1]: c';
  const { read } = await build(body);
  const html = JSON.parse(read('feed.json')).items.find(({ url }) => url.endsWith('/here/')).content_html;
  expect(html).toContain(
    'srcset="https://example.org/blog/notes/here/own.txt 2x, https://example.org/blog/files/Paper.pdf 3x"',
  );
  expect(html).toContain('href="https://example.org/blog/notes/here/#user-content-fn-1"');
  expect(html).not.toMatch(/run\(\)|heading-link/);
  expect(read('notes/here/index.html')).toContain('<script>run()</script>');
});

test.each([
  ['[a](/movd/)', '5:1 broken-link', 'Did you mean /moved/?'],
  ['a [a](../blog/iner.md)', '5:3 broken-link', 'Did you mean ../blog/inner.md?'],
  ['<a\nhref="/files/Papr.pdf">a</a>', '6:7 broken-link', 'Did you mean /files/Paper.pdf?'],
  ['[a](www.other.example)', '5:1 broken-link', 'Did you mean https://www.other.example?'],
  ['![a](missing.png)', '5:1 broken-link', 'Add the file beside the post or under static/, or correct the path.'],
  ['![a](/movd)', '5:1 broken-link', 'Add the file beside the post or under static/, or correct the path.'],
  ['[a](https://example.org/blog/gone-for-good/)', '5:1 broken-link', 'Correct the address, or add the page.'],
  ['[a](/old/#a-prat)', '5:1 broken-anchor', 'Did you mean #a-part?'],
  ['## Setup\n[a](#Setup)', '6:1 link-case', 'Write #setup.'],
  ['[a](bundle/a-c.txt)', '5:1 broken-link', 'Did you mean bundle/a%20b.txt?'],
  ['[a](/moved/a.py)', '5:1 broken-link', 'Correct the address, or add the page.'],
  ['## Setup {#own}\n[a](#owm)', '6:1 broken-anchor', 'Did you mean #own?'],
  ['[a](draft.md)', '5:1 link-to-draft', 'Publish that post first, or take the link out until then.'],
  ['[a](/notes/draft/)', '5:1 link-to-draft', 'Publish that post first, or take the link out until then.'],
  ['[a](/files/paper.pdf)', '5:1 link-case', 'Write it as /files/Paper.pdf is written.'],
])('%j is a warning', async (body, spot, hint) => {
  const { spots, diagnostics, failed } = await build(body);
  expect(spots).toEqual([`content/notes/here.md:${spot}`]);
  expect([diagnostics[0].hint, failed]).toEqual([hint, false]);
});

test('links are checked in a file with bad front matter, and a link to it is no second problem', async () => {
  const { spots } = await build('[a](bad.md)', {
    'content/notes/bad.md': post({ date: '2023-02-30' }, '[a](/nowhere-at-all/)'),
  });
  expect(spots).toEqual(['content/notes/bad.md:3:7 invalid-date', 'content/notes/bad.md:5:1 broken-link']);
});

test('links in the front matter and the config are checked too', async () => {
  const { spots } = await buildFiles({
    'md-publish.yml': 'nav:\n  - title: A\n    url: /a/\n  - title: B\n    url: /nowhere/\n',
    'content/a.md': post({ image: 'missing.png', gallery: 'none' }),
  });
  expect(spots).toEqual([
    'content/a.md:4:8 broken-link',
    'content/a.md:5:10 broken-link',
    'md-publish.yml:5:10 broken-link',
  ]);
});

test('a shortcode can give the address of a link, and a wiki link may be in any case', async () => {
  const files = {
    'templates/shortcodes/u.html': '/blog/moved/?a_b_=1',
    'md-publish.yml': 'markdown: { wiki-links: true }',
    'content/notes/b.md': post(),
  };
  const { read, spots } = await build('[LINK]({{< u >}}) [[B|LINK]]', files);
  const hrefs = [...read('notes/here/index.html').matchAll(/href="([^"]*)">LINK/g)].map(([, href]) => href);
  expect([hrefs, spots]).toEqual([['/blog/moved/?a_b_=1', '/blog/notes/b/'], []]);
});

test("half a picture's size is completed", async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"/>';
  const body = ['', 'width="50"', 'height="10"', 'width="50%"']
    .map((size) => `<img src="p.svg" alt="p" ${size}>`)
    .join(' ');
  const { read } = await build(body, { 'content/notes/p.svg': svg });
  const sizes = read('notes/here/index.html')
    .match(/<img[^>]*>/g)
    .map((tag) =>
      tag
        .match(/(width|height)="[^"]*"/g)
        .sort()
        .join(' '),
    );
  expect(sizes).toEqual([
    'height="100" width="200"',
    'height="25" width="50"',
    'height="10" width="20"',
    'width="50%"',
  ]);
});
