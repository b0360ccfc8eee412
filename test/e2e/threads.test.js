import fs from 'node:fs';
import path from 'node:path';
import { dist, node, run, runCli } from '../support/bundle.js';
import { makeFolder, post, readFiles } from '../support/folders.js';
import { png, sample } from '../images/samples.js';

const code = (number) =>
  `\`\`\`${['rust', 'html', 'haskell', 'made-up'][number % 4]}\nlet a = "${number}"; <b>\n\`\`\``;
const body = (number) => `Word${number} [on](p${(number + 1) % 120}.md#part)\n\n## Part\n\n${code(number)}

@ offer
${code(number + 1)}
@ end`;
const blog = {
  'md-publish.yml': 'url: https://example.org/blog/\nlanguages: [en, de]',
  'content/french.md': post({ language: 'fr' }),
  'content/de/p1.md': post(),
  ...Object.fromEntries(
    Array.from({ length: 120 }, (_, number) => [
      `content/p${number}.md`,
      post({ tags: `t${number % 5}` }, body(number)),
    ]),
  ),
};

async function build(args, files) {
  const cwd = makeFolder({ ...blog, ...files });
  const { status, stderr } = await runCli(cwd, ['build', '--verbose', ...args]);
  const laps = [...stderr.matchAll(/^(\w+) +\d+ ms *(.*)\n/gm)];
  // V8 would print here too if it did not know a flag that the build sets.
  expect({ status, stderr }).toEqual({ status: 0, stderr: laps.map(([line]) => line).join('') });
  const texts = Object.entries(readFiles(path.join(cwd, '_site'))).map(([name, bytes]) => [
    name,
    bytes.toString('latin1'),
  ]);
  return {
    site: Object.fromEntries(texts),
    stages: Object.fromEntries(laps.map(([, stage, notes]) => [stage, notes])),
  };
}

test('one thread, the default and three threads give the same site, and --verbose says who did the work', async () => {
  const pictures = {
    'content/pictures.md': post({}, '![A](/a.jpg) ![B](/b.png) ![C](/c.png)'),
    'static/a.jpg': sample('photo.jpg'),
    'static/b.png': png(1000, 30),
    'static/c.png': sample('photo.png'),
  };
  const alone = await build(['--threads', '1'], pictures);
  expect(alone.site['p0/index.html']).toContain('<span class="hljs-keyword">let</span>');
  expect(alone.stages).toEqual({
    setup: '',
    reading: '123 parsed by satteri; 123 read on the main thread',
    site: '',
    pictures: '3 encoded on the main thread; 3 shown',
    checks: '',
    writing: expect.stringMatching(/^\d+ files; no side thread$/),
  });

  const shared = await build(['--threads', '3'], pictures);
  expect(shared.site).toEqual(alone.site);
  expect(shared.stages).toMatchObject({
    reading: expect.stringMatching(/^123 parsed by satteri; \d+ read on the main thread; \d+ read on 2 workers$/),
    pictures: '3 encoded on 3 workers; 3 shown',
    writing: expect.stringMatching(/files; the side thread did syntax highlighting, the search index, writing$/),
  });
  expect((await build([], pictures)).site).toEqual(alone.site);
});

test('without its threads and its parser, a build gives the same site and --verbose says what failed', async () => {
  const broken = makeFolder();
  fs.cpSync(dist, broken, { recursive: true, filter: (name) => !/@mermaid-js|@takumi-rs|satteri\.wasm/.test(name) });
  fs.writeFileSync(path.join(broken, 'worker.js'), 'throw new Error("Out of order.");');
  const cwd = makeFolder({
    'content/a.md': post({}, '![A](/a.png) ![B](/b.png)'),
    'content/b.md': post({}, code(0)),
    'static/a.png': png(500, 4),
    'static/b.png': png(501, 4),
  });
  await runCli(cwd, ['build', '--output', 'whole']);
  const command = [path.join(broken, 'cli.js'), 'build', '--verbose', '--threads', '2'];
  const { status, stderr } = await run(node, command, { cwd });
  expect(stderr).toMatch(/^reading .* 2 parsed by remark; 2 read on the main thread; a worker failed: Out of order/m);
  expect(stderr).toMatch(/^pictures .* 2 encoded on the main thread/m);
  expect(stderr).toMatch(/^writing .* the side thread failed: Out of order/m);
  expect([status, readFiles(path.join(cwd, '_site'))]).toEqual([0, readFiles(path.join(cwd, 'whole'))]);
});

test('the partials that are rendered once are what each page would get', async () => {
  // With any template of the site's own, they are rendered for each page.
  expect((await build([], { 'templates/shortcodes/unused.html': '' })).site).toEqual((await build([])).site);
});

test("a named block's code is coloured on the side thread too", async () => {
  const { site } = await build(['--threads', '2'], { 'templates/post.html': '{{ post.blocks.offer.html }}' });
  expect(site['p3/index.html']).toContain('<span class="hljs-keyword">let</span>');
});

// Windows has no limit on the size of a process's files.
(process.platform === 'win32' ? test.skip : test)(
  'a file that the side thread cannot write fails the build, and leaves nothing',
  async () => {
    const cwd = makeFolder(blog);
    const command = ['-c', 'ulimit -f 8; exec "$@"', 'sh', node, path.join(dist, 'cli.js'), 'build', '--threads', '2'];
    const { status, stderr } = await run('sh', command, { cwd });
    expect(stderr).toMatch(/cannot be written to .*_site/);
    expect(status).toBe(2);
    expect(fs.readdirSync(cwd).sort()).toEqual(['content', 'md-publish.yml']);
  },
);
