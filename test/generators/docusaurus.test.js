import { buildOldBlog, note } from '../support/old-blog.js';

describe('a Docusaurus blog in a subfolder', () => {
  let site;
  beforeAll(async () => {
    site = await buildOldBlog({
      'website/docusaurus.config.ts': `import type { Config } from '@docusaurus/types';
        const config: Config = {
          title: 'Field Notes',
          presets: [['classic', { blog: { routeBasePath: 'news', postsPerPage: 1 } } satisfies Preset.Options]],
        };
        export default config;`,
      'website/blog/authors.yml': 'ada: { name: Ada Byron, page: true }',
      'website/blog/tags.yml': 'rel: { label: Releases, permalink: /out }',
      'website/blog/2024-01-02-one/index.md': note(
        'title: One\nauthors: ada\ntags: [rel, GitHub]',
        '[A](./a.pdf) [B](@site/static/b.txt)',
      ),
      'website/blog/2024-01-02-one/a.pdf': 'A',
      'website/blog/two.md': note('title: Two\ndate: 2024-02-01\nslug: second'),
      'website/blog/_part.md': 'SECRET',
      'website/blog/2024-03-01-draft.md': note('title: SECRET\ndraft: true'),
      'website/docs/01-guide/02-start.md': '# Start\n',
      'website/src/pages/about.md': '# About\n',
      'website/src/pages/team.tsx': 'SECRET',
      'website/static/b.txt': 'B',
    });
  });

  test.each([
    ...['2024/01/02/one', 'second', 'page/2', 'tags/out', 'tags/git-hub', 'tags', 'authors/ada', 'archive'].map(
      (folder) => `news/${folder}/index.html`,
    ),
    ...['news/atom.xml', 'docs/guide/start/index.html', 'about/index.html', 'b.txt'],
  ])('has %s', (name) => expect(site.paths).toContain(name));

  test('has the ids of its feed and the names of its authors', () => {
    expect(site.read('news/atom.xml')).toContain('<id>https://example.org/blog/news/second</id>');
    expect(site.read('news/2024/01/02/one/index.html')).toContain('Ada Byron');
  });

  test('keeps private what Docusaurus did', () => expect(site.everything).not.toContain('SECRET'));

  test('names the page that is code, and nothing else', () => {
    expect(site.spots).toEqual(['website/src/pages/team.tsx:1:1 old-config']);
  });
});
