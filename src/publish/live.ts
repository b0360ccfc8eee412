import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SiteReader } from '../files/types.ts';
import { ledgerPath } from '../ledger/format.ts';

/** How a file on the live site compares with ours. */
export type LiveState = 'same' | 'different' | 'absent' | 'unreachable';

const readsAtOnce = 8;

/** Compares a built file with the one that is served. The ledger has a digest of all others, so it stands for the site. */
export async function compareLive(live: SiteReader, folder: string, name = ledgerPath): Promise<LiveState> {
  const ours = fs.readFileSync(path.join(folder, name));
  return live.read(name).then(
    (theirs) => (!theirs ? 'absent' : ours.equals(theirs) ? 'same' : 'different'),
    () => 'unreachable',
  );
}

/** Compares the live site with ours again and again for as long as an older one is served, up to a time. */
export async function waitUntilLive(live: SiteReader, folder: string, seconds: number): Promise<LiveState> {
  const deadline = Date.now() + seconds * 1000;
  for (let pause = 500; ; pause = Math.min(pause * 2, 5000)) {
    const state = await compareLive(live, folder);
    if (state !== 'different' || Date.now() + pause > deadline) return state;
    await sleep(pause);
  }
}

/** The built files that the live site does not serve as they are. */
export async function findOutdated(live: SiteReader, folder: string, names: readonly string[]): Promise<string[]> {
  const outdated: string[] = [];
  for (let start = 0; start < names.length; start += readsAtOnce) {
    const batch = names.slice(start, start + readsAtOnce);
    const results = await Promise.all(batch.map((name) => compareLive(live, folder, name)));
    if (results.every((state) => state === 'unreachable')) return [...outdated, ...names.slice(start)];
    outdated.push(...batch.filter((_, index) => results[index] !== 'same'));
  }
  return outdated;
}
