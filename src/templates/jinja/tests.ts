import { unknownName } from './arguments.ts';
import { contains, equal, isMapping, isMarkup, isMissing, isText, order, textOf, truthy } from './values.ts';

type Test = (value: unknown, argument?: unknown) => boolean;

const ordered =
  (accept: (sign: number) => boolean): Test =>
  (value, other) =>
    !isMissing(value) && accept(order(value, other));

/** Each test under all of its names. */
const table: Readonly<Record<string, Test>> = {
  defined: (value) => value !== undefined,
  undefined: (value) => value === undefined,
  'none None null': isMissing,
  true: (value) => value === true,
  false: (value) => value === false,
  truthy,
  falsy: (value) => !truthy(value),
  boolean: (value) => typeof value === 'boolean',
  number: (value) => typeof value === 'number',
  integer: (value) => Number.isInteger(value),
  float: (value) => typeof value === 'number' && !Number.isInteger(value),
  string: isText,
  escaped: isMarkup,
  mapping: isMapping,
  callable: (value) => typeof value === 'function',
  'iterable sequence': (value) => Array.isArray(value) || isText(value) || isMapping(value),
  lower: (value) => textOf(value) === textOf(value).toLowerCase(),
  upper: (value) => textOf(value) === textOf(value).toUpperCase(),
  even: (value) => Number(value) % 2 === 0,
  odd: (value) => Math.abs(Number(value) % 2) === 1,
  divisibleby: (value, divisor) => Number(value) % Number(divisor) === 0,
  sameas: (value, other) => value === other,
  in: (value, container) => contains(container, value),
  contains,
  'eq equalto ==': equal,
  'ne !=': (value, other) => !equal(value, other),
  'lt lessthan <': ordered((sign) => sign < 0),
  'le <=': ordered((sign) => sign <= 0),
  'gt greaterthan >': ordered((sign) => sign > 0),
  'ge >=': ordered((sign) => sign >= 0),
};

const tests = new Map(Object.entries(table).flatMap(([names, test]) => names.split(' ').map((name) => [name, test])));

/** Runs the test of `value is name(argument)`. */
export function runTest(name: unknown, value: unknown, argument?: unknown): boolean {
  const test = tests.get(textOf(name));
  if (!test) throw unknownName('test', textOf(name), [...tests.keys()]);
  return test(value, argument);
}
