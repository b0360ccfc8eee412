import path from 'node:path';
import type { Settings } from '../config/settings.ts';
import { Failure } from '../diagnostics/failure.ts';
import { fileStart, type ReportProblem } from '../diagnostics/problem.ts';
import type { SiteReader } from '../files/types.ts';
import { knownFeeds } from '../generators/feeds.ts';
import { ledgerPath } from '../ledger/format.ts';
import { loadHistory, noHistory } from '../ledger/history.ts';
import type { History } from '../ledger/types.ts';
import type { Address } from '../urls/address.ts';
import type { BuildOptions } from './types.ts';
import { readLedger } from '../ledger/read.ts';
import { isOutputFolder } from '../output/folder.ts';

/**
 * What the last publish left. A build stops where that cannot be read, and a check goes on with a warning. A site that
 * is only a guess stops nothing but a blog that another generator has built, which has surely been published.
 */
export async function openHistory(
  options: BuildOptions,
  { address, settings, hasGenerator }: { address: Address; settings: Settings; hasGenerator: boolean },
  report: ReportProblem,
): Promise<{ history: History; reader?: SiteReader }> {
  let reader: SiteReader | undefined;
  const excuse = (error: unknown): undefined => {
    if (!(error instanceof Failure)) throw error;
    if (reader?.onSkip && !hasGenerator) return void reader.onSkip(error.message);
    if (options.purpose === 'build') throw error;
    report({ file: ledgerPath, ...fileStart, code: 'unreadable-ledger', message: error.message, hint: error.hint });
  };

  try {
    reader = await options.previous?.(address.url);
    const history = await loadHistory({ reader, address, settings, feeds: knownFeeds });
    let isDown = false;
    const read: History['read'] = async (file) => {
      try {
        return isDown ? undefined : await history.read(file);
      } catch (error) {
        if (isDown) return undefined;
        excuse(error);
        isDown = true;
      }
    };
    return { history: { ...history, read }, reader };
  } catch (error) {
    excuse(error);
    return { history: noHistory };
  }
}

/**
 * The generator whose rules the last build followed, which has no name if it followed ours. Gives nothing where there
 * was no such build. A build that is told of no earlier publish may still find its own last output.
 */
export async function lastGenerator(options: BuildOptions, history?: History): Promise<{ name?: string } | undefined> {
  if (history?.ledger) return { name: history.ledger.from };
  const output = path.resolve(options.cwd, options.output);
  if (options.previous || !isOutputFolder(output)) return undefined;
  const { openSite } = await import('../http/readers.ts');
  // Nothing is taken from that folder, so one that is damaged is simply replaced.
  const ledger = await readLedger(openSite(output, options.cwd)).catch(() => undefined);
  return ledger && { name: ledger.from };
}
