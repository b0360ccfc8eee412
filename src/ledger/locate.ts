import { type Address, decodePath } from '../urls/address.ts';

/**
 * Makes a function that gives the site path of a link in the old site, which may have had another domain or base path.
 * `homes` are links that may be that of its home page.
 */
export function createLocator(
  address: Address,
  homes: readonly (string | undefined)[],
): (link: string) => string | undefined {
  const urls = homes.flatMap((home) =>
    home && URL.canParse(home, address.url) ? new URL(home, address.url).href : [],
  );
  const bases = [address.url, ...urls].map((url) => plainly(url.replace(/(\/index\.html|\/)?$/, '/')));
  const home = urls[0] ?? address.url;
  return (link) => {
    if (!URL.canParse(link, home)) return undefined;
    const { host, pathname, search } = new URL(link, home);
    const whole = plainly(host + pathname.replace(/\/{2,}/g, '/'));
    const base = bases.find((candidate) => `${whole}/`.startsWith(candidate));
    return base && !search ? decodePath(whole.slice(base.length)).normalize('NFC') : undefined;
  };
}

function plainly(url: string): string {
  return url.replace(/^(https?:\/\/)?(www\.)?/, '');
}
