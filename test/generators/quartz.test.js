import { buildOldBlog, note } from '../support/old-blog.js';

const config = (filter, ignored = "['private', '**/*.wip.md']") => `const config: QuartzConfig = {
  configuration: { pageTitle: 'Garden', ignorePatterns: ${ignored} },
  plugins: { filters: [Plugin.${filter}()] },
}
export default config`;
const content = {
  'content/index.md': note('title: Home\npublish: true', '[[Salt & Pepper]] and [a file](my%20file.pdf)'),
  'content/My Notes/Salt & Pepper.md': note(
    'created: 2024-01-01\npublish: true\naliases: [Spice]',
    '#food/spice `#code` %%SECRET%%',
  ),
  'content/Other.md': 'An undated note.',
  'content/files/my file.pdf': 'A',
  'content/private/a.md': 'SECRET',
  'content/My Notes/b.wip.md': 'SECRET',
  'content/draft.md': note('draft: "true"', 'SECRET'),
};

describe('a Quartz site', () => {
  let site;
  beforeAll(async () => (site = await buildOldBlog({ ...content, 'quartz.config.ts': config('RemoveDrafts') })));

  test.each([
    ...['My-Notes/Salt--and--Pepper.html', 'My-Notes/index.html', 'Other.html', 'Spice.html'],
    ...['tags/food.html', 'tags/food/spice.html', 'files/my-file.pdf'],
  ])('has %s', (name) => expect(site.paths).toContain(name));

  test('finds notes and files by their names alone', () => {
    expect(site.read('index.html')).toContain('href="/blog/files/my-file.pdf"');
    expect(site.spots).toEqual([]);
  });

  test('has the ids of its feed', () => {
    expect(site.read('index.xml')).toContain('>https://example.org/blog/My-Notes/Salt--and--Pepper</guid>');
  });

  test('keeps private what Quartz did', () => {
    expect(site.everything).not.toContain('SECRET');
    expect(site.paths).not.toContain('tags/code.html');
  });
});

test('with ExplicitPublish, a note must ask to be published', async () => {
  const site = await buildOldBlog({ ...content, 'quartz.config.ts': config('ExplicitPublish') });
  expect(site.paths).toContain('My-Notes/Salt--and--Pepper.html');
  expect(site.paths).not.toContain('Other.html');
});

test('nothing is built if code says what is private', async () => {
  const files = { ...content, 'quartz.config.ts': config('RemoveDrafts', '[...readList()]') };
  await expect(buildOldBlog(files)).rejects.toThrow('"ignorePatterns" of quartz.config.ts cannot be read');
});

test('a site in which no note has a date is told that its feed is empty', async () => {
  const files = { 'quartz.config.ts': 'export default { configuration: {} };', 'content/a.md': 'Some text.' };
  expect((await buildOldBlog(files)).spots).toEqual(['content/a.md:1:1 old-config']);
  expect((await buildOldBlog({ ...files, 'content/b.md': note('created: 2024-01-01') })).spots).toEqual([]);
});
