import type { TextProblem } from '../diagnostics/problem.ts';
import { readValue } from '../formats/shapes.ts';
import { isEmpty, type Pair } from '../formats/tree.ts';
import { quote } from '../formats/wording.ts';
import { readDate, type Calendar } from '../dates/read.ts';
import { split, type Located } from './field-shapes.ts';
import { foldKey, meanings, type FieldName, type Meaning } from './fields.ts';
import type { Moment } from '../dates/types.ts';
import type { FrontMatter } from './types.ts';

export interface FrontMatterOptions {
  readonly calendar: Calendar;
  /** `tags: a b` is two tags, and so for `categories`. */
  readonly splitsAtSpaces: boolean;
  readonly report: (problem: TextProblem) => void;
}

export interface ReadFrontMatter {
  readonly frontMatter: FrontMatter;
  /** Where each field was written, and each item of a list (`tags.2`). A date that cannot be read has one too. */
  readonly offsets: ReadonlyMap<string, number>;
}

interface Given extends Meaning {
  readonly pair: Pair;
}

const longestList = 1000;
const listFields = new Set<FieldName>(['authors', 'categories', 'tags', 'aliases']);
const dateFields = new Set<FieldName>(['date', 'updated', 'expires']);
const holdFields = new Set<FieldName>(['draft', 'unlisted']);

/** The maps that may hold keys of ours, and which of them. */
const nestedKeys = new Map<string, (meaning: Meaning) => boolean>([
  ['taxonomies', ({ field }) => listFields.has(field)],
  ['extra', ({ isBorrowed }) => isBorrowed],
  ['params', ({ isBorrowed }) => isBorrowed],
]);

/** Maps the keys of front matter to its fields. */
export function readFrontMatter(
  pairs: readonly Pair[],
  { calendar, splitsAtSpaces, report }: FrontMatterOptions,
): ReadFrontMatter {
  const frontMatter: Record<string, unknown> = {
    authors: [],
    categories: [],
    tags: [],
    aliases: [],
    draft: false,
    unlisted: false,
  };
  const offsets = new Map<string, number>();
  const seen = new Set<string>();

  function addItems({ field, key, pair }: Given, items: readonly Located[]): void {
    const list = frontMatter[field] as string[];
    const isSpaced = splitsAtSpaces && key === field && field !== 'authors' && field !== 'aliases';
    const words = isSpaced && pair.value.kind === 'scalar' && items.length === 1 ? split(items[0]!, /\s+/) : items;
    if (list.length + words.length > longestList) {
      const message = `${quote(pair.key)} has more than ${longestList} items.`;
      return report({ code: 'limit-exceeded', offset: pair.value.offset, message, hint: 'Keep the ones that matter.' });
    }
    for (const { text, offset } of words) {
      const name = text.trim().replace(/\s+/g, ' ').normalize('NFC');
      const identity = `${field} ${field === 'aliases' ? name : name.toLowerCase()}`;
      if (name === '' || seen.has(identity)) continue;
      seen.add(identity);
      offsets.set(`${field}.${list.push(name) - 1}`, offset);
    }
  }

  function dateOf({ text, offset }: Located): Moment | undefined {
    const { moment, problem } = readDate(text, calendar);
    if (problem) report({ ...problem, offset });
    return moment;
  }

  for (const given of meaningsOf(pairs)) {
    const { field, key, shape, pair } = given;
    const isSettled = offsets.has(field);
    // A post is kept back until its `publishDate`, whatever its `date`.
    const isDue = isSettled && key === 'publishDate';
    if (isSettled && !isDue && !listFields.has(field) && !holdFields.has(field)) continue;
    if (given.isBorrowed && isEmpty(pair.value)) continue;
    const value = readValue(shape, pair.value, { key: pair.key, report });
    if (value === undefined || (holdFields.has(field) && !value)) continue;
    if (!isSettled) offsets.set(field, pair.value.offset);
    if (listFields.has(field)) addItems(given, value as Located[]);
    else if (!dateFields.has(field)) frontMatter[field] = value;
    else {
      const moment = dateOf(value as Located);
      if (moment && !isDue) frontMatter[field] = moment;
      else if (moment && moment.instant > ((frontMatter.date as Moment | undefined)?.instant ?? Infinity))
        frontMatter.due = moment;
    }
  }
  if (frontMatter.private) {
    frontMatter.draft = true;
    if (!offsets.has('draft')) offsets.set('draft', offsets.get('private')!);
  }
  return { frontMatter: frontMatter as unknown as FrontMatter, offsets };
}

/** The known keys, nested ones included, the strongest first. */
function meaningsOf(pairs: readonly Pair[]): Given[] {
  const given: Given[] = [];
  for (const pair of pairs) {
    const folded = foldKey(pair.key);
    for (const meaning of meanings.get(folded) ?? []) given.push({ ...meaning, pair });
    const belongs = nestedKeys.get(folded);
    if (!belongs || pair.value.kind !== 'map') continue;
    for (const inner of pair.value.pairs) {
      const meaning = meanings.get(foldKey(inner.key))?.[0];
      if (meaning && belongs(meaning)) given.push({ ...meaning, rank: meaning.rank + 10, pair: inner });
    }
  }
  const isInexact = ({ key, pair }: Given): number => Number(key !== pair.key);
  return given.sort((a, b) => a.rank - b.rank || isInexact(a) - isInexact(b));
}
