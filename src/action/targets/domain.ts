import type { WrittenSite } from '../../pipeline/types.ts';
import type { Tip } from '../../publish/branch.ts';
import { cnamePath, readBranchDomain } from '../../publish/cname.ts';
import { servesBranch, settingsUrl } from '../../publish/pages-settings.ts';
import type { Job } from '../job.ts';

/** The `CNAME` to commit beside the site, so that a domain that was set for another source outlives the switch. */
export async function cnameToAdd(job: Job, site: WrittenSite, tip: Tip): Promise<Map<string, string>> {
  const settings = await job.pagesSettings();
  if (settings.state !== 'on' || !settings.domain || site.paths.includes(cnamePath)) return new Map();
  // On the branch that is served, the file is the setting, and may be newer than what the API says.
  const isSettled = servesBranch(settings, job.inputs.branch)
    ? tip.tree.has(cnamePath)
    : (await readBranchDomain(tip.reader)) === settings.domain;
  return new Map(isSettled ? [] : [[cnamePath, `${settings.domain}\n`]]);
}

/** Warns when Pages has built a branch and yet has not taken the domain that the site is built for. */
export async function warnOfRefusedDomain(job: Job, site: WrittenSite, tip: Tip): Promise<void> {
  const settings = await job.pagesSettings();
  if (settings.state !== 'on' || settings.status !== 'built' || !servesBranch(settings, job.inputs.branch)) return;
  const { host } = new URL(site.site.address.url);
  if (settings.domain === host || !site.paths.includes(cnamePath)) return;
  if ((await readBranchDomain(tip.reader).catch(() => undefined)) !== host) return;
  job.log.warn(
    `An earlier publish brought a CNAME for ${host}, but GitHub Pages has not taken that domain. Another repository may hold it. See ${settingsUrl(job.siteRepo)}.`,
  );
}
