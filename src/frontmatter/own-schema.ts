import type { TextProblem } from '../diagnostics/problem.ts';
import { compileSchema } from '../formats/json-schema.ts';
import { explainSchemaErrors } from '../formats/schema-problems.ts';
import { truthOf, type JsonSchema } from '../formats/shapes.ts';
import { isEmpty, jsonOf, type Mapping, type Pair, type Scalar, type DataTree } from '../formats/tree.ts';
import { coreMeanings, foldKey, type FieldName } from './fields.ts';
import type { ReadFrontMatter } from './read.ts';

type ListField = 'categories' | 'tags' | 'authors' | 'aliases';

/** The site's own schema for front matter. */
export interface OwnSchema {
  /** The top-level keys that it names. */
  readonly keys: readonly string[];
  readonly check: (tree: Mapping, read: ReadFrontMatter) => TextProblem[];
}

/** Compiles the config's `schema`. It sees front matter as md-publish reads it, under the names that it asks for. */
export async function loadOwnSchema(schema: JsonSchema): Promise<OwnSchema> {
  const validate = await compileSchema(schema);
  const properties = new Map(Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>));
  const keys = [...new Set([...properties.keys(), ...((schema.required ?? []) as string[])])];
  const spellings = new Map(keys.map((key) => [foldKey(key), key]));

  function asRead(tree: Mapping, read: ReadFrontMatter): Mapping {
    const pairs = new Map<string, Pair>();
    for (const pair of tree.pairs) {
      const field = fieldOf(pair.key);
      const key = keys.includes(pair.key)
        ? pair.key
        : (spellings.get(foldKey(pair.key)) ?? spellings.get(field ?? '') ?? pair.key);
      const value = valueAsRead(pair.value, field, properties.get(key) ?? {}, read);
      // An empty key counts as not given, so that `required` catches it.
      if (!isEmpty(value) && (key === pair.key || !pairs.has(key))) pairs.set(key, { ...pair, key, value });
    }
    const { date } = read.frontMatter;
    const fromName = date && spellings.has('date') && !pairs.has('date') && textAt(date.day, tree.offset);
    if (fromName) pairs.set('date', { key: 'date', offset: tree.offset, value: fromName });
    for (const field of ['categories', 'tags', 'authors'] as const) {
      const offset = read.offsets.get(field);
      if (offset === undefined || !spellings.has(field) || pairs.has(field) || read.frontMatter[field].length === 0)
        continue;
      pairs.set(field, { key: field, offset, value: listAsRead(field, read) });
    }
    return { ...tree, pairs: [...pairs.values()] };
  }

  function check(typed: Mapping, read: ReadFrontMatter): TextProblem[] {
    const tree = asRead(typed, read);
    return explainSchemaErrors(validate(jsonOf(tree)), tree).map((problem) => ({
      ...problem,
      code: 'schema-violation',
    }));
  }

  return { keys, check };
}

function fieldOf(key: string): FieldName | undefined {
  const known = coreMeanings(key);
  // `published` and `status` have two meanings each, and so stand for neither.
  return known?.length === 1 || known?.[0]?.rank === 0 ? known[0]!.field : undefined;
}

/** A value in the form that the schema asks for, where md-publish reads it as having that form. */
function valueAsRead(
  value: DataTree,
  field: FieldName | undefined,
  wanted: JsonSchema,
  read: ReadFrontMatter,
): DataTree {
  const meant = field && read.frontMatter[field];
  const wantsList =
    wanted.type === 'array' || Object.keys(wanted).some((keyword) => /items$|^contains$/i.test(keyword));
  const hasMaps = value.kind === 'map' || (value.kind === 'list' && value.items.some(({ kind }) => kind === 'map'));
  if (wantsList && !hasMaps && Array.isArray(meant) && meant.length > 0) return listAsRead(field as ListField, read);
  if (value.kind !== 'scalar' || value.value === null) return value;
  if (wanted.type === 'boolean') return { ...value, value: truthOf(value) ?? value.value };
  if (wanted.format && typeof meant === 'object' && 'iso' in meant) {
    return { ...value, value: wanted.format === 'date' ? meant.day : meant.iso };
  }
  const isText = typeof meant === 'string' || Array.isArray(meant);
  return isText && wanted.type !== 'integer' && wanted.type !== 'number' ? { ...value, value: value.text } : value;
}

function listAsRead(field: ListField, { frontMatter, offsets }: ReadFrontMatter): DataTree {
  const items = frontMatter[field].map((name, index) => textAt(name, offsets.get(`${field}.${index}`)!));
  return { kind: 'list', offset: offsets.get(field)!, items };
}

function textAt(text: string, offset: number): Scalar {
  return { kind: 'scalar', offset, text, value: text };
}
