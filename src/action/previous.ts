import type { SiteReader } from '../files/types.ts';
import { openSite } from '../http/readers.ts';
import { ledgerPath } from '../ledger/format.ts';
import { keepMatcher } from '../publish/tree.ts';
import type { PlanRequest } from './builder.ts';
import type { Job } from './job.ts';

/** Opens the last site: where the input `previous` says, else on the branch if that holds one, else at its address. */
export async function openPrevious(
  { inputs, cwd, log }: Job,
  siteUrl: string,
  { branch: openBranch, live }: Pick<PlanRequest, 'branch' | 'live'>,
): Promise<SiteReader> {
  if (inputs.previous) return openSite(inputs.previous, cwd);
  if (!openBranch) return live?.(siteUrl) ?? openSite(siteUrl, cwd);
  const branch = await openBranch();
  const isKept = keepMatcher(inputs.keep);
  const files = new Set(await branch.list?.());
  if (holdsSite([...files], isKept)) {
    return { ...branch, keeps: (path) => files.has(path) && isKept(path) };
  }
  // GitHub Pages may have built the old site from the source branch, or a workflow may have deployed it.
  return {
    ...openSite(siteUrl, cwd),
    onSkip: (cause) => log.info(`${cause} ${inputs.branch} holds no site either, so this is taken for a new one.`),
  };
}

/** Whether the files of a branch are a site that a publish replaces. */
export function holdsSite(files: readonly string[], isKept: (path: string) => boolean): boolean {
  return files.some((path) => path === ledgerPath || (/\.(html?|xml)$/.test(path) && !isKept(path)));
}
