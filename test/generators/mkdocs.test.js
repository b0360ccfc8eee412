import { buildOldBlog, note } from '../support/old-blog.js';

const config = `site_name: !ENV [NAME, Field Notes]
exclude_docs: |
  internal/
plugins:
  - meta
  - rss
  - blog: { post_url_date_format: yyyy/M, pagination_per_page: 1, authors_profiles: true }
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
`;

describe('a MkDocs blog', () => {
  let site;
  beforeAll(async () => {
    site = await buildOldBlog({
      'mkdocs.yml': config,
      'docs/index.md': '# Welcome\n\n[One](blog/posts/one.md)\n',
      'docs/guide/README.md': '# Guide\n',
      'docs/internal/a.md': '# SECRET\n',
      'docs/blog/index.md': '# Blog\n',
      'docs/blog/.authors.yml': 'authors: { ada: { name: Ada Byron } }',
      'docs/blog/posts/one.md': note(
        'date: { created: 2024-01-02 }\nauthors: [ada]\ncategories: [C & D]',
        '# Crème, again!',
      ),
      'docs/blog/posts/two.md': note('title: Two\ndate: 2024-02-01\nslug: second'),
      'docs/blog/posts/a.pdf': 'A',
      'docs/blog/posts/wip/.meta.yml': 'draft: true',
      'docs/blog/posts/wip/three.md': note('title: SECRET\ndate: 2024-03-01'),
    });
  });

  test.each([
    ...['2024/1/crème-again', '2024/2/second', 'page/2', 'category/c--d', 'archive/2024', 'author/ada'].map(
      (folder) => `blog/${folder}/index.html`,
    ),
    ...['blog/a.pdf', 'guide/index.html', 'feed_rss_created.xml'],
  ])('has %s', (name) => expect(site.paths).toContain(name));

  test('reads a config with Python tags, without a message', () => {
    expect(site.read('rss.xml')).toContain('<title>Field Notes</title>');
    expect(site.spots).toEqual([]);
  });

  test('keeps private what MkDocs did', () => expect(site.everything).not.toContain('SECRET'));
});

test('docs with no blog are not taken for one', async () => {
  const site = await buildOldBlog({
    'mkdocs.yml': config,
    'docs/index.md': '# SECRET\n',
    'content/a.md': note('title: A\ndate: 2024-01-01'),
  });
  expect(site.paths).toContain('a/index.html');
  expect(site.everything).not.toContain('SECRET');
});
