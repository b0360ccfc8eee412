import path from 'node:path';
import { planBuild } from '../pipeline/plan.ts';
import type { BuildOptions, Outcome, Plan, WrittenSite } from '../pipeline/types.ts';
import { writeSite } from '../pipeline/write.ts';
import { checkSite } from '../pipeline/check.ts';
import { restoreOutput } from '../output/folder.ts';
import type { SiteReader } from '../files/types.ts';
import type { Job } from './job.ts';
import { findSiteUrl } from './site-url.ts';
import { logProgress } from './progress.ts';
import { describeLap, Stopwatch } from '../pipeline/stopwatch.ts';
import { openPrevious } from './previous.ts';

export interface PlanRequest {
  readonly purpose: BuildOptions['purpose'];
  /** Opens the branch that holds the site. Without it, the last publish is read from the live site. */
  readonly branch?: () => Promise<SiteReader>;
  /** Opens the live site, where that takes more care than asking for its files. */
  readonly live?: (siteUrl: string) => Promise<SiteReader>;
}

/** The core, set up for a job. It remembers how far it got, so that a run that throws still reports its problems. */
export interface Builder {
  readonly plan: (request: PlanRequest) => Promise<Plan>;
  readonly check: (plan: Plan) => Promise<Outcome>;
  readonly write: (plan: Plan) => Promise<WrittenSite>;
  readonly progress: { plan?: Plan; outcome?: Outcome; previous?: SiteReader };
}

/** Makes a builder whose later plans reuse the work of earlier ones. */
export function createBuilder(job: Job): Builder {
  const { inputs, event, cwd } = job;
  const cache = new Map<string, unknown>();
  const progress: Builder['progress'] = {};

  async function plan({ purpose, branch, live }: PlanRequest): Promise<Plan> {
    if (purpose === 'build') restoreOutput(path.resolve(cwd, inputs.output));
    const previous = async (siteUrl: string) =>
      (progress.previous = await openPrevious(job, siteUrl, { branch, live }));
    const planned = await planBuild({
      cwd,
      content: inputs.content,
      output: inputs.output,
      config: inputs.config,
      siteUrl: inputs.siteUrl,
      findSiteUrl: (cname) => findSiteUrl(job, cname, branch),
      strict: inputs.strict,
      drafts: inputs.drafts,
      // Read for each plan, so that a run that lost a race does not withdraw a post that came due for the winner.
      now: Date.now(),
      previous: inputs.previous?.toLowerCase() === 'none' ? undefined : previous,
      purpose,
      userCode: event.isPrivileged ? 'refuse' : 'run',
      cache,
      onDetect: progress.plan ? undefined : job.log.info,
      onProgress: logProgress(job.log.info),
      // The runner sets this for a run with debug logging.
      stopwatch: process.env.RUNNER_DEBUG === '1' ? new Stopwatch((lap) => job.log.info(describeLap(lap))) : undefined,
    });
    return (progress.outcome = progress.plan = planned);
  }

  return {
    plan,
    check: async (planned) => (progress.outcome = await checkSite(planned)),
    write: async (planned) => (progress.outcome = await writeSite(planned)),
    progress,
  };
}
