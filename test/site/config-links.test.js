import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const page = (title) => post({ title, date: undefined });

test('links in `head` get the base path, and one that finds nothing is told of and left alone', async () => {
  const head = [
    '<script src="/js/a.js?v=1"></script><link rel=preload href=js/a.js><link href="/blog/rss.xml">',
    `<script src='/js/b.js'></script><script src='https://cdn.example.org/a.js?a&b'></script>`,
    `<script>write('<img src="/js/a.js">')</script><!-- <link href="/gone.css"> -->`,
  ];
  const { read, diagnostics } = await buildFiles({
    'md-publish.yml': `title: T\nhead: ${JSON.stringify(head.join('\n'))}`,
    'content/a.md': post(),
    'static/js/a.js': '',
  });
  const resolved =
    '<script src="/blog/js/a.js?v=1"></script><link rel=preload href="/blog/js/a.js"><link href="/blog/rss.xml">';
  expect(read('a/index.html')).toContain(head.with(0, resolved).join('\n'));
  expect(diagnostics).toMatchObject([
    { severity: 'notice', code: 'broken-head-link', line: 2, hint: expect.stringContaining('/js/a.js') },
  ]);
});

test("a path in a language's own `nav` leads to that language's page, and is checked there", async () => {
  const nav = '{ Start: /, Archief: /archive/, Over: /over/, CV: /cv/, English: /, Engels: /a/, Weg: /weg/ }';
  const { read, diagnostics } = await buildFiles({
    'md-publish.yml': `languages:\n  en:\n  nl:\n    nav: ${nav}`,
    'templates/archive.html': '{{ site.nav | map(attribute="url") | join(" ") }}',
    'content/a.md': post(),
    'content/a.nl.md': post(),
    'content/cv.md': page('CV'),
    'content/nl/over.md': page('Over'),
  });
  expect(read('nl/archive/index.html')).toBe(
    '/blog/nl/ /blog/nl/archive/ /blog/nl/over/ /blog/cv/ /blog/ /blog/a/ /blog/weg/',
  );
  expect(diagnostics).toMatchObject([{ code: 'broken-link', line: 4, message: expect.stringContaining('"/weg/"') }]);
});

test('a picture that is in a static folder is named in the hint, before one with another name', async () => {
  const { diagnostics } = await buildFiles({
    'content/a.md': post({ image: 'a.svg' }),
    'content/b.svg': '<svg/>',
    'static/images/a.svg': '<svg/>',
  });
  expect(diagnostics).toMatchObject([{ hint: 'Did you mean /images/a.svg? That is static/images/a.svg.' }]);
});
