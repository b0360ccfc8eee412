import { readEntry, yaml } from '../support/entries.js';

const dated = (lines) => yaml(`${lines}\ndate: 2024-03-01`);

describe('keys', () => {
  test.each([
    ['TITLE: A', { title: 'A' }],
    ['Title: B\ntitle: A', { title: 'A' }],
    ['title: 2024\nslug: 007\nid: 1.10', { title: '2024', slug: '007', id: '1.10' }],
    ['title: no', { title: 'no' }],
    ['title: {{ site.name }}', { title: '{{ site.name }}' }],
    ['title: a\u0002b', { title: 'a\u0002b' }],
    ['title: A # the title', { title: 'A' }],
    ['excerpt: C\nsummary: B\ndescription: A', { description: 'A' }],
    ['description:\nsummary: B', { description: 'B' }],
    ['tags: [1.10, no, 0123]', { tags: ['1.10', 'no', '0123'] }],
    ['tags: a b ,  c,,A B', { tags: ['a b', 'c'] }],
    ['tags: ["a, b", ~, " c "]', { tags: ['a, b', 'c'] }],
    ['tags: null\ncategories:', { tags: [], categories: [] }],
    ['category: B\ncategories: [A, b]', { categories: ['A', 'b'] }],
    ['categories:\n- [A, B]\n- [A, C]', { categories: ['A', 'B', 'C'] }],
    ['tag: a\ntaxonomies: {tags: [b], categories: [C], series: [d]}', { tags: ['a', 'b'], categories: ['C'] }],
    ['author: Doe, J.', { authors: ['Doe, J.'] }],
    ['authors: A, B\nauthor: {name: C, url: x}', { authors: ['A', 'B', 'C'] }],
    ['url: /c\npath: /b', { permalink: '/b' }],
    ['aliases: /a, b\nredirect_from: [/c]', { aliases: ['/a, b', '/c'] }],
    ['lastmod: 2024-04-01', { updated: { day: '2024-04-01' } }],
    [
      'last_modified_at: 2024-04-01\nexpiryDate: 2030-01-01',
      { updated: { day: '2024-04-01' }, expires: { day: '2030-01-01' } },
    ],
    ['publishDate: 2031-01-01', { date: { day: '2024-03-01' }, due: { day: '2031-01-01' } }],
    ['image: {path: /a.png, alt: A}', { image: { src: '/a.png', alt: 'A' } }],
    ['cover: {image: a.png}', { image: { src: 'a.png' } }],
    [
      'enclosure: {url: a.mp3, length: 12, type: audio/mpeg}',
      { enclosure: { url: 'a.mp3', length: 12, type: 'audio/mpeg' } },
    ],
    ['enclosure: |\n  a.mp3\n  12\n  audio/mpeg', { enclosure: { url: 'a.mp3', length: 12, type: 'audio/mpeg' } }],
    ['toc: {sidebar: left}\nmath: {enable: false}\nlang: pt_BR', { toc: true, math: false, lang: 'pt-BR' }],
  ])('%j', async (lines, frontMatter) => {
    expect(await readEntry(dated(lines))).toMatchObject({ frontMatter, problems: [] });
  });

  test.each(['pubDate', 'pubDatetime', 'publishDate', 'published', 'DATE', 'pub_date'])(
    '%s is the date',
    async (key) => {
      expect(await readEntry(yaml(`${key}: May 3, 2020`))).toMatchObject({
        frontMatter: { date: { day: '2020-05-03' }, draft: false },
        problems: [],
      });
    },
  );

  test.each([
    ['url: https://example.org/elsewhere', 'permalink'],
    ['gallery: [{url: a.png}]', 'gallery'],
    ['layout: false', 'layout'],
    ['excerpt: false', 'description'],
    ['image: false', 'image'],
    ['modified: false', 'updated'],
    ['publishDate: 2020-01-01', 'due'],
  ])('%j leaves %s unset', async (lines, field) => {
    const { frontMatter, problems } = await readEntry(dated(lines));
    expect([frontMatter[field], problems]).toEqual([undefined, []]);
  });

  test.each([
    ['_posts/2024-03-01-a.md', 'content', 'tags: a b', ['a', 'b']],
    ['blog/_posts/2024/2024-03-01-a.md', 'content', 'tags: a b', ['a', 'b']],
    ['2024-03-01-a.md', '_posts', 'tags: a b', ['a', 'b']],
    ['2024-03-01-a.md', '_posts', 'tags: a b, c', ['a b', 'c']],
    ['2024-03-01-a.md', '_posts', 'tags: [a b]', ['a b']],
    ['2024-03-01-a.md', '_posts', 'tag: a b', ['a b']],
    ['2024-03-01-a.md', 'content', 'tags: a b', ['a b']],
    ['a.md', '_posts', 'tags: a b', ['a b']],
  ])('%s in %s with %j has the tags %j', async (name, folder, lines, tags) => {
    expect((await readEntry(dated(lines), { name, folder })).frontMatter.tags).toEqual(tags);
  });

  test('every key reaches templates under its own name', async () => {
    const { meta } = await readEntry(
      yaml('Title: A\nversion: 1.10\nprice: 12\nparams: {on: true}\n__proto__: {draft: true}'),
    );
    expect(JSON.stringify(meta)).toBe(
      '{"Title":"A","version":"1.10","price":12,"params":{"on":true},"__proto__":{"draft":true}}',
    );
    expect(meta.draft).toBeUndefined();
  });

  test("a plugin's rule can find any key", async () => {
    expect((await readEntry(dated('Rating: 9'), { plugins: ['a.js'] })).places['meta.Rating']).toEqual({
      line: 2,
      column: 9,
    });
  });

  test('values and items know their places', async () => {
    const { places } = await readEntry(
      `\ufeff${dated('slug: x\ntags: 😀, b\ncategory:\n  - c')}`.replaceAll('\n', '\r\n'),
    );
    expect(places).toMatchObject({
      slug: { line: 2, column: 7 },
      'tags.1': { line: 3, column: 10 },
      'categories.0': { line: 5, column: 5 },
    });
  });
});

