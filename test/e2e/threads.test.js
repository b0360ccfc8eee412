import fs from 'node:fs';
import path from 'node:path';
import { dist, node, run, runCli } from '../support/bundle.js';
import { makeFolder, post, readFiles } from '../support/folders.js';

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
  const { status, stderr } = await runCli(cwd, ['build', ...args]);
  // V8 would print here if it did not know a flag that the build sets.
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return Object.fromEntries(
    Object.entries(readFiles(path.join(cwd, '_site'))).map(([name, bytes]) => [name, String(bytes)]),
  );
}

test('one thread, the default and three threads give the same site', async () => {
  const alone = await build(['--threads', '1']);
  expect(alone['p0/index.html']).toContain('<span class="hljs-keyword">let</span>');
  expect(await build([])).toEqual(alone);
  expect(await build(['--threads', '3'])).toEqual(alone);
});

test('the partials that are rendered once are what each page would get', async () => {
  // With any template of the site's own, they are rendered for each page.
  expect(await build([], { 'templates/partials/unused.html': '' })).toEqual(await build([]));
});

test("a named block's code is coloured on the side thread too", async () => {
  const site = await build(['--threads', '2'], { 'templates/post.html': '{{ post.blocks.offer.html }}' });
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
