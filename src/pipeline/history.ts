import type { Config } from '../config/settings.ts';
import { Failure } from '../diagnostics/failure.ts';
import { fileStart, type ReportProblem } from '../diagnostics/problem.ts';
import type { SiteReader } from '../files/types.ts';
import { knownFeeds } from '../generators/feeds.ts';
import { ledgerPath } from '../ledger/format.ts';
import { loadHistory, noHistory } from '../ledger/history.ts';
import type { History } from '../ledger/types.ts';
import type { Address } from '../urls/address.ts';
import type { BuildOptions } from './types.ts';

/** What the last publish left. A build stops where that cannot be read, and a check goes on with a warning. */
export async function openHistory(
  options: BuildOptions,
  address: Address,
  { settings }: Config,
  report: ReportProblem,
): Promise<{ history: History; reader?: SiteReader }> {
  try {
    const reader = await options.previous?.(address.url);
    return { history: await loadHistory({ reader, address, settings, feeds: knownFeeds }), reader };
  } catch (error) {
    if (options.purpose === 'build' || !(error instanceof Failure)) throw error;
    report({
      file: ledgerPath,
      ...fileStart,
      code: 'unreadable-ledger',
      message: error.message,
      hint: error.hint,
    });
    return { history: noHistory };
  }
}
