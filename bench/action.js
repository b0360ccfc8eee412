import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';

/** Starts an API that says "not found" to all, in a process of its own, since this one blocks while it measures. */
export async function startApi() {
  const program = `require('node:http')
    .createServer((_, response) => response.writeHead(404).end())
    .listen(0, '127.0.0.1', function () { console.log(this.address().port); });`;
  const child = spawn(process.execPath, ['-e', program]);
  const [port] = await once(child.stdout, 'data');
  return { url: `http://127.0.0.1:${Number(port)}`, stop: () => child.kill() };
}

/** The environment in which the action publishes a folder to a new bare repository beside it. */
export function actionEnvironment(workspace, target, apiUrl) {
  const server = fs.mkdtempSync(`${workspace}-server-`);
  const repository = path.join(server, 'owner', 'blog.git');
  execFileSync('git', ['init', '--quiet', '--bare', repository]);
  // Like GitHub, it can send a commit without its files.
  execFileSync('git', ['-C', repository, 'config', 'uploadpack.allowFilter', 'true']);
  const { inputs } = parse(fs.readFileSync(path.join(import.meta.dirname, '..', 'action.yml'), 'utf8'));
  const defaults = Object.entries(inputs).map(([name, input]) => [name, input.default ?? '']);
  const given = {
    target,
    token: 'unused',
    'source-token': 'unused',
    'source-branch': 'main',
    'site-url': 'https://example.org/blog/',
    previous: target === 'branch' ? '' : 'none',
  };
  const files = ['GITHUB_OUTPUT', 'GITHUB_STEP_SUMMARY'].map((name) => [name, path.join(server, name)]);
  for (const [, location] of files) fs.writeFileSync(location, '');
  return {
    ...Object.fromEntries(
      [...defaults, ...Object.entries(given)].map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
    ),
    ...Object.fromEntries(files),
    GITHUB_SERVER_URL: pathToFileURL(server).href,
    GITHUB_API_URL: apiUrl,
    GITHUB_REPOSITORY: 'owner/blog',
    GITHUB_EVENT_NAME: 'push',
    GITHUB_REF: 'refs/heads/main',
    GITHUB_SHA: '1'.repeat(40),
    GITHUB_RUN_ID: '1',
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: server,
  };
}
