import type { WrittenSite } from '../../pipeline/types.ts';
import { openSite } from '../../http/readers.ts';
import { waitUntilLive } from '../../publish/live.ts';
import { setupStep } from '../../publish/pages-settings.ts';
import type { Changes } from '../../publish/tree.ts';
import type { Job } from '../job.ts';
import { notifyHub, watchedFeeds } from '../subscribers.ts';

const secondsForPagesBuild = 90;

/** Says what keeps Pages from serving the branch, and gives whether it is known to serve it. */
export async function explainServing({ inputs, siteRepo, log, pagesSettings }: Job): Promise<boolean> {
  const settings = await pagesSettings();
  const step = setupStep(siteRepo, inputs.branch);
  if (settings.state === 'on') {
    const { source } = settings;
    if (source?.branch === inputs.branch && source.path === '/') return true;
    const served = source ? `${source.path} on ${source.branch}` : 'what a workflow deploys';
    log.warn(`The site is pushed but not live: GitHub Pages serves ${served}. ${step}`);
  } else if (settings.state === 'off') {
    log.notice(`The site is pushed but not live: GitHub Pages is switched off. ${step}`);
  } else {
    log.info(`The Pages settings cannot be read. If the site does not appear, this is needed once. ${step}`);
  }
  return false;
}

/** Tells the hub of the feeds that a push changed. */
export async function announce(
  job: Job,
  outcome: WrittenSite,
  changes: Changes,
  { isServed }: { isServed: boolean },
): Promise<void> {
  const written = new Set(changes.written);
  const feeds = watchedFeeds(outcome).filter((path) => written.has(path));
  // A hub that is told before Pages has built the commit would fetch the old feed.
  if (feeds.length > 0 && isServed) {
    const live = openSite(outcome.site.address.url, job.cwd);
    await waitUntilLive(live, outcome.folder, Math.min(secondsForPagesBuild, job.inputs.timeout));
  }
  await notifyHub(job, outcome, feeds);
}
