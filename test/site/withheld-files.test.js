import { openSite } from '../../src/http/readers.ts';
import { post, writeFiles } from '../support/folders.js';
import { buildFiles, buildFolder } from '../support/site.js';

/** How a draft names a file that nothing public uses. */
const secrets = {
  'scan.png': '![[scan.png]]',
  'attachments/Pasted image 1.png': '![[Pasted image 1.png|300]]',
  'my scan.pdf': '![a](my scan.pdf)',
  'files/café menu.pdf': '{{< embed file=caf%C3%A9%20menu.pdf >}}',
  'files/a_b.txt': 'See a\\_b.txt.',
  'files/plan.ZIP': '{% download plan.zip %}',
  'files/chart.svg': '{{< chart "chart" >}}',
  'holiday/1.txt': '{{< album dir="holiday" >}}',
  'notes/same.txt': '![[notes/same.txt]]',
  'prose.txt': '[a](prose.txt)',
};

/** Files that the draft names too, and where something public does. */
const shared = {
  'logo.svg': {},
  'favicon.ico': {},
  'img/badge.svg': { 'templates/partials/footer.html': '<img src="{{ site.home }}img/badge.svg">' },
  'img/team.svg': { 'data/team.yml': 'photo: /img/team.svg' },
  'img/paper.svg': { 'static/old.css': 'body { background: url(img/paper.svg) }' },
  'demo/sprite.svg': { 'content/demo/play.html': '<img src="sprite.svg">' },
  'img/thumb.svg': { 'content/b.md': post({ thumbnail: 'img/thumb.svg' }) },
  'img/hero.svg': { 'content/c.md': post({}, '<div style="background: url(/blog/img/hero.svg)"></div>') },
};

let built;
beforeAll(async () => {
  const names = [...Object.keys(secrets), ...Object.keys(shared), 'other/same.txt', 'elsewhere.txt', 'draft/cover.svg'];
  const body = [...Object.values(secrets), ...Object.keys(shared).map((name) => `![a](${name})`)].join('\n\n');
  built = await buildFiles({
    ...Object.fromEntries(names.map((name) => [`content/${name}`, '<svg xmlns="http://www.w3.org/2000/svg"/>'])),
    ...Object.assign({}, ...Object.values(shared)),
    'md-publish.yml': 'logo: logo.svg\nhead: <meta name="cover" content="cover.svg">',
    'content/draft.md': post({ draft: true }, `${body}\n\nFrom \`https://other.example/x/elsewhere.txt\`.`),
    'content/a.md': post({}, 'I called it prose.txt.'),
  });
});

test.each([...Object.keys(secrets), 'draft/cover.svg'])('%s, which only a draft names, is withheld', (name) => {
  expect([built.failed, built.paths.includes(name)]).toEqual([false, false]);
});

test.each([...Object.keys(shared), 'other/same.txt', 'elsewhere.txt'])('%s stays public', (name) => {
  expect(built.paths).toContain(name);
});

test.each([
  ['languages: [en, de]', ['index.md', 'index.de.md']],
  ['languages: [en, de]', ['index.en.md', 'index.de.md']],
  ['title: One language', ['index.md', 'index.de.md']],
])("with %j, a bundle's files lie with the first of %j", async (config, names) => {
  const { paths } = await buildFiles({
    ...Object.fromEntries(names.map((name) => [`content/trip/${name}`, post({}, name)])),
    'md-publish.yml': config,
    'content/trip/map.txt': 'map',
  });
  expect(paths.filter((path) => path.endsWith('map.txt'))).toEqual(['trip/map.txt']);
});

test("a file in a draft's own folder stays for a public post only if it was public before", async () => {
  const { cwd } = await buildFiles({
    'content/a.md': post({}, '[a](trip/map.txt)'),
    'content/trip/index.md': post({ slug: 'tour' }, 'Away.'),
    'content/trip/map.txt': 'map',
    'content/trip/own.txt': 'own',
  });
  writeFiles(cwd, {
    'content/a.md': post({}, '[a](trip/map.txt)\n\n[b](trip/new.txt)'),
    'content/trip/index.md': post({ slug: 'tour', draft: true }, 'Away.'),
    'content/trip/new.txt': 'new',
  });
  const { paths, spots } = await buildFolder(cwd, { previous: () => openSite('_site', cwd) });
  expect(paths.filter((path) => /^(tour|trip)\//.test(path))).toEqual(['tour/map.txt']);
  expect(spots).toEqual(['content/a.md:7:1 link-to-draft']);
});
