import fs from 'node:fs';
import { Failure } from '../diagnostics/failure.ts';
import { createBuilder, type Builder } from './builder.ts';
import { chooseTarget } from './choose-target.ts';
import { takeTokens } from './inputs.ts';
import { readJob, type Job, type Result } from './job.ts';
import { createLog, type Log } from './log.ts';
import { newPostsOf, setOutputs } from './outputs.ts';
import { warnOfLoss } from './removal.ts';
import { readChanges, review } from './review.ts';
import { branchOpener, publishToBranch } from './targets/branch.ts';
import { build, check } from './targets/local.ts';

/** Runs the action from the runner's environment. It never throws: a fault is logged and sets the exit code. */
export async function runAction(): Promise<void> {
  const tokens = takeTokens();
  const log = createLog([tokens.token, tokens.sourceToken]);
  try {
    const job = readJob(process.env, tokens, log);
    const builder = createBuilder(job);
    const result = await reachTarget(job, builder).catch((error: unknown) => fail(log, error));
    const outcome = result?.outcome ?? builder.progress.outcome;
    const headline = result?.headline ?? 'The run failed.';

    if (result?.status === 'checked' && !result.outcome.failed) warnOfLoss(job, result.outcome);
    const contentFolder = builder.progress.plan?.contentFolder;
    const changed = outcome && (await readChanges(job));
    const { preview, path } =
      result && job.event.pullRequest && job.inputs.preview !== 'false'
        ? await (await import('./preview.ts')).previewPullRequest(job, builder, { outcome: result.outcome, changed })
        : {};
    setOutputs(job, outcome, result && { path, ...result }, preview?.url);
    await review(job, { headline, outcome, contentFolder, newPosts: newPostsOf(result), changed, preview });
    // Errors in the content have their own annotations, which core.setFailed would add to.
    if (outcome?.failed && !outcome.report.diagnostics.some(({ severity }) => severity === 'error'))
      log.error(headline);
    else log.info(headline);
    if (outcome?.failed) process.exitCode = 1;
    // The runner empties its temporary folder too, so a file that Windows still holds is no fault.
    await fs.promises.rm(job.scratch, { recursive: true, force: true }).catch(() => undefined);
  } catch (error) {
    fail(log, error);
  }
}

async function reachTarget(job: Job, builder: Builder): Promise<Result> {
  const choice = await chooseTarget(job);
  switch (choice.target) {
    case 'check':
      return check(builder, job.inputs.target === 'branch' ? branchOpener(job) : undefined).finally(choice.explain);
    case 'build':
    case 'artifact':
      return build(job, builder);
    case 'branch':
      return publishToBranch(job, builder, choice.source);
    case 'pages':
      return (await import('./targets/pages.ts')).publishToPages(job, builder, choice.source);
  }
}

function fail(log: Log, error: unknown): undefined {
  process.exitCode = 1;
  if (error instanceof Failure) log.error(`${error.message} ${error.hint}`);
  else log.error(`md-publish stopped on an unexpected fault.\n${error instanceof Error ? error.stack : String(error)}`);
  return undefined;
}
