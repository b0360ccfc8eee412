import fc from 'fast-check';
import { makeRenderer, render, sourceOf } from '../support/markdown.js';

describe('headings', () => {
  test("get GitHub's ids, and never one that is taken", async () => {
    const { body } = await render(
      '## Hello, *World*!\n## Hello, World\n## 日本語\n## ???\n\n<p id="intro">a</p>\n\n## Intro',
    );
    expect(body.headings.map(({ id }) => id)).toEqual(['hello-world', 'hello-world-1', '日本語', 'section', 'intro-1']);
  });

  test('a leading one gives the title where the front matter has none', async () => {
    const { body, html } = await render('<!-- a note -->\n\n# `Vec<T>` & more\n\nText', {
      source: { title: undefined },
    });
    expect(body.title.text).toBe('Vec<T> & more');
    expect(html).not.toContain('<h1');
  });

  test('a leading one is dropped only if it repeats the title', async () => {
    expect((await render('# A title\n\nText')).html).toBe('<p>Text</p>');
    expect((await render('# Introduction\n\nText')).html).toContain('<h1 id="introduction">');
  });
});

describe('raw HTML', () => {
  test.each([
    [
      '<details>\n<summary>S</summary>\n\n*a*\n\n</details>\n\nb',
      '<details>\n<summary>S</summary>\n<p><em>a</em></p>\n</details>\n<p>b</p>',
    ],
    ['<div>\n\na\n\nb', '<div>\n<p>a</p>\n<p>b</p></div>'],
    ['a\n\n</div></main>\n\nb', '<p>a</p>\n\n<p>b</p>'],
    ['a <b>bold\n\nplain', '<p>a <b>bold</b></p>\n<p>plain</p>'],
    ['the <title> tag is *small*', '<p>the &lt;title> tag is <em>small</em></p>'],
    ['a Vec<String> or <my-tag>b', '<p>a Vec&lt;String> or <my-tag>b</my-tag></p>'],
    ['a <!-- note --> b', '<p>a <!-- note --> b</p>'],
  ])('%j cannot reach past the post', async (text, html) => {
    expect((await render(text)).html).toBe(html);
  });

  test.each(['<!-- to do', '<script src="a.js"/>', '<style> is a tag'])(
    '%s hides the rest, which is a warning',
    async (line) => {
      expect((await render(`One\n\n${line}\n\nTwo`)).spots).toEqual(['3:1 unclosed-html']);
    },
  );

  test('a tag within a script or a comment hides nothing', async () => {
    expect((await render('<script>write("<iframe>")</script>\n\n<div><!-- <style> --></div>')).spots).toEqual([]);
  });

  test('links are found at their place, in Markdown and in HTML', async () => {
    const { body } = await render(
      '😀 [a](a.md) <b>x</b> ![p](p.png)\n\n> <a\n>   href="b.md">b</a>\n\n[c][]\n\n[c]: c.md',
    );
    expect(body.links.map(({ url, line, column }) => `${url} ${line}:${column}`)).toEqual([
      'a.md 1:3',
      'p.png 1:22',
      'b.md 4:11',
      'c.md 8:1',
    ]);
  });

  test('sanitize removes what can run, and keeps the rest', async () => {
    const text =
      '<script>a()</script><img src="x.png" alt="x" onerror="a()">\n\n[l](javascript:a()) <kbd>K</kbd> $$x$$[^1]\n\n[l](a){: onclick="a()"}\n\n```js {1}\nlet a\n```\n\n[^1]: n';
    const { html, body } = await render(text, { markdown: { html: 'sanitize' } });
    expect(html).not.toMatch(/script|onerror|onclick|a\(\)/);
    for (const kept of ['<kbd>K</kbd>', '<math', 'line marked', 'hljs-keyword']) expect(html).toContain(kept);
    expect(body.anchors).toContain('user-content-fn-1');
  });
});

