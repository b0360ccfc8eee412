import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const start = 'from flask import Flask\nfrom flask_flatpages import FlatPages\napp = Flask(__name__)\n';
const page = (lines, body = 'Some *text*.') => `${lines}\n\n${body}\n`;
const dated = page('title: A\ndate: 2024-03-01\ntags: [Big Cats]\npath: x');
const route = (rule, ...body) =>
  `@app.route('${rule}')\ndef show(name):\n${body.map((line) => `    ${line}\n`).join('')}`;

test.each([
  ["path = '{}/{}'.format(POSTS, name)", 'pages.get_or_404(path)'],
  ["path = '%s/%s' % (POSTS, name)", 'pages.get_or_404(path)'],
  ['', "pages.get_or_404(f'{POSTS}/{name}')"],
  ['', "flatpages.get(os.path.join(app.config['POSTS'],\n  name))"],
  ["name = 'posts/' + name  # It's (not) a path", 'pages.get_or_404(name)'],
])('a route that shows one folder publishes only that: %s %s', async (first, second) => {
  const { paths, spots } = await buildFiles({
    'site.py': `${start}POSTS = 'posts'\napp.config.update(FLATPAGES_ROOT='content', FLATPAGES_EXTENSION='.md')
${route('/blog/<int:year>/<name>/', first, second)}`,
    'content/posts/a.md': dated,
    'content/ideas/secret.md': dated,
    'content/notes.txt': 'Private.',
  });
  expect(paths.filter((name) => /^(blog|x)\/|secret|notes|site\.py/.test(name))).toEqual(['blog/2024/a/index.html']);
  expect(spots).toEqual(['content/ideas/secret.md:1:1 old-config']);
});

test('an app in a package, with a config, a blueprint and templates under its own names', async () => {
  const { read, diagnostics, paths } = await buildFiles({
    'config.py': `import os
BASE = os.path.dirname(__file__)
class Config:
    SECRET_KEY = 'hush'
    # FLATPAGES_ROOT = 'old'
    FLATPAGES_ROOT = os.path.join(BASE, 'texts')
    FLATPAGES_MARKDOWN_EXTENSIONS = [
        'markdown.extensions.smarty',
    ]`,
    'blog/__init__.py': `${start.replace('__name__', "__name__, static_url_path='/s'")}app.register_blueprint(bp, url_prefix='/b')
@app.route('/')
def home():
    return render_template('front.html', pages=[p for p in pages if 'date' in p.meta])
@app.route('/me/')
def me():
    return render_template('me.html', page=pages.get_or_404('about'))
@app.route('/recent.atom')
def recent():
    return make_feed()
@app.route('/contact/', methods=['GET', 'POST'])
def contact():
    return render_template('me.html', form=Form())
open('ran', 'w')`,
    'blog/views.py': `@bp.route('/<path:path>/')
def entry(path):
    return render_template('entry.html', page=pages.get_or_404(path))
@bp.route('/on/<name>.html')
def on(name):
    return render_template('tags.html', pages=[p for p in pages if name in p['tags']])`,
    'blog/templates/front.html': `{% for p in pages %}{{ url_for('bp.entry', path=p.path) }} {% endfor %}{{ url_for('bp.on', name='Big Cats') }}
{{ url_for('static', filename='a.css') }} {{ url_for('entry', path='about') }} {{ site.params }}`,
    'blog/templates/entry.html': '{{ page }}',
    'blog/templates/me.html': 'Me: {{ page.html }}',
    'blog/templates/tags.html': 'On {{ tag }}',
    'blog/static/a.css': '',
    'texts/sub/a.html': dated,
    'texts/about.html': page('title: About', '<div>Hello</div>\n\n"There"'),
  });
  expect(diagnostics).toMatchObject([{ severity: 'notice', message: expect.stringContaining('/contact/') }]);
  expect(read('index.html')).toBe('/blog/b/sub/a/ /blog/b/on/Big%20Cats.html\n/blog/s/a.css /blog/me/ {}');
  expect(read('b/sub/a/index.html')).toBe('<p>Some <em>text</em>.</p>');
  expect(read('me/index.html')).toMatch(/^Me: <div>Hello<\/div>\s*<p>“There”<\/p>/);
  expect(read('b/on/Big Cats.html')).toBe('On Big Cats');
  expect(read('recent.atom')).toContain('<entry>');
  expect(paths.filter((name) => /\.py$|templates/.test(name))).toEqual([]);
});

test('an app whose routes cannot be read gets the usual addresses, and is told so', async () => {
  const { paths, diagnostics } = await buildFiles({ 'app.py': start, 'pages/sub/a.html': dated });
  expect(paths).toContain('sub/a/index.html');
  expect(diagnostics).toMatchObject([{ file: 'app.py', hint: expect.stringContaining('"permalink"') }]);
});

test('a Flask app with no FlatPages beside our own content is no blog', async () => {
  const app = 'from flask import Flask\napp = Flask(__name__)\n';
  const { paths } = await buildFiles({ 'app.py': app, 'pages/b.html': dated, 'content/a.md': post() });
  expect(paths.filter((name) => /^[ab]\//.test(name))).toEqual(['a/index.html']);
});
