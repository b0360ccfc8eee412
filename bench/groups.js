import fs from 'node:fs';
import path from 'node:path';
import { hostBlog } from './action.js';
import { contentOf, jekyllBlogOf, tenfold } from './blog.js';
import { startHost } from './host.js';
import { compare, measure } from './measure.js';
import { showing, take, webpIn } from './pictures.js';

/**
 * The measurements by name. Each gives rows of `[measure, ours, against, its result, aim, unit]`. The benchmark
 * passes `site(files, templates)`, which writes a folder, and `cli`, `action` and `hugo`, which make a run in one.
 */
export const groups = {
  async pictures({ pictures, site, cli, hugo, rounds }) {
    const wide = (type) => take(pictures(), 20, `wide ${type} files`, (one) => one.type === type && one.width >= 1000);
    const chosen = [...wide('jpg'), ...wide('png')];
    const files = {};
    // Ten posts, since Hugo works on the pictures of different pages side by side.
    for (let number = 0; number < 10; number++) {
      const own = chosen.filter((_, index) => index % 10 === number);
      const post = { name: `post-${number}/index.md`, title: `Post ${number}`, day: '2024-03-01', body: showing(own) };
      Object.assign(files, contentOf([post]));
      for (const { name, bytes } of own) files[`content/post-${number}/${name}`] = bytes;
    }
    const runs = { ours: cli(site(files)), theirs: hugo(site(files, ['hugo', 'hugo-pictures'])) };
    const { ours, theirs } = await compare(runs, Math.ceil(rounds / 2));
    const made = [webpIn(path.join(runs.ours.cwd, '_site')), webpIn(path.join(runs.theirs.cwd, 'public'))];
    if (made[0].count !== made[1].count) throw new Error(`We made ${made[0].count} sizes, and Hugo ${made[1].count}.`);
    const [ourSizes, theirSizes] = made.map(({ bytes }) => ({ megabytes: bytes / 2 ** 20 }));
    return [
      ['40 photos and screenshots, first build', ours, 'Hugo', theirs, 0.5],
      ['The bytes of their sizes', ourSizes, 'Hugo', theirSizes, 1.1, 'megabytes'],
      ['Peak memory, 40 pictures', ours, 'Hugo', theirs, undefined, 'megabytes'],
    ];
  },

  async unchanged({ posts, pictures, site, action, rounds }) {
    const chosen = take(pictures(), 500, 'pictures over 480 pixels wide', ({ width }) => width > 480);
    const illustrated = posts.map((post, index) => ({
      ...post,
      body: post.body + showing(chosen.slice(index, index + 1), '/pictures/'),
    }));
    const files = Object.fromEntries(chosen.map(({ name, bytes }) => [`static/pictures/${name}`, bytes]));
    const folders = { with: site({ ...contentOf(illustrated), ...files }), without: site(contentOf(posts)) };
    const host = await startHost(site({}), 50);
    const runs = {};
    for (const [name, cwd] of Object.entries(folders)) {
      const { variablesFor, goLive } = hostBlog(cwd, host);
      await measure(action(cwd, variablesFor('branch')));
      goLive();
      for (const target of ['branch', 'pages']) {
        runs[`${target} ${name}`] = { ...action(cwd, variablesFor(target)), says: 'already' };
      }
    }
    const results = await compare(runs, rounds);
    return ['branch', 'pages'].map((target) => [
      `Nothing new, 500 pictures, \`${target}\``,
      results[`${target} with`],
      'no pictures',
      results[`${target} without`],
      2,
    ]);
  },

  async settings({ posts, site, cli, rounds }) {
    const content = contentOf(posts);
    const options = { 'md-publish.yml': 'markdown: { smart-punctuation: true, emoji: true }\n' };
    const plugin = {
      'md-publish.yml': 'plugins: [idle.mjs]\n',
      'idle.mjs': 'export default { remarkPlugins: [() => () => {}] };\n',
    };
    const runs = {
      plain: cli(site(content)),
      options: cli(site({ ...content, ...options })),
      plugin: cli(site({ ...content, ...plugin })),
      jekyll: { ...cli(site(jekyllBlogOf(posts))), says: `${posts.length} posts` },
      hugo: { ...cli(site(content, ['hugo'])), says: `${posts.length} posts` },
    };
    const results = await compare(runs, rounds);
    return [
      ['750 posts with `smart-punctuation` and `emoji`', results.options, 'the default', results.plain, 1.25],
      ['750 posts with a remark plugin that does nothing', results.plugin, 'the default', results.plain, 1.5],
      ['750 posts as a moved Jekyll blog', results.jekyll, 'the default', results.plain, 1.5],
      ['750 posts as a moved Hugo blog', results.hugo, 'the default', results.plain, 1.5],
    ];
  },

  async large({ posts, site, cli, hugo, rounds }) {
    const content = contentOf(tenfold(posts));
    const { ours, theirs } = await compare({ ours: cli(site(content)), theirs: hugo(site(content, ['hugo'])) }, rounds);
    return [
      ['7,500 posts', ours, 'Hugo', theirs, 0.75],
      ['Peak memory, 7,500 posts', ours, 'Hugo', theirs, 0.5, 'megabytes'],
    ];
  },

  async small({ posts, site, cli, hugo, rounds }) {
    const cwd = site(contentOf(posts));
    const runs = {
      ours: cli(cwd),
      theirs: hugo(site(contentOf(posts), ['hugo'])),
      check: cli(cwd, 'check'),
      // At this size no other thread reads files, so the side thread is all that `--threads 1` takes away.
      alone: cli(cwd, 'build', '--threads', '1'),
    };
    const { ours, theirs, check, alone } = await compare(runs, rounds);
    return [
      ['750 posts', ours, 'Hugo', theirs, 1],
      ['Peak memory, 750 posts', ours, 'Hugo', theirs, undefined, 'megabytes'],
      ['`check`, 750 posts', check, "Hugo's build", theirs],
      ['750 posts with the side thread', ours, '`--threads 1`', alone, 0.95],
    ];
  },

  async one({ posts, site, cli, node, rounds }) {
    const cwd = site(contentOf(posts.slice(0, 1)));
    const { ours, bare } = await compare({ ours: cli(cwd), bare: { cwd, command: [node, '-e', '0'] } }, 3 * rounds);
    return [['One post', ours, '`node -e 0`', bare, 5]];
  },

  async publish({ posts, site, action, rounds }) {
    const cwd = site(contentOf(tenfold(posts)));
    const { variablesFor } = hostBlog(cwd, await startHost(site({}), 0));
    const runs = { branch: action(cwd, variablesFor('branch')), build: action(cwd, variablesFor('build')) };
    await measure(runs.branch);
    const change = () => fs.appendFileSync(path.join(cwd, 'content', posts[0].name), '\nOne more line.\n');
    const { branch, build } = await compare(runs, Math.ceil(rounds / 2), change);
    return [['Publishing one change in 7,500 posts', branch, '`target: build`', build]];
  },
};
