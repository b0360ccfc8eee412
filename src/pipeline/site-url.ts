import fs from 'node:fs';
import path from 'node:path';
import type { Settings } from '../config/settings.ts';
import { Failure } from '../diagnostics/failure.ts';
import { decodeText } from '../files/decode.ts';
import { parseAddress, type Address } from '../urls/address.ts';
import type { BuildOptions } from './types.ts';
import type { Detected } from '../generators/detect.ts';

/** Where the site is served: as given, else as the config says, else as the caller finds with the help of `CNAME`. */
export async function findAddress(
  options: BuildOptions,
  settings: Settings,
  contentFolder: string,
  moved?: Detected,
): Promise<Address> {
  const copied = (moved?.blog.static ?? []).map(({ folder }) => path.join(moved!.root, folder));
  const folders = [contentFolder, path.join(options.cwd, 'static'), ...copied, options.cwd];
  const url = options.siteUrl ?? settings.url ?? (await options.findSiteUrl(readCname(folders), moved?.blog.url));
  const address = parseAddress(url);
  if (address) return address;
  throw new Failure(
    `The site URL ${JSON.stringify(url)} is not a web address.`,
    'Write it whole, with no "?" or "#": https://example.org/blog/.',
  );
}

function readCname(folders: readonly string[]): string | undefined {
  for (const folder of folders) {
    const location = path.join(folder, 'CNAME');
    if (!fs.lstatSync(location, { throwIfNoEntry: false })?.isFile()) continue;
    const [domain] = decodeText(fs.readFileSync(location)).text.trim().split(/\s/);
    if (domain) return parseAddress(domain)?.url;
  }
  return undefined;
}
