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
  /** The pattern of the tag that would close it. */
  readonly closer: string;
}

/** Handles a tag and answers the offset to go on from, or nothing if it cannot make sense of it. */
export type TagHandler = (tag: Tag) => number | undefined;

export type TagTable = Readonly<Record<string, TagHandler>>;

const argument = /(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`|(\S+))/gs;

/** Splits `a "b c" d="e"` into its arguments. */
export function readArguments(rest: string): Pick<Tag, 'positional' | 'named'> {
  const positional: string[] = [];
  const named: [string, string][] = [];
  for (const [, key, double, single, backtick, bare] of rest.matchAll(argument)) {
    const value = double?.replace(/\\(["\\])/g, '$1') ?? single ?? backtick ?? bare!;
    if (key) named.push([key, value]);
    else positional.push(value);
  }
  return { positional, named: Object.fromEntries(named) };
}
