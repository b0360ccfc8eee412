import type { Span } from '../context.ts';
import type { Scan } from '../extensions/scan.ts';

/** One template tag in a body. */
export interface Tag extends Span {
  readonly scan: Scan;
  readonly name: string;
  /** All that follows the name, as typed. */
  readonly rest: string;
  readonly positional: readonly string[];
  readonly named: Readonly<Record<string, string>>;
  /** The pattern of the tag that would close it, or the empty text if it closes itself. */
  readonly closer: string;
  /** The pattern of the start of a tag that takes the same closing tag. */
  readonly opener: string;
}

/** The offset to go on from, or nothing if a tag made no sense. */
export type Handled = number | undefined | Promise<number | undefined>;

export type TagHandler = (tag: Tag) => Handled;

export type TagTable = Readonly<Record<string, TagHandler>>;

const argument = /(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`|(\S+))/gs;

/** Splits `a "b c" d="e"` into its arguments. A comma after a quoted or named one only separates. */
export function readArguments(rest: string): Pick<Tag, 'positional' | 'named'> {
  const positional: string[] = [];
  const named: [string, string][] = [];
  for (const [, key, double, single, backtick, bare] of rest.matchAll(argument)) {
    const value = double?.replace(/\\(["\\])/g, '$1') ?? single ?? backtick ?? bare!;
    if (key) named.push([key, bare?.replace(/,$/, '') ?? value]);
    else if (bare !== ',') positional.push(value);
  }
  return { positional, named: Object.fromEntries(named) };
}

/** The first of some arguments that has a value. A number is a position. Themes name the same thing differently. */
export function argumentOf({ named, positional }: Tag, ...keys: (string | number)[]): string | undefined {
  return keys.map((key) => (typeof key === 'number' ? positional[key] : named[key])).find((value) => value?.trim());
}

/** The same tag with more named arguments, for a handler that spells its own in another way. */
export function withArguments(tag: Tag, named: Readonly<Record<string, string | undefined>>): Tag {
  const given = Object.entries(named).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return { ...tag, positional: [], named: { ...tag.named, ...Object.fromEntries(given) } };
}

/** A table in which one key may hold several names, with spaces between. */
export function tagTable(rows: TagTable): TagTable {
  return Object.fromEntries(
    Object.entries(rows).flatMap(([names, handler]) => names.split(' ').map((name) => [name, handler])),
  );
}

export function handlerOf(table: TagTable, name: string): TagHandler | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
