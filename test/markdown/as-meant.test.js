import { remark } from 'remark';
import remarkCjkFriendly from 'remark-cjk-friendly';
import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { plainTextOf } from '../../src/markdown/plain-text.ts';
import { readWords } from '../../src/markdown/words.ts';
import { render } from '../support/markdown.js';

const squeezed = (html) => html.replace(/>\s*\n\s*</g, '><');
const seen = (html) => html.replace(/<[^>]*>/g, '').trim();
const callout = (style, title, rest, kind) =>
  `<div class="alert alert-${style}"${kind ? ` data-callout="${kind}"` : ''}><p class="alert-title">${title}</p>${rest}</div>`;

describe.each([undefined, 'remark'])('with the parser %s', (parser) => {
  test.each([
    ['5~10 min or 20~30 s', '5~10 min or 20~30 s'],
    ['**5~10** or *20~30*, H~2~O, 5%~9% 和 3~4天', '<strong>5~10</strong> or <em>20~30</em>, H~2~O, 5%~9% 和 3~4天'],
    ['~~a~~ b~~c~~d ~e~ (~f g~).', '<del>a</del> b<del>c</del>d <del>e</del> (<del>f g</del>).'],
    ['**Note:**text', '<strong>Note:</strong>text'],
    ['**注意：**这里是**重点：**啊', '<strong>注意：</strong>这里是<strong>重点：</strong>啊'],
    ['这是~~「旧」~~的', '这是<del>「旧」</del>的'],
    ['2**(n-1) and f(x)**2, `**a:**b`, \\**a:**b', '2**(n-1) and f(x)**2, <code>**a:**b</code>, **a:**b'],
    [
      'https://a.org/docs，然后**继续**。',
      '<a href="https://a.org/docs">https://a.org/docs</a>，然后<strong>继续</strong>。',
    ],
    [
      '见https://a.org和www.b.org/x_y_、好',
      '见<a href="https://a.org">https://a.org</a>和<a href="http://www.b.org/x_y">www.b.org/x_y</a>_、好',
    ],
    ['https://a.org/wiki/日', '<a href="https://a.org/wiki/%E6%97%A5">https://a.org/wiki/日</a>'],
    ['中文，\n日本\n**語**\nの\nlatin\n한\n글', '中文，日本<strong>語</strong>の\nlatin\n한\n글'],
    ['a\n[//]: # a note\n[comment]: <> (b (c)\nd)\ne', 'a\ne'],
    ['!!! Wow', '!!! Wow'],
    ['![a](https://a.org/my cat.png)', '<img src="https://a.org/my%20cat.png" alt="a" loading="lazy">'],
  ])('%s', async (text, inner) => {
    expect(await render(text, { parser })).toMatchObject({ html: `<p>${inner}</p>`, spots: [] });
  });

  test.each(['| x | y |\n|-|-|\n| `a | b` | c |', '| `a | b` | c |\n|-|-|'])(
    'a bar in code stays in its cell: %j',
    async (text) => {
      const { html, spots } = await render(text, { parser });
      expect(squeezed(html)).toMatch(/<t[dh]><code>a \| b<\/code><\/t[dh]><t[dh]>c</);
      expect(spots).toEqual([]);
    },
  );

  test.each([
    ['| a |\n|-|\n| b | c |\n| d | |', ['3:7 surplus-cell']],
    ['[x]() and ![y]()', ['1:1 empty-link', '1:11 empty-link']],
    [
      'See [docs][nope], [`b`][] and ![c][d e].',
      ['1:5 undefined-reference', '1:19 undefined-reference', '1:31 undefined-reference'],
    ],
    ['a[^1] b[^x]\n\n[^1]: c\n\n[^2]: d', ['1:8 undefined-reference', '5:1 unused-footnote']],
    [
      '![a](C:\\a.png)\n[b](file:///a)\n[c](http://localhost:1313/)\n<img alt="" src="http://127.0.0.1/a">',
      ['1:1 local-link', '2:1 local-link', '3:1 local-link', '4:18 local-link'],
    ],
    ['a[i][j], m["x"]["y"], [1][2], [a-z][0-9], [^a-z], \\[ab][cd], `[ab][cd]`, <code>[ab][cd]</code>', []],
    ['http://localhost:1313/, <http://localhost/> and [localhost:80](http://localhost:80)', []],
  ])('notices for %j', async (text, spots) => {
    expect((await render(text, { parser })).spots).toEqual(spots);
  });
});

test.each([
  '**注意：**这里',
  '这是**「重点」**吗',
  '**太字（補足）**です',
  '**스크립트(script)**라고',
  '看***“好”***的',
  '*注：*见下',
  '用**`code`**来',
  '**[链接](https://a.org)**后',
])('%s is what remark-cjk-friendly makes of it', async (text) => {
  const expected = String(remark().use(remarkCjkFriendly).use(remarkRehype).use(rehypeStringify).processSync(text));
  expect(expected).not.toContain('*');
  expect((await render(text)).html).toBe(expected);
});

