import { Failure } from '../diagnostics/failure.ts';
import { askDefaultBranch } from '../publish/default-branch.ts';
import { branchOf } from './event.ts';
import type { Target } from './inputs.ts';
import type { Job } from './job.ts';

/** Decides whether this run may reach its target, or is only checked. */
export async function chooseTarget(job: Job): Promise<Target> {
  const { inputs, event, log } = job;
  if (inputs.target === 'check') return 'check';
  if (event.isUnmerged) {
    refuseSourceAsTarget(job, inputs.sourceBranch ?? event.defaultBranch);
    log.info(`A ${event.name} event may bring changes that are not merged, so the site is only checked.`);
    return 'check';
  }
  if (inputs.target === 'build' || inputs.target === 'artifact') return inputs.target;

  const current = branchOf(event.ref);
  const source = inputs.sourceBranch ?? event.defaultBranch ?? (await findDefaultBranch(job, current));
  refuseSourceAsTarget(job, source);
  if (current === source && (event.upstreamBranch ?? source) === source) return inputs.target;
  log.info(`The site is published only from ${source}, so ${event.upstreamBranch ?? event.ref} is only checked.`);
  return 'check';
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
