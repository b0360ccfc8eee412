import type { Outcome, Plan } from '../pipeline/types.ts';
import { Failure } from '../diagnostics/failure.ts';
import type { SiteReader } from '../files/types.ts';
import { readLedger } from '../ledger/read.ts';
import { formatMove, graveLossOf } from '../report/moved.ts';
import type { Site } from '../site/types.ts';
import type { Job } from './job.ts';
import { keepMatcher } from '../publish/tree.ts';
import { harmlessLine } from '../report/harmless.ts';
import { countOf } from '../report/text.ts';
import { holdsSite } from './previous.ts';

/** What a branch is started with. */
const placeholder = /^(\.|(README|LICENSE|index)(\.md|\.txt)?$)/i;

/** Throws if publishing would break the old site, or remove so many posts that a wrong `content` is the likely cause. */
export async function refuseMassRemoval(job: Job, plan: Plan, published: SiteReader): Promise<void> {
  const { site, move } = plan;
  const { inputs } = job;
  if (inputs.allowRemoval) return;
  const lost = move && graveLossOf(move);
  if (lost) {
    throw new Failure(
      `Publishing would lose ${lost} of the old site (${move.from}), so nothing was published.`,
      `${waysForward(job)}\n${formatMove(move)}`,
    );
  }
  if (published.isBranch) await refuseOtherFiles(job, plan, published);
  if (!inputs.previous && !isMassRemoval(site.memory.before)) return;
  const loss = await measureLoss(site, published, { isRemembered: !inputs.previous });
  if (!isMassRemoval(loss)) return;
  const what =
    loss.removed === loss.posts ? `every post (${loss.posts})` : `${loss.removed} of the ${loss.posts} posts`;
  throw new Failure(
    `Publishing would remove ${what} on the site, so nothing was published.`,
    'Check the input "content". If the posts are meant to go, set "allow-removal: true" for one run.',
  );
}

/** A branch with no page may still serve something, such as a package index. */
async function refuseOtherFiles({ inputs }: Job, plan: Plan, branch: SiteReader): Promise<void> {
  const files = (await branch.list?.()) ?? [];
  const isKept = keepMatcher(inputs.keep);
  if (holdsSite(files, isKept)) return;
  const built = new Set(plan.files.map(({ path }) => path));
  const removed = files.filter((path) => !isKept(path) && !built.has(path) && !placeholder.test(path));
  if (removed.length === 0) return;
  throw new Failure(
    `Publishing would remove ${countOf(removed.length, 'file')} from ${branch.label}, which holds no site, so nothing was published.`,
    `Name what must stay in the input "keep", choose another "branch", or set "allow-removal: true" for one run.\n${removed.slice(0, 10).map(harmlessLine).join('\n')}`,
  );
}

/** Tells the author of a pull request that the publish after its merge would stop. */
export function warnOfLoss(job: Job, { move }: Outcome): void {
  const lost = move && !job.inputs.allowRemoval && graveLossOf(move);
  if (lost)
    job.log.notice(
      `A publish would lose ${lost} of the old site (${move.from}), and so it would stop. ${waysForward(job)}`,
    );
}

function waysForward({ inputs }: Job): string {
  const keep =
    inputs.target === 'branch' ? ', or name the folders that must stay on the branch in the input "keep"' : '';
  return (
    'Check that every post is found. Add an old address to the "aliases" of its post, or that of a feed to "feeds.paths"' +
    `${keep}. If they are meant to go, set "allow-removal: true" for one run.`
  );
}

function isMassRemoval({ posts, removed }: { posts: number; removed: number }): boolean {
  return removed > 0 && (removed === posts || (posts >= 10 && removed > posts / 2));
}

async function measureLoss(site: Site, published: SiteReader, { isRemembered }: { isRemembered: boolean }) {
  // A ledger that cannot be read is what `previous: none` is for.
  const ledger = await readLedger(published).catch(() => undefined);
  const sources = new Set(ledger?.posts.map(({ source }) => source));
  // With a ledger from elsewhere, the site's memory says nothing of what is published, and only the counts compare.
  const { posts, removed } = isRemembered
    ? site.memory.before
    : { posts: sources.size, removed: sources.size - site.posts.length };
  // A post that expires leaves by its author's wish, and often in a scheduled run that nobody watches.
  const expired = site.held.filter(({ hold, file }) => hold === 'expired' && sources.has(file.source));
  return { posts, removed: removed - expired.length };
}
