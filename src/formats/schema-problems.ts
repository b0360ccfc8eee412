import type { ErrorObject } from 'ajv';
import type { TextProblem } from '../diagnostics/problem.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { childOf, type DataTree } from './tree.ts';
import { describe, either, quote } from './wording.ts';

type Details = Readonly<Record<string, unknown>>;

const typeNames: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
  null: 'empty',
};

const show = (value: unknown): string => (typeof value === 'string' ? quote(value) : JSON.stringify(value));
const count = (number: unknown, noun: string): string => `${String(number)} ${noun}${number === 1 ? '' : 's'}`;

/** For each keyword, what a value "must" do. */
const demands: Readonly<Record<string, (details: Details) => string>> = {
  type: ({ type }) => `be ${either([type as string].flat().map((name) => typeNames[name] ?? name))}`,
  enum: ({ allowedValues }) => `be ${either((allowedValues as unknown[]).map(show))}`,
  const: ({ allowedValue }) => `be ${show(allowedValue)}`,
  minimum: ({ limit }) => `be at least ${show(limit)}`,
  maximum: ({ limit }) => `be at most ${show(limit)}`,
  exclusiveMinimum: ({ limit }) => `be more than ${show(limit)}`,
  exclusiveMaximum: ({ limit }) => `be less than ${show(limit)}`,
  multipleOf: ({ multipleOf }) => `be a multiple of ${show(multipleOf)}`,
  minLength: ({ limit }) => `have at least ${count(limit, 'character')}`,
  maxLength: ({ limit }) => `have at most ${count(limit, 'character')}`,
  minItems: ({ limit }) => `have at least ${count(limit, 'item')}`,
  maxItems: ({ limit }) => `have at most ${count(limit, 'item')}`,
  minProperties: ({ limit }) => `have at least ${count(limit, 'key')}`,
  maxProperties: ({ limit }) => `have at most ${count(limit, 'key')}`,
  pattern: ({ pattern }) => `match the pattern ${String(pattern)}`,
  format: ({ format }) => `be a valid ${String(format)}`,
  uniqueItems: () => 'have no item twice',
  contains: () => 'have an item of the kind that the schema asks for',
  anyOf: () => 'have one of the forms that the schema allows',
  oneOf: () => 'have exactly one of the forms that the schema allows',
  not: () => 'not have this value',
  propertyNames: ({ propertyName }) => `not have the key ${show(propertyName)}`,
  'false schema': () => 'be left out',
};

/** Puts Ajv's errors into plain words, each at the value in `tree` that it is about. */
export function explainSchemaErrors(errors: readonly ErrorObject[], tree: DataTree): TextProblem[] {
  // These keywords also give the errors of every branch that was tried, none of which is the mistake on its own.
  const branches = new Set(
    errors
      .filter(({ keyword }) => ['anyOf', 'oneOf', 'contains', 'propertyNames'].includes(keyword))
      .map(({ schemaPath }) => `${schemaPath}/`),
  );
  return errors
    .filter(({ keyword, schemaPath }) => keyword !== 'if' && ![...branches].some((each) => schemaPath.startsWith(each)))
    .slice(0, 50)
    .map((error) => explain(error, tree));
}

function explain(
  { keyword, instancePath, params, parentSchema, data, message }: ErrorObject,
  tree: DataTree,
): TextProblem {
  const details = params as Details;
  const { value, name } = follow(tree, instancePath);
  const { description, properties } = (parentSchema ?? {}) as { description?: unknown; properties?: Details };
  if (typeof details.missingProperty === 'string') {
    const message = `${name} has no ${quote(details.missingProperty)}, which the schema requires.`;
    return { offset: value.offset, message, hint: `Add ${quote(details.missingProperty)}.` };
  }
  const extra = details.additionalProperty ?? details.unevaluatedProperty;
  if (typeof extra === 'string') {
    const meant = withinTypos(extra, Object.keys(properties ?? {}), 2);
    return {
      offset: ((value.kind === 'map' && value.pairs.find(({ key }) => key === extra)) || value).offset,
      message: `The schema does not allow the key ${quote(extra)}.`,
      hint: meant ? `Did you mean ${quote(meant)}?` : "Remove it, or add it to the config's schema.",
    };
  }
  const demand =
    demands[keyword]?.(details) ?? (message ?? 'fit the schema').replace(/^must /, '').replace('NOT', 'not');
  const size = /Length$/.test(keyword) ? [...String(data)].length : /^m..Items$/.test(keyword) && (data as []).length;
  const saysValue = value.kind === 'scalar' || keyword === 'type';
  const fact = size === false ? (saysValue ? `, but it is ${describe(value)}` : '') : `, but it has ${size}`;
  const allowed = ((details.allowedValues ?? []) as unknown[]).filter((each) => typeof each === 'string');
  const meant = typeof data === 'string' && withinTypos(data, allowed, 2);
  let hint =
    typeof description === 'string' ? `The schema says: ${description}` : "Change it to fit the config's schema.";
  if (meant) hint = `Did you mean ${quote(meant)}?`;
  else if (details.type === 'string' && value.kind === 'scalar' && value.value !== null) hint = 'Put it in quotes.';
  return { offset: value.offset, message: `${name} must ${demand}${fact}.`, hint };
}

/** The value that a JSON Pointer names, and what to call it. */
function follow(tree: DataTree, pointer: string): { value: DataTree; name: string } {
  let value = tree;
  let name = 'The front matter';
  const keys: string[] = [];
  for (const step of pointer.split('/').slice(1)) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    if (value.kind === 'map') keys.push(key);
    name = `${value.kind === 'list' ? `Item ${Number(key) + 1} of ` : ''}${quote(keys.join('.'))}`;
    value = (value.kind === 'list' ? value.items[Number(key)] : childOf(value, key)) ?? value;
  }
  return { value, name };
}
