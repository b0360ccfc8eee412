import type { Published, Recorded } from './types.ts';

type Known = Published | Recorded;

const clues = {
  id: (item: Known) => item.givenId,
  source: (item: Known) => item.source,
  url: (item: Known) => `/${item.path}`,
  body: (item: Known) => item.fingerprint,
  title: (item: Known) => item.title,
  day: (item: Known) => item.day ?? 'undated',
};

export type Clue = keyof typeof clues;

interface Step {
  /** What a post and a record must share. Only one of each may be left that does, unless `ties` is set. */
  readonly by: readonly Clue[];
  /** Those that cannot be told apart are paired in order. */
  readonly ties?: true;
  /** Those already paired count too: a body that several posts have, such as "Coming soon", names none of them. */
  readonly amongAll?: true;
  /** A name that was given up in an earlier publish says nothing about who has it now. */
  readonly notWithdrawn?: true;
}

// The order is id, source, URL, content. The steps between the first two let a post that has plainly moved keep its
// record when another post takes its old name in the same publish.
const steps: readonly Step[] = [
  { by: ['id'] },
  { by: ['source', 'body', 'title', 'day'] },
  { by: ['body', 'title', 'day'] },
  { by: ['source', 'title', 'day'] },
  { by: ['source', 'body'] },
  { by: ['url', 'title', 'day'] },
  { by: ['title', 'day'] },
  { by: ['source', 'title'] },
  { by: ['body', 'title'] },
  { by: ['source', 'day'] },
  { by: ['url', 'day'] },
  { by: ['body', 'day'] },
  { by: ['source'], notWithdrawn: true },
  { by: ['url'], notWithdrawn: true },
  { by: ['body', 'title', 'day'], ties: true },
  { by: ['body'], amongAll: true },
];

/** The value of some clues together, or nothing if one of them is missing. */
export function clueOf(item: Known, by: readonly Clue[]): string | undefined {
  const values = by.map((clue) => clues[clue](item));
  return values.every(Boolean) ? values.join('\n') : undefined;
}

/** Finds the record of each post or page that has one. No record is given twice. */
export function matchRecords(
  published: readonly Published[],
  records: readonly Recorded[],
  from: 'live' | 'withdrawn',
): Map<Published, Recorded> {
  const matches = new Map<Published, Recorded>();
  const items = new Set(published);
  const free = new Set(records);
  const pair = (item: Published, record: Recorded | undefined) => {
    if (!record || !items.has(item) || !free.delete(record)) return;
    items.delete(item);
    matches.set(item, record);
  };

  for (const { by, ties, amongAll, notWithdrawn } of steps) {
    if (items.size === 0 || free.size === 0) return matches;
    if (notWithdrawn && from === 'withdrawn') continue;
    const recordsByClue = groupByClue(amongAll ? records : free, by);
    for (const [clue, group] of groupByClue(amongAll ? published : items, by)) {
      const candidates = recordsByClue.get(clue) ?? [];
      if (ties || (group.length === 1 && candidates.length === 1)) {
        group.forEach((item, index) => pair(item, candidates[index]));
      }
    }
  }

  const byPath = new Map([...free].map((record) => [record.path, record]));
  for (const item of items) for (const alias of item.aliases) pair(item, byPath.get(alias));
  return matches;
}

function groupByClue<Item extends Known>(items: Iterable<Item>, by: readonly Clue[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const clue = clueOf(item, by);
    if (clue === undefined) continue;
    const group = groups.get(clue);
    if (group) group.push(item);
    else groups.set(clue, [item]);
  }
  return groups;
}
