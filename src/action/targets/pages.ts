import path from 'node:path';
import { getIDToken } from '@actions/core';
import { Failure, messageOf } from '../../diagnostics/failure.ts';
import { openSite } from '../../http/readers.ts';
import { uploadArtifact } from '../../publish/artifact.ts';
import { deployArtifact, pagesPermissions } from '../../publish/deployment.ts';
import { compareLive, findOutdated, waitUntilLive, type LiveState } from '../../publish/live.ts';
import { setupStep } from '../../publish/pages-settings.ts';
import { withRetries } from '../../http/retry.ts';
import { warnOfSize } from '../../publish/size.ts';
import { writePagesTar } from '../../publish/tar.ts';
import type { SiteFolder } from '../../publish/types.ts';
import type { Builder } from '../builder.ts';
import type { Job, Result } from '../job.ts';
import { refuseMassRemoval } from '../removal.ts';
import { notifyHub, warnOfDrafts, watchedFeeds } from '../subscribers.ts';
import { postsIn, stopped } from './local.ts';

const secondsForCaches = 8;
const signals = ['SIGINT', 'SIGTERM'] as const;

/** Uploads the site and deploys it to GitHub Pages, unless that already serves it. */
export async function publishToPages(job: Job, builder: Builder): Promise<Result> {
  const plan = await builder.plan({ purpose: 'build' });
  if (plan.failed) return stopped(await builder.check(plan));
  const { url } = plan.site.address;
  const live = openSite(url, job.cwd);
  await refuseMassRemoval(job, plan, live);
  const outcome = await builder.write(plan);
  if (outcome.failed) return stopped(outcome);

  const result = { outcome, path: outcome.folder };
  if ((await compareLive(live, outcome.folder)) === 'same') {
    warnOfDrafts(job, outcome);
    return { ...result, status: 'unchanged', headline: 'The live site is already this one.' };
  }
  warnOfSize(outcome, job.log.warn);
  const feeds = await findOutdated(live, outcome.folder, watchedFeeds(outcome));
  const artifactId = await deploy(job, outcome);

  const state = await waitUntilLive(live, outcome.folder, Math.min(secondsForCaches, job.inputs.timeout));
  explainLiveState(job, state, url);
  warnOfDrafts(job, outcome);
  await notifyHub(job, outcome, feeds);
  const headline = `Deployed ${postsIn(outcome)} to GitHub Pages. The site is ${state === 'same' ? 'live' : 'not yet seen to be live'}.`;
  return { ...result, status: 'published', artifactId, headline };
}

async function deploy(job: Job, site: SiteFolder): Promise<number> {
  const { inputs, event, sourceRepo, log, scratch, isRerun } = job;
  if (!process.env.ACTIONS_ID_TOKEN_REQUEST_URL || !process.env.ACTIONS_ID_TOKEN_REQUEST_TOKEN) {
    throw new Failure('The job may not ask for the identity token that a Pages deployment needs.', pagesPermissions);
  }
  const settings = await job.pagesSettings();
  if (settings.state === 'on' && settings.source) {
    log.warn(
      `GitHub Pages is set to serve ${settings.source.branch}, which can block or replace this deployment. ${setupStep(sourceRepo)}`,
    );
  }

  const files = { folder: scratch, paths: ['artifact.tar'] };
  await writePagesTar(site, path.join(scratch, 'artifact.tar'));
  const artifactId = await uploadArtifact({
    name: inputs.artifactName,
    files,
    retentionDays: inputs.retentionDays,
    isRerun,
  });
  // The token is short-lived, so it is asked for after the upload.
  const oidcToken = await readIdentityToken();

  const run = new AbortController();
  const stop = (): void => run.abort();
  for (const signal of signals) process.on(signal, stop);
  try {
    await deployArtifact({
      repository: sourceRepo,
      artifactId,
      commit: event.commit,
      oidcToken,
      timeoutSeconds: inputs.timeout,
      cancelled: run.signal,
      onStatus: (status) => log.info(`Deployment status: ${status}`),
    });
  } finally {
    for (const signal of signals) process.off(signal, stop);
  }
  return artifactId;
}

async function readIdentityToken(): Promise<string> {
  const isRefusal = (error: unknown): boolean => /Error Code : 40[13]/.test(messageOf(error));
  try {
    return await withRetries({ attempts: 4, shouldRetry: (error) => !isRefusal(error) }, () => getIDToken());
  } catch (cause) {
    const message = `GitHub gave no identity token for the deployment. ${messageOf(cause).replace(/\s+/g, ' ')}`;
    throw new Failure(message, isRefusal(cause) ? pagesPermissions : 'Run the job again.', { cause });
  }
}

function explainLiveState({ log }: Job, state: LiveState, url: string): void {
  if (state === 'different') {
    log.warn(
      `GitHub reports success, but ${url} still serves the old site. A cache can take ten minutes. If the site stays old, push a new commit: Pages can ignore a second deployment of the same one.`,
    );
  } else if (state !== 'same') {
    log.warn(
      `GitHub reports success, but the new site cannot be read at ${url}. If that address is wrong, set "url" in the config or the input "site-url".`,
    );
  }
}
