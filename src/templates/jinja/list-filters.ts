import { splitArguments, withNames, type Callable } from './arguments.ts';
import { TemplateError } from './error.ts';
import { runTest } from './tests.ts';
import { attributeOf, follow, isMapping, isMissing, isText, itemsOf, joinValues } from './values.ts';
import { order, plainOf, textOf, truthy } from './values.ts';

/** What an item is sorted, grouped or told apart by. Letter case counts only when asked for, as in Jinja. */
function keyOf(item: unknown, attribute: unknown, caseSensitive: unknown): unknown {
  if (typeof attribute === 'string' && attribute.includes(',')) {
    return attribute.split(',').map((one) => keyOf(item, one.trim(), caseSensitive));
  }
  const key = plainOf(follow(item, attribute));
  return typeof key === 'string' && !truthy(caseSensitive) ? key.toLowerCase() : key;
}

function sort(list: unknown, reverse?: unknown, caseSensitive?: unknown, attribute?: unknown): unknown[] {
  const sign = truthy(reverse) ? -1 : 1;
  return itemsOf(list)
    .map((item) => ({ item, key: keyOf(item, attribute, caseSensitive) }))
    .sort((a, b) => (isMissing(a.key) || isMissing(b.key) ? 1 : sign) * order(a.key, b.key))
    .map(({ item }) => item);
}

/** An item whose attribute is a list, such as `tags`, joins the group of each value in it. */
function groupBy(list: unknown, attribute: unknown, fallback?: unknown, caseSensitive?: unknown): unknown[] {
  const groups = new Map<unknown, [unknown, unknown[]]>();
  for (const item of itemsOf(list)) {
    for (const grouper of [follow(item, attribute) ?? fallback].flat()) {
      const key = keyOf(grouper, undefined, caseSensitive);
      if (!groups.has(key)) groups.set(key, [grouper, []]);
      groups.get(key)![1].push(item);
    }
  }
  const named = [...groups.values()].map((group) => Object.assign(group, { grouper: group[0], list: group[1] }));
  return sort(named, false, caseSensitive, 'grouper');
}

function unique(list: unknown, caseSensitive?: unknown, attribute?: unknown): unknown[] {
  const seen = new Set<unknown>();
  return itemsOf(list).filter((item) => seen.size < seen.add(keyOf(item, attribute, caseSensitive)).size);
}

function choose(list: unknown, wanted: boolean, attribute: unknown, [test = 'truthy', argument]: unknown[]) {
  return itemsOf(list).filter((item) => runTest(test, follow(item, attribute), argument) === wanted);
}

function countOf(value: unknown): number {
  if (Number.isInteger(Number(value)) && Number(value) > 0) return Number(value);
  throw new TemplateError(`A list cannot be split by "${textOf(value)}".`, 'Give a whole number from 1 up.');
}

/** Rows of one length. */
function batch(list: unknown, length: unknown, filler?: unknown): unknown[][] {
  const [items, size] = [itemsOf(list), countOf(length)];
  return Array.from({ length: Math.ceil(items.length / size) }, (_, row) => {
    const found = items.slice(row * size, (row + 1) * size);
    return isMissing(filler) ? found : [...found, ...Array<unknown>(size - found.length).fill(filler)];
  });
}

/** A number of columns, of which the first take what is left over. */
function slice(list: unknown, columns: unknown, filler?: unknown): unknown[][] {
  const [items, count] = [[...itemsOf(list)], countOf(columns)];
  const [size, longer] = [Math.floor(items.length / count), items.length % count];
  return Array.from({ length: count }, (_, column) =>
    column < longer ? items.splice(0, size + 1) : [...items.splice(0, size), ...(isMissing(filler) ? [] : [filler])],
  );
}

const entriesOf = (value: unknown) => (isMapping(value) ? Object.entries(value) : []);
const length = (value: unknown) => itemsOf(value).length;

/** Jinja's filters for lists and mappings. `applyFilter` runs the filter that `map` names. */
export function listFilters(applyFilter: (name: string, ...values: unknown[]) => unknown): Record<string, Callable> {
  return {
    length,
    count: length,
    list: (value) => [...itemsOf(value)],
    first: (value) => itemsOf(value)[0],
    last: (value) => itemsOf(value).at(-1),
    items: entriesOf,
    attr: attributeOf,
    reverse: (value) => (isText(value) ? itemsOf(value).toReversed().join('') : itemsOf(value).toReversed()),
    sort: withNames('reverse case_sensitive attribute', sort),
    batch: withNames('linecount fill_with', batch),
    slice: withNames('slices fill_with', slice),
    groupby: withNames('attribute default case_sensitive', groupBy),
    unique: withNames('case_sensitive attribute', unique),
    min: withNames('case_sensitive attribute', (list, exact, attribute) => sort(list, false, exact, attribute)[0]),
    max: withNames('case_sensitive attribute', (list, exact, attribute) => sort(list, true, exact, attribute)[0]),
    dictsort: withNames('case_sensitive by reverse', (mapping, exact, by, reverse) =>
      sort(entriesOf(mapping), reverse, exact, by === 'value' ? 1 : 0),
    ),
    sum: withNames('attribute start', (list, attribute, start = 0) =>
      itemsOf(list).reduce((total: number, item) => total + Number(follow(item, attribute) ?? 0), Number(start)),
    ),
    join: withNames('d attribute', (list, separator, attribute) =>
      joinValues(
        itemsOf(list).map((item) => follow(item, attribute)),
        separator,
      ),
    ),
    select: (list, ...test) => choose(list, true, undefined, test),
    reject: (list, ...test) => choose(list, false, undefined, test),
    selectattr: (list, attribute, ...test) => choose(list, true, attribute, test),
    rejectattr: (list, attribute, ...test) => choose(list, false, attribute, test),
    map(list, ...values) {
      const { named } = splitArguments(values);
      if ('attribute' in named) return itemsOf(list).map((item) => follow(item, named.attribute) ?? named.default);
      return itemsOf(list).map((item) => applyFilter(textOf(values[0]), item, ...values.slice(1)));
    },
  };
}
