import type { SiteReader } from '../files/types.ts';
import { defaultSiteUrl } from '../publish/pages-settings.ts';
import { parseAddress } from '../urls/address.ts';
import type { Job } from './job.ts';

/** The site URL where neither the input nor the config gives one: from Pages, a `CNAME` file or the repository's name. */
export async function findSiteUrl(
  job: Job,
  cname: string | undefined,
  branch: (() => Promise<SiteReader>) | undefined,
): Promise<string> {
  const settings = await job.pagesSettings();
  // github.io always answers over HTTPS, even where the setting that enforces it is off.
  if (settings.state === 'on' && settings.url)
    return settings.url.replace(/^http:(?=\/\/[^/]+\.github\.io(\/|$))/, 'https:');

  const url = cname ?? (await readCname(branch)) ?? defaultSiteUrl(job.siteRepo);
  const advice = `the site URL is taken to be ${url}. If that is wrong, set "url" in the config or the input "site-url".`;
  if (settings.state === 'unreachable')
    job.log.notice(`The Pages settings cannot be read (${settings.cause}), so ${advice}`);
  else job.log.info(`The Pages settings give no address, so ${advice}`);
  return url;
}

async function readCname(branch: (() => Promise<SiteReader>) | undefined): Promise<string | undefined> {
  // A check goes on without a branch that cannot be opened. A publish has opened it before it gets here.
  const reader = await branch?.().catch(() => undefined);
  const [domain = ''] = new TextDecoder()
    .decode(await reader?.read('CNAME'))
    .trim()
    .split(/\s/);
  return parseAddress(domain)?.url;
}
