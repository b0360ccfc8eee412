import { faultOf } from './git-faults.ts';
import type { Git } from './git.ts';
import { fetchFrom, fetchRefs, listRefs } from './remote.ts';
import type { SourceCommit } from './types.ts';

/** The branch or tag that sites are built from, as the server has it now. A checkout is too shallow and too old to ask. */
export interface SourceRef {
  readonly git: Git;
  readonly ref: string;
}

/** The branch's last commit, or nothing for a tag or if the server will not say. */
export async function latestCommit({ git, ref }: SourceRef): Promise<string | undefined> {
  if (isTag(ref)) return undefined;
  return (await listRefs(git, [ref]).catch(ignoreGitError))?.get(ref);
}

/** The branch's last commits, each before its parents. There are none for a tag or if the server will not say. */
export async function recentCommits({ git, ref }: SourceRef, depth: number): Promise<string[]> {
  const fetched = isTag(ref)
    ? undefined
    : await fetchRefs(git, [ref], { filter: 'tree:0', depth }).catch(ignoreGitError);
  const latest = fetched?.get(ref);
  if (!latest) return [];
  const listing = await git.run(['rev-list', '--topo-order', `--max-count=${depth}`, latest]);
  return String(listing).match(/\w+/g) ?? [];
}

/**
 * The source among `earlier` that is newer than ours, if there is one. The branch's last commit is never outdated, so a
 * revert and a rewritten branch both publish. Where history cannot tell, as for a tag, the later run is the newer.
 */
export async function findNewer(
  branch: SourceRef,
  ours: SourceCommit,
  earlier: readonly SourceCommit[],
): Promise<SourceCommit | undefined> {
  const rivals = earlier.filter(({ repository, commit }) => repository === ours.repository && commit !== ours.commit);
  if (rivals.length === 0) return undefined;
  const latest = await latestCommit(branch);
  if (latest === ours.commit) return undefined;
  const byHistory = latest && (await compareHistory(branch, ours, rivals).catch(ignoreGitError));
  return (byHistory || rivals.filter(({ run }) => run > ours.run))[0];
}

/** Fails if the server does not have our commit. */
async function compareHistory(
  { git, ref }: SourceRef,
  ours: SourceCommit,
  rivals: readonly SourceCommit[],
): Promise<SourceCommit[]> {
  const [latest = ''] = (await fetchRefs(git, [ref], { filter: 'tree:0' })).values();
  const list = async (...args: string[]) => new Set(String(await git.run(['rev-list', ...args])).match(/\w+/g));
  if (!(await list(latest)).has(ours.commit)) {
    // A commit that the server has but the branch does not was rewritten away, so any other is newer.
    await fetchFrom(git, [ours.commit], { filter: 'tree:0' });
    return [...rivals];
  }
  const newer = await list(latest, `^${ours.commit}`);
  return rivals.filter(({ commit }) => newer.has(commit));
}

function isTag(ref: string): boolean {
  return ref.startsWith('refs/tags/');
}

function ignoreGitError(error: unknown): undefined {
  if (!faultOf(error)) throw error;
  return undefined;
}
