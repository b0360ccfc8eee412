import { faultOf } from './git-faults.ts';
import { remoteName, type Git } from './git.ts';
import { withRetries } from '../http/retry.ts';

/** The commits that the remote has under the given refs. A ref that it lacks is left out. */
export async function listRefs(git: Git, refs: readonly string[]): Promise<Map<string, string>> {
  const listing = await runRemote(git, ['ls-remote', remoteName, ...refs]);
  return new Map([...listing.matchAll(/^(\w+)\t(.+)$/gm)].map(([, commit, ref]) => [ref!, commit!]));
}

/** The remote's default branch, if it names one. */
export async function readHead(git: Git): Promise<string | undefined> {
  const listing = await runRemote(git, ['ls-remote', '--symref', remoteName, 'HEAD']);
  return /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(listing)?.[1];
}

export interface FetchOptions {
  /** What to leave on the server: the content of files, or everything but commits. Not every server obeys. */
  readonly filter: 'blob:none' | 'tree:0';
  readonly depth?: number;
}

/** Fetches refs and gives their commits. They are asked for by name, as some servers refuse an id that is no longer a tip. */
export async function fetchRefs(
  git: Git,
  refs: readonly string[],
  options: FetchOptions,
): Promise<Map<string, string>> {
  if (refs.length === 0) return new Map();
  await fetchFrom(
    git,
    refs.map((ref, index) => `+${ref}:refs/fetched/${index}`),
    options,
  );
  const commits = String(await git.run(['rev-parse', ...refs.map((_, index) => `refs/fetched/${index}`)])).split('\n');
  return new Map(refs.map((ref, index) => [ref, commits[index]!]));
}

/** Fetches refspecs, or objects by their ids. */
export async function fetchFrom(git: Git, wanted: readonly string[], { filter, depth }: FetchOptions): Promise<void> {
  const options = ['--quiet', '--no-tags', '--no-recurse-submodules', `--filter=${filter}`];
  if (depth) options.push(`--depth=${depth}`);
  // Without negotiation, the server cannot take an object for one that came with a commit that we have.
  const command = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...options, '--stdin', remoteName];
  await runRemote(git, command, [`${wanted.join('\n')}\n`]);
}

/** Moves all the refs or none. Nothing is forced, so the push fails if another has moved one first. */
export async function pushTo(git: Git, updates: ReadonlyMap<string, string>): Promise<void> {
  // A thin pack would need the old content of changed files, which was not fetched.
  const options = ['--porcelain', '--no-thin', ...(updates.size > 1 ? ['--atomic'] : [])];
  await runRemote(git, ['push', ...options, remoteName, ...[...updates].map(([ref, commit]) => `${commit}:${ref}`)]);
}

async function runRemote(git: Git, args: readonly string[], input?: readonly string[]): Promise<string> {
  const policy = { attempts: 5, shouldRetry: (error: unknown) => faultOf(error) === 'connection' };
  return String(await withRetries(policy, () => git.run(args, input)));
}
