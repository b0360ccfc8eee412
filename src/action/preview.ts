import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Failure, messageOf } from '../diagnostics/failure.ts';
import type { Outcome, Plan } from '../pipeline/types.ts';
import { selectSubjects } from '../preview/select.ts';
import type { Comparison } from '../preview/types.ts';
import { hasArtifactService, uploadSingleFile } from '../publish/artifact.ts';
import type { ChangedFiles } from '../publish/pull-request.ts';
import type { Summary } from '../report/summary.ts';
import type { Builder } from './builder.ts';
import { findRepositoryRoot, readCheckout } from './checkout.ts';
import { comparePullRequest } from './comparison.ts';
import type { Job } from './job.ts';
import { branchOpener } from './targets/branch.ts';

interface Checked {
  readonly outcome: Outcome;
  readonly changed: ChangedFiles | undefined;
}

/** Uploads the preview of a checked pull request, and for `preview: site` writes the site. A fault is only a notice. */
export async function previewPullRequest(
  job: Job,
  builder: Builder,
  checked: Checked,
): Promise<{ preview?: Summary['preview']; path?: string }> {
  const excuse = (start: string) => (error: unknown) =>
    void job.log.notice(`${start} ${messageOf(error)}${error instanceof Failure ? ` ${error.hint}` : ''}`);
  const preview = await uploadPreview(job, builder.progress.plan!, checked).catch(excuse('There is no preview.'));
  if (job.inputs.preview !== 'site' || checked.outcome.failed) return { preview };
  return { preview, path: await writeWholeSite(job, builder).catch(excuse('The site was not written for a preview.')) };
}

async function uploadPreview(job: Job, plan: Plan, { outcome, changed }: Checked): Promise<Summary['preview']> {
  const { event, inputs, sourceRepo, log } = job;
  const skip = (reason: string): undefined => void log.info(`There is no preview, because ${reason}.`);
  if (!hasArtifactService(sourceRepo.serverUrl)) return skip('GitHub Enterprise Server cannot hold one');
  const root = findRepositoryRoot(job.workspace, plan.contentFolder);
  // Under a privileged event, GITHUB_SHA is the default branch's.
  if (event.isPrivileged && event.commit !== event.pullRequest?.head && readCheckout(root)?.commit === event.commit)
    return skip('the job has checked out the default branch and not the pull request');

  const comparison = await comparePullRequest(job, root, changed);
  const { changes, readBase } = comparison ?? compareWithLedger(outcome);
  const selection = selectSubjects(plan, changes);
  if (!selection.affectsSite)
    return skip(comparison ? 'the pull request changes nothing in the site' : 'the changed files are not known');
  const { makePreview } = await import('../preview/make.ts');
  const { html, count } = await makePreview({ plan, outcome, selection, readBase });
  if (count === 0) return skip('none of the changed files has a page that can be shown');

  // The steps and jobs of a run share one set of names. Those that make the same preview then share one file too.
  const hash = createHash('sha256').update(html).digest('hex').slice(0, 10);
  const location = path.join(job.scratch, `preview-${hash}.html`);
  fs.writeFileSync(location, html);
  const id = await uploadSingleFile(location, inputs.previewDays);
  const url = `${sourceRepo.serverUrl}/${sourceRepo.name}/actions/runs/${job.runId}/artifacts/${id}`;
  log.info(`The preview is at ${url}`);
  return { url, count };
}

/** The last publish still tells which posts are new. */
function compareWithLedger({ newPosts }: Outcome): Comparison {
  const changes = new Map(newPosts.map(({ source }) => [source, { status: 'added' } as const]));
  return { changes, readBase: () => Promise.resolve(undefined) };
}

async function writeWholeSite(job: Job, builder: Builder): Promise<string> {
  const branch = job.inputs.target === 'branch' ? branchOpener(job) : undefined;
  const { failed, folder, report } = await builder.write(await builder.plan({ purpose: 'build', branch }));
  if (!failed) return folder;
  const { file, message, hint } =
    report.diagnostics.find(({ severity }) => severity === 'error') ??
    report.diagnostics.find(({ severity }) => severity === 'warning')!;
  throw new Failure(`${file}: ${message}`, hint);
}