describe('code', () => {
  test.each([
    ['rust', 'fn a() {}', 'hljs-keyword'],
    ['rust,ignore', 'fn a() {}', 'hljs-keyword'],
    ['Rust', 'fn a() {}', 'hljs-keyword'],
    ['{.python}', 'def a(): pass', 'hljs-keyword'],
    ['haskell', 'import Data.List', 'hljs-keyword'],
    ['no-such-language', 'a < b', '>a &lt; b\n</code>'],
  ])('```%s', async (info, code, expected) => {
    const { html, problems } = await render(`\`\`\`${info}\n${code}\n\`\`\``);
    expect(html).toContain(expected);
    expect(problems).toEqual([]);
  });

  test('takes a title, marked lines and line numbers', async () => {
    const { html } = await render('```text {2-3} title="a <b>.js" linenos\na\nb\nc\nd\n```');
    expect(html).toContain('<figcaption>a &lt;b>.js</figcaption>');
    expect(html).toContain('class="numbered"');
    expect([...html.matchAll(/class="(line[^"]*)"/g)].map(([, name]) => name)).toEqual([
      'line',
      'line marked',
      'line marked',
      'line',
    ]);
  });

  test("Pelican's first line names the language of indented code only", async () => {
    expect((await render('    :::python\n    def a(): pass')).html).toMatch(
      /language-python"><span class="hljs-keyword">def/,
    );
    expect((await render('```\n:::tip\na\n```')).html).toContain(':::tip');
    expect((await render('    #!/bin/sh\n    ls')).html).toContain('#!/bin/sh');
  });
});

describe('maths', () => {
  const formulas = async (text, math) => (await render(text, { source: { math } })).html.match(/<math/g)?.length ?? 0;

  test.each([
    ['$$a_1 * b_2 * c$$', false, 1],
    ['Text\n$$\na\n\n= b\n$$\nmore', false, 1],
    ['> $$\n> a > b\n> $$', false, 1],
    ['```math\na^2\n```', false, 1],
    ['$a$', false, 0],
    ['$a$ and $b^2$', true, 2],
    ['It costs $5 and $10.', true, 0],
    ['From $5-$10, or US$5/US$6.', true, 0],
    ['Cheap ($$) or not ($$).', false, 0],
    ['From $$ up to $$.', false, 0],
    ['`$$` is the pid, as is `$$`', false, 0],
    ['\\$a\\$', true, 0],
    ['$$\n\nnever closed', false, 0],
  ])('%j, math: %s', async (text, math, count) => {
    expect(await formulas(text, math)).toBe(count);
  });

  test('escapes that were meant for Markdown are undone, and those meant for TeX are kept', async () => {
    expect((await render('$$x\\_i$$')).html).toBe((await render('$$x_i$$')).html);
    expect((await render('$$z^\\* \\left\\\\{ a \\right\\\\}$$')).html).toBe(
      (await render('$$z^* \\left\\{ a \\right\\}$$')).html,
    );
    expect((await render('$$learning\\_rate$$')).html).not.toContain('<msub>');
  });

  test("GitHub's form with backticks is the same formula", async () => {
    const source = { math: true };
    expect((await render('$`x`$', { source })).html).toBe((await render('$x$', { source })).html);
  });

  test('a formula that is not TeX is a warning, and is shown as typed', async () => {
    const { html, spots } = await render('a\n\n$$\\frac{<b>$$');
    expect(spots).toEqual(['3:1 invalid-math']);
    expect(html).toContain('$$\\frac{&lt;b>$$');
  });
});

test('alerts', async () => {
  expect((await render('> [!TIP]\n> Try it.')).html).toBe(
    '<div class="alert alert-tip"><p class="alert-title">tip</p><p>Try it.</p>\n</div>',
  );
  expect((await render('> `[!TIP]` is how one starts')).html).toContain('<blockquote>');
});

test('an image needs alt text, unless its HTML says that it has none', async () => {
  const { spots } = await render('a ![](a.png) ![b](b.png)\n\n<img src="c.png" alt=""> <img src="d.png">');
  expect(spots).toEqual(['1:3 missing-alt', '3:26 missing-alt']);
});

test('the title of a lone image is its caption', async () => {
  expect((await render('![a](a.png "<Kite>")')).html).toBe(
    '<figure><img src="a.png" alt="a" loading="lazy"><figcaption>&lt;Kite></figcaption></figure>',
  );
});

