import { buildOldBlog, note } from '../support/old-blog.js';

const route = (params) =>
  `---\nexport async function getStaticPaths() {\n  const all = await getCollection('writing');\n  return all.map((post) => ({ params: ${params} }));\n}\n---\n`;
const blog = {
  'astro.config.ts': `import { SITE } from './src/consts';\nexport default defineConfig({ site: SITE.url, redirects: { '/old': '/words/first-post' } });`,
  'src/consts.ts': `export const SITE: Site = { title: 'Field ' + 'Notes', url: 'https://a.example', author: 'Ada', postPerPage: 1 } as const;`,
  'src/content.config.ts': `export const collections = {
    writing: defineCollection({ loader: glob({ base: './src/data/writing', pattern: '**/[^_]*.md' }) }),
    ideas: defineCollection({}),
  };`,
  'src/pages/words/[...slug].astro': route('{ slug: post.id }'),
  'src/pages/words/[...page].astro': '',
  'src/pages/topics/[tag].astro': '---\nconst slug = kebabCase(tag);\n---\n',
  'src/pages/feed.xml.ts': 'export const GET = () => rss({});',
  'src/pages/about.astro': `---\nconst entry = await getEntry('texts', 'about');\n---\n`,
  'src/pages/contact.astro': '<form></form>',
  'src/pages/uses.md': note('title: Uses'),
  'src/content/texts/about.md': '# About me\n',
  'src/content/ideas/plan.md': note('title: SECRET\ndate: 2024-01-01'),
  'src/data/writing/First Post.md': note('title: One\npubDate: 2024-01-01\ntags: [GitHub]', '[A file](@/assets/a.pdf)'),
  'src/data/writing/second/index.md': note('title: Two\npublishedDate: 2024-02-01\nslug: 2nd'),
  'src/data/writing/_wip.md': note('title: SECRET\ndate: 2024-01-01'),
  'src/data/writing/draft.md': note('title: SECRET\ndate: 2024-01-01\ndraft: true'),
  'src/assets/a.pdf': 'A',
  'src/assets/unused.pdf': 'SECRET',
  'public/humans.txt': 'Ada',
};

describe('an Astro blog', () => {
  let site;
  beforeAll(async () => (site = await buildOldBlog(blog)));

  test.each([
    ...['words/first-post/', 'words/2nd/', 'words/', 'words/2/', 'topics/git-hub/', 'about/', 'uses/', 'old/'].map(
      (folder) => `${folder}index.html`,
    ),
    ...['feed.xml', 'humans.txt', 'assets/a.pdf'],
  ])('has %s', (name) => expect(site.paths).toContain(name));

  test('takes its details from the files that its config imports', () => {
    expect(site.read('feed.xml')).toContain('<title>Field Notes</title>');
  });

  test('keeps private what no route shows', () => expect(site.everything).not.toContain('SECRET'));

  test('names the page that is code, and nothing else', () => {
    expect(site.spots).toEqual(['src/pages/contact.astro:1:1 old-config']);
  });
});

test('a route may make its slug of the title, after the date', async () => {
  const rest = Object.fromEntries(Object.entries(blog).filter(([name]) => !name.includes('...slug')));
  const site = await buildOldBlog({
    ...rest,
    'src/pages/[year]/[slug].astro': route('{ slug: slugify(post.data.title) }'),
  });
  expect(site.paths).toContain('2024/one/index.html');
});

test('a schema may make every entry a draft until it says otherwise', async () => {
  const site = await buildOldBlog({
    'astro.config.mjs': 'export default {};',
    'src/content/config.ts': `export const collections = { blog: defineCollection({ schema: z.object({ draft: z.boolean().default(true) }) }) };`,
    'src/content/blog/a.md': note('title: A\ndate: 2024-01-01\ndraft: false'),
    'src/content/blog/b.md': note('title: SECRET\ndate: 2024-01-01'),
  });
  expect(site.paths).toContain('blog/a/index.html');
  expect(site.everything).not.toContain('SECRET');
});
