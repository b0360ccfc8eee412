import fs from 'node:fs';
import path from 'node:path';
import { runCli } from '../support/bundle.js';
import { corpora, describeCorpora, postCounts } from '../support/corpora.js';
import { makeFolder, readFiles } from '../support/folders.js';

const siteUrl = 'https://example.org/blog/';

async function run(command, name, args = [], { env, files } = {}) {
  const cwd = makeFolder(files);
  const common = [
    '--content',
    path.join(corpora, name),
    '--site-url',
    siteUrl,
    '--now',
    '2030-01-01T00:00:00Z',
    '--format',
    'json',
  ];
  const { stdout, status } = await runCli(cwd, [command, ...common, ...args], env);
  return { cwd, status, report: JSON.parse(stdout) };
}

describeCorpora('real blogs', () => {
  test.each(Object.entries(postCounts))('%s has %i posts, and a check says what a build does', async (name, count) => {
    const { status, report } = await run('build', name);
    const errors = report.diagnostics
      .filter(({ severity }) => severity === 'error')
      .map(({ file }) => path.basename(file));
    expect(errors).toEqual(name === 'eleventy-base' ? ['fifthpost.md'] : []);
    expect(status).toBe(errors.length);
    expect(report.posts).toHaveLength(count);
    expect((await run('check', name)).report).toEqual(report);
  });

  test('each post of rust-blog is at its `path`, in the same bytes with any threads, zone and locale', async () => {
    const one = await run('build', 'rust-blog', ['--threads', '1'], {
      env: { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' },
    });
    const many = await run('build', 'rust-blog', ['--threads', '3'], {
      env: { TZ: 'America/Los_Angeles', LC_ALL: 'C' },
    });
    const files = readFiles(path.join(one.cwd, '_site'));
    for (const { source, url } of one.report.posts) {
      const [, typed] = /^path = "(.*)"/m.exec(fs.readFileSync(path.resolve(one.cwd, source), 'utf8'));
      expect(decodeURI(url)).toBe(`${siteUrl}${typed}/`);
      expect(files[`${typed}/index.html`]).toBeDefined();
    }
    const others = readFiles(path.join(many.cwd, '_site'));
    expect(Object.keys(others)).toEqual(Object.keys(files));
    expect(Object.keys(files).filter((name) => !files[name].equals(others[name]))).toEqual([]);
  });
});
