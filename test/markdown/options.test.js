import { render } from '../support/markdown.js';

test.each([
  ['smartPunctuation', '"It\'s" -- so --- and... `"a"`', '<p>“It’s” – so — and… <code>"a"</code></p>'],
  ['hardBreaks', 'a\nb', '<p>a<br>\nb</p>'],
  ['definitionLists', 'Term\n: Meaning', '<dt>Term</dt>'],
  [
    'abbreviations',
    'HTML, XHTML `HTML`\n\n*[HTML]: Hyper "Text"',
    '<p><abbr title="Hyper &quot;Text&quot;">HTML</abbr>, XHTML <code>HTML</code></p>',
  ],
  ['attributes', '## Head {.wide #own}', '<h2 id="own" class="wide">Head</h2>'],
  ['attributes', '![a](a.png){width=20}', 'width="20"'],
  ['attributes', 'Text\n{.lead}', '<p class="lead">Text</p>'],
  ['markdownInHtml', '<div class="a" markdown="1">\n    *a*\n</div>', '<div class="a">\n<p><em>a</em></p>\n</div>'],
  [
    'tocMarker',
    '[TOC]\n\n## A\n### B\n## C',
    '<nav class="toc"><ul><li><a href="#a">A</a><ul><li><a href="#b">B</a></li></ul></li><li><a href="#c">C</a></li></ul></nav>',
  ],
  ['emoji', ':tada: `:tada:`', '<p>🎉 <code>:tada:</code></p>'],
  [
    'wikiLinks',
    '[[Other post#The End|see]] `[[a]]`',
    '<p><a href="Other%20post#the-end">see</a> <code>[[a]]</code></p>',
  ],
  [
    'nofollow',
    '[a](https://other.example/) [b](https://example.org/blog/)',
    '<a href="https://other.example/" rel="nofollow">a</a> <a href="https://example.org/blog/">b</a>',
  ],
  ['lineNumbers', '```\na\n```', 'class="numbered"'],
])('%s is off until it is set: %j', async (option, text, expected) => {
  expect((await render(text, { markdown: { [option]: true } })).html).toContain(expected);
  expect((await render(text)).html).not.toContain(expected);
});

test.each([
  ['<code>"a" --b</code> <kbd>--x</kbd>', '<p><code>"a" --b</code> <kbd>--x</kbd></p>'],
  ['https://a.example/b--c/:tada:/d', '>https://a.example/b--c/:tada:/d</a>'],
  ['the set {x=1}', '<p>the set {x=1}</p>'],
  [
    '<details markdown="1">\n<summary>S</summary>\n**b**\n</details>',
    '<summary>S</summary>\n<p><strong>b</strong></p>',
  ],
  ['<p class="a" markdown="1">*b*</p>', '<div class="a">\n<p><em>b</em></p>\n</div>'],
  ['[a](//other.example/)', 'rel="nofollow"'],
])('the options together read %j as meant', async (text, expected) => {
  const markdown = { smartPunctuation: true, emoji: true, attributes: true, markdownInHtml: true, nofollow: true };
  expect((await render(text, { markdown })).html).toContain(expected);
});

test('link patterns leave links and code alone', async () => {
  const linkPatterns = [{ pattern: '#(\\d+)', url: 'https://other.example/issues/$1' }];
  const { html } = await render('See #12, `#13` and [#14](https://a.example/).', { markdown: { linkPatterns } });
  expect(html).toBe(
    '<p>See <a href="https://other.example/issues/12">#12</a>, <code>#13</code> and <a href="https://a.example/">#14</a>.</p>',
  );
});

describe('named blocks', () => {
  test('are taken out of the body, with their own front matter', async () => {
    const { body, html } = await render(
      'Before\n\n   @ offer\n---\nprice: 12\n---\nSome **Markdown**.\n@ end\n\n@ plain\nText\n@ end\nAfter',
    );
    expect(html).toBe('<p>Before</p>\n<p>After</p>');
    expect(body.blocks).toEqual({
      offer: { meta: { price: 12 }, html: ['<p>Some <strong>Markdown</strong>.</p>'] },
      plain: { meta: {}, html: ['<p>Text</p>'] },
    });
  });

  test.each(['Lunch\n@ noon', '```\n@ a\n@ end\n```', 'a\n\n    @ a\n    @ end', '@ noon\n\n```\n@ end\n```'])(
    '%j is text',
    async (text) => {
      const { body, html, problems } = await render(text);
      expect([body.blocks, problems]).toEqual([{}, []]);
      expect(html).toContain('@ ');
    },
  );

  test.each([
    ['@ a\nx\n@ b\ny\n@ end', '1:1'],
    ['@ a\nx\n@ end\n@ a\ny\n@ end', '4:1'],
    ['@ a\n---\nk: 1\nk: 2\n---\n@ end', '4:1'],
  ])('%j is an error', async (text, spot) => {
    expect((await render(text)).spots).toEqual([`${spot} invalid-block`]);
  });
});
