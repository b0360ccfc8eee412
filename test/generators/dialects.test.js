import { renderAs, tidy } from '../support/dialects.js';
import { buildFiles } from '../support/site.js';

const tabs =
  '<div class="tabs"><section class="tab"><p class="tab-title">A</p><p><em>a</em></p></section><section class="tab"><p class="tab-title">B</p><p>b</p></section></div>';
const callout = (kind, title) =>
  `<div class="alert alert-${kind}"><p class="alert-title">${title}</p><p><em>a</em></p></div>`;

const blogs = {
  hugo: {
    site: { params: { owner: 'Ada' }, enableEmoji: true },
    files: {
      'layouts/shortcodes/shot.html':
        '<img src="/shots/{{ $.Page.File.BaseFileName }}/{{ .Get 0 }}.png" alt="{{ .Get 1 | default "A shot" }}">',
      'layouts/shortcodes/side.html':
        '{{/* A box. */}}\n<aside>\n  {{- with .Get "by" }}<b>{{ . }}</b>{{ else }}-{{ end -}}\n  {{ .Inner | markdownify }}</aside>',
      'layouts/shortcodes/code.html': '<pre>{{ .Inner }}</pre>',
      'layouts/shortcodes/latest.html': '{{ range .Site.RegularPages }}{{ .Title }}{{ end }}',
    },
  },
  hexo: {
    site: { markdown: { plugins: ['markdown-it-mark', 'markdown-it-sup'] } },
    files: { 'source/downloads/code/a.js': 'one\ntwo\nthree' },
  },
  pelican: { files: { 'content/code/a.py': 'import b' } },
  mkdocs: {
    site: { markdown_extensions: ['attr_list', { 'pymdownx.tabbed': {} }, 'pymdownx.keys', 'pymdownx.caret'] },
  },
  astro: { source: { format: 'mdx' } },
  eleventy: { meta: { owner: 'Ada' }, site: { metadata: { author: { name: 'Bo' }, home: 'https://a.example/a_b' } } },
};

