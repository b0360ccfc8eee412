import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../../diagnostics/failure.ts';
import type { SiteReader } from '../../files/types.ts';
import { fetchTip, pushUpdate, sourcesOf, type Tip } from '../../publish/branch.ts';
import { explainGitError, type SiteBranch } from '../../publish/git-faults.ts';
import { createGit } from '../../publish/git.ts';
import { refuseLargeFiles, warnOfSize } from '../../publish/size.ts';
import { findNewer, latestCommit, type SourceBranch } from '../../publish/source-order.ts';
import { compareSite, keepMatcher, type Changes } from '../../publish/tree.ts';
import type { Builder } from '../builder.ts';
import { branchOf } from '../event.ts';
import type { Job, Result } from '../job.ts';
import { refuseMassRemoval } from '../removal.ts';
import { warnOfDrafts } from '../subscribers.ts';
import { announce, explainServing } from './after-push.ts';
import { postsIn, stopped } from './local.ts';

/** Every lost race is another run's success, so this many runs can start together. */
const mostAttempts = 12;

/** Commits the site to its branch. After a lost race it starts again from the new tip and its ledger. */
export async function publishToBranch(job: Job, builder: Builder): Promise<Result> {
  const siteBranch = siteBranchOf(job);
  try {
    const git = await createGit(job.siteRepo, job.scratch);
    const sourceBranch = { git: await createGit(job.sourceRepo, job.scratch), name: branchOf(job.event.ref)! };
    for (let attempt = 1; attempt <= mostAttempts; attempt++) {
      const result = await publishOnTip(job, builder, await fetchTip(git, siteBranch), sourceBranch);
      if (result) return result;
      job.log.info(`Another run moved ${siteBranch.branch} first. Starting again from its commit.`);
      await sleep(Math.random() * 100 * attempt);
    }
  } catch (error) {
    throw explainGitError(error, siteBranch);
  }
  throw new Failure(
    `Other runs moved ${siteBranch.branch} first ${mostAttempts} times, so this one was not published.`,
    'Run the job again, and let one run at a time. Add this to the job:\nconcurrency: publish',
  );
}

/** Opens the branch for reading, the first time that it is asked for. */
export function branchOpener(job: Job): () => Promise<SiteReader> {
  const siteBranch = siteBranchOf(job);
  let reader: Promise<SiteReader> | undefined;
  return () =>
    (reader ??= createGit(job.siteRepo, job.scratch)
      .then(async (git) => (await fetchTip(git, siteBranch)).reader)
      .catch((error: unknown) => {
        throw explainGitError(error, siteBranch);
      }));
}

function siteBranchOf({ siteRepo, sourceRepo, inputs }: Job): SiteBranch {
  return { repository: siteRepo.name, branch: inputs.branch, isOtherRepository: siteRepo !== sourceRepo };
}

/** Gives nothing if another run has moved the branch meanwhile. */
async function publishOnTip(job: Job, builder: Builder, tip: Tip, from: SourceBranch): Promise<Result | undefined> {
  const { inputs, event, log } = job;
  const source = { repository: job.sourceRepo.name, commit: event.commit, run: job.runId };
  const isKept = keepMatcher(inputs.keep);
  const plan = await builder.plan({ purpose: 'build', branch: () => Promise.resolve(tip.reader) });
  if (plan.failed) return stopped(await builder.check(plan));

  const earlier = await sourcesOf(tip);
  const newer = await findNewer(from, source, earlier);
  if (newer) {
    const headline = `Left ${inputs.branch} as it is: it holds the site of ${newer.commit.slice(0, 7)}, and this run is for the older commit ${event.commit.slice(0, 7)}.`;
    log.notice(headline);
    return { status: 'unchanged', outcome: plan, commit: tip.commit, headline };
  }
  await refuseMassRemoval(job, plan, tip.reader);

  const outcome = await builder.write(plan);
  if (outcome.failed) return stopped(outcome);
  const changes = compareSite(outcome, tip.tree, isKept);
  refuseSourceFiles(inputs.branch, changes);
  refuseLargeFiles({ folder: outcome.folder, paths: changes.written });
  const isChanged = changes.written.length + changes.removed.size > 0;
  // With a change, a newer run may be about to answer `unchanged`. Without one, an older run may still be on its way,
  // unless the site already stands for this commit or for the one that it follows.
  const claim = isChanged
    ? ((await latestCommit(from)) ?? event.commit) !== event.commit
    : !earlier.some(({ commit }) => commit === event.commit || commit === event.before);
  const files = isChanged ? { ...changes, folder: outcome.folder } : undefined;
  const commit = await pushUpdate(tip, { source, files, claim });
  if (!commit) return undefined;

  warnOfDrafts(job, outcome);
  const isServed = await explainServing(job);
  const result = { outcome, commit, path: outcome.folder };
  if (!isChanged) return { ...result, status: 'unchanged', headline: `${inputs.branch} already holds this site.` };
  warnOfSize(outcome, log.warn);
  await announce(job, outcome, changes, { isServed });
  const next = isServed
    ? 'It goes live when GitHub Pages has built that commit.'
    : 'It is live only if a server publishes that branch.';
  return {
    ...result,
    status: 'published',
    headline: `Pushed ${postsIn(outcome)} to ${inputs.branch} as ${commit.slice(0, 7)}. ${next}`,
  };
}

/** A branch with workflows is somebody's source, whatever `source-branch` says. */
function refuseSourceFiles(branch: string, { removed }: Changes): void {
  const workflow = [...removed.keys()].find((name) => name.startsWith('.github/workflows/'));
  if (!workflow) return;
  throw new Failure(
    `The branch ${branch} has ${workflow}, so it looks like a source branch. Publishing would delete its files.`,
    'Set "branch" to a branch of its own. If this one is right, add ".github" to the input "keep".',
  );
}
