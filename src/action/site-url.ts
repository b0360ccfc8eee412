import { isIP } from 'node:net';
import type { SiteReader } from '../files/types.ts';
import { answersOnHttps } from '../http/probe.ts';
import { openSite } from '../http/readers.ts';
import { readLedger } from '../ledger/read.ts';
import { domainOf, readBranchDomain } from '../publish/cname.ts';
import { askDefaultAddress } from '../publish/default-url.ts';
import { settingsUrl, type PagesSettings } from '../publish/pages-settings.ts';
import type { Job } from './job.ts';

const setUrl = 'set "url" in the config or the input "site-url"';

/** The site URL where neither the input nor the config gives one. `cname` is the URL from the source's `CNAME`. */
export async function findSiteUrl(
  job: Job,
  cname: string | undefined,
  openBranch: (() => Promise<SiteReader>) | undefined,
): Promise<string> {
  const settings = await job.pagesSettings();
  // A check goes on without a branch that cannot be opened. A publish has opened it before it gets here.
  const branch = async () => openBranch?.().catch(() => undefined);
  const lastUrl = async () => publishedUrl((await branch()) ?? previousFolder(job));
  if (settings.state === 'on' && settings.url) {
    const domain = cname && domainOf(cname);
    if (!domain || domain === settings.domain) return preferHttps(job, settings.url, lastUrl);
    // On a branch the file is the setting, so the push that brings it moves the site.
    if (job.inputs.target === 'branch') return cname;
    if (job.inputs.target === 'pages') {
      job.log.notice(
        `CNAME names ${domain}, but Pages ignores that file in a deployment. Set the domain at ${settingsUrl(job.siteRepo)}.`,
      );
    }
    return preferHttps(job, settings.url, lastUrl);
  }

  const domain = (cname && domainOf(cname)) ?? (await readBranchDomain(await branch()));
  if (domain) return explain(job, settings, `https://${domain}/`, 'from CNAME');
  const { url, seenAt } = await askDefaultAddress(job.siteRepo);
  if (seenAt) return explain(job, settings, await preferHttps(job, seenAt, lastUrl), 'where the site answers');
  const last = settings.state === 'off' ? undefined : await lastUrl();
  return last ? explain(job, settings, last, 'as at the last publish') : explain(job, settings, url);
}

/** Warns when a publish gives the site another address than the last one did. */
export async function warnOfNewAddress({ log }: Job, url: string, published: SiteReader): Promise<void> {
  const last = await publishedUrl(published);
  if (!last || last === url) return;
  log.warn(
    `The site's address changed from ${last} to ${url}. Every link and feed now uses the new one, and feed entries keep their ids. If that is wrong, ${setUrl}.`,
  );
}

/** Whether two site URLs differ in their scheme at most. */
export function isSameAddress(one: string, other: string): boolean {
  return one.replace(/^\w+/, '') === other.replace(/^\w+/, '');
}

/** `basis` is missing where nothing speaks for the URL but that it is GitHub's default. */
function explain({ log, inputs, event }: Job, settings: PagesSettings, url: string, basis?: string): string {
  const taken = `so the site URL is ${url}, ${basis ?? "GitHub's default"}.`;
  if (settings.state !== 'hidden' && settings.state !== 'unreachable') {
    log.info(`The Pages settings give no address, ${taken} If that is wrong, ${setUrl}.`);
    return url;
  }
  const text =
    settings.state === 'hidden'
      ? `The token may not read the Pages settings, ${taken} Add "pages: read" to the job's permissions, or ${setUrl}.`
      : `The Pages settings cannot be read (${settings.cause}), ${taken} If that is wrong, ${setUrl}.`;
  const canPublish = inputs.target !== 'check' && !event.isUnmerged;
  if (!basis && canPublish) log.warn(text);
  else if (settings.state === 'unreachable') log.notice(text);
  else log.info(text);
  return url;
}

/** GitHub gives an `http:` address until "Enforce HTTPS" is on, which behind another CDN it can never be. */
async function preferHttps({ log }: Job, url: string, lastUrl: () => Promise<string | undefined>): Promise<string> {
  const { protocol, hostname } = new URL(url);
  if (protocol === 'https:' || isIP(hostname)) return url;
  const secure = url.replace(/^http:/, 'https:');
  if (hostname.endsWith('.github.io') || (await answersOnHttps(secure))) return secure;
  if ((await lastUrl()) !== secure) return url;
  // One failed request, or a certificate that is on its way, must not turn every link back.
  log.warn(
    `${secure} does not answer now, but stays the site's address. A new domain's certificate can take a day. To use HTTP, ${setUrl}.`,
  );
  return secure;
}

/** A URL in `previous` is an address that the site is leaving, so only a folder tells where it is. */
function previousFolder({ inputs: { previous }, cwd }: Job): SiteReader | undefined {
  return previous && !/^(none$|https?:\/\/)/i.test(previous) ? openSite(previous, cwd) : undefined;
}

/** A ledger that cannot be read is reported by the build. */
async function publishedUrl(reader: SiteReader | undefined): Promise<string | undefined> {
  return reader && (await readLedger(reader).catch(() => undefined))?.site;
}
