import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../../diagnostics/failure.ts';
import type { SiteReader } from '../../files/types.ts';
import { fetchTip, pushUpdate, sourcesOf, type Tip } from '../../publish/branch.ts';
import { explainGitError, type SiteBranch } from '../../publish/git-faults.ts';
import { createGit } from '../../publish/git.ts';
import { refuseLargeFiles, warnOfSize } from '../../publish/size.ts';
import { findNewer, latestCommit, type SourceRef } from '../../publish/source-order.ts';
import { compareSite, keepMatcher, type Changes } from '../../publish/tree.ts';
import type { Source } from '../../publish/types.ts';
import type { Builder } from '../builder.ts';
import type { Job, Result } from '../job.ts';
import { refuseMassRemoval } from '../removal.ts';
import { warnOfNewAddress } from '../site-url.ts';
import { warnOfDrafts } from '../subscribers.ts';
import { followPush } from './after-push.ts';
import { cnameToAdd, warnOfRefusedDomain } from './domain.ts';
import { postsIn, stopped } from './local.ts';

/** Every lost race is another run's success, so this many runs can start together. */
const mostAttempts = 12;

/** Commits the site to its branch. After a lost race it starts again from the new tip and its ledger. */
export async function publishToBranch(job: Job, builder: Builder, source: Source): Promise<Result> {
  const siteBranch = siteBranchOf(job);
  try {
    const git = await createGit(job.siteRepo, job.scratch);
    const from = { ...source, git: await createGit(job.sourceRepo, job.scratch) };
    for (let attempt = 1; attempt <= mostAttempts; attempt++) {
      const result = await publishOnTip(job, builder, await fetchTip(git, siteBranch), from);
      if (result) return result;
      job.log.info(`Another run moved ${siteBranch.branch} first. Starting again from its commit.`);
      await sleep(Math.random() * 100 * attempt);
      // The other commit may be the owner's change of the domain.
      await job.pagesSettings({ refresh: true });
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
async function publishOnTip(
  job: Job,
  builder: Builder,
  tip: Tip,
  source: Source & SourceRef,
): Promise<Result | undefined> {
  const { inputs, event, log } = job;
  const isKept = keepMatcher(inputs.keep);
  const plan = await builder.plan({ purpose: 'build', branch: () => Promise.resolve(tip.reader) });
  if (plan.failed) return stopped(await builder.check(plan));

  const earlier = await sourcesOf(tip);
  const newer = await findNewer(source, source, earlier);
  if (newer) {
    const headline = `Left ${inputs.branch} as it is: it holds the site of ${newer.commit.slice(0, 7)}, and this run is for the older commit ${source.commit.slice(0, 7)}.`;
    log.notice(headline);
    return { status: 'unchanged', outcome: plan, commit: tip.commit, headline };
  }
  await refuseMassRemoval(job, plan, tip.reader);

  const outcome = await builder.write(plan);
  if (outcome.failed) return stopped(outcome);
  const changes = compareSite(outcome, tip.tree, isKept);
  refuseSourceFiles(inputs.branch, changes);
  refuseLargeFiles({ folder: outcome.folder, paths: changes.written });
  const added = await cnameToAdd(job, outcome, tip);
  const isChanged = changes.written.length + changes.removed.size + added.size > 0;
  // With a change, a newer run may be about to answer `unchanged`. Without one, an older run may still be on its way,
  // unless the site already stands for this commit or for the one that it follows.
  const claim = isChanged
    ? ((await latestCommit(source)) ?? source.commit) !== source.commit
    : !earlier.some(({ commit }) => commit === source.commit || commit === event.before);
  const files = isChanged ? { ...changes, added, folder: outcome.folder } : undefined;
  const commit = await pushUpdate(tip, { source, files, claim });
  if (!commit) return undefined;

  await warnOfNewAddress(job, outcome.site.address.url, tip.reader);
  await warnOfRefusedDomain(job, outcome, tip);
  warnOfDrafts(job, outcome);
  if (isChanged) warnOfSize(outcome, log.warn);
  const next = await followPush(job, { site: outcome, tip, commit, written: files?.written });
  const done = isChanged
    ? `Pushed ${postsIn(outcome)} to ${inputs.branch} as`
    : `${inputs.branch} already holds this site in`;
  const headline = `${done} ${commit.slice(0, 7)}. ${next}`;
  return { status: isChanged ? 'published' : 'unchanged', outcome, commit, path: outcome.folder, headline };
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
