import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { codeOf, Failure } from '../diagnostics/failure.ts';
import type { Repository } from './types.ts';

/** A fresh bare repository with one remote. It has no work tree, so no ignore file, attribute or filter applies. */
export interface Git {
  /** Gives a command's standard output, or throws `GitError`. */
  readonly run: (args: readonly string[], input?: Iterable<string | Uint8Array>) => Promise<Buffer>;
}

/** A git command that failed. The message is what it printed. */
export class GitError extends Error {}

/** Not `origin`, which a global config may have settings for. */
export const remoteName = 'md-publish';

// The machine's own config stays in force for its proxy and certificates, but may not change what is committed.
const fixedSettings = {
  'core.askPass': '',
  'core.ignoreCase': 'false',
  'core.precomposeUnicode': 'false',
  'core.protectNTFS': 'false',
  'credential.helper': '',
  'fetch.unpackLimit': '1',
  'gc.auto': '0',
  'http.lowSpeedLimit': '1',
  'http.lowSpeedTime': '300',
  'maintenance.auto': 'false',
  // Speed matters more here than the last tenth of a pack's size.
  'pack.compression': '1',
  'protocol.version': '2',
  'push.followTags': 'false',
  'push.gpgSign': 'false',
  'push.recurseSubmodules': 'no',
};

const inheritedVariables = /^GIT_(CONFIG_|SSL_|PROXY_|HTTP_|EXEC_PATH$)/;

/** Makes a repository in a new folder under `temp`. */
export async function createGit(repository: Repository, temp: string): Promise<Git> {
  const folder = fs.mkdtempSync(path.join(temp, 'git-'));
  const env = environmentFor(repository, folder);
  const options = { cwd: folder, env, windowsHide: true };
  const run: Git['run'] = (args, input = []) => finish(spawn('git', args, options), input);
  checkVersion(String(await run(['version'])));
  await run(['init', '--quiet', '--bare', '--template=']);
  return { run };
}

function environmentFor({ name, serverUrl, token }: Repository, folder: string): NodeJS.ProcessEnv {
  const header = `http.${serverUrl}/.extraHeader`;
  const login = Buffer.from(`x-access-token:${token}`).toString('base64');
  const settings = [
    ...Object.entries(fixedSettings),
    ['core.hooksPath', path.join(folder, 'hooks')],
    [`remote.${remoteName}.url`, `${serverUrl}/${name}.git`],
    // The empty value drops any header that the machine's config would add.
    [header, ''],
    ...(token ? [[header, `Authorization: Basic ${login}`]] : []),
  ];
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !key.startsWith('GIT_') || inheritedVariables.test(key)),
  );
  let count = Number(env.GIT_CONFIG_COUNT) || 0;
  for (const [key, value] of settings) {
    env[`GIT_CONFIG_KEY_${count}`] = key;
    env[`GIT_CONFIG_VALUE_${count++}`] = value;
  }
  return {
    ...env,
    GIT_CONFIG_COUNT: String(count),
    GIT_DIR: folder,
    GIT_DEFAULT_HASH: 'sha1',
    GIT_TERMINAL_PROMPT: '0',
    // Faults are told apart by git's English words.
    LC_ALL: 'C',
  };
}

async function finish(child: ChildProcessWithoutNullStreams, input: Iterable<string | Uint8Array>): Promise<Buffer> {
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
  child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
  const ended = new Promise<number | null>((resolve, reject) => child.on('close', resolve).on('error', reject));
  const [end, feed] = await Promise.allSettled([
    ended,
    pipeline(Readable.from(input, { highWaterMark: 1 }), child.stdin),
  ]);
  if (end.status === 'rejected') {
    if (codeOf(end.reason) !== 'ENOENT') throw end.reason;
    throw new Failure('git is not installed.', 'Install git 2.31 or later in an earlier step.', { cause: end.reason });
  }
  if (end.value === 0) return Buffer.concat(stdout);
  // A fault in reading the input is the cause. A broken pipe only shows that git gave up first.
  if (feed.status === 'rejected' && !/EPIPE|EOF|ERR_STREAM/.test(codeOf(feed.reason) ?? '')) throw feed.reason;
  throw new GitError(String(Buffer.concat([...stderr, ...stdout])).trim() || 'git was stopped.');
}

/** Settings can be passed in the environment, and so kept off the disk and the command line, from git 2.31. */
function checkVersion(text: string): void {
  const [major = 0, minor = 0] = text.match(/\d+/g)?.map(Number) ?? [];
  if (major > 2 || (major === 2 && minor >= 31)) return;
  throw new Failure(`${text.trim()} is too old to publish with.`, 'Install git 2.31 or later in an earlier step.');
}
