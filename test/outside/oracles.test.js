import { compare } from '../support/oracle.js';

let marks = 0;
const doc = (frontMatter = '', body = `Text MARK${++marks}.`) =>
  `---\ntitle: Title ${marks}\n${frontMatter}\n---\n${body}\n`;
const secret = (frontMatter) => doc(frontMatter, 'SECRET');
const url = 'https://example.org/notes/';

function expectWhole({ built, count, lost, wrong, leaks, idsOf }, feeds) {
  expect(built.diagnostics.filter(({ severity }) => severity !== 'notice')).toEqual([]);
  expect(count).toBeGreaterThan(10);
  expect({ lost, wrong, leaks }).toEqual({ lost: [], wrong: [], leaks: [] });
  for (const feed of feeds) {
    const { theirs, ours } = idsOf(feed);
    expect(theirs.length).toBeGreaterThan(0);
    expect(ours).toEqual(theirs);
  }
}

describe('against Jekyll', () => {
  const files = {
    '_layouts/default.html': '{{ content }}',
    'index.html': doc('', '{% for post in paginator.posts %}{{ post.title }}{% endfor %}'),
    '_posts/2020-01-02-a--b.md': doc('categories: News Tips\ntags: [C++, Node.js]'),
    '_posts/2020-1-3-Mixed Case_é.markdown': doc('category: Two Words'),
    '_posts/deep/2020-01-04-zone.md': doc('date: 2020-01-04 20:00 -0600'),
    '_posts/2020-01-05-bare.md': doc('date: 2020-01-05 23:30:00'),
    '_posts/2020-01-06-quoted.md': doc('date: "2020-01-06 23:30:00"'),
    '_posts/2017-09-11-loose.md': doc('date: 11-9-2017'),
    '_posts/2020-01-07-twice.md': doc('slug: first\nslug: second one'),
    '_posts/2020-01-08-untitled.md': `Text MARK${++marks}.\n`,
    '_posts/2020-01-09-own.html': doc('permalink: /own/place\nredirect_from: [/old/, /older.html]'),
    '_posts/2020-01-10-hidden.md': doc('hidden: true\nid: 7\nurl: /not/here/'),
    '_posts/2020-01-11-off.md': secret('published: false'),
    '_posts/undated.md': secret(),
    'Travel/asia/_posts/2020-02-01-trip.md': doc('categories: [food]'),
    '_drafts/idea.md': secret(),
    '__drafts/2020-01-01-idea.md': secret(),
    '_private/secret.txt': 'SECRET',
    '_hidden/a.md': secret(),
    'scripts/secret.sh': 'SECRET',
    'notes.secret.txt': 'SECRET',
    '_recipes/Soup Day.md': doc(),
    '_recipes/pot.svg': '<svg/>',
    '_pages/contact.md': doc('permalink: /contact/'),
    'about.md': doc(),
    'app.js': '---\n---\nrun("{{ site.baseurl }}");',
    'docs/index.md': doc(),
    'docs/page.html': doc(),
    'docs/plain.html': `<p>MARK${++marks}</p>`,
    'assets/a b.txt': 'text',
    '.well-known/a.txt': 'text',
    'own.xml': `---\n---\n<rss><channel>{% assign root = site.url | append: site.baseurl %}{% for p in site.posts %}<item><guid>{{ root }}{{ p.url }}</guid></item>{% endfor %}</channel></rss>`,
  };
  const common = `url: https://example.org\nbaseurl: /notes\npaginate: 4\ninclude: [_pages, .well-known]\nexclude: [scripts/, "*.secret.txt"]
plugins: [jekyll-feed, jekyll-paginate, jekyll-archives, jekyll-redirect-from]\nredirect_from: { json: false }
feed: { categories: [News], posts_limit: 20 }\ncollections: { recipes: { output: true }, hidden: {} }\n`;
  const archives = 'jekyll-archives: { enabled: all, layout: default }\n';

  test.each([
    '',
    `permalink: pretty\ntimezone: Asia/Tokyo\n${archives}`,
    'permalink: ordinal\npaginate_path: /page/:num/\ntimezone: America/Chicago',
    'permalink: /:short_year/:i_month/:short_month/:slug',
    'defaults:\n- { scope: { path: "", type: posts }, values: { permalink: "/p/:title/" } }\n- { scope: { path: Travel }, values: { permalink: "/t/:name:output_ext" } }',
  ])('%j', async (config) => {
    const args = (output) => ['build', '--quiet', '--disable-disk-cache', '--destination', output];
    const result = await compare({ ...files, '_config.yml': common + config }, { command: 'jekyll', args, url });
    expectWhole(result, ['feed.xml', 'feed/News.xml', 'own.xml']);
  });
});

