import { compareText } from '../diagnostics/order.ts';
import { type Address, urlOf } from '../urls/address.ts';
import { encodeInherited, encodeRecord, ledgerVersion } from './format.ts';
import type { Memory, PublishedFeeds, Recorded } from './types.ts';

export interface LedgerParts {
  readonly address: Address;
  readonly memory: Memory;
  readonly feeds: readonly PublishedFeeds[];
  /** A digest of all other files of the site. */
  readonly digest: string;
  /** The generator whose rules the site follows. */
  readonly from?: string;
}

/** The text of the ledger. Each record has one line, so that a publish makes a short diff. */
export function writeLedger({ address, memory, feeds, digest, from }: LedgerParts): string {
  const recordsOf = (kind: Recorded['kind']) =>
    memory.records.filter((record) => record.kind === kind).map((record) => encodeRecord(record, address));
  const fields = {
    version: ledgerVersion,
    site: address.url,
    digest,
    ...(from && { from }),
    posts: recordsOf('post'),
    pages: recordsOf('page'),
    feeds: feeds
      .toSorted((a, b) => compareText(a.folder, b.folder))
      .map(({ folder, name, paths, podcast }) => ({
        folder: urlOf(address, folder),
        name,
        urls: paths.map((path) => urlOf(address, path)),
        podcast: podcast && { guid: podcast.guid, urls: podcast.paths.map((path) => urlOf(address, path)) },
      })),
    ...encodeInherited(memory.inherited, address),
    withdrawn: memory.withdrawn,
  };
  const lines = Object.entries(fields).map(([key, value]) => `  "${key}": ${layOut(value)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

function layOut(value: unknown): string {
  if (!Array.isArray(value) || value.length === 0) return JSON.stringify(value);
  return `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`;
}
