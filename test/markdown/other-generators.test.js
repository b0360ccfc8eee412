import { render } from '../support/markdown.js';

test.each([
  [
    '{% highlight ruby %}\ndef a\n\n  *b* <c>\nend\n{% endhighlight %}',
    /^<pre[^>]*><code class="hljs language-ruby"><span class="hljs-keyword">def.*\n\n {2}\*b\* &lt;c>/,
  ],
  [
    '- a\n\n  {% highlight text linenos %}\n  b\n  {% endhighlight %}\n- c',
    /<li>\n<p>a<\/p>\n<pre[^>]*numbered.*"line">b\n<\/span><\/code><\/pre>\s+<\/li>/,
  ],
  ['{% raw %}{{ a_b_c }} *b* {% if %}{% endraw %}', '<p>{{ a_b_c }} <em>b</em> {% if %}</p>'],
  ['{% raw %}\n```\n{{ a }}\n```\n{% endraw %}', /^<pre[^>]*><code>\{\{ a \}\}\n<\/code><\/pre>$/],
  ['a{% comment %} secret {% endcomment %}b', '<p>ab</p>'],
  ['[a]({{ site.baseurl }}{% link _posts/a.md %}#b)', '<p><a href="_posts/a.md#b">a</a></p>'],
  ['[a][]\n\n[a]: {% post_url 2024-03-01-a %}', '<p><a href="2024-03-01-a">a</a></p>'],
  ['[a]({{ site.url }}{{ site.baseurl }}/a/)', '<p><a href="https://example.org/blog/a/">a</a></p>'],
  ['<a href="{{ "/a/" | relative_url }}">a</a>', '<a href="/blog/a/">a</a>'],
  [
    "[a]({{ 'a/' | absolute_url }}) [b]({{ '/b/' | prepend: site.baseurl }})",
    /"https:\/\/example.org\/blog\/a\/".*"\/blog\/b\/"/,
  ],
  ['> Careful\n{: .prompt-tip }', '<blockquote class="prompt-tip">'],
  [
    '`a.md`{: .filepath} and ![a](a.png){: width="9" .left}',
    /<code class="filepath">a.md<\/code> and <img src="a.png" alt="a" width="9" class="left"/,
  ],
  ["```js\na\n```\n{: file='a_b_c.js' }", '<figcaption>a_b_c.js</figcaption>'],
  ['a{::comment} secret {:/comment}b', '<p>ab</p>'],
  ['* TOC\n{:toc}\n\n## A', '<nav class="toc"><ul><li><a href="#a">A</a></li></ul></nav>'],
  [
    '{{< figure src="a.png" caption="A <kite>" >}}\nText *here*',
    /^<figure><img src="a.png" alt="A <kite>" loading="lazy"><figcaption>A &lt;kite><\/figcaption><\/figure>\n<p>Text <em>here/,
  ],
  ['[a]({{< ref "b.md#c" >}}) [d]({{% relref e %}})', '<p><a href="b.md#c">a</a> <a href="e">d</a></p>'],
  ['{{< highlight go "hl_lines=1" >}}\nfunc a()\n{{< /highlight >}}', /language-go"><span class="line marked">/],
  ['{{< youtube abc_-1 >}}', '<iframe src="https://www.youtube-nocookie.com/embed/abc_-1"'],
  ['{{ youtube(id="abc") }}', '/embed/abc"'],
  ['{{< gist someone 123 >}}', '<a href="https://gist.github.com/someone/123">'],
  ['{{</* figure */>}}', '<p>{{&lt; figure >}}</p>'],
  [
    '{% asset_img a.png "A kite" %}',
    '<figure><img src="a.png" alt="A kite" loading="lazy"><figcaption>A kite</figcaption></figure>',
  ],
  ['{% post_link b "The <other>" %} *c*', '<p><a href="b">The &lt;other></a> <em>c</em></p>'],
  [
    '{% blockquote A book https://a.example/ %}\n*a*\n{% endblockquote %}',
    '<blockquote>\n<p><em>a</em></p>\n<p>— <cite>A book, <a href="https://a.example/">a.example/</a></cite></p></blockquote>',
  ],
  [
    '{% codeblock a.js lang:js %}\nlet a = `{{ b }}`\n{% endcodeblock %}',
    /<figcaption>a.js<\/figcaption>.*hljs-keyword.*\{\{ b \}\}/,
  ],
  ['Use ${{ github.token }} and {a} and {:?}', '<p>Use ${{ github.token }} and {a} and {:?}</p>'],
])('%j', async (text, expected) => {
  const { html, problems } = await render(text);
  expect(html).toMatch(expected);
  expect(problems).toEqual([]);
});

test('any other tag is a warning at its place, and stays visible', async () => {
  const { html, spots } = await render(
    '{% highlight a %}b{% endhighlight %}\n\n😀 {% include a_b_.html %} {{<chirp 1>}}\n\n{% if a %}{{ page.x }}{% endif %}',
  );
  expect(spots).toEqual(['3:3 unknown-tag', '3:27 unknown-tag', '5:1 unknown-tag', '5:11 unknown-tag']);
  expect(html).toContain('{% include a_b_.html %} {{&lt;chirp 1>}}');
  expect(html).toContain('{% if a %}{{ page.x }}{% endif %}');
});

test('a tag that is never closed is a warning, and loses nothing', async () => {
  const { html, spots } = await render('{% highlight js %}\nlet a\n\nThe end.');
  expect(spots).toEqual(['1:1 unknown-tag']);
  expect(html).toContain('The end.');
});

test.each(['`TAG`', '```\nTAG\n```', '    TAG', '<pre>TAG</pre>', 'a <code>TAG</code>', '> - ```\n>   TAG\n>   ```'])(
  'in %j a tag is left as typed',
  async (text) => {
    const tags = '{% raw %}{{ site.url }}{% endraw %} {% link a %} {: .a} $$b$$';
    const { html, problems } = await render(text.replace('TAG', () => tags));
    expect(html).toContain(tags);
    expect(problems).toEqual([]);
  },
);

test('MDX is read as Markdown, with a warning at each import and component', async () => {
  const text =
    "import A from './a';\nimport B from './b';\n\nWe\nimport *goods*.\n\n<Chart data={[1]} />\n\n```js\nimport c from 'c';\n```";
  const { html, spots } = await render(text, { source: { format: 'mdx' } });
  expect(spots).toEqual(['1:1 unsupported-mdx', '2:1 unsupported-mdx', '7:1 unsupported-mdx']);
  expect(html).toContain('<p>We\nimport <em>goods</em>.</p>\n<p>&lt;Chart data={[1]} /></p>');
});

test('an HTML body is not read as Markdown', async () => {
  const { html, body } = await render('<h2>A</h2>\n\n    <p>*a* <a href="{{ site.baseurl }}/b/">b</a></p>', {
    source: { format: 'html' },
  });
  expect(html).toBe('<h2 id="a">A</h2>\n\n    <p>*a* <a href="/blog/b/">b</a></p>');
  expect(body.links).toMatchObject([{ url: '/blog/b/', line: 3 }]);
});
