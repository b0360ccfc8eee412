import { faultOf } from './git-faults.ts';
import type { Git } from './git.ts';
import { fetchFrom, listRefs } from './remote.ts';
import type { Source } from './types.ts';

/** The branch that sites are built from, as the server has it now. A checkout is too shallow and too old to ask. */
export interface SourceBranch {
  readonly git: Git;
  readonly name: string;
}

/** The branch's last commit, or nothing if the server will not say. */
export async function latestCommit({ git, name }: SourceBranch): Promise<string | undefined> {
  const ref = `refs/heads/${name}`;
  return (await listRefs(git, [ref]).catch(ignoreGitError))?.get(ref);
}

/**
 * The source among `earlier` that is newer than ours, if there is one. The branch's last commit is never outdated, so a
 * revert and a rewritten branch both publish.
 */
export async function findNewer(
  branch: SourceBranch,
  ours: Source,
  earlier: readonly Source[],
): Promise<Source | undefined> {
  const rivals = earlier.filter(({ repository, commit }) => repository === ours.repository && commit !== ours.commit);
  if (rivals.length === 0) return undefined;
  const latest = await latestCommit(branch);
  if (latest === ours.commit) return undefined;
  const byHistory = latest && (await compareHistory(branch.git, latest, ours, rivals).catch(ignoreGitError));
  return (byHistory || rivals.filter(({ run }) => run > ours.run))[0];
}

/** Fails if the server does not have our commit. */
async function compareHistory(git: Git, latest: string, ours: Source, rivals: readonly Source[]): Promise<Source[]> {
  await fetchFrom(git, [latest, ours.commit], { filter: 'tree:0' });
  const list = async (...args: string[]) => String(await git.run(['rev-list', ...args])).match(/\w+/g) ?? [];
  const wasRewrittenAway = (await list('--max-count=1', ours.commit, `^${latest}`)).length > 0;
  if (wasRewrittenAway) return [...rivals];
  const newer = new Set(await list(latest, `^${ours.commit}`));
  return rivals.filter(({ commit }) => newer.has(commit));
}

function ignoreGitError(error: unknown): undefined {
  if (!faultOf(error)) throw error;
  return undefined;
}
