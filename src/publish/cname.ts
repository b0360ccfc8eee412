import type { SiteReader } from '../files/types.ts';
import { parseAddress } from '../urls/address.ts';

/** The file that holds a branch's custom domain. Pages drops the domain when it builds a branch that lacks it. */
export const cnamePath = 'CNAME';

/** The custom domain in a URL or a `CNAME` file's text. A name under github.io is none. */
export function domainOf(text: string): string | undefined {
  const address = parseAddress(text.trim().split(/\s/)[0]!);
  const host = address && new URL(address.url).host;
  return host?.endsWith('.github.io') ? undefined : host;
}

/** The domain that a branch asks for. */
export async function readBranchDomain(branch: SiteReader | undefined): Promise<string | undefined> {
  return domainOf(new TextDecoder().decode(await branch?.read(cnamePath)));
}
