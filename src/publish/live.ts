import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SiteReader } from '../files/types.ts';
import { PrivateSiteError } from '../http/readers.ts';
import { ledgerPath } from '../ledger/format.ts';
import { isSameSite } from './stamp.ts';

/** How a file on the live site compares with ours. */
export type LiveState = 'same' | 'different' | 'absent' | 'private' | 'unreachable';

const readsAtOnce = 8;

/** Compares a built file with the one that is served. The ledger has a digest of all others, so it stands for the site. */
export async function compareLive(live: SiteReader, folder: string, name = ledgerPath): Promise<LiveState> {
  const ours = fs.readFileSync(path.join(folder, name));
  const isSame = name === ledgerPath ? isSameSite : (one: Buffer, other: Uint8Array) => one.equals(other);
  return live.read(name).then(
    (theirs) => (!theirs ? 'absent' : isSame(ours, theirs) ? 'same' : 'different'),
    (error) => (error instanceof PrivateSiteError ? 'private' : 'unreachable'),
  );
}

export interface Wait {
  readonly seconds: number;
  /** GitHub says that the site is deployed, so a 404 may be one that its CDN has kept. */
  readonly isDeployed: boolean;
}

/** Compares the live site with ours again and again for as long as an older one is served, up to a time. */
export async function waitUntilLive(
  live: SiteReader,
  folder: string,
  { seconds, isDeployed }: Wait,
): Promise<LiveState> {
  const deadline = Date.now() + seconds * 1000;
  for (let pause = 500; ; pause = Math.min(pause * 2, 5000)) {
    const state = await compareLive(live, folder);
    const isOld = state === 'different' || (state === 'absent' && isDeployed);
    if (!isOld || Date.now() + pause > deadline) return state;
    await sleep(pause);
  }
}

/** The built files that the live site does not serve as they are. */
export async function findOutdated(live: SiteReader, folder: string, names: readonly string[]): Promise<string[]> {
  const outdated: string[] = [];
  for (let start = 0; start < names.length; start += readsAtOnce) {
    const batch = names.slice(start, start + readsAtOnce);
    const results = await Promise.all(batch.map((name) => compareLive(live, folder, name)));
    if (results.every((state) => state === 'unreachable' || state === 'private'))
      return [...outdated, ...names.slice(start)];
    outdated.push(...batch.filter((_, index) => results[index] !== 'same'));
  }
  return outdated;
}
