import { inBatches, readOldPage } from './history.ts';
import { isDistinctive, isSeries, pairsOf, shareIn, slugIn } from './likeness.ts';
import { isDisowned, type OnDoubt } from './match.ts';
import type { History, Published, Recorded } from './types.ts';

/** With more records left over than this, the blog was replaced and not edited. */
const mostCompared = 200;

/**
 * Pairs what no exact clue could, by comparing each text with the pages of the last site. The ledger holds only a hash
 * of a body, which one changed word defeats.
 */
export async function matchNearly(
  items: readonly Published[],
  records: readonly Recorded[],
  history: History,
  onDoubt: OnDoubt,
): Promise<Map<Published, Recorded>> {
  const matches = new Map<Published, Recorded>();
  if (items.length === 0 || records.length === 0) return matches;
  const pages = await inBatches(records.slice(0, mostCompared), async ({ path }) => {
    const page = await readOldPage(history, path);
    return page && pairsOf(page.text);
  });

  const candidates = items.flatMap((item) => {
    const pairs = pairsOf(item.text?.() ?? '');
    return records.flatMap((record, index) => {
      if (record.kind !== item.kind || isDisowned(item, record)) return [];
      const share = pages[index] && isDistinctive(pairs) ? shareIn(pairs, pages[index]) : undefined;
      const isSame = judge(item, record, share);
      return isSame === undefined ? [] : { item, record, isSame, share: share ?? 0 };
    });
  });

  const taken = new Set<Recorded>();
  candidates.sort((a, b) => Number(b.isSame) - Number(a.isSame) || b.share - a.share);
  for (const { item, record, isSame } of candidates) {
    if (matches.has(item) || taken.has(record)) continue;
    onDoubt(item, record, isSame);
    if (!isSame) continue;
    matches.set(item, record);
    taken.add(record);
  }
  return matches;
}

/** Whether a post is that of a record, given how much of its text the record's page had. Nothing, if they are not alike. */
function judge(item: Published, record: Recorded, share: number | undefined): boolean | undefined {
  const hasTitle = item.title === record.title;
  const hasName = slugIn(item.source) === slugIn(record.source) || slugIn(item.path) === slugIn(record.path);
  if (share === undefined) return hasTitle && hasName ? true : undefined;
  if (share >= 0.8) return !isSeries(item.title, record.title);
  if (share >= 0.5 && (hasTitle || hasName)) return !isSeries(item.title, record.title);
  return hasTitle && hasName ? false : undefined;
}
