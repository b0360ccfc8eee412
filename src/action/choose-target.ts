import path from 'node:path';
import picomatch from 'picomatch';
import { Failure } from '../diagnostics/failure.ts';
import { askDefaultBranch } from '../publish/default-branch.ts';
import { createGit } from '../publish/git.ts';
import { latestCommit } from '../publish/source-order.ts';
import type { Source } from '../publish/types.ts';
import { findRepositoryRoot, readCheckout } from './checkout.ts';
import { branchOf } from './event.ts';
import type { Job } from './job.ts';

/** What a run does, and for one that publishes, what it publishes from. */
export type Choice =
  | { readonly target: 'check'; readonly explain?: () => void }
  | { readonly target: 'build' | 'artifact' }
  | { readonly target: 'branch' | 'pages'; readonly source: Source };

/** Decides whether this run may reach its target, or is only checked. */
export async function chooseTarget(job: Job): Promise<Choice> {
  const { inputs, event, log } = job;
  const { target } = inputs;
  if (target === 'check') return { target };
  if (event.isUnmerged) {
    refuseSourceAsTarget(job, inputs.sourceBranch ?? event.defaultBranch);
    const reason = `A ${event.name} event may bring changes that are not merged, so the site is only checked.`;
    return { target: 'check', explain: () => log.info(reason) };
  }
  if (target === 'build' || target === 'artifact') return { target };

  const branch = inputs.sourceBranch ?? event.defaultBranch ?? (await findDefaultBranch(job, branchOf(event.ref)));
  refuseSourceAsTarget(job, branch);
  const found = await findSource(job, branch);
  if (found) return { target, source: { ...found, repository: job.sourceRepo.name, run: job.runId } };
  return { target: 'check', explain: () => explainCheck(job, branch) };
}

async function findSource(job: Job, branch: string): Promise<Pick<Source, 'ref' | 'commit'> | undefined> {
  const { inputs, event, workspace, cwd } = job;
  const ref = `refs/heads/${branch}`;
  if ((event.upstreamBranch ?? branch) !== branch) return undefined;
  if (event.ref === ref || isSourceTag(job)) return { ref: event.ref, commit: event.commit };
  if (event.name === 'push') return undefined;

  // A schedule, like most events but a push, carries the default branch's ref whatever the job checks out.
  const checkout = readCheckout(findRepositoryRoot(workspace, path.resolve(cwd, inputs.content ?? '')));
  if (!checkout) return undefined;
  if (checkout.ref === ref) return { ref, commit: checkout.commit };
  if (event.name !== 'schedule' && checkout.commit === event.commit) return undefined;
  const latest = await latestCommit({ git: await createGit(job.sourceRepo, job.scratch), ref });
  return latest === checkout.commit ? { ref, commit: latest } : undefined;
}

/** As in a workflow's own filters, the last glob that matches decides, and one that starts with `!` says no. */
function isSourceTag({ inputs, event }: Job): boolean {
  const tag = tagOf(event.ref);
  const last = tag && inputs.sourceTags.findLast((glob) => picomatch.isMatch(tag, glob.replace(/^!/, '') || '!'));
  return !!last && !last.startsWith('!');
}

function tagOf(ref: string): string | undefined {
  return /^refs\/tags\/(.+)/.exec(ref)?.[1];
}

function explainCheck({ inputs, event, log }: Job, branch: string): void {
  const text = `The site is published only from ${branch}, so ${event.upstreamBranch ?? event.ref} is only checked.`;
  if (event.name === 'schedule') {
    log.warn(
      `${text} A schedule checks out the default branch, so no scheduled post is published. Add this to the checkout step:\nwith:\n  ref: ${branch}`,
    );
  } else if (!tagOf(event.ref)) {
    log.info(text);
  } else {
    // A release that starts this workflow is most likely meant to publish.
    const say = event.name === 'release' && inputs.sourceTags.length === 0 ? log.notice : log.info;
    say(`${text} A tag publishes if it matches the input "source-tags".`);
  }
}

async function findDefaultBranch({ sourceRepo, scratch }: Job, current: string | undefined): Promise<string> {
  const named = await askDefaultBranch(sourceRepo, scratch);
  if (named) return named;
  if (current === 'main' || current === 'master') return current;
  throw new Failure(
    `The default branch of ${sourceRepo.name} cannot be found, so it is unclear whether this run may publish.`,
    'Set the input "source-branch" to the branch that the site is published from.',
  );
}

function refuseSourceAsTarget({ inputs, sourceRepo, siteRepo }: Job, source: string | undefined): void {
  if (inputs.target !== 'branch' || siteRepo !== sourceRepo || inputs.branch !== source) return;
  throw new Failure(
    `The input "branch" names ${source}, which is the source branch. Publishing there would replace the posts with the site.`,
    'Set "branch" to a branch of its own, such as gh-pages.',
  );
}
