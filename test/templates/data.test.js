import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const files = {
  'data/shop.yml': 'price: 9.50\nprices: [10.50, 9.50, 2]\nquoted: "9.50"\ncode: 0123\nopen: no',
  'data/years.yml': '2024: a\nlater: b\n2023: c',
  'data/talks.yml': '- date: 2024-03-01\n- date: 2023-05-02 10:30\n- date: 2024-07-03',
  'content/a.md': post(
    { title: '1.10', tags: '[2.10]', when: '2022-02-03', price: '9.50', prices: '[10.50, 9.50, 2]' },
    '@ offer\n---\nprice: 9.50\n---\nText.\n@ end',
  ),
  'content/docs/b.md': post({ title: 'B' }),
  'content/c.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="6"/>',
};

const rows = [
  [
    '{{ data.shop.price + 1 }} {{ data.shop.price is number }} {{ data.shop.prices | sort | tojson }}',
    '10.5 true [2,9.5,10.5]',
  ],
  ['{% set meta = post.blocks.offer.meta %}{{ meta.price + meta.price }} {{ meta | tojson }}', '19 {"price":9.5}'],
  ['{{ data.shop.quoted }} {{ data.shop.code }} {{ data.shop.open }}', '9.50 0123 no'],
  ['{{ post.title }} {{ post.meta.title }} {{ post.tags }} {{ post.meta.price }}', '1.10 1.10 2.10 9.50'],
  ['{{ post.meta.price + 1 }} {{ post.meta.prices | sort }}', '10.5 2, 9.50, 10.50'],
  [
    '{{ post.meta.when.year }} {{ post.meta.when.strftime("%-d %B") }} {{ post.meta.when }}',
    '2022 3 February 2022-02-03',
  ],
  [
    '{% for year, talks in data.talks | groupby("date.year") %}{{ year }}:{{ talks | length }};{% endfor %}',
    '2023:1;2024:2;',
  ],
  ['{% for key, value in data.years.items() %}{{ key }}{{ value }};{% endfor %}', '2024a;laterb;2023c;'],
  ['{% do data.years.update({"1": "d"}) %}{{ data.years | list }} {{ data.years[2023] }}', '2024, later, 2023, 1 c'],
  [
    '{{ "[a](/archive/?a&b) [b](docs/b.md) [c](#c) ![d](c.svg)" | markdown(inline=true) }}',
    '<a href="/blog/archive/?a&amp;b">a</a> <a href="/blog/docs/b/">b</a> <a href="#c">c</a> <img src="/blog/c.svg" alt="d">',
  ],
];

let printed;
beforeAll(async () => {
  const template = `{% if post.blocks.offer %}${rows.map(([source]) => source).join('\n')}{% endif %}`;
  printed = (await buildFiles({ ...files, 'templates/post.html': template })).read('a/index.html').split('\n');
});

test.each(rows.map((row, index) => [...row, index]))('%s', (_, expected, index) => {
  expect(printed[index]).toBe(expected);
});

test('a link in front matter finds the post beside its file', async () => {
  const site = await buildFiles({
    'content/docs/a.md': post({ title: 'A', note: '"[B](b.md#top)"' }),
    'content/docs/b.md': post({ title: 'B' }),
    'templates/post.html': '{{ post.meta.note | markdown }}',
  });
  expect(site.read('docs/a/index.html')).toBe('<p><a href="/blog/docs/b/#top">B</a></p>');
});
