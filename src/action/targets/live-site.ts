import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../../diagnostics/failure.ts';
import type { SiteReader } from '../../files/types.ts';
import { openSite, privateSiteHint } from '../../http/readers.ts';
import { ledgerPath } from '../../ledger/format.ts';
import type { Deployments } from '../../publish/deployed.ts';
import { stampOf, type Stamp } from '../../publish/stamp.ts';
import type { Job } from '../job.ts';

/** The live site before a deployment. Its reader always gives the one copy of the ledger that was judged. */
export interface LiveSite {
  readonly reader: SiteReader;
  readonly stamp?: Stamp;
  /** A commit that is deployed, although the copy is from before it. */
  readonly missedCommit?: string;
}

/** Pages sends `max-age=600`. */
const cacheSeconds = 600;
/** A site with no ledger is more often another generator's than a cached 404, so it gets less time. */
const secondsForAbsent = 30;
const longestPause = 10_000;

/** Opens the live site, once its CDN has stopped serving a ledger from before the last deployment. */
export async function openLiveSite(job: Job, url: string, deployments: Deployments): Promise<LiveSite> {
  const { inputs, log } = job;
  const site = openSite(url, job.cwd);
  const settings = await job.pagesSettings();
  if (!inputs.previous && settings.state === 'on' && settings.isPrivate) {
    throw new Failure(
      `The Pages site at ${url} is private, so the ledger of the last publish cannot be read.`,
      privateSiteHint,
    );
  }
  // Tags need not follow each other in history, so it cannot tell which was deployed last.
  const findSince: Deployments['findSince'] =
    inputs.sourceTags.length > 0 ? () => Promise.resolve(undefined) : deployments.findSince;
  const start = Date.now();
  for (let pause = 1000; ; pause = Math.min(pause * 2, longestPause)) {
    const live = await look(site, findSince);
    if (!live.missedCommit || inputs.previous) return live;
    const stale = `${url} still serves the site from before the deployment of ${live.missedCommit.slice(0, 7)}`;
    const waited = (Date.now() - start) / 1000;
    if (!live.stamp && waited >= Math.min(secondsForAbsent, inputs.timeout)) return live;
    if (waited >= cacheSeconds) {
      log.warn(`${stale}, for longer than a cache would. Pages seems to have ignored that deployment.`);
      return live;
    }
    if (waited >= inputs.timeout) {
      throw new Failure(
        `${stale}. Building on its ledger would announce posts twice and lose redirects, so nothing was published.`,
        `Run the job again in ten minutes. To build on that copy, set "previous: ${url}" for one run.`,
      );
    }
    if (pause === 1000) log.info(`${stale}. Waiting for its cache.`);
    await sleep(pause);
  }
}

async function look(site: SiteReader, findSince: Deployments['findSince']): Promise<LiveSite> {
  const ledger = site.read(ledgerPath);
  const reader: SiteReader = { ...site, read: (name) => (name === ledgerPath ? ledger : site.read(name)) };
  // A fault is reported by whoever needs the ledger.
  const bytes = await ledger.catch(() => null);
  if (bytes === null) return { reader };
  const stamp = bytes && stampOf(bytes);
  return bytes && !stamp ? { reader } : { reader, stamp, missedCommit: await findSince(stamp?.commit) };
}
