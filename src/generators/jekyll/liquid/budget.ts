import type { RenderState } from '../../../markdown/render-state.ts';

/** Thrown to stop a template that is past a limit. The message ends the sentence "The Liquid here…". */
export class OverBudget extends Error {}

export function reportLimit(state: RenderState, offset: number, reason: string): void {
  state.report(
    'limit-exceeded',
    offset,
    `The Liquid here ${reason}.`,
    'Look for a loop or an include that never ends.',
  );
}

export const liquidLimits = {
  steps: 1_000_000,
  seconds: 10,
  includeDepth: 30,
  tags: 20_000,
  /** In characters or items: one value, all variables at one time, and all that filters ever make. */
  value: 2_000_000,
  variables: 20_000_000,
  made: 100_000_000,
};

/** What one body may spend. Steps and sizes are the same on every machine. The time is only a last resort. */
export class Budget {
  #steps = 0;
  #made = 0;
  #held = 0;
  readonly #variables = new Map<string, number>();
  readonly #sizes = new WeakMap<object, number>();
  readonly #deadline = performance.now() + liquidLimits.seconds * 1000;
  readonly #largest: number;

  /** A body may always print as much as it holds. */
  constructor(bodyLength: number) {
    this.#largest = liquidLimits.value + bodyLength;
  }

  step(count = 1): void {
    if ((this.#steps += count) > liquidLimits.steps) throw new OverBudget('takes more than a million steps');
    if (performance.now() > this.#deadline) throw new OverBudget(`takes more than ${liquidLimits.seconds} seconds`);
  }

  /** Checks the size of one value. */
  fit(size: number): void {
    if (size > this.#largest) throw new OverBudget('makes a text or list that is too long');
  }

  /** Counts a value that is about to be made. */
  make(size: number): void {
    if (!(size > 0)) return;
    this.fit(size);
    this.step();
    if ((this.#made += size) > liquidLimits.made) throw new OverBudget('uses too much memory');
  }

  /** Counts a value that a variable keeps. */
  hold(name: string, value: unknown): void {
    const size = this.sizeOf(value);
    this.#held += size - (this.#variables.get(name) ?? 0);
    this.#variables.set(name, size);
    if (this.#held > liquidLimits.variables) throw new OverBudget('uses too much memory');
  }

  /** How long a value is when printed. A list that holds itself twice is small in memory, and doubles that. */
  sizeOf(value: unknown): number {
    if (typeof value === 'string') return value.length + 1;
    if (typeof value !== 'object' || value === null) return 1;
    if (!this.#sizes.has(value)) {
      // What the site gives through a getter is not the template's making, and may lead round in a circle.
      const items: unknown[] = Array.isArray(value)
        ? value
        : Object.values(Object.getOwnPropertyDescriptors(value)).map((property) => property.value as unknown);
      this.#sizes.set(value, 1);
      this.#sizes.set(
        value,
        items.reduce<number>((sum, item) => sum + this.sizeOf(item), 1),
      );
    }
    return this.#sizes.get(value)!;
  }
}
