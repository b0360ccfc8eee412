import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';

const { inputs } = parse(fs.readFileSync(path.join(import.meta.dirname, '..', 'action.yml'), 'utf8'));

/** Gives a workspace a bare repository and a live site on a host, and makes the environment of a run for each target. */
export function hostBlog(workspace, host) {
  const name = path.basename(workspace);
  const repository = path.join(host.folder, 'owner', `${name}.git`);
  execFileSync('git', ['init', '--quiet', '--bare', repository]);
  // Like GitHub, it can send a commit without its files.
  execFileSync('git', ['-C', repository, 'config', 'uploadpack.allowFilter', 'true']);
  const temp = fs.mkdtempSync(`${workspace}-runner-`);
  const files = ['GITHUB_OUTPUT', 'GITHUB_STEP_SUMMARY'].map((variable) => [variable, path.join(temp, variable)]);
  for (const [, location] of files) fs.writeFileSync(location, '');

  const variablesFor = (target) => {
    const given = {
      ...Object.fromEntries(Object.entries(inputs).map(([input, { default: value = '' }]) => [input, value])),
      target,
      token: 'unused',
      'source-token': 'unused',
      'source-branch': 'main',
      'site-url': `${host.url}/${name}/`,
      previous: target === 'build' ? 'none' : '',
    };
    return {
      ...Object.fromEntries(Object.entries(given).map(([input, value]) => [`INPUT_${input.toUpperCase()}`, value])),
      ...Object.fromEntries(files),
      GITHUB_SERVER_URL: host.url,
      GITHUB_API_URL: `${host.url}/api`,
      GITHUB_REPOSITORY: `owner/${name}`,
      GITHUB_EVENT_NAME: 'push',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_SHA: '1'.repeat(40),
      GITHUB_RUN_ID: '1',
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
    };
  };
  /** Serves the last build as the live site, and packs the repository as GitHub would have by the next run. */
  const goLive = () => {
    fs.cpSync(path.join(workspace, '_site'), path.join(host.folder, name), { recursive: true });
    execFileSync('git', ['-C', repository, 'gc', '--quiet']);
  };
  return { variablesFor, goLive };
}
