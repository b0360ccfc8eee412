import { isDistinctive, isSeries, pairsOf } from './likeness.ts';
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
  /** The clues leave a doubt, and this decides it. */
  readonly decide?: (item: Published, record: Recorded) => boolean;
}

/** Hears of a post and a record that may or may not be one, and which way it went. */
export type OnDoubt = (item: Published, record: Recorded, isSame: boolean) => void;

const always = (): boolean => true;
const hasOwnText = ({ text }: Published): boolean => !text || isDistinctive(pairsOf(text()));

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
  { by: ['body', 'day'], decide: (item, record) => !isSeries(item.title, record.title) || hasOwnText(item) },
  { by: ['source'], notWithdrawn: true, decide: always },
  { by: ['url'], notWithdrawn: true, decide: always },
  { by: ['body', 'title', 'day'], ties: true },
  { by: ['body'], amongAll: true, decide: (item, record) => !isSeries(item.title, record.title) && hasOwnText(item) },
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
  onDoubt: OnDoubt,
): Map<Published, Recorded> {
  const matches = new Map<Published, Recorded>();
  const items = new Set(published);
  const free = new Set(records);
  const pair = (item: Published, record: Recorded | undefined, decide?: Step['decide']) => {
    if (!record || !items.has(item) || !free.has(record)) return;
    if (decide && !item.aliases.includes(record.path)) {
      if (isDisowned(item, record)) return;
      const isSame = decide(item, record);
      onDoubt(item, record, isSame);
      if (!isSame) return;
    }
    free.delete(record);
    items.delete(item);
    matches.set(item, record);
  };

  for (const { by, ties, amongAll, notWithdrawn, decide } of steps) {
    if (items.size === 0 || free.size === 0) return matches;
    if (notWithdrawn && from === 'withdrawn') continue;
    const recordsByClue = groupByClue(amongAll ? records : free, by);
    for (const [clue, group] of groupByClue(amongAll ? published : items, by)) {
      const candidates = recordsByClue.get(clue) ?? [];
      if (ties || (group.length === 1 && candidates.length === 1)) {
        group.forEach((item, index) => pair(item, candidates[index], decide));
      }
    }
  }

  const byPath = new Map([...free].map((record) => [record.path, record]));
  for (const item of items) for (const alias of item.aliases) pair(item, byPath.get(alias));
  return matches;
}

/** Where there is a doubt, a front matter id that the record lacks says that this is another post. */
export function isDisowned(item: Published, record: Recorded): boolean {
  return item.givenId !== undefined && item.givenId !== record.givenId;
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
