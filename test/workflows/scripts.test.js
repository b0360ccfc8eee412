import fs from 'node:fs';
import path from 'node:path';
import { answerWith } from '../support/answering.js';
import { run, runCli } from '../support/bundle.js';
import { makeFolder, post, readFiles, root } from '../support/folders.js';
import { cleanEnv, git } from '../support/git.js';

const runScript = (name, args, cwd) =>
  run(process.execPath, [path.join(root, 'scripts', name), ...args], { cwd, env: cleanEnv });
const read = (name) => fs.readFileSync(path.join(root, name), 'utf8');
const repository = JSON.parse(read('package.json')).repository.replace('github:', '');

test('the docs name the repository of package.json, and one command changes it in all of them', async () => {
  const docs = fs.readdirSync(path.join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const names = ['package.json', 'README.md', ...docs.map((name) => `docs/${name}`)];
  const other = `example.${repository}.json and ${repository}-theme`;
  const cwd = makeFolder({ ...Object.fromEntries(names.map((name) => [name, read(name)])), other });
  git(cwd, 'init', '--quiet');
  git(cwd, 'add', '--all');
  expect((await runScript('set-repository.js', ['not a name'], cwd)).status).toBe(2);
  expect((await runScript('set-repository.js', ['octo/md-publish'], cwd)).status).toBe(0);

  const text = names.map((name) => fs.readFileSync(path.join(cwd, name), 'utf8')).join('\n');
  expect(new Set(text.match(/(?<=uses: |github:|github\.com\/)[\w-]+\/md-publish\b/g))).toEqual(
    new Set(['octo/md-publish']),
  );
  expect(fs.readFileSync(path.join(cwd, 'other'), 'utf8')).toBe(other);
});

test('the live check passes a site that is served whole, and names each address that is not', async () => {
  const types = {
    '.html': 'text/html',
    '.xml': 'application/xml',
    '.json': 'application/json',
    '.css': 'text/css',
    '.js': 'text/javascript',
  };
  let live;
  const { url } = await answerWith((response, request) => {
    const asked = decodeURIComponent(request.url.slice(1)).replace(/(^|\/)$/, '$1index.html');
    const name = asked in live ? asked : '404.html';
    response
      .writeHead(name === asked ? 200 : 404, { 'content-type': types[path.extname(name)] ?? 'text/plain' })
      .end(live[name]);
  });
  const cwd = makeFolder({ 'content/café.md': post() });
  await runCli(cwd, ['build', '--site-url', url]);
  live = readFiles(path.join(cwd, '_site'));
  const check = () => runScript('check-live.js', ['_site', url, '0'], cwd);
  expect(await check()).toMatchObject({ status: 0, stdout: expect.stringContaining('serves all') });

  delete live['atom.xml'];
  live['rss.xml'] = 'An old feed';
  const { status, stdout } = await check();
  expect([status, ...stdout.trim().split('\n')]).toEqual([
    1,
    `${url}atom.xml answers 404.`,
    `${url}rss.xml is not the rss.xml that was built.`,
  ]);
});

// The script only ever runs on Linux.
(process.platform === 'win32' ? test.skip : test)('the package is published only once its token is set', async () => {
  const { url, requests } = await answerWith((response) =>
    response.writeHead(requests.at(-1).body ? 201 : 404).end('{}'),
  );
  const cwd = makeFolder({
    'package.json': JSON.stringify({ name: 'md-publish', version: '1.1.0-rc.1' }),
    // As actions/setup-node writes it.
    npmrc: `registry=${url}\n${url.replace('http:', '')}:_authToken=\${NODE_AUTH_TOKEN}\nupdate-notifier=false\n`,
  });
  const inherited = Object.entries(cleanEnv).filter(([name]) => !/^npm_/i.test(name));
  const settings = {
    npm_config_userconfig: path.join(cwd, 'npmrc'),
    npm_config_registry: url,
    npm_config_cache: makeFolder(),
  };
  const publish = (token) =>
    run('bash', [path.join(root, '.github', 'publish-package.sh')], {
      cwd,
      env: { ...Object.fromEntries(inherited), ...settings, NODE_AUTH_TOKEN: token },
    });
  expect([(await publish('')).status, requests]).toEqual([0, []]);
  expect((await publish('a-token')).status).toBe(0);
  const { headers, body } = requests.at(-1);
  expect([headers.authorization, JSON.parse(body)['dist-tags']]).toEqual(['Bearer a-token', { next: '1.1.0-rc.1' }]);
});
