import { splitArguments, withRest, type Callable } from './arguments.ts';
import { formatPercent } from './format.ts';
import { callMethod } from './methods.ts';
import { TemplateError } from './error.ts';
import { runTest } from './tests.ts';
import * as values from './values.ts';

const { attributeOf, equal, isMapping, isMissing, isText, itemsOf, joinValues, kindOf, order, textOf } = values;

/** What the turns of one loop share. */
interface LoopMemory {
  last?: unknown[];
}

/** The `loop` of a `for`. */
class Loop {
  readonly index0: number;
  readonly #items: readonly unknown[];
  readonly #memory: LoopMemory;

  constructor(items: readonly unknown[], index: number, memory: LoopMemory) {
    this.#memory = memory;
    this.#items = items;
    this.index0 = index;
  }

  get index() {
    return this.index0 + 1;
  }
  get length() {
    return this.#items.length;
  }
  get revindex() {
    return this.length - this.index0;
  }
  get revindex0() {
    return this.length - this.index;
  }
  get first() {
    return this.index0 === 0;
  }
  get last() {
    return this.index === this.length;
  }
  get previtem() {
    return this.#items[this.index0 - 1];
  }
  get nextitem() {
    return this.#items[this.index];
  }
  cycle(...choices: unknown[]) {
    return choices[this.index0 % choices.length];
  }
  changed(...current: unknown[]) {
    const { last } = this.#memory;
    this.#memory.last = current;
    return !equal(last, current);
  }
}

/** The `1:3` of `list[1:3]`. */
class Range {
  readonly bounds: readonly (number | undefined)[];

  constructor(bounds: readonly unknown[]) {
    this.bounds = bounds.map((bound) => (isMissing(bound) ? undefined : Number(bound)));
  }

  of(value: unknown): unknown {
    const [start, stop, step = 1] = this.bounds;
    const items = itemsOf(value);
    const mirror = (bound?: number) => (bound === undefined ? undefined : -bound - 1);
    const part = step > 0 ? items.slice(start, stop) : items.toReversed().slice(mirror(start), mirror(stop));
    const kept = part.filter((_, index) => index % step === 0);
    return isText(value) ? kept.join('') : kept;
  }
}

const comparisons: Readonly<Record<string, (left: unknown, right: unknown) => boolean>> = {
  '==': equal,
  '===': equal,
  '!=': (left, right) => !equal(left, right),
  '!==': (left, right) => !equal(left, right),
  '<': (left, right) => areOrdered(left, right) && order(left, right) < 0,
  '>': (left, right) => areOrdered(left, right) && order(left, right) > 0,
  '<=': (left, right) => areOrdered(left, right) && order(left, right) <= 0,
  '>=': (left, right) => areOrdered(left, right) && order(left, right) >= 0,
};

function areOrdered(left: unknown, right: unknown): boolean {
  return !isMissing(left) && !isMissing(right);
}

function number(value: unknown): number {
  const result = isMissing(value) || Array.isArray(value) ? NaN : Number(value);
  if (!Number.isNaN(result)) return result;
  throw new TemplateError(
    `${kindOf(value)} cannot be used in a sum.`,
    'Join text with ~, or give a number with | default(0).',
  );
}

/** Front matter and shortcodes give some numbers as text. Python adds no text to a number, so a sum is what is meant. */
function isFigure(value: unknown, other: unknown): boolean {
  return typeof other === 'number' && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
}

function unpack(item: unknown): unknown {
  if (Array.isArray(item)) return item;
  if (item instanceof values.View && item.unpack) return item.unpack();
  throw new TemplateError(`${kindOf(item)} cannot be split between the names of this loop.`, 'Loop with one name.');
}

function divide(left: unknown, right: unknown): number {
  if (number(right) === 0) throw new TemplateError('This divides by zero.', 'Test the divisor with {% if %} first.');
  return number(left) / number(right);
}

/** What compiled templates call for Jinja's operators, whose rules are Python's and not JavaScript's. */
export const operations = {
  print: values.print,
  truthy: values.truthy,
  contains: values.contains,
  items: itemsOf,
  method: callMethod,
  test: runTest,
  divide,
  withRest,
  discard: (): string => '',
  loop: (items: readonly unknown[], index: number, memory: LoopMemory): Loop => new Loop(items, index, memory),
  range: (...bounds: unknown[]): Range => new Range(bounds),
  pairs: (value: unknown): readonly unknown[] =>
    isMapping(value) ? Object.entries(value) : itemsOf(value).map(unpack),
  lookup: (value: unknown, key: unknown): unknown => (key instanceof Range ? key.of(value) : attributeOf(value, key)),
  concat: (left: unknown, right: unknown): unknown => joinValues([left, right]),
  subtract: (left: unknown, right: unknown): number => number(left) - number(right),
  floorDivide: (left: unknown, right: unknown): number => Math.floor(divide(left, right)),
  add(left: unknown, right: unknown): unknown {
    if (Array.isArray(left) && Array.isArray(right)) return [...itemsOf(left), ...itemsOf(right)];
    if (isFigure(left, right) || isFigure(right, left)) return number(left) + number(right);
    return isText(left) || isText(right) ? joinValues([left, right]) : number(left) + number(right);
  },
  multiply(left: unknown, right: unknown): unknown {
    const isRepeat = isText(left) && Number.isNaN(parseFloat(textOf(left)));
    return isRepeat ? textOf(left).repeat(Math.max(0, number(right))) : number(left) * number(right);
  },
  modulo(left: unknown, right: unknown): unknown {
    if (isText(left) && textOf(left).includes('%')) return formatPercent(left, ...[right].flat());
    return number(left) - number(right) * Math.floor(divide(left, right));
  },
  /** Takes `a < b <= c` as values with operators between them. */
  compare(...chain: unknown[]): boolean {
    for (let index = 1; index < chain.length; index += 2) {
      if (!comparisons[chain[index] as string]!(chain[index - 1], chain[index + 1])) return false;
    }
    return true;
  },
  assign(target: unknown, key: unknown, value: unknown): void {
    if (!isMapping(target))
      throw new TemplateError(`${kindOf(target)} cannot be changed.`, 'Make a namespace() to set.');
    Object.assign(target, { [textOf(key)]: value });
  },
  invoke(callee: unknown, name: string, ...args: unknown[]): unknown {
    if (typeof callee === 'function') return (callee as Callable)(...args);
    throw new TemplateError(`There is no macro or function "${name}".`, 'Check its spelling, and that it is imported.');
  },
};

function mappingFrom(...args: unknown[]): unknown {
  const { positional, named } = splitArguments(args);
  return Object.assign({}, ...positional, named);
}

/** Jinja's global functions that Nunjucks lacks. */
export const functions = { namespace: mappingFrom, dict: mappingFrom };
