import fs from 'node:fs';
import path from 'node:path';
import { renderAs, tidy } from '../support/dialects.js';
import { makeFolder } from '../support/folders.js';
import { buildFiles, buildFolder } from '../support/site.js';

const blog = {
  site: { title: 'Kites', owner: { name: 'Ada' } },
  meta: { year: 2020, pictures: [{ image_path: 'a.png', url: '/b.png', alt: 'A' }] },
  files: {
    '_includes/hello.html': 'Hello {{ include.name }}{{ include.mark }}',
    '_includes/box.html': '<div>\n  {{ include.text | markdownify }}\n</div>',
    '_includes/broken.html': 'a\n{% if %}',
    '_includes/loop.html': '{% include loop.html %}',
    '_data/team/people.yml': '- name: Bo\n- name: Al',
    '_data/kites.csv': 'name,size\n"Red, big",3',
    '_config.yml': 'secret: TOP',
    '.env': 'TOP',
    'beside.md': '*Beside*',
    'keys.json': '"TOP"',
    '_drafts/plan.md': 'TOP',
    'page.md': '---\npublished: false\n---\nTOP',
  },
};

test.each([
  ['{{ site.title }}, {{ site.owner.name | upcase }}, {{ page.year | plus: 1 }}', '<p>Kites, ADA, 2021</p>'],
  [
    '{% assign all = site.data.team.people | sort: "name" %}{% for p in all %}\n- {{ p.name }}{% endfor %}',
    '<ul><li>Al</li><li>Bo</li></ul>',
  ],
  ['{{ site.data.kites[0].name }}', '<p>Red, big</p>'],
  ['{% include hello.html name=site.owner.name mark="!" %}', '<p>Hello Ada!</p>'],
  ['{% assign f = "hello" %}{% include {{ f }}.html name=\'a "b"\' %}', '<p>Hello a “b”</p>'],
  ['{% include_relative beside.md %}', '<p><em>Beside</em></p>'],
  [
    '{% capture t %}*a*{: .b} [c]({% post_url 2020-01-01-c %}){% endcapture %}{% include box.html text=t %}',
    '<p><em class="b">a</em> <a href="2020-01-01-c">c</a></p>',
  ],
  ['{{ "*a*" | markdownify | remove: "<p>" | remove: "</p>" | strip }}!', '<p><em>a</em>!</p>'],
  [
    '`{% raw %}{{ a }}{% endraw %}`\n\n```\n{% raw %}{% link b %}{% endraw %}\n```',
    '<p><code>{{ a }}</code></p><pre><code>{% link b %}\n</code></pre>',
  ],
  ['{% raw %}{% youtube a %}{% endraw %}', '<p>{% youtube a %}</p>'],
  [
    '- a\n\n  {% highlight text %}\n  ```\n    {{ page.year }}\n  {% endhighlight %}\n- *b*',
    /<code[^>]*>```\n {2}2020\n<\/code><\/pre><\/li><li><p><em>b/,
  ],
  [
    '[a]({{ "/a/" | relative_url }}) [b]({{ "b c" | absolute_url }})',
    '<a href="/blog/a/">a</a> <a href="https://example.org/blog/b%20c">b</a>',
  ],
  ['{{ "2024-03-01 15:04 +0200" | date: "%-d %^b %Y, %l:%M%P %z" }}', '<p>1 MAR 2024, 3:04pm +0200</p>'],
  [
    '{{ "2024-03-01" | date_to_long_string: "ordinal", "US" }} {{ "2024-03-01" | date_to_string }}',
    '<p>March 1st, 2024 01 Mar 2024</p>',
  ],
  ['{{ 7 | divided_by: 2 }} {{ 7 | divided_by: 2.0 }} {{ "a,b,c" | split: "," | sample }}', '<p>3 3.5 a</p>'],
  ['{% assign a = {{ page.year }} %}{% if a == 2020 && b %}{{ a b: | plus: 0 }}{% endif a %}', '<p>2020</p>'],
  [
    '{% include figure image_path="a.png" alt="A" caption="A *kite*" %}',
    '<figure><img src="/a.png" alt="A"><figcaption>A <em>kite</em></figcaption></figure>',
  ],
  ['{% include gallery id="pictures" %}', '<figure><a href="/b.png"><img src="/a.png" alt="A"></a></figure>'],
  ['{% include video id="abc" provider="youtube" %}', '/embed/abc"'],
  ["{% include embed/youtube.html id='abc' %}", '/embed/abc"'],
  ['{% details More %}\n*a*\n{% enddetails %}', '<details><summary>More</summary><p><em>a</em></p></details>'],
  ['[{{ page.constructor }}{{ site.__proto__ }}{{ page.year.toString }}]', '<p>[]</p>'],
])('%j', async (text, expected) => {
  const { html, problems } = await renderAs('jekyll', text, blog);
  expect(tidy(html)).toMatch(expected);
  expect(problems).toEqual([]);
});

test.each([
  ['a\n\nb {% if x %} *c*', '3:3 invalid-liquid', /not closed/, '<em>c</em>'],
  ['```\n<p>{{ message }}</p>\n```', '2:4 invalid-liquid', /knows no \{\{ message \}\}/, '&lt;p>&lt;/p>'],
  ['a\n{{ "b" | shout }}', '2:1 invalid-liquid', /no filter "shout"/, 'a\nb'],
  ['\n{% include broken.html %} b', '2:1 invalid-liquid', /In _includes\/broken.html: .*line 2/, 'b'],
  ['{% for i in (1..3) %}\n{% include gone.html %}{% endfor %}b', '2:1 unknown-tag', /gone.html/, '<p>b</p>'],
  ['{% include photo.html file="a.png" alt="A" %}', '1:1 unknown-tag', /only its picture/, '<img src="/a.png"'],
  [
    '{% for i in (1..3) %}a\n{% endfor %}\n{% shout %}*b*{% endshout %}',
    '3:1 unknown-tag',
    /only the text/,
    '<p><em>b</em></p>',
  ],
  ['{% include hello.html name="a long name" %}\n\nb ![](c.png)', '3:3 missing-alt', /alt/, 'c.png'],
])('%j has a message at its place', async (text, spot, message, shown) => {
  const { html, spots, problems } = await renderAs('jekyll', text, blog);
  expect(spots[0]).toBe(spot);
  expect(problems[0].message).toMatch(message);
  expect(html).toContain(shown);
});

test.each([
  '{% include ../_config.yml %}',
  '{% include /../.env %}',
  '{% include_relative .env %}',
  '{% include_relative keys.json %}',
  '{% include_relative _drafts/plan.md %}',
  '{% include_relative page.md %}',
  '{% render "../_config.yml" %}',
  '{% layout "../_config.yml" %}',
])('%s reads nothing', async (text) => {
  const { html, spots } = await renderAs('jekyll', text, blog);
  expect(html).not.toContain('TOP');
  expect(spots).toEqual(['1:1 unknown-tag']);
});

test.each(
  [
    ['{% include loop.html %}', /nests includes/],
    [
      `{% capture a %}{% highlight text %}${'a'.repeat(90_000)}{% endhighlight %}{% endcapture %}\`{% for i in (1..9000) %}{{ a }}{% endfor %}\``,
      /too much markup/,
    ],
    ['{% for a in (1..999999999) %}{% endfor %}', /too long/],
    ['{% assign r = (1..50000) %}{% for a in r %}{% assign b = r | reverse %}{% endfor %}', /too much memory/],
    ['{% assign a = "x" %}{% for i in (1..60) %}{% capture a %}{{ a }}{{ a }}{% endcapture %}{% endfor %}', /too long/],
    [
      '{% assign a = "x" | split: "," %}{% for i in (1..60) %}{% assign a = a | push: a %}{% endfor %}{{ a | join }}',
      /too much memory/,
    ],
    ['{% assign r = (1..2000) %}{% for a in r %}{% for b in r %}{% endfor %}{% endfor %}', /million steps/],
    [`${'{% if a %}'.repeat(9000)}${'{% endif %}'.repeat(9000)}`, /nested too deeply/],
  ].map(([text, message]) => [message, text]),
)('a template is stopped: %s', async (message, text) => {
  const { problems } = await renderAs('jekyll', `a\n${text}`, blog);
  expect(problems[0]).toMatchObject({ code: 'limit-exceeded', message: expect.stringMatching(message) });
});

