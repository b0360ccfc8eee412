import type { SiteReader } from '../files/types.ts';
import { createBlobReader } from './blobs.ts';
import { readSource, writeCommit, type NewCommit } from './commit.ts';
import { explainGitError, faultOf, type SiteBranch } from './git-faults.ts';
import type { Git } from './git.ts';
import { fetchRefs, listRefs, pushTo } from './remote.ts';
import { readTree, type GitTree } from './tree.ts';
import type { SourceCommit } from './types.ts';

/** The branch that holds the site, as it was at one moment. */
export interface Tip {
  readonly git: Git;
  readonly siteBranch: SiteBranch;
  /** Missing before the first publish. */
  readonly commit: string | undefined;
  /**
   * The tip of `refs/md-publish/<branch>`, a line of empty commits. A run that has no change to commit says there which
   * source the site now stands for, and a run that may be late moves it too, so that only one of the two can succeed.
   */
  readonly claim: string | undefined;
  readonly tree: GitTree;
  readonly reader: SiteReader;
}

/** How far to look for our last commit under those that the owner made, such as by setting a custom domain. */
const ownersCommits = 50;

/** Fetches the branch's last commit and the names of its files. */
export async function fetchTip(git: Git, siteBranch: SiteBranch): Promise<Tip> {
  const refs = refsOf(siteBranch);
  const listed = await listRefs(git, [refs.branch, refs.claim]);
  const wanted = [refs.branch, refs.claim].filter((ref) => listed.has(ref));
  const found = await fetchRefs(git, wanted, { filter: 'blob:none', depth: 1 });
  const [commit, claim] = [found.get(refs.branch), found.get(refs.claim)];
  const tree: GitTree = commit ? await readTree(git, commit) : new Map();
  const readBlob = createBlobReader(git, commit ?? '', tree);
  const reader: SiteReader = {
    label: `the ${siteBranch.branch} branch`,
    isBranch: true,
    list: () => Promise.resolve([...tree.keys()]),
    read: (path) =>
      readBlob(path).catch((error: unknown) => {
        throw explainGitError(error, siteBranch);
      }),
  };
  return { git, siteBranch, commit, claim, tree, reader };
}

/** The sources that earlier runs have published or claimed. */
export async function sourcesOf({ git, siteBranch, commit, claim }: Tip): Promise<SourceCommit[]> {
  let published = commit && (await readSource(git, commit));
  if (commit && !published) {
    await fetchRefs(git, [refsOf(siteBranch).branch], { filter: 'blob:none', depth: ownersCommits });
    published = await readSource(git, commit);
  }
  const claimed = commit && claim && (await readSource(git, claim));
  return [published || [], claimed || []].flat();
}

export interface Update {
  readonly source: SourceCommit;
  /** Missing where the branch already holds this site. */
  readonly files?: NewCommit['files'];
  readonly claim: boolean;
}

/** Pushes on top of a tip, and gives the branch's commit, or nothing if another run has moved it since. */
export async function pushUpdate(tip: Tip, update: Update): Promise<string | undefined> {
  const { git } = tip;
  const { source, files, claim } = update;
  const refs = refsOf(tip.siteBranch);
  const isAt = async (commit?: string) => !!commit && (await readTip(tip)) === commit;
  const short = source.commit.slice(0, 7);
  const updates = new Map<string, string>();
  if (files) {
    updates.set(
      refs.branch,
      await writeCommit(git, { parent: tip.commit, subject: `Publish ${short}`, source, files }),
    );
  }
  if (claim)
    updates.set(refs.claim, await writeCommit(git, { parent: tip.claim, subject: `Claim for ${short}`, source }));
  try {
    if (updates.size > 0) await pushTo(git, updates);
  } catch (error) {
    const fault = faultOf(error);
    // A push whose answer is lost is sent again, and then seems to have lost a race with itself.
    if (fault === 'race') return (await isAt(updates.get(refs.branch))) ? updates.get(refs.branch) : undefined;
    // A claim is only a safeguard. A server that refuses the ref must not stop a publish, or fail an unchanged run.
    if (claim && (!files || fault === 'declined' || fault === 'protected' || fault === 'name-clash')) {
      return pushUpdate(tip, { ...update, claim: false });
    }
    throw error;
  }
  if (files) return updates.get(refs.branch);
  return !claim || (await isAt(tip.commit)) ? tip.commit : undefined;
}

/** Whether a commit is still the branch's last. If the server will not say, it is taken to be. */
export async function isStillTip(tip: Tip, commit: string): Promise<boolean> {
  return (await readTip(tip).catch(() => commit)) === commit;
}

async function readTip({ git, siteBranch }: Tip): Promise<string | undefined> {
  const ref = refsOf(siteBranch).branch;
  return (await listRefs(git, [ref])).get(ref);
}

function refsOf({ branch }: SiteBranch): { branch: string; claim: string } {
  return { branch: `refs/heads/${branch}`, claim: `refs/md-publish/${branch}` };
}
