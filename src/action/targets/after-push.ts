import { openSite, singleTry } from '../../http/readers.ts';
import type { WrittenSite } from '../../pipeline/types.ts';
import { isStillTip, type Tip } from '../../publish/branch.ts';
import { compareLive, waitUntilLive } from '../../publish/live.ts';
import { ensureBuild, type BuildReport } from '../../publish/pages-build.ts';
import { servesBranch, setupStep } from '../../publish/pages-settings.ts';
import type { Job } from '../job.ts';
import { askForSetup, switchPagesOn } from '../pages-setup.ts';
import { isSameAddress } from '../site-url.ts';
import { notifyHub, watchedFeeds } from '../subscribers.ts';

/** A site that the branch now holds. */
export interface Pushed {
  readonly site: WrittenSite;
  /** The branch as it was before. */
  readonly tip: Tip;
  readonly commit: string;
  /** The files that the push changed. Missing where the branch already held this site. */
  readonly written?: readonly string[];
}

const secondsUntilLive = 90;

const sentences: Record<BuildReport['state'], string> = {
  built: 'GitHub Pages has built that commit.',
  building: 'GitHub Pages is still building that commit.',
  errored: 'It is not live: GitHub Pages failed to build that commit.',
  missing: 'GitHub Pages has not started to build that commit.',
  superseded: 'A later commit has taken its place.',
  unknown: 'It goes live when GitHub Pages has built that commit.',
};

/** Sees a pushed site on its way to being live, as far as the token allows, and gives a sentence on how far it got. */
export async function followPush(job: Job, pushed: Pushed): Promise<string> {
  if (!(await checkServing(job, pushed))) {
    await notifyHub(job, pushed.site, changedFeeds(pushed));
    return 'It is live only if a server publishes that branch.';
  }
  const { tip, commit, written } = pushed;
  const build = await ensureBuild({
    repository: job.siteRepo,
    commit,
    followsRunning: written !== undefined,
    timeoutSeconds: job.inputs.timeout,
    isTip: () => isStillTip(tip, commit),
  });
  await explainBuild(job, pushed, build);
  if (build.state !== 'errored') await announce(job, pushed, build);
  return sentences[build.state];
}

/** Says what keeps Pages from serving the branch, and gives whether it is known to serve it. */
async function checkServing(job: Job, { site }: Pushed): Promise<boolean> {
  const { inputs, siteRepo, log } = job;
  const isNew = await switchPagesOn(job, site, inputs.branch);
  const settings = await job.pagesSettings();
  const { url } = site.site.address;
  if (isNew && settings.state === 'on' && settings.url && !isSameAddress(settings.url, url)) {
    log.warn(
      `GitHub Pages serves the site at ${settings.url}, but it was built for ${url}. Unless you set that URL, run the job again.`,
    );
  }
  if (servesBranch(settings, inputs.branch)) return true;

  const step = setupStep(siteRepo, inputs.branch);
  if (settings.state === 'on') {
    const { source } = settings;
    const served = source ? `${source.path} on ${source.branch}` : 'what a workflow deploys';
    log.warn(`The site is pushed but not live: GitHub Pages serves ${served}. ${step}`);
  } else if (settings.state === 'off') {
    log.notice(`The site is pushed but not live: GitHub Pages is switched off. ${step}`);
  } else {
    // With the settings out of sight, only the site itself can show that the step is done.
    const state = await lookAtSite(job, site);
    if (state !== 'absent' && state !== 'unreachable') return false;
    log.info(`The Pages settings cannot be read. If the site does not appear, this is needed once. ${step}`);
  }
  askForSetup(job, inputs.branch);
  return false;
}

async function explainBuild(job: Job, { site, commit, written }: Pushed, build: BuildReport): Promise<void> {
  const { siteRepo, sourceRepo, log } = job;
  const { state, request } = build;
  const runs = `See the "pages build and deployment" runs at ${siteRepo.serverUrl}/${siteRepo.name}/actions.`;
  const grant =
    siteRepo === sourceRepo ? '"pages: write" in the job\'s permissions' : 'a token that may write to Pages';
  const advice =
    request === 'refused'
      ? `With ${grant}, md-publish asks for a build and waits for it.`
      : 'Run the job again to ask for another build.';
  const short = commit.slice(0, 7);
  if (request === 'accepted') log.info(`Asked GitHub Pages to build ${short}.`);

  if (state === 'errored') {
    log.warn(
      `The site is pushed but not live: GitHub Pages failed to build ${short}${build.error ? ` (${build.error})` : ''}. ${runs} ${advice}`,
    );
  } else if (state === 'missing') {
    // Just after a push, a build that Pages starts by itself may not be listed yet.
    if (written && request !== 'accepted') log.info(`No Pages build of ${short} is listed yet. ${advice}`);
    else if ((await lookAtSite(job, site)) !== 'same')
      log.warn(`The site is pushed but not live: GitHub Pages started no build of ${short}. ${advice}`);
  } else if (state === 'unknown') {
    const settings = await job.pagesSettings();
    if (settings.state !== 'on' || settings.status !== 'errored') return;
    log.warn(
      `The last GitHub Pages build${written ? ' before this push' : ''} failed, so the site may not be live. ${runs}`,
    );
  }
}

async function announce(job: Job, pushed: Pushed, { state, request }: BuildReport): Promise<void> {
  const { site, written } = pushed;
  // The run that pushed this site could not get it built, so the hub has yet to see any of it.
  const isRepair = !written && request === 'accepted' && state === 'built';
  const feeds = isRepair ? watchedFeeds(site) : changedFeeds(pushed);
  if (feeds.length === 0) return;
  // A hub that is told before Pages serves the commit would fetch the old feed.
  const seconds = Math.min(secondsUntilLive, job.inputs.timeout);
  await waitUntilLive(openSite(site.site.address.url, job.cwd), site.folder, {
    seconds,
    isDeployed: state === 'built',
  });
  await notifyHub(job, site, feeds);
}

function changedFeeds({ site, written }: Pushed): string[] {
  const changed = new Set(written);
  return watchedFeeds(site).filter((path) => changed.has(path));
}

function lookAtSite({ cwd }: Job, { site, folder }: WrittenSite) {
  return compareLive(openSite(site.address.url, cwd, singleTry), folder);
}
