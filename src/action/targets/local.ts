import type { Outcome } from '../../pipeline/types.ts';
import type { SiteReader } from '../../files/types.ts';
import { uploadArtifact } from '../../publish/artifact.ts';
import { countOf } from '../../report/text.ts';
import type { Builder } from '../builder.ts';
import type { Job, Result } from '../job.ts';
import { warnOfNewAddress } from '../site-url.ts';

/** The result of a run whose content has problems that stop it. */
export function stopped(outcome: Outcome): Result {
  const { diagnostics } = outcome.report;
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const cause = errors > 0 ? countOf(errors, 'error') : `${countOf(diagnostics.length, 'warning')} under "strict"`;
  return { status: 'checked', outcome, headline: `Found ${cause}. Nothing was written or published.` };
}

/** `12 posts` */
export function postsIn({ report }: Outcome): string {
  return countOf(report.posts.length, 'post');
}

/** Finds every problem and writes nothing. */
export async function check(builder: Builder, branch?: () => Promise<SiteReader>): Promise<Result> {
  const outcome = await builder.check(await builder.plan({ purpose: 'check', branch }));
  if (outcome.failed) return stopped(outcome);
  const warnings = outcome.report.diagnostics.length;
  const found = warnings > 0 ? countOf(warnings, 'warning') : 'no problems';
  return { status: 'checked', outcome, headline: `Checked ${postsIn(outcome)} and found ${found}.` };
}

/** Writes the output folder, and for the `artifact` target uploads it as it is. */
export async function build(job: Job, builder: Builder): Promise<Result> {
  const { inputs, isRerun } = job;
  const outcome = await builder.write(await builder.plan({ purpose: 'build' }));
  if (outcome.failed) return stopped(outcome);
  const { previous } = builder.progress;
  // A preview is often built for an address of its own, with the real site as `previous`.
  if (previous && !inputs.siteUrl) await warnOfNewAddress(job, outcome.site.address.url, previous);
  const result = { status: 'built', outcome, path: outcome.folder } as const;
  if (inputs.target === 'build') return { ...result, headline: `Built ${postsIn(outcome)} into ${inputs.output}.` };

  const { artifactName: name, retentionDays } = inputs;
  const artifactId = await uploadArtifact({ name, files: outcome, retentionDays, isRerun });
  return { ...result, artifactId, headline: `Built ${postsIn(outcome)} and uploaded the artifact "${name}".` };
}
