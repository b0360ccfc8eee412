import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';

/** The environment in which the action publishes a folder to a new bare repository beside it. */
export function actionEnvironment(workspace, target) {
  const server = fs.mkdtempSync(`${workspace}-server-`);
  execFileSync('git', ['init', '--quiet', '--bare', path.join(server, 'owner', 'blog.git')]);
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
    // Nothing listens there, and the action goes on without the API.
    GITHUB_API_URL: 'http://127.0.0.1:9',
    GITHUB_REPOSITORY: 'owner/blog',
    GITHUB_EVENT_NAME: 'push',
    GITHUB_REF: 'refs/heads/main',
    GITHUB_SHA: '1'.repeat(40),
    GITHUB_RUN_ID: '1',
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: server,
  };
}
