import path from 'node:path';
import { getIDToken } from '@actions/core';
import { Failure, messageOf } from '../../diagnostics/failure.ts';
import { openSite } from '../../http/readers.ts';
import { uploadArtifact } from '../../publish/artifact.ts';
import { openDeployments } from '../../publish/deployed.ts';
import { deployArtifact, pagesPermissions, type Deployment } from '../../publish/deployment.ts';
import { compareLive, findOutdated, waitUntilLive, type LiveState } from '../../publish/live.ts';
import { setupStep } from '../../publish/pages-settings.ts';
import { withRetries } from '../../http/retry.ts';
import { warnOfSize } from '../../publish/size.ts';
import { stampLedger } from '../../publish/stamp.ts';
import { writePagesTar } from '../../publish/tar.ts';
import type { SiteFolder, Source } from '../../publish/types.ts';
import type { Builder } from '../builder.ts';
import type { Job, Result } from '../job.ts';
import { askForSetup, switchPagesOn } from '../pages-setup.ts';
import { refuseMassRemoval } from '../removal.ts';
import { isSameAddress, warnOfNewAddress } from '../site-url.ts';
import { notifyHub, warnOfDrafts, watchedFeeds } from '../subscribers.ts';
import { openLiveSite, type LiveSite } from './live-site.ts';
import { postsIn, stopped } from './local.ts';

/** How long the CDN gets to drop the old site, or a 404, once GitHub says that the new one is deployed. */
const secondsForCaches = 60;
const liveStates: Partial<Record<LiveState, string>> = { same: 'live', private: 'private, so it was not read back' };
const signals = ['SIGINT', 'SIGTERM'] as const;

/** Uploads the site and deploys it to GitHub Pages, unless that already serves it or a newer one. */
export async function publishToPages(job: Job, builder: Builder, source: Source): Promise<Result> {
  const deployments = openDeployments(job.sourceRepo, source, job.scratch);
  const opened = new Map<string, LiveSite>();
  const open = async (url: string): Promise<LiveSite> => {
    if (!opened.has(url)) opened.set(url, await openLiveSite(job, url, deployments));
    return opened.get(url)!;
  };
  const planSite = () => builder.plan({ purpose: 'build', live: async (url) => (await open(url)).reader });
  let plan = await planSite();
  // Only a site that is switched on has an address.
  if (!plan.failed && (await switchPagesOn(job, plan))) plan = await planSite();
  if (plan.failed) return stopped(await builder.check(plan));

  const { url } = plan.site.address;
  const live = await open(url);
  let newer: string | undefined;
  const isOutdated = async () => (newer = await deployments.findNewer(live.stamp)) !== undefined;
  const giveWay = (): Result => {
    const headline = `Left the site as it is: the newer commit ${newer?.slice(0, 7)} is deployed, and this run is for the older commit ${source.commit.slice(0, 7)}.`;
    job.log.notice(headline);
    return { status: 'unchanged', outcome: plan, headline };
  };
  if (await isOutdated()) return giveWay();
  await refuseMassRemoval(job, plan, live.reader);
  const { ledger } = plan;
  const outcome = await builder.write({ ...plan, ledger: (digest) => stampLedger(ledger(digest), source) });
  if (outcome.failed) return stopped(outcome);

  const result = { outcome, path: outcome.folder };
  if (!live.missedCommit && (await compareLive(live.reader, outcome.folder)) === 'same') {
    warnOfDrafts(job, outcome);
    return { ...result, status: 'unchanged', headline: 'The live site is already this one.' };
  }
  warnOfSize(outcome, job.log.warn);
  const feeds = await findOutdated(live.reader, outcome.folder, watchedFeeds(outcome));
  const artifactId = await deploy(job, outcome, { commit: source.commit, isOutdated });
  if (artifactId === undefined) return giveWay();

  await warnOfNewAddress(job, url, live.reader);
  const seconds = Math.min(secondsForCaches, job.inputs.timeout);
  const state = await waitUntilLive(openSite(url, job.cwd), outcome.folder, { seconds, isDeployed: true });
  await explainLiveState(job, state, url);
  warnOfDrafts(job, outcome);
  await notifyHub(job, outcome, feeds);
  const headline = `Deployed ${postsIn(outcome)} to GitHub Pages. The site is ${liveStates[state] ?? 'not yet seen to be live'}.`;
  return { ...result, status: 'published', artifactId, headline };
}

/** Gives the artifact's id, or nothing if a newer commit was deployed meanwhile. */
async function deploy(
  job: Job,
  site: SiteFolder,
  version: Pick<Deployment, 'commit' | 'isOutdated'>,
): Promise<number | undefined> {
  const { inputs, sourceRepo, log, scratch, isRerun } = job;
  if (!process.env.ACTIONS_ID_TOKEN_REQUEST_URL || !process.env.ACTIONS_ID_TOKEN_REQUEST_TOKEN) {
    throw new Failure('The job may not ask for the identity token that a Pages deployment needs.', pagesPermissions);
  }
  const settings = await job.pagesSettings();
  if (settings.state === 'off' || (settings.state === 'on' && settings.source)) askForSetup(job);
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
    const isDeployed = await deployArtifact({
      ...version,
      repository: sourceRepo,
      artifactId,
      oidcToken,
      timeoutSeconds: inputs.timeout,
      cancelled: run.signal,
      onStatus: (status) => log.info(`Deployment status: ${status}`),
    });
    return isDeployed ? artifactId : undefined;
  } finally {
    for (const signal of signals) process.off(signal, stop);
  }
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

async function explainLiveState({ log, pagesSettings }: Job, state: LiveState, url: string): Promise<void> {
  if (state === 'same' || state === 'private') return;
  const settings = await pagesSettings();
  if (state === 'different') {
    log.warn(
      `GitHub reports success, but ${url} still serves the old site. A cache can take ten minutes. If the site stays old, push a new commit: Pages can ignore a second deployment of the same one.`,
    );
  } else if (state === 'absent' && settings.state === 'on' && settings.url && isSameAddress(settings.url, url)) {
    log.info(`${url} still answers 404. GitHub's CDN can keep that answer for ten minutes.`);
  } else {
    log.warn(
      `GitHub reports success, but the new site cannot be read at ${url}. If that address is wrong, set "url" in the config or the input "site-url".`,
    );
  }
}
