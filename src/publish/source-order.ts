import { faultOf } from './git-faults.ts';
import type { Git } from './git.ts';
import { fetchFrom, fetchRefs, listRefs } from './remote.ts';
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
  const byHistory = latest && (await compareHistory(branch, ours, rivals).catch(ignoreGitError));
  return (byHistory || rivals.filter(({ run }) => run > ours.run))[0];
}

/** Fails if the server does not have our commit. */
async function compareHistory({ git, name }: SourceBranch, ours: Source, rivals: readonly Source[]): Promise<Source[]> {
  const [latest = ''] = (await fetchRefs(git, [`refs/heads/${name}`], { filter: 'tree:0' })).values();
  const list = async (...args: string[]) => new Set(String(await git.run(['rev-list', ...args])).match(/\w+/g));
  if (!(await list(latest)).has(ours.commit)) {
    // A commit that the server has but the branch does not was rewritten away, so any other is newer.
    await fetchFrom(git, [ours.commit], { filter: 'tree:0' });
    return [...rivals];
  }
  const newer = await list(latest, `^${ours.commit}`);
  return rivals.filter(({ commit }) => newer.has(commit));
}

function ignoreGitError(error: unknown): undefined {
  if (!faultOf(error)) throw error;
  return undefined;
}