test.each([
  ['## Setup {#go}', '<h2 id="go">Setup</h2>'],
  ['## *A* { #b .c }', '<h2 id="b" class="c"><em>A</em></h2>'],
  ['## A \\{#b}', '<h2 id="a-b">A {#b}</h2>'],
  ['> [!NOTE] My **title**\n> a', callout('note', 'My <strong>title</strong>', '<p>a</p>')],
  ['> [!info]\n> 中\n> 文', callout('note', 'Info', '<p>中文</p>', 'info')],
  [
    '> [!TIP]+ T\n> a',
    '<details class="alert alert-tip" open><summary class="alert-title">T</summary><p>a</p></details>',
  ],
  [
    ':::tip[T]\na\n:::danger\nb\n:::\n:::\nc',
    `${callout('tip', 'T', `<p>a</p>${callout('caution', 'Danger', '<p>b</p>', 'danger')}`)}<p>c</p>`,
  ],
  [
    '!!! note "T"\n\n    a\n\n    !!! tip\n        b\n\nc',
    `${callout('note', 'T', `<p>a</p>${callout('tip', 'tip', '<p>b</p>')}`)}<p>c</p>`,
  ],
  ['??? tip\n    a', '<details class="alert alert-tip"><summary class="alert-title">tip</summary><p>a</p></details>'],
  ['<div>\n    <p>a</p>\n\n    <p>*b*</p>\n</div>', '<div><p>a</p><p>*b*</p></div>'],
  ['<svg\n  id="a">\n\n  <text>a</text> \n\n    <g/>\n</svg>', '<svg id="a"><text>a</text><g></g></svg>'],
  ['<details>\n\n    <b>a\n\n</details>', '<details><pre tabindex="0"><code>&lt;b>a\n</code></pre></details>'],
  [
    '![demo](clip.mp4)',
    '<p><video src="clip.mp4" controls preload="metadata" aria-label="demo"><a href="clip.mp4">demo</a></video></p>',
  ],
  [
    '![](a/b.MP3?c)',
    '<p><audio src="a/b.MP3?c" controls preload="metadata" aria-label="b.MP3"><a href="a/b.MP3?c">b.MP3</a></audio></p>',
  ],
])('blocks: %j', async (text, expected) => {
  const { html, spots } = await render(text);
  expect([squeezed(html), spots]).toEqual([expected, []]);
});

test('a callout outlasts sanitizing', async () => {
  expect(squeezed((await render(':::tip\na\n:::', { markdown: { html: 'sanitize' } })).html)).toBe(
    callout('tip', 'tip', '<p>a</p>'),
  );
});

test.each([
  '<p><font color="red">text</p>\n\n',
  '<p><b><i>text</p>\n',
  '<font size=2>text<br>\n',
  '<li><span>text</li>',
])('a tag left open on each of many lines nests nothing: %j', async (line) => {
  const { html, spots } = await render(`<div>\n${line.repeat(110)}</div>`);
  expect([html.match(/text/g).length, spots]).toEqual([110, []]);
});

test('every address in markup is a link', async () => {
  const text = `<svg><use href="/a.svg#x"/><use xlink:href="/b.svg#y"/><use href="#own"/><image href="/c.png"/></svg>
<p style="background: url(/d.png), url('e f.png?g'); fill: url(#own)" data-src="/h.png" data-bg="red">a</p>
<style>@import "/i.css"; /* url(no) */ a { b: URL( "/j.woff#k" ); c: url(data:a/b,c) }</style>
<table background="/l.png"></table><input type="image" src="/m.png"><button formaction="/n/"></button>`;
  const { body, html } = await render(text);
  expect(body.links.map(({ url }) => url).join()).toBe(
    '/a.svg#x,/b.svg#y,/c.png,/d.png,e f.png,/h.png,/i.css,/j.woff,/l.png,/m.png,/n/',
  );
  expect(html).toContain('URL( "/j.woff#k" )');
});

