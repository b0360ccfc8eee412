import type { TextProblem } from '../diagnostics/problem.ts';

/** A single value. Offsets count in the whole file. */
export interface Scalar {
  readonly kind: 'scalar';
  readonly offset: number;
  /** As typed, without quotes or escapes: `1.10` where `value` is 1.1. */
  readonly text: string;
  /** A date is its text. */
  readonly value: string | number | boolean | null;
  /** It is unquoted YAML or the like, so its author never said whether it is a number or text. */
  readonly bare?: boolean;
  /** The YAML comment that follows a bare value on its line. */
  readonly comment?: { readonly offset: number; readonly text: string };
}

export interface List {
  readonly kind: 'list';
  readonly offset: number;
  readonly items: readonly DataTree[];
}

export interface Pair {
  readonly key: string;
  /** The offset of the key. */
  readonly offset: number;
  readonly value: DataTree;
}

export interface Mapping {
  readonly kind: 'map';
  readonly offset: number;
  readonly pairs: readonly Pair[];
}

/** YAML, TOML or JSON, with the place of every key and value. */
export type DataTree = Scalar | List | Mapping;

/** With problems, the tree holds what could still be read. */
export interface Parsed {
  readonly tree: DataTree;
  readonly problems: readonly TextProblem[];
}

/** A scalar that was left empty. */
export function nothingAt(offset: number): Scalar {
  return { kind: 'scalar', offset, text: '', value: null };
}

/** The tree of plain data that no file holds, such as a default. All of it is at one offset. */
export function treeOf(value: unknown, offset = 0): DataTree {
  if (Array.isArray(value)) return { kind: 'list', offset, items: value.map((item) => treeOf(item, offset)) };
  if (value === null || value === undefined) return nothingAt(offset);
  if (typeof value === 'object') {
    const given = Object.entries(value).filter(([, item]) => item !== undefined);
    return { kind: 'map', offset, pairs: given.map(([key, item]) => ({ key, offset, value: treeOf(item, offset) })) };
  }
  const scalar = value as string | number | boolean;
  return { kind: 'scalar', offset, text: String(scalar), value: scalar };
}

/** Whether a value is null or blank, which counts as not given. */
export function isEmpty(tree: DataTree): boolean {
  return tree.kind === 'scalar' && (tree.value === null || tree.text.trim() === '');
}

/** The value under a key, if the tree is a map that has it. */
export function childOf(tree: DataTree, key: string): DataTree | undefined {
  return tree.kind === 'map' ? tree.pairs.find((pair) => pair.key === key)?.value : undefined;
}

/** Plain data of front matter. A bare number that would print differently, such as `1.10` or `0123`, stays text. */
export function dataOf(tree: DataTree): unknown {
  return convert(tree, asTyped);
}

/** `written` keeps keys such as `2024` in their place. Such data cannot be sent to another thread. */
export type KeyOrder = 'any' | 'written';

/** Plain data to reckon with: `9.50` and `1e3` are numbers. Codes such as `0123`, `+3120` and long IDs stay text. */
export function figuresOf(tree: DataTree, keyOrder: KeyOrder): unknown {
  const isDecimal = ({ text, value }: Scalar) => Number.isFinite(value) && /^[-+]?(0|[1-9]\d*)?[.e]/i.test(text);
  const leaf = (scalar: Scalar) => (isDecimal(scalar) ? scalar.value : asTyped(scalar));
  return convert(tree, leaf, keyOrder === 'written' ? inOrder : undefined);
}

function asTyped({ bare, text, value }: Scalar): unknown {
  // Only a number has a sign in its exponent, where `12e45` may be part of a hash.
  const isNumber = String(value) === text || (/e[-+]/i.test(text) && Number.isFinite(value));
  return bare && typeof value === 'number' && !isNumber ? text : value;
}

/** An object lists keys that are whole numbers first and rising, and only a proxy can list them otherwise. */
function inOrder(entries: Entries): object {
  const mapping = Object.fromEntries(entries);
  const keys = entries.map(([key]) => key);
  if (Object.keys(mapping).every((key, index) => key === keys[index])) return mapping;
  return new Proxy(mapping, { ownKeys: (target) => [...new Set([...keys, ...Reflect.ownKeys(target)])] });
}

/** Plain data in which every number is a number, as JSON Schema expects. */
export function jsonOf(tree: DataTree): unknown {
  return convert(tree, ({ value }) => value);
}

type Entries = readonly (readonly [string, unknown])[];

// Unlike assignment, `fromEntries` makes `__proto__` an ordinary key.
function convert(
  tree: DataTree,
  leaf: (scalar: Scalar) => unknown,
  gather: (entries: Entries) => object = Object.fromEntries,
): unknown {
  if (tree.kind === 'scalar') return leaf(tree);
  if (tree.kind === 'list') return tree.items.map((item) => convert(item, leaf, gather));
  return gather(tree.pairs.map(({ key, value }) => [key, convert(value, leaf, gather)]));
}