test.each([
  ['One *two*.[^1]\n\nThree.\n\n<!--more-->\n\nFour.\n\n[^1]: x', 'One two. Three.'],
  ['## Heading\n\nOne.\n\n```\ncode\n```\n\nTwo.', 'One. Two.'],
  ['word '.repeat(100), `${'word '.repeat(56).trim()}…`],
  ['- only\n- a list', 'only a list'],
])('the summary of %j', async (text, summary) => {
  expect((await render(text)).body.summary).toBe(summary);
});

test('words and CJK characters are counted apart, and give search terms', async () => {
  const { body } = await render('Café CAFE, it’s 東京都 and 𠮷野');
  expect(body.length).toEqual({ words: 5, characters: 5 });
  expect(body.terms.split(' ').sort()).toEqual(['and', 'cafe', 'it', 's', '京都', '東京', '都', '野', '𠮷野'].sort());
});

describe('limits', () => {
  const nest = {
    quotes: (depth) => `${'> '.repeat(depth)}a`,
    lists: (depth) => `${'- '.repeat(depth)}a`,
    HTML: (depth) => `${'<div>'.repeat(depth)}a`,
    emphasis: (depth) => `${'*a **b '.repeat(depth / 2)}c${' b** a*'.repeat(depth / 2)}`,
  };
  test.each(Object.keys(nest))('%s may be nested 100 deep, and no more', async (kind) => {
    expect((await render(nest[kind](100))).problems).toEqual([]);
    for (const depth of [102, 50_000]) {
      expect((await render(nest[kind](depth))).problems.map(({ code }) => code)).toEqual(['limit-exceeded']);
    }
  });

  test.each([
    '[',
    '![',
    '*a ',
    '`a ',
    '<a ',
    '{{',
    '{% a ',
    '{{< a "',
    '$$ ',
    '$a ',
    '{: .a ',
    '<!--',
    '{% raw %}',
    '{{ a }}',
    '[a](b) ',
    '|a',
    '[[a',
  ])('a long run of %j ends', async (piece) => {
    const { body } = await render(piece.repeat(30_000), {
      source: { math: true },
      markdown: { wikiLinks: true, attributes: true },
    });
    expect(body.fingerprint).toHaveLength(16);
  });
});

test('any mix of syntax renders, and no stand-in is ever published', async () => {
  const pieces = [
    '\n',
    '\n\n',
    ' ',
    '    ',
    'a',
    '😀',
    '# ',
    '> ',
    '- ',
    '`',
    '```',
    '*',
    '$',
    '$$',
    '<div>',
    '</div>',
    '<b ',
    '<!--',
    '-->',
    '<script>',
    '<textarea>',
    '<a title="',
    '">',
    '[',
    '](',
    ')',
    '![',
    '|',
    '[^1]',
    '[^1]: ',
    '{: .a}',
    '{#b}',
    '{% raw %}',
    '{% endraw %}',
    '{% link a.md %}',
    '{% post_link a %}',
    '{% asset_img a.png %}',
    '{% quote %}',
    '{% endquote %}',
    '{{< youtube a >}}',
    '{{ site.url }}',
    '[[a]]',
    '\n@ a\n',
    '\n@ end\n',
    '\\',
  ];
  const markdown = { attributes: true, wikiLinks: true, markdownInHtml: true, abbreviations: true };
  const renderBody = await makeRenderer({ markdown });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), async (parts) => {
      const { body } = await renderBody({ ...sourceOf(parts.join('')), math: true });
      expect(JSON.stringify({ ...body, fingerprint: '' })).not.toMatch(/z[\da-f]{16}/);
    }),
    { seed: 20_260_101, numRuns: 1500 },
  );
});

test('screen readers get an outline with no gaps, and no empty table headers', async () => {
  const { html } = await render('### A\n##### B\n## C\n\n| | b |\n|-|-|\n| c | d |');
  expect(html.match(/<h\d[^>]*>/g)).toEqual([
    '<h3 id="a" aria-level="2">',
    '<h5 id="b" aria-level="3">',
    '<h2 id="c">',
  ]);
  expect(html).toContain('<td></td>\n<th>b</th>');
});