describe('holding back', () => {
  test.each([
    ...['draft: yes', 'draft: "true"', 'Draft: ON', 'published: false', 'published: "No"', 'status: Draft'],
    ...[
      'draft: false\npublished: false',
      'isDraft: true',
      'isPublished: no',
      'publish: false',
      'permalink: false',
      'headless: true',
      '_build: {render: never}',
    ],
  ])('%j is a draft', async (lines) => {
    expect(await readEntry(dated(lines))).toMatchObject({ frontMatter: { draft: true }, problems: [] });
  });

  test.each(['draft: False', 'draft: no', 'draft:', 'published: true', 'status: publish'])(
    '%j is public',
    async (lines) => {
      expect(await readEntry(dated(lines))).toMatchObject({
        frontMatter: { draft: false, unlisted: false },
        problems: [],
      });
    },
  );

  test.each(['unlisted: yes', 'status: hidden'])('%j is unlisted', async (lines) => {
    expect((await readEntry(dated(lines))).frontMatter).toMatchObject({ draft: false, unlisted: true });
  });

  test('an unknown status holds the post back, with a warning', async () => {
    expect(await readEntry(dated('status: review'))).toMatchObject({
      frontMatter: { draft: true },
      spots: ['2:9 unknown-status'],
    });
  });
});

describe('mistakes', () => {
  test.each([
    ['draft: maybe', '2:8 invalid-value', '"draft" must be true or false, but it is "maybe".'],
    ['published: soon', '2:12 invalid-value', '"published" must be true or false, but it is "soon".'],
    ['title: [a, b]', '2:8 invalid-value', '"title" must be text, but it is a list.'],
    [
      'tags:\n  - a: b',
      '3:5 invalid-value',
      '"tags" must be text or a list of texts, but it is a set of keys and values.',
    ],
    ['updated: [2024]', '2:10 invalid-value', '"updated" must be a date, but it is a list.'],
    ['permalink: /{{ a }}/', '2:12 invalid-value', '"permalink" must be a path, but it is "/{{ a }}/".'],
    ['title: Issue #5', '2:14 cut-value', 'YAML takes "#5" for a comment, so "title" is only "Issue".'],
    ['tags: #a #b', '2:7 cut-value', 'YAML takes "#a #b" for a comment, so "tags" is empty.'],
    [
      'updated: 2024-02-29',
      '2:10 updated-before-date',
      'The post is marked as updated on 2024-02-29, which is before its date, 2024-03-01.',
    ],
    ['redirect: /b/', '2:11 ignored-value', 'This file has a body, so it is published and does not redirect.'],
  ])('%j', async (lines, spot, message) => {
    expect(await readEntry(dated(lines))).toMatchObject({ spots: [spot], problems: [{ message }] });
  });

  test('an update on the day of a timed post is not before it', async () => {
    expect((await readEntry(yaml('date: 2024-03-01 18:00\nupdated: 2024-03-01'))).problems).toEqual([]);
  });

  test('one run finds every mistake of front matter, and keeps what is sound', async () => {
    const entry = await readEntry(yaml('title: Rust: a tale\ndate: 2023-02-30\ntags: [a, b\ncatgories: x\nslug: s'));
    expect(entry.spots.sort()).toEqual([
      '2:8 invalid-header',
      '3:7 invalid-date',
      '4:7 invalid-header',
      '5:1 misspelled-key',
    ]);
    expect(entry).toMatchObject({ unreadable: true, frontMatter: { slug: 's' }, body: 'Body\n' });
  });

  test.each([
    ['catgories', 'categories'],
    ['catagorys', 'category'],
    ['titel', 'title'],
    ['tgas', 'tags'],
    ['dtae', 'date'],
    ['descripton', 'description'],
    ['Auther', 'author'],
    ['permlink', 'permalink'],
    ['redirect_form', 'redirect_from'],
  ])('%s is a typo for %s', async (key, meant) => {
    const { problems, unreadable } = await readEntry(dated(`${key}: x`));
    expect(problems).toMatchObject([{ code: 'misspelled-key', line: 2, column: 1, hint: `Did you mean "${meant}"?` }]);
    expect(unreadable).toBe(false);
  });

  test.each(['darft', 'drafts', 'draf', 'publised', 'unpublished', 'staus', 'unlsted', 'expries'])(
    '%s is an error',
    async (key) => {
      expect(await readEntry(dated(`${key}: true`))).toMatchObject({
        spots: ['2:1 misspelled-draft-key'],
        unreadable: true,
      });
    },
  );

  test('keys of other generators and themes get no message', async () => {
    const keys =
      `type weight series keywords comments data tabs page state stats rate images icon order pin mermaid menu
      linkTitle canonicalURL publisher publication publishDir abstract header sidebar share related featured license link
      links photos sticky top description_nl ogDescription og_image image2 image_alt author_url author_profile authorLink
      category_id seo_title title_en toc_label toc_sticky read_time date_gmt wordpress_id mathjax_autoNumber layouts
      sitemap resources params extra cascade outputs markup translationKey translation locale meta media lead hero color
      time dates jobTitle summaryLength subheading sort_by paginate_by eleventyNavigation pagination uuid guid uid`.split(
        /\s+/,
      );
    expect((await readEntry(dated(keys.map((key) => `${key}: x`).join('\n')))).problems).toEqual([]);
  });

  test('data is a typo only where it holds a date', async () => {
    expect((await readEntry(yaml('data: 2024-03-01'))).spots).toEqual(['2:1 misspelled-key']);
  });

  test('a category outside the list is reported at its place', async () => {
    const { problems } = await readEntry(dated('categories: [news, Relases, Other]'), {
      categories: ['News', 'Releases'],
    });
    expect(problems).toMatchObject([
      { code: 'unknown-category', column: 20, hint: 'Did you mean "Releases"?' },
      { code: 'unknown-category', column: 29, hint: 'Use "News" or "Releases", or add it to the config.' },
    ]);
  });
});

