import { entriesOf } from '../generators/values.ts';

type Schema = Readonly<Record<string, unknown>>;

/** What the placeholders are made from. */
interface Context {
  readonly root: Schema;
  readonly day: string;
  readonly depth: number;
}

const deepest = 8;

/** A placeholder for each key that a JSON Schema requires of front matter: its own suggestion, else a value of its type. */
export function requiredKeys(schema: Schema, day: string): Record<string, unknown> {
  return objectFor(schema, { root: schema, day, depth: 0 });
}

function objectFor(schema: unknown, context: Context): Record<string, unknown> {
  const parts = partsOf(schema, context);
  const names = parts.flatMap(({ required }) => (Array.isArray(required) ? required.map(String) : []));
  return Object.fromEntries(
    names.map((name) => {
      const allOf = parts.map(({ properties }) => asSchema(properties)[name]);
      return [name, valueFor({ allOf }, { ...context, depth: context.depth + 1 })];
    }),
  );
}

function valueFor(given: unknown, context: Context): unknown {
  const schema = Object.assign({}, ...partsOf(given, context)) as Schema;
  const suggested = schema.const ?? schema.default ?? firstOf(schema.examples) ?? firstOf(schema.enum);
  if (suggested !== undefined) return suggested;
  const least = (keyword: string): number => Number(schema[keyword] ?? 0);

  switch ([schema.type].flat().find((type) => type !== 'null')) {
    case 'boolean':
      return false;
    case 'integer':
    case 'number':
      return schema.exclusiveMinimum === undefined ? least('minimum') : least('exclusiveMinimum') + 1;
    case 'object':
      return objectFor(given, context);
    case 'array': {
      const item = valueFor(schema.items, { ...context, depth: context.depth + 1 });
      return Array.from({ length: Math.max(1, least('minItems')) }, (_, index) =>
        item === 'TODO' && index > 0 ? `TODO-${index + 1}` : item,
      ).slice(0, Number(schema.maxItems ?? Infinity));
    }
    default:
      return textFor(schema, context.day);
  }
}

function textFor(schema: Schema, day: string): string {
  const byFormat = new Map([
    ['date', day],
    ['date-time', `${day}T00:00:00Z`],
    ['email', 'name@example.org'],
    ['uri', 'https://example.org/'],
    ['url', 'https://example.org/'],
  ]);
  const filler = 'TODO'.padEnd(Number(schema.minLength ?? 0), '.').slice(0, Number(schema.maxLength ?? Infinity));
  return byFormat.get(String(schema.format)) ?? filler;
}

// The schemas that a value has to meet at once. Of alternatives, the first is taken.
function partsOf(given: unknown, context: Context): Schema[] {
  if (context.depth > deepest) return [];
  const schema = asSchema(given);
  const pointer = typeof schema.$ref === 'string' && schema.$ref.startsWith('#/') ? schema.$ref.slice(2) : undefined;
  const target = pointer?.split('/').reduce<unknown>((value, key) => asSchema(value)[key], context.root);
  const inner = [target, firstOf(schema.anyOf), firstOf(schema.oneOf), schema.allOf].flat().filter(Boolean);
  return [...inner.flatMap((part) => partsOf(part, { ...context, depth: context.depth + 1 })), schema];
}

function asSchema(value: unknown): Schema {
  return Object.fromEntries(entriesOf(value));
}

function firstOf(list: unknown): unknown {
  return Array.isArray(list) ? list[0] : undefined;
}
