import path from 'node:path';
import { messageOf } from '../diagnostics/failure.ts';
import { compareTrees, fromWorkingFolder, gitIn, openCommit, type BaseCommit } from '../preview/git-base.ts';
import type { Change, Comparison } from '../preview/types.ts';
import { createGit, type Git } from '../publish/git.ts';
import type { ChangedFile, ChangedFiles } from '../publish/pull-request.ts';
import { fetchFrom } from '../publish/remote.ts';
import { readTree } from '../publish/tree.ts';
import type { Job } from './job.ts';

interface Base extends BaseCommit {
  /** The checkout is made right on top of it. */
  readonly isParent: boolean;
}

/**
 * How the checkout differs from the pull request's base. GitHub's list of files says which, and else git does. The base
 * is fetched only when it is needed, and never into the checkout. Gives nothing if neither can tell.
 */
export async function comparePullRequest(
  job: Job,
  root: string,
  listed: ChangedFiles | undefined,
): Promise<Comparison | undefined> {
  // Naming the repository spares a container job git's refusal of a folder that another user owns.
  const checkout = gitIn(root, '--git-dir', path.join(root, '.git'));
  let opened: Promise<Base | undefined> | undefined;
  const base = () =>
    (opened ??= openBase(job, checkout).catch((error: unknown) => {
      job.log.info(`The base of the pull request cannot be fetched (${messageOf(error)}).`);
      return undefined;
    }));
  const compareCommits = async () => {
    const found = await base();
    // Against any other commit, files would differ that the pull request does not touch.
    return found?.isParent ? compareTrees(found.tree, await readTree(checkout, 'HEAD')) : undefined;
  };
  const changes = listed ? new Map([...listed].map(([file, one]) => [file, changeOf(one)])) : await compareCommits();
  return changes && fromWorkingFolder({ changes, readBase: async (file) => (await base())?.read(file) }, root, job.cwd);
}

function changeOf({ status, formerly }: ChangedFile): Change {
  if (status === 'added' || status === 'copied') return { status: 'added' };
  return status === 'removed' ? { status } : { status: 'changed', formerly };
}

async function openBase({ event, sourceRepo, scratch }: Job, checkout: Git): Promise<Base> {
  // A shallow clone hides a commit's parents from all but its own text.
  const header = String(await checkout.run(['cat-file', 'commit', 'HEAD']).catch(() => '')).split('\n\n')[0]!;
  const parents = [...header.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id);
  // GitHub merges into the newest commit of the base branch, and the event may name an older one.
  const commit = parents.length === 2 && parents[1] === event.pullRequest?.head ? parents[0] : event.baseCommit;
  if (!commit || !/^[\da-f]{40,64}$/.test(commit)) throw new Error('the event does not name it');
  const isParent = commit === parents[0];
  const local = await openCommit(checkout, commit).catch(() => undefined);
  if (local) return { ...local, isParent };
  const git = await createGit(sourceRepo, scratch);
  await fetchFrom(git, [commit], { filter: 'blob:none', depth: 1 });
  return { ...(await openCommit(git, commit)), isParent };
}
