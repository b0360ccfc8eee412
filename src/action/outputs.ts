import fs from 'node:fs';
import path from 'node:path';
import { setOutput } from '@actions/core';
import type { Outcome } from '../pipeline/types.ts';
import { harmlessJson } from '../report/harmless.ts';
import type { ReportedPost } from '../report/types.ts';
import type { Job, Result } from './job.ts';

/** The posts that a later step may announce. */
export function newPostsOf(result: Result | undefined): readonly ReportedPost[] {
  return result?.status === 'published' || result?.status === 'built' ? result.outcome.newPosts : [];
}

/** Writes the JSON report and sets every output. A run that threw has no result, but may have read the content. */
export function setOutputs(
  { temp }: Job,
  outcome: Outcome | undefined,
  result: Result | undefined,
  previewUrl: string | undefined,
): void {
  const report = outcome?.report ?? { posts: [], skipped: [], diagnostics: [] };
  const reportFile = path.join(temp, 'report.json');
  fs.writeFileSync(reportFile, `${harmlessJson(report)}\n`);
  const errors = report.diagnostics.filter(({ severity }) => severity === 'error').length;
  const outputs = {
    status: result?.status,
    url: outcome?.site.address.url,
    path: result?.path,
    commit: result?.commit,
    'artifact-id': result?.artifactId,
    'preview-url': previewUrl,
    posts: report.posts.length,
    errors,
    warnings: report.diagnostics.filter(({ severity }) => severity === 'warning').length,
    'new-posts': JSON.stringify(newPostsOf(result)),
    'next-due': outcome?.nextDue,
    report: reportFile,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? '');
}