describe('maths', () => {
  const math = (text) => render(text, { source: { math: true } });

  test.each([
    [String.raw`\(a_1\) and \\(b\\)`, 2],
    ['\\[\nx\n\\]\n\nso \\[a^2\\]', 2],
    [String.raw`\[1\], \[sic\], \(as in this one\) and ${'`\\(a\\)`'}`, 0],
    [String.raw`\begin{eqnarray}a &=& b \\ c &=& d\end{eqnarray}`, 1],
    [
      String.raw`$\mbox{if $ $\mbox{a} \bbox[red]{b} \require{cancel} \mathbbm{1} \pmatrix{a \cr b} \unicode{x41} \text{a_b}$`,
      1,
    ],
    [String.raw`so $$\begin{align}a &= b\end{align}$$ holds`, 1],
  ])('%s', async (text, count) => {
    const { html, spots } = await math(text);
    expect([html.split('<math').length - 1, spots]).toEqual([count, []]);
  });

  test('brackets are brackets without math: true', async () => {
    expect((await render(String.raw`\(a_1\)`)).html).toBe('<p>(a_1)</p>');
  });

  test('a display formula has a row for each line', async () => {
    expect((await math('$$\na = 1 \\\\\nb = 2\n$$')).html.match(/<mtr/g)).toHaveLength(2);
  });

  test('commands and labels reach across a post, and no further', async () => {
    const { html, spots, body } = await math(
      [
        '```math\n\\newcommand{\\R}[1]{#1+7}\\DeclareMathOperator{\\trc}{trace}\n```',
        String.raw`See \eqref{eq:b}, $\ref{c}$ and $\R{x} \trc$.`,
        String.raw`\begin{equation}p\end{equation}`,
        String.raw`$$q \label{eq:b}$$`,
        String.raw`$$r \tag{A} \label{c}$$`,
      ].join('\n\n'),
    );
    expect([seen(html).replace(/[\s\u2061]/g, ''), spots]).toEqual(['See(2),Aandx+7trace.p(1)q(2)r(A)', []]);
    expect(body.links.map(({ url }) => url.slice(1))).toEqual(body.anchors);
    expect((await math(String.raw`$\trc$ $\eqref{c}$`)).spots).toEqual(['1:1 invalid-math', '1:8 undefined-reference']);
  });

  test('a formula past the size limit gets a notice', async () => {
    expect((await math(`a\n\n$$${'x+'.repeat(10_001)}$$`)).spots).toEqual(['3:1 long-formula']);
  });

  test('no step that changes text sees a stand-in', async () => {
    const shout = () => (tree) => {
      const visit = (node) =>
        node.type === 'text' ? (node.value = node.value.toUpperCase()) : node.children?.forEach(visit);
      visit(tree);
    };
    const { html, spots } = await render('a $x^2$ abcdef0', {
      source: { math: true },
      markdown: { linkPatterns: [{ pattern: '[0-9a-f]{7,40}', url: 'https://a.org/$0' }] },
      plugins: [{ name: 'a.mjs', remarkPlugins: [shout], rehypePlugins: [shout] }],
    });
    expect([seen(html), spots]).toEqual(['A x2 ABCDEF0', []]);
  });

  test('a stand-in that cannot be put back is an error', async () => {
    const plugins = [{ name: 'a.mjs', renderMarkdown: (text) => text.toUpperCase() }];
    expect((await render('$x$', { source: { math: true }, plugins })).spots).toEqual(['1:1 lost-content']);
  });
});

describe('summaries', () => {
  test.each([
    ['red<br>blue\n\n- a\n- b\n\n<!--more-->c', {}, 'red blue a b'],
    ['> [!NOTE]\n> a\n\n<!--more-->\n\nb', {}, 'a'],
    ['> [!NOTE]\n> a', {}, 'a'],
    ['a\n\n<!-- truncate -->\n\nb', {}, 'a'],
    ['a <!--cut--> b', { excerpt_separator: '<!--cut-->' }, 'a'],
    ['a\n\nb END c\n\nd', { excerpt_separator: 'END' }, 'a b'],
    ['\na\n\nb', { excerpt_separator: '\n\n' }, 'a'],
    ['a\n\n---\n\nb', { excerpt_separator: '---' }, 'a'],
  ])('%j', async (text, meta, summary) => {
    expect((await render(text, { source: { meta } })).body.summary).toBe(summary);
  });

  test.each([
    ['A **bold** `word` and [a link](b)', 'A bold word and a link'],
    ['red<br>blue &amp; <b>gr</b>een', 'red blue & green'],
    ['The <title> tag, 2*3*4, __init__ and a * b', 'The <title> tag, 2*3*4, __init__ and a * b'],
  ])('from front matter: %s', async (typed, text) => {
    expect(await plainTextOf(typed, { readsHtml: true })).toBe(text);
  });
});

test.each([
  ['Bjørn Łódź Straße Æsir İstanbul ıslak Đà', 'bjorn lodz strasse aesir istanbul islak da'],
  ['ΟΔΌΣ ёж', 'οδοσ еж'],
  ['שָׁלוֹם كِتَـاب أحمد ٣', 'שלום كتاب احمد 3'],
  ['ｶﾞｲﾄﾞ', 'がいど'],
])('searching folds %s', (written, typed) => {
  const termsOf = (text) => readWords(text).terms.split(' ').sort();
  expect(termsOf(written)).toEqual(termsOf(typed));
});

test('\\1 in a link pattern is $1', async () => {
  const linkPatterns = [{ pattern: '#(\\d+)', url: 'https://a.org/\\1/\\g<1>/$1' }];
  expect((await render('#7', { markdown: { linkPatterns } })).html).toContain('href="https://a.org/7/7/7"');
});

test('python-sessions', async () => {
  const text = 'So:\n\n>>> 1 + 1\n2\n>>> a < b\n\n> q\n>>> r';
  const { html } = await render(text, { markdown: { pythonSessions: true } });
  expect(seen(/<pre[^>]*data-language="pycon".*<\/pre>/s.exec(html)[0])).toBe('>>> 1 + 1\n2\n>>> a &lt; b');
  expect(html.match(/<blockquote>/g)).toHaveLength(3);
  expect((await render(text)).html).not.toContain('<pre');
});