const post = (title, body, more = '') => `---\ntitle: ${title}\ntags: [kites]\n${more}---\n${body}\n`;
const site = {
  '_config.yml': 'title: Kites\npermalink: /:title/\ncollections:\n  people:\n    output: false',
  '_posts/2020-01-01-first.md': post('First', 'One *two*.\n\nThree.'),
  '_posts/2021-02-03-second.md': post(
    'Second',
    'At {{ page.url }} on {{ page.date | date: "%F" }}, after {{ page.previous.title }}, in {{ "now" | date: "%Y" }}. {% include note.md %}',
  ),
  '_posts/2022-01-01-secret.md': post('SECRET', 'SECRET', 'published: false\n'),
  '_posts/2025-02-01-future.md': post('SECRET', 'SECRET'),
  '_drafts/draft.md': post('SECRET', 'SECRET'),
  '_people/ada.md': '---\nname: Ada\n---\n',
  '_people/bo.md': '---\nname: SECRET\npublished: false\n---\n',
  '_includes/note.md': 'Old note',
  'reading.md':
    '---\ntitle: Reading\n---\nThese are the posts that I would have a new reader begin with, and a few words on each of them.\n\n{% for p in site.posts %}[{{ p.title }}]({{ p.url | relative_url }}) {{ p.excerpt | strip_html | truncate: 8 }} {% endfor %}\n\n{{ site.tags.kites.size }} by {{ site.people | map: "name" | join }}. {{ site.documents | jsonify | size | at_most: 1 }}',
};

test.each([false, true])('a body sees its own address and the public posts, with drafts: %s', async (drafts) => {
  const { read, spots } = await buildFiles(site, { drafts });
  expect(spots).toEqual([]);
  expect(read('second/index.html')).toContain('At /second/ on 2021-02-03, after First, in 2021. Old note');
  const page = read('reading/index.html');
  expect(page).toMatch(/<a href="\/blog\/second\/">Second<\/a> At.*<a href="\/blog\/first\/">First<\/a> One two\./);
  expect(page).toContain('2 by Ada. 1');
  expect(page).not.toContain('SECRET');
});

test('a preview sees a changed include, and a symlink leads to no other file', async () => {
  const cwd = makeFolder(site);
  const cache = new Map();
  await buildFolder(cwd, { cache });
  const note = path.join(cwd, '_includes/note.md');
  fs.writeFileSync(note, 'New note');
  expect((await buildFolder(cwd, { cache })).read('second/index.html')).toContain('New note');
  fs.rmSync(note);
  fs.symlinkSync('../_drafts/draft.md', note);
  const { read, spots } = await buildFolder(cwd, { cache });
  expect(read('second/index.html')).not.toContain('SECRET');
  expect(spots).toEqual([expect.stringMatching(/second.md:5:\d+ unknown-tag/)]);
});
