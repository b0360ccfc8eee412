import { probe } from '../http/probe.ts';
import { ledgerPath } from '../ledger/format.ts';
import { parseAddress } from '../urls/address.ts';
import type { Repository } from './types.ts';

/** What GitHub's own address for a repository's site tells, where the API tells nothing. */
export interface DefaultAddress {
  readonly url: string;
  /** Where the site is seen to be: at `url`, or at the custom domain that `url` redirects to. */
  readonly seenAt?: string;
}

// As for GitHub's own clients, a server on this machine stands in for github.com.
const publicGitHub = /^(github\.com|(.+\.)?localhost|127\.[\d.]+|)$/;

/** The addresses that GitHub may give a site with no domain of its own. Enterprise Server has two schemes. */
export function defaultSiteUrls({ name, serverUrl }: Pick<Repository, 'name' | 'serverUrl'>): string[] {
  const { protocol, host, hostname } = new URL(serverUrl);
  const [owner = '', repo = ''] = name.split('/');
  const login = owner.toLowerCase();
  const isPublic = publicGitHub.test(hostname);
  const ownersSite = `${login}.${isPublic ? 'github.io' : hostname}`;
  const folder = repo.toLowerCase() === ownersSite ? '' : `${repo}/`;
  if (isPublic) return [`https://${ownersSite}/${folder}`];
  // The first holds with subdomain isolation, and only then does its host exist.
  return [`${protocol}//pages.${host}/${owner}/${folder}`, `${protocol}//${host}/pages/${owner}/${folder}`];
}

/** Asks the default address where the site is. */
export async function askDefaultAddress(repository: Repository): Promise<DefaultAddress> {
  const urls = defaultSiteUrls(repository);
  for (const url of urls) {
    const response = await probe(url + ledgerPath);
    if (!response) continue;
    const { body, location } = response;
    const moved = location?.pathname.endsWith(`/${ledgerPath}`) ? parseAddress(new URL('.', location).href) : undefined;
    return { url, seenAt: body ? url : moved?.url };
  }
  return { url: urls.at(-1)! };
}