describe('against Hugo', () => {
  const dated = (frontMatter = '') => doc(`date: 2020-01-${10 + (marks % 18)}T23:30:00-06:00\n${frontMatter}`);
  const files = {
    'layouts/_default/single.html': '{{ .Content }}',
    'layouts/_default/list.html':
      '{{ .Content }}{{ if ne .Kind "taxonomy" }}{{ range .Paginator.Pages }}{{ .Title }}{{ end }}{{ end }}',
    // As in themes, the home page lists the posts and not the pages at the top.
    'layouts/index.html':
      '{{ range (.Paginate (where .Site.RegularPages "Section" "ne" "")).Pages }}{{ .Title }}{{ end }}',
    'content/about.md': doc('date: 2020-01-01'),
    'content/posts/2020-01-02-Dated Name.md': dated(
      'tags: [Node.js, C++, "A & B", Über]\ncategories: [Deep Dive]\nseries: [One]',
    ),
    'content/posts/slugged.md': dated('slug: Other Slug\naliases: [/Old/Place/, beside]'),
    'content/posts/plus.md': doc('date: 2020-02-01').replace(/title: .*/, 'title: C++ tips'),
    'content/posts/dash.md': doc('date: 2020-02-02').replace(/title: .*/, 'title: Kites - a guide'),
    'content/guides/undated.md': doc(),
    'content/posts/placed.md': dated('url: /Any/Where.html'),
    'content/posts/Trip/index.md': dated('tags: [node.js]'),
    'content/posts/Trip/Photo.txt': 'text',
    'content/posts/Trip/notes.md': secret(),
    'content/posts/draft/index.md': secret('draft: true'),
    'content/posts/draft/secret.txt': 'SECRET',
    'content/posts/skip.secret.md': secret(),
    'content/notes/_index.md': doc(),
    'content/notes/inner/_index.md': doc(),
    'content/notes/inner/x/one.md': dated(),
    'content/wip/_index.md': secret('cascade: { draft: true }'),
    'content/wip/a.md': secret('date: 2020-01-01'),
    'static/files/A.txt': 'text',
    'assets/secret.txt': 'SECRET',
  };
  const common = `baseURL = "${url}"\ntitle = "Notes"\npaginate = 2\nignoreFiles = ['\\.secret\\.md$']\ndisableKinds = ["sitemap"]\n`;
  const args = (output) => ['--quiet', '--destination', output];
  const translated = { 'content/posts/Trip/index.de.md': dated('tags: [Reise]'), 'content/about.de.md': doc() };

  test.each([
    ['the defaults', {}],
    [
      'permalinks and taxonomies',
      {
        'config/_default/permalinks.toml':
          'posts = "/:year/:monthname/:day/:slug/"\nnotes = "/n/:sections/:filename/"\ntags = "/t/:slug/"',
        'config/_default/taxonomies.yaml': 'tag: tags\nseries: series\ncategory: categories',
      },
    ],
    ['dates in names', { 'config/_default/frontmatter.toml': 'date = [":filename", ":default"]' }],
    ['languages', { ...translated, 'config/_default/languages.toml': '[en]\nweight = 1\n[de]\nweight = 2' }],
  ])('%s', async (name, more) => {
    const result = await compare({ ...files, 'config.toml': common, ...more }, { command: 'hugo', args, url });
    // Hugo shares a bundle's files between languages from version 0.123 on, as we do.
    const lost = result.lost.filter((path) => !/^de\/.*Photo\.txt$/.test(path));
    expectWhole({ ...result, lost }, ['posts/index.xml']);
  });

  test("a title's slash is dropped as by later versions, and the address that Debian's gives it redirects", async () => {
    const blog = {
      'layouts/_default/single.html': '{{ .Content }}',
      'config.toml': `${common}[permalinks]\nposts = "/:title/"`,
      'content/posts/a.md': dated().replace(/title: .*/, 'title: Tips / tricks'),
    };
    const { built, lost } = await compare(blog, { command: 'hugo', args, url });
    expect(lost).toEqual([]);
    expect(built.read('tips-/-tricks/index.html')).toContain(`url=${url}tips-tricks/`);
  });
});

describe('against Pelican', () => {
  const article = (lines) => `${lines}\n\nText MARK${++marks}.\n`;
  const files = {
    'content/2020-01-02-file.md': article("Title: It's Über: a *title*!\nTags: Node.js, two words"),
    'content/Travel/trip.md': article('Title: 北京 trip\nDate: 2020-01-03 23:30\nAuthors: First Writer, Second Writer'),
    'content/own.md': article('Title: Own\nDate: 2020-01-04\nSlug: Given_Slug\nCategory: A, B\nTags: two words'),
    'content/saved.md': article('Title: Saved\nDate: 2020-01-05\nSave_as: x/y.html\nURL: x/y.html'),
    'content/old/a.md': 'Title: A\nDate: 2020-01-06\n\nSECRET\n',
    'content/README.md': 'SECRET\n',
    'content/secret.txt': 'SECRET',
    'content/pages/about.md': article('Title: About us'),
    'content/images/a.txt': 'text',
    'content/extra/humans.txt': 'text',
    'templates/base.html': '{{ SITENAME|nothing }}',
  };
  const common = `SITENAME = u'Notes' # short\nAUTHOR = 'The editors'\nSITEURL = '${url.slice(0, -1)}'\nPATH = 'content'\nTIMEZONE = 'America/Chicago'
THEME = 'simple'\nDEFAULT_PAGINATION = 2\nARTICLE_EXCLUDES = ['old']\nSTATIC_PATHS = [\n  'images',\n  'extra/humans.txt',\n]
EXTRA_PATH_METADATA = {'extra/humans.txt': {'path': 'humans.txt'}}\n`;

  test.each([
    '',
    `ARTICLE_URL = 'posts/{date:%Y}/{date:%b}/{category}/{slug}/'\nARTICLE_SAVE_AS = ARTICLE_URL + 'index.html'\nPAGE_URL = PAGE_SAVE_AS = '{slug}.html'
TAG_SAVE_AS = 'tags/{slug}/index.html'\nTAG_FEED_RSS = 'feeds/tag-{slug}.rss'\nYEAR_ARCHIVE_SAVE_AS = 'posts/{date:%Y}/index.html'\nSLUGIFY_SOURCE = 'basename'
PAGINATION_PATTERNS = ((1, '{url}', '{save_as}'), (2, '{base_name}/page/{number}/', '{base_name}/page/{number}/index.html'))`,
  ])('%j', async (config) => {
    const result = await compare(
      { ...files, 'pelicanconf.py': common + config },
      { command: 'pelican', args: (output) => ['--output', output], url },
    );
    expectWhole(result, ['feeds/all.atom.xml', 'feeds/travel.atom.xml']);
  });
});
