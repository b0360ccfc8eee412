import fs from 'node:fs';
import path from 'node:path';
import type { Outcome } from '../pipeline/types.ts';
import { isDocumentName } from '../content/names.ts';
import { messageOf } from '../diagnostics/failure.ts';
import { isWithin, relativePath } from '../files/paths.ts';
import { isRefusal } from '../publish/api.ts';
import { upsertComment, listChangedFiles, type ChangedFiles } from '../publish/pull-request.ts';
import { annotate } from '../report/annotations.ts';
import type { ReviewDiagnostic } from '../report/findings.ts';
import { previewMerge } from '../report/merge-preview.ts';
import { formatMove } from '../report/moved.ts';
import { formatSummary, type Summary } from '../report/summary.ts';
import { formatDiagnostics } from '../report/text.ts';
import type { ReportedPost } from '../report/types.ts';
import { findRepositoryRoot } from './checkout.ts';
import type { Job } from './job.ts';

export interface ReviewInput {
  readonly headline: string;
  /** Missing if the run failed before it had read the content. */
  readonly outcome: Outcome | undefined;
  readonly contentFolder: string | undefined;
  readonly newPosts: readonly ReportedPost[];
  readonly changed: ChangedFiles | undefined;
  readonly preview: Summary['preview'];
}

/** GitHub drops a summary of more than 1 MiB, and refuses a comment of more than 65,536 characters. */
const limits = { summary: 1_000_000, comment: 64_000 };

/** Shows how a run ended wherever its author will look: in annotations, the log, the job summary and a comment. */
export async function review(job: Job, input: ReviewInput): Promise<void> {
  const { headline, outcome, contentFolder, newPosts, changed, preview } = input;
  const { event, sourceRepo, log, cwd } = job;
  const root = findRepositoryRoot(job.workspace, contentFolder ?? cwd);
  const diagnostics = outcome?.report.diagnostics ?? [];
  const findings = diagnostics.map((diagnostic): ReviewDiagnostic => {
    const file = relativePath(root, path.resolve(cwd, diagnostic.file));
    return { ...diagnostic, file, isOld: changed !== undefined && !changed.has(file) };
  });
  for (const annotation of annotate(findings, log.room)) log.annotate(annotation);
  if (diagnostics.length > 0) {
    const text = formatDiagnostics(diagnostics, { cwd, colour: false, encoding: outcome?.settings.encoding });
    log.group('The problems with their source lines', text.trimEnd());
  }

  if (outcome?.move) log.info(formatMove(outcome.move));

  // Under a privileged event, GITHUB_SHA is the default branch's and not the one that a check would be pointed at.
  const commit = (event.isPrivileged && event.pullRequest?.head) || event.commit;
  const summary: Summary = {
    headline,
    preview,
    setup: log.setup(),
    remarks: log.remarks.filter((remark) => remark !== headline),
    siteUrl: outcome?.site.address.url,
    findings,
    filesUrl: `${sourceRepo.serverUrl}/${sourceRepo.name}/blob/${commit}/`,
    newPosts,
    move: outcome?.move,
    merge: outcome && event.pullRequest && describeMerge(job, { outcome, root, contentFolder, changed }),
  };
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) fs.appendFileSync(file, formatSummary(summary, limits.summary));
  await comment(job, summary);
}

/** The files of the run's pull request, if it has one and GitHub lists them. */
export async function readChanges({ event, sourceRepo, log }: Job): Promise<ChangedFiles | undefined> {
  if (!event.pullRequest) return undefined;
  try {
    return await listChangedFiles({ repository: sourceRepo, number: event.pullRequest.number });
  } catch (error) {
    const advice = isRefusal(error) ? ' In a private repository, add "pull-requests: read" to the permissions.' : '';
    log.info(`The pull request's files cannot be listed (${messageOf(error)}), so they do not come first.${advice}`);
    return undefined;
  }
}

interface MergeInput {
  readonly outcome: Outcome;
  readonly root: string;
  readonly contentFolder: string | undefined;
  readonly changed: ChangedFiles | undefined;
}

function describeMerge({ cwd }: Job, { outcome, root, contentFolder, changed }: MergeInput): string[] | undefined {
  const { site, newPosts } = outcome;
  if (!contentFolder) return undefined;
  if (!changed) {
    // The ledger still tells which posts are new.
    const changes = new Map(newPosts.map(({ source }) => [source, 'added']));
    return changes.size > 0 ? previewMerge({ site, changes, deleted: [] }) : undefined;
  }
  const changes = new Map([...changed].map(([file, { status }]) => [relativePath(cwd, path.join(root, file)), status]));
  const deleted = [...changes.keys()].filter(
    (source) =>
      changes.get(source) === 'removed' && isDocumentName(source) && isWithin(contentFolder, path.resolve(cwd, source)),
  );
  return previewMerge({ site, changes, deleted });
}

async function comment({ inputs, event, sourceRepo, log }: Job, summary: Summary): Promise<void> {
  if (!inputs.comment || !event.pullRequest) return;
  // Two blogs in one repository each keep a comment of their own.
  const blog = Buffer.from(path.posix.join(inputs.workingDirectory, inputs.content ?? '', '.')).toString('hex');
  const marker = `<!-- md-publish ${blog.slice(-400)} -->`;
  try {
    await upsertComment(
      { repository: sourceRepo, number: event.pullRequest.number },
      marker,
      formatSummary(summary, limits.comment),
    );
  } catch (error) {
    const advice = isRefusal(error)
      ? 'The job needs "pull-requests: write" in its permissions, which a pull request from a fork never gets.'
      : 'The job summary has the same text.';
    log.notice(`The comment could not be written (${messageOf(error)}). ${advice}`);
  }
}
