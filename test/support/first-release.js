import fs from 'node:fs';
import path from 'node:path';
import { node, run } from './bundle.js';
import { makeFolder, post, readFiles, root, writeFiles } from './folders.js';
import { git } from './git.js';
import { startBlog } from './runner.js';

const commit = '986e90b2029b65492297eca247eb3f3fccb4a735';
const fixtures = path.join(root, 'test', 'fixtures', 'upgrade');

/** What the first release made of the blog and the site below. `scripts/record-first-release.js` writes it. */
export const recordFile = path.join(fixtures, 'first-release.json');

/** A folder with the first release's `action.yml` and `dist/`, or nothing in a checkout that lacks its commit. */
export function installFirstRelease() {
  try {
    git(root, 'cat-file', '-e', `${commit}:dist`);
  } catch {
    return undefined;
  }
  const folder = makeFolder();
  git(folder, 'init', '--quiet', '--template=');
  const objects = path.resolve(root, git(root, 'rev-parse', '--git-path', 'objects'));
  writeFiles(folder, { '.git/objects/info/alternates': objects });
  git(folder, 'checkout', commit, '--', 'action.yml', 'dist');
  return folder;
}

export const blogUrl = 'https://blog.invalid/notes/';

export const posts = {
  hello: post({ title: 'Hello', date: '2024-01-01', categories: 'News', tags: 'C++' }, 'The first.'),
  keyed: post({ title: 'Keyed', date: '2024-02-01T10:00:00+02:00', id: 'k1', aliases: '[/k.html]' }, 'With an id.'),
  dated: post({ title: 'Café', date: undefined, categories: 'News' }, 'Dated by its name.'),
  gone: post({ title: 'Gone', date: '2024-04-01', categories: 'Trips' }, 'Deleted later.'),
  paused: post({ title: 'Paused', date: '2024-05-01' }, 'A draft later.'),
  about: post({ title: 'About', date: undefined }, 'A page.'),
};

/** A blog's pushes: it publishes, then renames, then renames again and withdraws. */
export const pushes = [
  {
    'md-publish.yml': `title: Notes\nurl: ${blogUrl}\nfeeds: { paths: { feed.xml: atom.xml } }\n`,
    // What is left of an earlier generator, which the first release did not read.
    '_config.yml': 'title: Before\npermalink: /:title.html\n',
    '_posts/helo.md': posts.hello,
    '_posts/keyed.md': posts.keyed,
    '_posts/2024-03-01-café.md': posts.dated,
    '_posts/going.md': posts.gone,
    '_posts/paused.md': posts.paused,
    '_posts/later.md': post({ title: 'Later', date: '2999-01-01' }, 'Not due.'),
    '_posts/pages/me.md': posts.about,
  },
  {
    '_posts/helo.md': null,
    '_posts/hallo.md': posts.hello,
    '_posts/going.md': null,
    '_posts/gone.md': posts.gone,
    '_posts/pages/me.md': null,
    '_posts/pages/about.md': posts.about,
  },
  {
    '_posts/hallo.md': null,
    '_posts/hello.md': posts.hello,
    '_posts/gone.md': null,
    '_posts/paused.md': posts.paused.replace('---\n', '---\ndraft: true\n'),
  },
];

/** Publishes each of the pushes with the action in a folder, and gives the blog. */
export async function publishPushes(action) {
  const blog = await startBlog(pushes[0]);
  for (const [index, changes] of pushes.entries()) {
    if (index > 0) blog.commit(changes);
    const { exitCode, log } = await blog.run({ action, transport: 'file' });
    if (exitCode !== 0) throw new Error(log);
  }
  return blog;
}

/** A branch's files as text. Only the ledger, the feeds and the redirects keep theirs. */
export function abridge(files) {
  const matters = (name, text) =>
    /(md-publish|feed)\.json$|(rss|atom|feed)\.xml$/.test(name) || text.includes('http-equiv="refresh"');
  return Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [name, matters(name, String(bytes)) ? String(bytes) : '']),
  );
}

/**
 * Runs a bundle on the site that uses every config key, template, block, macro, variable and hook of the first release.
 * Its templates put what they print between `<!--own-->` marks, so `pages` holds nothing of the built-in theme.
 */
export async function buildOwnSite(dist) {
  const cwd = makeFolder(readFiles(path.join(fixtures, 'site')));
  const cli = async (...args) => {
    const flags = ['--format', 'json', '--now', '2025-01-01T00:00:00Z'];
    const { status, stdout } = await run(node, [path.join(dist, 'cli.js'), ...args, ...flags], { cwd });
    const problems = JSON.parse(stdout).diagnostics.filter(({ severity }) => severity !== 'notice');
    return { status, problems: problems.map(({ code, file, line, column }) => `${file}:${line}:${column} ${code}`) };
  };
  const read = (name) => fs.readFileSync(path.join(cwd, name), 'utf8');

  const built = await cli('build', '--strict');
  const pages = Object.entries(readFiles(path.join(cwd, '_site')))
    .filter(([name]) => name.endsWith('.html'))
    .map(([name, bytes]) => [name, ownParts(String(bytes))]);
  const pluginFile = JSON.parse(read('_site/own.json'));
  await cli('build', '--config', 'renderer.yml');
  const rendered = /<p>writing\/notes\/frost\.md.*?<\/p>/.exec(read('_site/frost/index.html'))?.[0];
  writeFiles(cwd, { 'writing/grim.md': post({ mood: 'grim', categories: 'Weeds' }) });
  return { built, pages: Object.fromEntries(pages), pluginFile, rendered, refused: await cli('check') };
}

function ownParts(html) {
  const parts = [...html.matchAll(/<!--own-->([^]*?)<!--\/own-->/g)];
  return parts.map(([, text]) => text.replace(/\s+/g, ' ').trim()).join(' | ');
}