describe('kinds', () => {
  const languages = [{ code: 'en' }, { code: 'nl' }];

  test.each([
    ['a.md', 'date: 2024-03-01', 'post', '2024-03-01'],
    ['2024-3-1-a.md', '', 'post', '2024-03-01'],
    ['2024-03-01-a.nl.md', '', 'post', '2024-03-01'],
    ['2024-03-01-a/index.nl.md', '', 'post', '2024-03-01'],
    ['2024-03-01-a.md', 'date: 2024-04-02', 'post', '2024-04-02'],
    ['a.md', 'path: blog/2024/03/01/a', 'post', '2024-03-01'],
    ['2024/03/01/a.md', '', 'post', '2024-03-01'],
    ['README.md', 'date: 2024-03-01', 'post', '2024-03-01'],
    ['index.md', 'date: 2024-03-01', 'post', '2024-03-01'],
    ['notes/pages/index.md', 'date: 2024-03-01', 'post', '2024-03-01'],
    ['pages/a.md', 'date: 2024-03-01\ntags: a', 'page', '2024-03-01'],
    ['a.md', '', 'page', undefined],
    ['2024-03-01-a/notes.md', '', 'page', undefined],
    ['posts/index.md', '', 'page', undefined],
    ['posts/a.md', 'draft: true', 'page', undefined],
    ['_drafts/a.md', 'tags: a', 'page', undefined],
    ['index.md', '', 'intro', undefined],
    ['index.nl.md', '', 'intro', undefined],
    ['nl/index.md', '', 'intro', undefined],
    ['posts/_index.md', 'tags: a', 'section', undefined],
    ['posts/a.md', 'redirect_to: [https://example.org/]', 'redirect', undefined],
    ['notes/README.md', 'title: A', undefined, undefined],
  ])('%s with %j is a %s', async (name, lines, kind, day) => {
    const entry = await readEntry(yaml(lines, '\n'), { name, languages });
    expect([entry.kind, entry.frontMatter?.date?.day, entry.problems]).toEqual([kind, day, []]);
  });

  test.each([
    ['a.md', 'content', 'tags: a'],
    ['a.md', 'content', 'category: a'],
    ['posts/a.md', 'content', ''],
    ['x/_posts/a/index.md', 'content', ''],
    ['a.md', 'posts', ''],
  ])('%s in %s with %j needs a date', async (name, folder, lines) => {
    expect(await readEntry(yaml(lines), { name, folder })).toMatchObject({
      spots: ['1:1 missing-date'],
      unreadable: true,
    });
  });

  test.each(['_drafts/a.md', 'x/_drafts/a/index.md', '_a.md'])('%s is a draft', async (name) => {
    expect((await readEntry(dated('draft: false'), { name })).frontMatter.draft).toBe(true);
  });

  test('a day in a name must be real', async () => {
    expect((await readEntry('Body', { name: '2023-02-30-a.md' })).spots).toEqual(['1:1 invalid-date']);
  });

  test.each([
    ['a.MD', 'markdown'],
    ['a.mdx', 'mdx'],
    ['a.html', 'html'],
  ])('%s is %s', async (name, format) => {
    expect((await readEntry(dated(''), { name })).format).toBe(format);
  });
});
