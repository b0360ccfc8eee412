import { compareText } from '../../diagnostics/order.ts';
import { escapeHtml } from '../../urls/escape.ts';
import { dateParts, partOfDate, type DatePart } from '../moments.ts';
import { TemplateError } from './error.ts';
import { SafeString } from './nunjucks.ts';

/** HTML, which is printed without escaping. */
export type Markup = SafeString;
export type Mapping = Readonly<Record<string, unknown>>;

/** A value with a fixed set of attributes, so that asking for another is a mistake. */
export abstract class View {
  /** What to call it in a message: `A post`. */
  abstract describe(): string;
  /** The fix, where no attribute is close to the one asked for. */
  advise?(key: string): string;
  /** The text or number that it counts as when it is compared, sorted or grouped. */
  compareAs?(other: unknown): string | number;
  /** What it gives a loop that has two names. */
  unpack?(): unknown[];
}

/** The keys under which a mapping or view may have more than meets `tojson` or a loop. */
export const extraAttributes = Symbol('extraAttributes');
export const printedAs = Symbol('printedAs');

export interface Extended {
  /** What it answers for a name that it lacks itself. */
  readonly [extraAttributes]?: { names(): readonly string[]; get(name: string): unknown };
  /** What a mapping prints as, in place of JSON. */
  readonly [printedAs]?: string | Markup;
}

/** Whether a name is one of a value's attributes, even if it holds nothing. */
export function hasAttribute(value: View | Mapping, name: string): boolean {
  return name in value || Boolean((value as Extended)[extraAttributes]?.names().includes(name));
}

/** Marks text as HTML. */
export function markup(html: string): Markup {
  return new SafeString(html);
}

export function isMarkup(value: unknown): value is Markup {
  return value instanceof SafeString;
}

export function isText(value: unknown): value is string | Markup {
  return typeof value === 'string' || isMarkup(value);
}

export function isMissing(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** Whether a value is plain keys and values, as data files and front matter give. */
export function isMapping(value: unknown): value is Mapping {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** As in Python, what is empty is false. */
export function truthy(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value);
  if (Array.isArray(value) || isMarkup(value)) return value.length > 0;
  return !isMapping(value) || Object.keys(value).length > 0;
}

/** A value as text. Nothing is empty, and a list is its items between commas. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isMissing(value)) return '';
  if (typeof value === 'function')
    throw new TemplateError('A function or macro cannot be printed.', 'Call it with ().');
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return Object.hasOwn(value, 'toHtml') ? print(value) : value.map(textOf).join(', ');
  if (isMapping(value)) return (value as Extended)[printedAs]?.toString() ?? JSON.stringify(value);
  return (value as { toString(): string }).toString();
}

/** A value as HTML: escaped, unless it is markup or a list with a `toHtml` method. */
export function print(value: unknown): string {
  if (typeof value === 'string') return escapeHtml(value);
  if (isMarkup(value)) return value.val;
  if (Array.isArray(value) && 'toHtml' in value) return (value.toHtml as () => string)();
  const printed = isMapping(value) ? (value as Extended)[printedAs] : undefined;
  return printed === undefined ? escapeHtml(textOf(value)) : print(printed);
}

/** Joins values into text, or into markup with the rest escaped if any of them is markup. */
export function joinValues(values: readonly unknown[], separator: unknown = ''): string | Markup {
  if (!isMarkup(separator) && !values.some(isMarkup)) return values.map(textOf).join(textOf(separator));
  return markup(values.map(print).join(print(separator)));
}

/** What a loop over a value visits: the items of a list, the keys of a mapping, the characters of a text. */
export function itemsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (isMissing(value) || value === false) return [];
  if (isText(value)) return [...textOf(value)];
  if (isMapping(value)) return Object.keys(value);
  if (typeof value === 'object' && Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  throw new TemplateError(`${kindOf(value)} is not a list.`, 'Give a list, a mapping or a text here.');
}

/** What to call a value at the start of a sentence. */
export function kindOf(value: unknown): string {
  if (isMissing(value)) return 'A missing value';
  if (value instanceof View) return value.describe();
  if (isText(value)) return 'A text';
  if (Array.isArray(value)) return 'A list';
  return typeof value === 'object' ? 'A mapping' : `A ${typeof value}`;
}

/** The plain value that another is compared by. */
export function plainOf(value: unknown, other?: unknown): unknown {
  if (isMarkup(value)) return value.val;
  return value instanceof View && value.compareAs ? value.compareAs(other) : (value ?? null);
}

export function equal(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left === 'string' && typeof right === 'string') return false;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => equal(item, right[index]));
  }
  if (isMapping(left) && isMapping(right)) {
    const keys = Object.keys(left);
    return keys.length === Object.keys(right).length && keys.every((key) => equal(left[key], right[key]));
  }
  const [a, b] = [plainOf(left, right), plainOf(right, left)];
  // Front matter may give a number as typed, which is text.
  return typeof a === 'number' && typeof b === 'string'
    ? String(a) === b
    : a === (typeof b === 'number' && typeof a === 'string' ? String(b) : b);
}

/** A number such as `9.50`, which front matter gives as text to keep its last zero. */
const typedDecimal = /^-?\d+\.\d*0$/;

/** Orders any two values the same way on every machine. What is missing comes last. */
export function order(left: unknown, right: unknown): number {
  if (Array.isArray(left) && Array.isArray(right)) {
    const index = left.findIndex((item, place) => place < right.length && order(item, right[place]) !== 0);
    return index === -1 ? left.length - right.length : order(left[index], right[index]);
  }
  const [a, b] = [plainOf(left, right), plainOf(right, left)];
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  const areTexts = typeof a === 'string' && typeof b === 'string' && !(typedDecimal.test(a) && typedDecimal.test(b));
  const difference = areTexts ? NaN : Number(a) - Number(b);
  return Number.isNaN(difference) ? compareText(textOf(a), textOf(b)) : difference;
}

export function contains(container: unknown, item: unknown): boolean {
  if (isText(container)) return textOf(container).includes(textOf(item));
  if (container instanceof View) return textOf(item) in container;
  return itemsOf(container).some((one) => equal(one, item));
}

/** An attribute, a key or an index, which may count from the end. Anything of nothing is nothing. */
export function attributeOf(value: unknown, key: unknown): unknown {
  if (isMissing(value)) return undefined;
  if (typeof key === 'number' && (Array.isArray(value) || isText(value))) return itemsOf(value).at(key);
  const name = typeof key === 'string' ? key : textOf(key);
  if (typeof value === 'string' && Object.hasOwn(dateParts, name)) return partOfDate(value, name as DatePart);
  if (name in Object.prototype && !Object.hasOwn(value, name)) return undefined;
  const found = (value as Mapping)[name];
  const extra = found === undefined ? (value as Extended)[extraAttributes] : undefined;
  return extra && !Reflect.has(value, name) ? extra.get(name) : found;
}

/** Follows a path such as `date.year`. With no path it gives the value itself. */
export function follow(value: unknown, path: unknown): unknown {
  if (isMissing(path)) return value;
  return textOf(path).split('.').reduce(attributeOf, value);
}
