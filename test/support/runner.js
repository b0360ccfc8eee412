import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import YAML from 'yaml';
import { dist, node } from './bundle.js';
import { makeFolder, root, writeFiles } from './folders.js';
import { cleanEnv, filesOf, git, tipOf } from './git.js';
import { runtimeToken } from './github/artifacts.js';
import { identityRequestToken } from './github/pages.js';
import { startGitHub } from './github/server.js';
import { annotationsIn, commandsIn, outputsIn } from './runner-log.js';

export const manifest = YAML.parse(fs.readFileSync(path.join(root, 'action.yml'), 'utf8'));

const preloads = ['loopback-only.js', 'skip-waits.js'].map(
  (name) => `--import=${pathToFileURL(path.join(import.meta.dirname, name))}`,
);

let installed;
let lastRunId = 1000;

/** What a workflow downloads: `action.yml` and `dist/`, with no `node_modules` or `package.json` above them. */
function install() {
  if (!installed) {
    installed = makeFolder();
    fs.copyFileSync(path.join(root, 'action.yml'), path.join(installed, 'action.yml'));
    fs.cpSync(dist, path.join(installed, 'dist'), { recursive: true });
  }
  return installed;
}

/**
 * Runs the action as GitHub's runner does, against `startGitHub()`. `inputs` is the step's `with`. `transport: 'file'`
 * reaches the remote by a `file://` URL. `onStart` is handed the child process. The action's pauses take no time: the
 * result lists them in `waits`. `action` is the folder of another release.
 */
export async function runAction(options) {
  const { github, workspace, sha, inputs = {}, event = 'push', ref = 'refs/heads/main', env, onStart } = options;
  const { runId = ++lastRunId, attempt = 1, transport = 'http' } = options;
  const { payload = { repository: { default_branch: github.defaultBranch, private: github.isPrivate } } } = options;
  const files = makeFolder({ event: JSON.stringify(payload), output: '', summary: '', waits: '' });
  const temp = makeFolder();
  const identity = github.permissions['id-token'] === 'write' && {
    ACTIONS_ID_TOKEN_REQUEST_URL: `${github.url}/oidc?api-version=2.0`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: identityRequestToken,
  };
  github.cdn.passTime();
  const child = spawn(node, [...preloads, path.join(options.action ?? install(), manifest.runs.main)], {
    cwd: workspace,
    stdio: ['ignore', 'pipe', 'pipe'],
    // In a group of its own, so that a test can kill it with the git that it started.
    detached: process.platform !== 'win32',
    env: {
      ...cleanEnv,
      ...inputVariables(inputs, github.token),
      ...identity,
      ACTIONS_RESULTS_URL: `${github.url}/`,
      ACTIONS_RUNTIME_TOKEN: runtimeToken(runId, attempt),
      GITHUB_ACTIONS: 'true',
      GITHUB_API_URL: `${github.url}/api`,
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: path.join(files, 'event'),
      GITHUB_OUTPUT: path.join(files, 'output'),
      GITHUB_REF: ref,
      GITHUB_REPOSITORY: github.repository,
      GITHUB_RUN_ATTEMPT: String(attempt),
      GITHUB_RUN_ID: String(runId),
      GITHUB_SERVER_URL: serverUrl(github, transport, inputs.target),
      GITHUB_SHA: sha ?? git(workspace, 'rev-parse', 'HEAD'),
      GITHUB_STEP_SUMMARY: path.join(files, 'summary'),
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
      NODE_EXTRA_CA_CERTS: github.authority,
      TEST_PORTS: JSON.stringify(github.ports),
      TEST_WAITS: path.join(files, 'waits'),
      ...env,
    },
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (log += text));
  onStart?.(child);
  const exitCode = await new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));

  const commands = commandsIn(log);
  const read = (name) => fs.readFileSync(path.join(files, name), 'utf8');
  const outputs = outputsIn(read('output'));
  const waits = read('waits').split('\n').filter(Boolean).map(Number);
  return {
    exitCode,
    waits,
    log,
    commands,
    ...annotationsIn(commands),
    outputs,
    summary: read('summary'),
    temp,
    workspace,
  };
}

/** The runner gives an input its default only where `with` lacks the key. */
function inputVariables(inputs, token) {
  const unknown = Object.keys(inputs).filter((name) => !(name in manifest.inputs));
  if (unknown.length > 0) throw new Error(`action.yml has no input ${unknown.join(', ')}.`);
  return Object.fromEntries(
    Object.entries(manifest.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? input.default ?? '').replace('${{ github.token }}', token),
    ]),
  );
}

function serverUrl(github, transport, target) {
  if (transport === 'file') return pathToFileURL(github.gitRoot).href;
  // The artifact client takes any other host for GitHub Enterprise Server, and refuses to work.
  return ['artifact', 'pages'].includes(target) ? github.url.replace('127.0.0.1', 'github.localhost') : github.url;
}

/** Matches a list of one annotation, whose message has a text or a pattern. */
export function saying(text) {
  return [{ message: typeof text === 'string' ? expect.stringContaining(text) : expect.stringMatching(text) }];
}

/** A repository on a GitHub of its own, with the given files pushed to `main`. */
export async function startBlog(files, options) {
  const github = await startGitHub(options);
  const { remote } = github;
  const clone = makeFolder();
  git(clone, 'init', '--quiet', '--template=', '--initial-branch=main');

  const blog = {
    github,
    /** The writer's clone. */
    clone,
    /** Commits changed files, pushes them and gives the commit. `null` removes a file. */
    commit(changes = {}) {
      writeFiles(clone, changes);
      git(clone, 'add', '--all', '--force');
      git(clone, 'commit', '--quiet', '--allow-empty', '--message', 'Write');
      return blog.push();
    },
    /** Makes the remote's `main` what the writer has, even if that rewrites it. */
    push() {
      git(remote, 'fetch', '--quiet', clone, '+main:main');
      return (blog.head = git(clone, 'rev-parse', 'HEAD'));
    },
    /** Fetches one commit at depth 1 into a folder, as actions/checkout does. */
    checkout(sha = blog.head, folder = makeFolder()) {
      fs.mkdirSync(folder, { recursive: true });
      git(folder, 'init', '--quiet', '--template=');
      git(folder, 'fetch', '--quiet', '--depth=1', pathToFileURL(remote).href, sha);
      git(folder, 'checkout', '--quiet', sha);
      return folder;
    },
    /** Runs the action in a fresh checkout of `sha`, which is by default the last commit. */
    run({ sha = blog.head, workspace = blog.checkout(sha), ...rest } = {}) {
      return runAction({ github, workspace, sha, ...rest });
    },
    tip: (branch = 'gh-pages') => tipOf(remote, branch),
    published: (branch = 'gh-pages') => filesOf(remote, branch),
  };
  blog.commit(files);
  return blog;
}
