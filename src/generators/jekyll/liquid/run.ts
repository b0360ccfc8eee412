import { toValue, type Context, type Emitter } from 'liquidjs';
import { lastAtMost } from '../../../diagnostics/locator.ts';
import type { RuleCode } from '../../../diagnostics/rules.ts';
import type { RenderMarkdown } from '../../../markdown/dialect.ts';
import type { RenderState } from '../../../markdown/render-state.ts';
import { Budget } from './budget.ts';
import { DeferredTags } from './deferred.ts';

const mostProblems = 100;

/** Collects printed text, within the budget. */
export class Printer implements Emitter {
  buffer = '';
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  write(value: unknown): void {
    const plain: unknown = toValue(value);
    if (Array.isArray(plain)) {
      this.#budget.step();
      for (const item of plain) this.write(item);
    } else this.buffer += textOf(plain);
    this.#budget.fit(this.buffer.length);
  }
}

/** A value as Liquid prints it. A post or a map prints nothing. */
export function textOf(value: unknown): string {
  const plain: unknown = toValue(value);
  if (Array.isArray(plain)) return plain.map(textOf).join('');
  return typeof plain === 'string'
    ? plain
    : typeof plain === 'number' || typeof plain === 'boolean'
      ? String(plain)
      : '';
}

/** One body on its way through Liquid. */
export class Run {
  readonly state: RenderState;
  readonly budget: Budget;
  readonly printer: Printer;
  readonly deferred: DeferredTags;
  readonly markdownify: (text: string) => Promise<string>;
  /** The offset of the body's tag that is being run, and the includes that it has led into. */
  at: number;
  readonly includes: string[] = [];
  readonly #starts: number[] = [];
  readonly #origins: { offset: number; isCopy: boolean }[] = [];
  readonly #said = new Set<string>();

  constructor(state: RenderState, renderMarkdown: RenderMarkdown) {
    const { text, bodyStart } = state.source;
    this.state = state;
    this.at = bodyStart;
    this.budget = new Budget(text.length);
    this.printer = new Printer(this.budget);
    this.deferred = new DeferredTags(state);
    this.markdownify = (markdown) => renderMarkdown(markdown, this.at);
  }

  /** Notes that what is printed next comes from an offset of the body. */
  reach(offset: number, emitter: Emitter, isCopy: boolean): void {
    this.at = offset;
    if (emitter !== this.printer) return;
    if (this.#starts.at(-1) === emitter.buffer.length) this.#origins.pop();
    else this.#starts.push(emitter.buffer.length);
    this.#origins.push({ offset, isCopy });
  }

  /** The offset in the file that an offset in the printed text comes from. */
  originOf(printed: number): number {
    const index = lastAtMost(this.#starts, printed);
    const { offset = 0, isCopy = false } = this.#origins[index] ?? {};
    return isCopy ? offset + printed - this.#starts[index]! : offset;
  }

  /** Reports a problem at the tag that is being run, once however often a loop meets it. */
  report(code: RuleCode, message: string, hint: string): void {
    const include = this.includes.at(-1);
    const whole = include ? `In ${include}: ${message}` : message;
    if (this.#said.size >= mostProblems || this.#said.has(this.at + whole)) return;
    this.#said.add(this.at + whole);
    this.state.report(code, this.at, whole, hint);
  }
}

const runs = new WeakMap<object, Run>();

/** Ties a run to a context, and to those that liquidjs spawns from it, which share its limiters. */
export function attachRun(context: Context, run: Run): void {
  runs.set(context.renderLimit, run);
}

export function runOf(context: Context): Run {
  return runs.get(context.renderLimit)!;
}
