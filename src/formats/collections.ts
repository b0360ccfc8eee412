import { withinTypos } from '../diagnostics/suggest.ts';
import { readValue, refuse, type Reading, type Shape } from './shapes.ts';
import { isEmpty, type Pair, type DataTree } from './tree.ts';
import { either, quote } from './wording.ts';

/** A shape for each property of a type. */
export type Shapes<T> = { readonly [Key in keyof T]-?: Shape<NonNullable<T[Key]>> };

const mapHint = 'Write each as `key: value` on an indented line of its own.';

/** A list, for which one item may stand. */
export function listOf<T>(item: Shape<T>, expects = 'a list'): Shape<T[]> {
  return {
    expects,
    schema: { anyOf: [{ type: 'array', items: item.schema }, item.schema] },
    read: (tree, reading) =>
      (tree.kind === 'list' ? tree.items : [tree])
        .map((each) => readValue(item, each, reading))
        .filter((value) => value !== undefined),
  };
}

/** A map whose keys are the user's to choose, as its entries. An empty value is `whenEmpty`, or else a mistake. */
export function entriesOf<Key, Value>(key: Shape<Key>, value: Shape<Value>, whenEmpty?: Value): Shape<[Key, Value][]> {
  const values = whenEmpty === undefined ? value.schema : { anyOf: [value.schema, { type: 'null' }] };
  const entryOf = (pair: Pair, reading: Reading): [Key, Value][] => {
    const name = key.read({ kind: 'scalar', offset: pair.offset, text: pair.key, value: pair.key }, reading);
    const inner = below(reading, pair.key);
    const read = isEmpty(pair.value)
      ? (whenEmpty ?? refuse(pair.value, inner, value.expects, 'Give it a value, or remove the line.'))
      : value.read(pair.value, inner);
    return name === undefined || read === undefined ? [] : [[name, read]];
  };
  return {
    expects: 'a map',
    schema: {
      type: 'object',
      additionalProperties: values,
      ...('enum' in key.schema && { propertyNames: key.schema }),
    },
    read: (tree, reading) =>
      tree.kind === 'map'
        ? tree.pairs.flatMap((pair) => entryOf(pair, reading))
        : refuse(tree, reading, 'a set of keys and values', mapHint),
  };
}

export interface RecordOptions<Needed> {
  readonly required?: readonly Needed[];
  /** Keys that people bring from elsewhere, in lower case and without `-` or `_`, each with the key to suggest. */
  readonly mistaken?: Readonly<Record<string, string>>;
}

/** A map with fixed keys, which are the kebab-case of the properties of its type. Any other key is a mistake. */
export function recordOf<T, Needed extends keyof T & string = never>(
  shapes: Shapes<T>,
  { required = [], mistaken = {} }: RecordOptions<Needed> = {},
): Shape<Partial<T> & Required<Pick<T, Needed>>> {
  const properties = new Map(Object.keys(shapes).map((property) => [kebabCase(property), property as keyof T]));
  const keys = Object.fromEntries([...properties].map(([key, property]) => [key, shapes[property] as Shape<unknown>]));

  function read(tree: DataTree, reading: Reading): (Partial<T> & Required<Pick<T, Needed>>) | undefined {
    if (tree.kind !== 'map') return refuse(tree, reading, 'a set of keys and values', mapHint);
    const record: Partial<Record<keyof T, unknown>> = {};
    let isSound = true;
    for (const pair of tree.pairs) {
      const property = properties.get(pair.key);
      if (property === undefined) reportUnknown(pair, keys, mistaken, reading);
      const value = property && readValue(keys[pair.key]!, pair.value, below(reading, pair.key));
      if (property && value !== undefined) record[property] = value;
      else if (!property || !isEmpty(pair.value)) isSound = false;
    }
    const missing = required.find((property) => record[property] === undefined);
    if (missing === undefined) return record as Partial<T> & Required<Pick<T, Needed>>;
    const message = `This part of ${quote(reading.key)} has no "${kebabCase(missing)}".`;
    const hint = `Give it ${required.map(kebabCase).join(' and ')}.`;
    if (isSound) reading.report({ offset: tree.offset, message, hint });
    return undefined;
  }

  const schemas = Object.entries(keys).map(([key, { schema }]) => [key, schema] as const);
  const schema = { type: 'object', properties: Object.fromEntries(schemas), additionalProperties: false };
  return {
    expects: 'a map',
    schema: required.length > 0 ? { ...schema, required: required.map(kebabCase) } : schema,
    keys,
    read,
  };
}

/** A value that may be written in several ways, of which `pick` chooses one by its look. */
export function choice<T>(expects: string, ways: readonly Shape<T>[], pick: (tree: DataTree) => Shape<T>): Shape<T> {
  return {
    expects,
    schema: { anyOf: ways.map(({ schema }) => schema) },
    read: (tree, reading) => pick(tree).read(tree, reading),
  };
}

/** `pageSize` as `page-size`. */
export function kebabCase(property: string): string {
  return property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function below({ key, report }: Reading, child: string): Reading {
  return { key: key ? `${key}.${child}` : child, report };
}

function reportUnknown(
  { key, offset }: Pair,
  keys: Readonly<Record<string, Shape<unknown>>>,
  mistaken: Readonly<Record<string, string>>,
  reading: Reading,
): void {
  const fold = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');
  const names = Object.keys(keys);
  const typed = fold(key);
  const close = withinTypos(typed, names.map(fold), typed.length > 5 ? 2 : 1);
  const meant = Object.hasOwn(mistaken, typed) ? mistaken[typed] : names.find((name) => fold(name) === close);
  const parent = names.find((name) => Object.hasOwn(keys[name]!.keys ?? {}, key));
  let hint =
    names.length > 12 ? 'Remove it. Values of your own for templates go under "params".' : `Use ${either(names)}.`;
  if (parent) hint = `Indent it under "${parent}".`;
  else if (meant) hint = `Did you mean "${meant}"?`;
  reading.report({
    offset,
    message: `${reading.key ? quote(reading.key) : 'The config'} has no key ${quote(key)}.`,
    hint,
  });
}