const cases = {
  jekyll: [
    ['[a][1]\n\n[b]: https://a.example/b)\n[1]: https://a.example/', '<p><a href="https://a.example/">a</a></p>'],
    ['"a" -- b... << c >>', '<p>“a” – b… « c »</p>'],
    ['Term\n: Meaning', /<dl><dt>Term<\/dt><dd>Meaning/],
    ['![a](a.png){:height="3px", width="4px"}', '<img src="a.png" alt="a" height="3px" width="4px">'],
    [
      '{:out: target="_blank"}\n\n[a](https://a.example/){:out}{:.b}',
      '<p><a href="https://a.example/" target="_blank" class="b">a</a></p>',
    ],
    ['* TOC\n{:toc .a}\n\n## A\n\n## B\n{:.no_toc}', '<nav class="toc"><ul><li><a href="#a">A</a></li></ul></nav>'],
    ['{::options parse_block_html="true" /}\n<div>\n*a*\n</div>', '<div><p><em>a</em></p></div>'],
    [
      '{::options parse_block_html="true" /}\n<div markdown="0">\n\n    <div>\n\n        <div>*a*</div>\n    </div>\n</div>',
      /^<div markdown="0">\s*<div>\s*<div>\*a\*<\/div>\s*<\/div><\/div>$/,
    ],
    [
      '{% gist 1 %}\n    {% gist 2 %}\n    {% gist 3 %}',
      /^(?!.*<pre).*github\.com\/1.*github\.com\/2.*github\.com\/3/s,
    ],
    ['a {::nomarkdown}<b>*b*</b>{:/} c', '<p>a <b>*b*</b> c</p>'],
    [
      '<details markdown="1">\n  <summary>\n    A\n  </summary>\n  > *a*\n</details>',
      '<blockquote><p><em>a</em></p></blockquote></details>',
    ],
    [
      '<div markdown="1">\n    <div markdown="1">\n        *a*{:.b}\n    </div>\n</div>',
      '<div><div><p><em class="b">a</em></p></div></div>',
    ],
    ['<div>\n<div>a</div>\n</div>\n## *B*', /<\/div><h2 id="b"><em>B/],
    ['<img src="a.png" alt="a">\n*b*', '<p><img src="a.png" alt="a"><em>b</em></p>'],
    ['Put it in a <div>, or `<main>`.', '<p>Put it in a &lt;div>, or'],
    ['[a](my file.pdf "B") and f[i](x + y)', '<p><a href="my%20file.pdf" title="B">a</a> and f[i](x + y)</p>'],
    ['| a | b |\n| c | d |', /<tbody><tr><td>a<\/td><td>b<\/td><\/tr><tr><td>c/],
    ['a | b | c\n:-- | ---\n1 | 2 | 3', /<th align="left">a<\/th><th>b<\/th><th>c<\/th>.*<td>3</],
    [
      '|---+---|\n| a | b |\n|---+---|\n| c | d |\n|=======|\n| e | f |',
      /<th>b<\/th><\/tr><\/thead><tbody><tr><td>c<\/td><td>d<\/td><\/tr><tr><td>e</,
    ],
    ['[Tea | Home](https://a.example/)', '<p><a href="https://a.example/">Tea | Home</a></p>'],
    ['- a\n        - b\n        - c', /<li>a\s*<ul><li>b<\/li><li>c<\/li><\/ul>/],
    ['- a\n^\n- b\\\\\n  c', /<\/ul><ul><li>b<br>\nc/],
  ],
  hugo: [
    ['## A {.b}\n\n"a" :tada:', /<h2 class="b" id="a">A<\/h2><p>“a” 🎉/],
    [
      '{{< figure src="a.png" caption="A *red* [kite](/k/)" >}}',
      '<img src="a.png" alt="A red kite"><figcaption>A <em>red</em> <a href="/k/">kite</a></figcaption>',
    ],
    ['{{< admonition warning "Mind" >}}\n*a*\n{{< /admonition >}}', callout('warning', 'Mind')],
    ['{{% notice style="tip" title="A **b**" %}}*a*{{% /notice %}}', callout('tip', 'A <strong>b</strong>')],
    [
      '{{< admonition type=tip title=B open=false >}}\n*a*\n{{< /admonition >}}',
      '<details class="alert alert-tip"><summary class="alert-title">B</summary>',
    ],
    [
      '- a {{< hint danger >}}*a*{{< /hint >}}\n- b',
      /<li>a\s*<div class="alert alert-caution".*<em>a<\/em>\s*<\/div>\s*<\/li><li>b/s,
    ],
    [
      '{{< details "A" >}}\n{{< details summary="B" open=true >}}\nb\n{{< /details >}}\nc\n{{< /details >}}',
      '<details><summary>A</summary><details open><summary>B</summary><p>b</p></details><p>c</p></details>',
    ],
    [
      '{{< tabs >}}\n\n    {{< tab "A" >}}\n        *a*\n    {{< /tab >}}\n\n    {{< tab name="B" >}}b{{< /tab >}}\n{{< /tabs >}}',
      tabs,
    ],
    ['{{< tabs items="A,B" >}}\n{{< tab >}}*a*{{< /tab >}}\n{{< tab >}}b{{< /tab >}}\n{{< /tabs >}}', tabs],
    ['{{< rawhtml >}}\n<p>*a*\n\n    b</p>\n{{< /rawhtml >}}', '<p>*a*\n\n    b</p>'],
    [
      '{{< code language="text" >}}\n# *a* {{</* b */>}}\n{{< /code >}}',
      /<code class="[^"]*language-text"># \*a\* \{\{&lt; b >\}\}\n/,
    ],
    [
      '```\n{{</* figure */>}} {{ .Title }}\n```\n\n{{ .Title }} {% a %}',
      '<code>{{&lt; figure >}} {{ .Title }}\n</code></pre><p>{{ .Title }} {% a %}</p>',
    ],
    [
      '{{< video src="a.mp4" poster="a.png" >}}',
      '<video src="a.mp4" poster="a.png" preload="metadata" controls></video>',
    ],
    ['{{< vimeo 12 >}}\n{{< bilibili BV1a >}}', /player.vimeo.com\/video\/12.*bvid=BV1a/],
    ['{{< x user="a" id="12" >}} {{< param owner >}}', '<a href="https://x.com/a/status/12">x.com/a/status/12</a> Ada'],
    ['{{< math >}}\n$$a_1$$\n{{< /math >}}', /<math[^>]* display="block".*<msub>/],
    ['| a |\n|---|---|\n| b | {{< param owner >}} |', '<td>b</td><td>Ada</td>'],
    ['{{< shot one >}}', '<img src="/shots/a/one.png" alt="A shot">'],
    ['{{< side by="<Bo>" >}}\n*a*\n{{< /side >}}', '<aside><b>&lt;Bo></b><p><em>a</em></p></aside>'],
  ],
  hexo: [
    ['a\n==b== c^2^ `{% raw %}`', '<p>a<br><mark>b</mark> c<sup>2</sup> <code>{% raw %}</code></p>'],
    ['{% note warning no-icon Mind %}\n*a*\n{% endnote %}', callout('warning', 'Mind')],
    [
      '{% tabs T %}\n<!-- tab A@fa-home -->\n*a*\n<!-- endtab -->\n<!-- tab B -->\nb\n<!-- endtab -->\n{% endtabs %}',
      tabs,
    ],
    ['{% fold info @More %}\na\n{% endfold %}', '<details><summary>More</summary><p>a</p></details>'],
    [
      '{% img wide /a.png 30 20 "A kite" "Red" %} b',
      '<img src="/a.png" alt="Red" title="A kite" width="30" height="20" class="wide">',
    ],
    [
      '{% label info@a b %} {% btn https://a.example/, Go on, home %}',
      '<mark>a b</mark> <a href="https://a.example/">Go on</a>',
    ],
    ['{% include_code lang:text from:2 to:2 a.js %}', /<figcaption>a.js<\/figcaption>.*>two\n<\/code>/],
  ],
  zola: [
    ['{% note(type="tip", title="Mind") %}\n*a*\n{% end %}', callout('tip', 'Mind')],
    [
      '{{ image(src="a.png", width=30, alt="A") }} `{{/* b() */}}`',
      '<img src="a.png" alt="A" width="30"> <code>{{ b() }}</code>',
    ],
  ],
  pelican: [
    ['#A\n\n[TOC]\n\n*b*{: .c}', /<h1 id="a">A<\/h1><nav class="toc">.*<em class="c">/],
    [
      '{% img left /a.png 30 20 A kite %} {% literal img a %}',
      'alt="A kite" title="A kite" width="30" height="20" class="left"> {% img a %}',
    ],
    ['{% include_code a.py lang:python The code %}', /<figcaption>The code<\/figcaption>.*import/],
    ['{% video /a.mp4 30 20 /a.png %}', '<video src="/a.mp4" poster="/a.png" width="30"'],
  ],
  mkdocs: [
    ['=== "A"\n\n    *a*\n\n=== "B"\n    b\n\nc', `${tabs}<p>c</p>`],
    ['++ctrl+c++ ^^a^^ C++ or C++', '<kbd>Ctrl</kbd>+<kbd>C</kbd> <ins>a</ins> C++ or C++'],
  ],
  eleventy: [
    ['[{{ metadata.author.name }}]({{ metadata.home }})', '<p><a href="https://a.example/a_b">Bo</a></p>'],
    ['{% image "/a.png", "A kite" %} {{ owner }}', '<img src="/a.png" alt="A kite"> Ada'],
    ['```\n{% raw %}{{ a }}{% endraw %}\n```', '<code>{{ a }}\n</code>'],
  ],
  docusaurus: [
    [
      'import Tabs from \'@theme/Tabs\';\n\n<Tabs>\n  <TabItem value="a" label="A" default>\n    *a*\n  </TabItem>\n  <TabItem value="B">b</TabItem>\n</Tabs>',
      tabs,
    ],
    [
      '<img style={{maxWidth: 30, color: \'red\'}} className="b" src={require(\'./a.png\').default} alt="A" />',
      '<img style="max-width: 30px; color: red" class="b" src="./a.png" alt="A">',
    ],
    ['Use Vec<String>{/* secret */}.', '<p>Use Vec&lt;String>.</p>'],
  ],
  astro: [
    [
      '<Aside>\n```\na\n\nb\n```\n</Aside>\n\n<Aside>\n*c*\n</Aside>',
      /a\n\nb\s*<\/code>.*<p><em>c<\/em><\/p><\/div>$/s,
    ],
    ['<Aside>\n    ```\n    a\n\n    b\n    ```\n</Aside>', /<code>a\n\nb\s*<\/code>/],
    ['````\n<Aside>\n```\na\n```\n````', /Aside>\n```\na/],
    [
      "import { Image } from 'astro:assets';\nimport kite from './a.png';\n\n<Image src={kite} alt=\"A\" width={30} />",
      '<img src="./a.png" alt="A" width="30">',
    ],
  ],
};

describe.each(Object.keys(cases))('%s', (generator) => {
  test.each(cases[generator])('%j', async (text, expected) => {
    const { html, problems } = await renderAs(generator, text, blogs[generator]);
    expect(tidy(html)).toMatch(expected);
    expect(problems).toEqual([]);
  });
});

test.each([
  ['hugo', '{{< shout loud >}}\n*a*\n{{< /shout >}}', '<p><em>a</em></p>'],
  ['hugo', '{{< photo src="a.jpg" alt="A" >}}', '<figure><img src="a.jpg" alt="A"></figure>'],
  ['hugo', '{{< book "https://a.example/b" >}}', '<p><a href="https://a.example/b">a.example/b</a></p>'],
  [
    'hugo',
    '{{< friend name="Bo" url="https://a.example/" logo="/a.png" avatar="/b.png" >}}',
    '<figure><a href="https://a.example/"><img src="/a.png" alt="Bo"></a><figcaption><strong>Bo</strong></figcaption></figure>',
  ],
  ['hugo', '{{< latest >}}a', '<p>a</p>'],
  ['hugo', '{{< shout "my words" >}}', '<p>my words</p>'],
  ['hugo', '{{< a.inline >}}{{ if .Page }}b{{ end }}{{</ a.inline >}}a', '<p>a</p>'],
  ['eleventy', '{% css %}img { width: 1px }{% endcss %}a', '<p>a</p>'],
  ['hexo', '{% shout %}*a*{% endshout %}', '<p><em>a</em></p>'],
  ['hexo', '{% include_code ../../../_config.yml %}', '<p>{% include_code ../../../_config.yml %}</p>'],
  ['docusaurus', '<Shout>\n\n*a*\n\n</Shout>', '<p><em>a</em></p>'],
])('in %s, %j shows what it can, with a warning', async (generator, text, expected) => {
  const { html, spots } = await renderAs(generator, text, {
    ...blogs[generator],
    files: { ...blogs[generator]?.files, '_config.yml': 'a: b' },
  });
  expect(tidy(html)).toBe(expected);
  expect(spots).toEqual(['1:1 unknown-tag']);
});

test.each([
  ['jekyll', { markdown: 'CommonMarkGhPages' }],
  ['hugo', { markup: { goldmark: { extensions: { typographer: { disable: true }, definitionList: false } } } }],
  ['hexo', { marked: { breaks: false, smartypants: false } }],
])("%s's config turns its options off", async (generator, site) => {
  expect((await renderAs(generator, '"a" >> b\n: c', { site })).html).toBe('<p>"a" >> b\n: c</p>');
});

test('sanitizing covers what tags and Liquid make', async () => {
  const text = '{{ "<script>a()</script>" }}\n\n{% youtube abc %}\n\n{% button "javascript:a()" "/b" %}';
  const { html } = await renderAs('jekyll', text, { markdown: { html: 'sanitize' } });
  expect(html).not.toMatch(/<script|<iframe|href="javascript/);
  expect(html).toContain('<a href="https://www.youtube.com/watch?v=abc">');
});

test('a link by name stays in the language of its post', async () => {
  const post = (body) => `---\ntitle: A\ndate: 2024-01-01\n---\n${body}`;
  const { read, spots } = await buildFiles({
    'md-publish.yml': 'languages: [en, de]',
    'content/a.de.md': post(
      '[1]({{< relref "b.md" >}}) [2]({{< relref path="b.md" lang="en" >}}) [3]({{< relref "c.md" >}})',
    ),
    'content/b.md': post('b'),
    'content/b.de.md': post('b'),
    'content/c.md': post('c'),
  });
  expect(spots).toEqual([]);
  expect(read('de/a/index.html')).toContain(
    '<a href="/blog/de/b/">1</a> <a href="/blog/b/">2</a> <a href="/blog/c/">3</a>',
  );
});
