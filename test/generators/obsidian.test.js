import { buildOldBlog, note } from '../support/old-blog.js';

test('a vault publishes the notes that ask for it, and only the files that they use', async () => {
  const site = await buildOldBlog({
    '.obsidian/app.json': '{}',
    'Essays/On Salt.md': note('publish: true\ncreated: 2024-01-01', 'See [[Pepper]] and [this](used.pdf). %%SECRET%%'),
    'Pepper.md': note('publish: true'),
    'Diary.md': 'SECRET, and I may publish it: [[Pepper]]',
    'Broken.md': note('publish: [\nSECRET'),
    'static/Scan.md': 'SECRET',
    'Files/used.pdf': 'A',
    'Files/tax.pdf': 'SECRET',
  });
  expect(site.paths).toEqual(expect.arrayContaining(['essays/on-salt/index.html', 'Files/used.pdf']));
  expect(site.read('pepper/index.html')).toContain('href="/blog/essays/on-salt/"');
  expect(site.everything).not.toContain('SECRET');
  expect(site.spots).toEqual([]);
});

test('a vault with no such note says how to publish one', async () => {
  const site = await buildOldBlog({ '.obsidian/app.json': '{}', 'Diary.md': 'SECRET' });
  expect(site.spots).toContain('.obsidian:1:1 old-config');
  expect(site.everything).not.toContain('SECRET');
});

test.each(['.obsidian', 'content/.obsidian'])('%s does not change a site with a content folder', async (folder) => {
  const files = { 'content/a.md': note('title: A\ndate: 2024-01-01'), 'content/b.md': note('title: B\npublish: true') };
  const [plain, vault] = [await buildOldBlog(files), await buildOldBlog({ ...files, [`${folder}/app.json`]: '{}' })];
  expect(vault.everything).toBe(plain.everything);
});
