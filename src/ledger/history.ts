import type { Settings } from '../config/settings.ts';
import { Failure } from '../diagnostics/failure.ts';
import type { SiteReader } from '../files/types.ts';
import type { KnownFeeds } from '../generators/feeds.ts';
import type { Address } from '../urls/address.ts';
import { fileOf } from '../urls/paths.ts';
import { ledgerPath } from './format.ts';
import { asClause, readLedger, restoreLedger, startAfresh } from './read.ts';
import type { History, OldPage } from './types.ts';

/** The history of a site that was never published. */
export const noHistory: History = { read: () => Promise.resolve(undefined) };

/** Reads what was published before. Whatever cannot be fetched is a `Failure`, never a fresh start. */
export async function loadHistory(options: {
  readonly reader?: SiteReader;
  readonly address: Address;
  readonly settings: Settings;
  readonly feeds: KnownFeeds;
}): Promise<History> {
  const { reader } = options;
  if (!reader) return noHistory;
  const read = (path: string) =>
    reader.read(path).catch((cause: unknown) => {
      throw new Failure(
        `${path} from ${reader.label} cannot be fetched, so the site's addresses and feed entry ids are unknown: ${asClause(cause)}.`,
        `Run again once it can be reached. ${startAfresh}`,
        { cause },
      );
    });
  const ledger = await readLedger(reader);
  if (ledger) return { ledger, read };

  const oldSite = await (await import('./old-site.ts')).readOldSite({ ...options, reader: { ...reader, read } });
  if (oldSite?.isOurs && reader.isBranch) {
    throw new Failure(
      `md-publish built the site on ${reader.label}, but its ledger ${ledgerPath} is gone.`,
      restoreLedger,
    );
  }
  return { oldSite, read };
}

/** The page that the last site had at a site path. */
export async function readOldPage({ read }: History, path: string): Promise<OldPage | undefined> {
  const isBare = !/(^|\/|\.html?)$/.test(path);
  const bytes = isBare
    ? ((await read(`${path}.html`)) ?? (await read(`${path}/index.html`)))
    : await read(fileOf(path));
  return bytes && (await import('./old-page.ts')).parseOldPage(bytes);
}

/** Works through some items a few at a time, which a live site answers far sooner than one by one. */
export async function inBatches<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += 8) {
    results.push(...(await Promise.all(items.slice(start, start + 8).map(work))));
  }
  return results;
}
