/** A stage of a build that has ended. */
export interface Lap {
  readonly stage: string;
  readonly milliseconds: number;
  /** What did the work, and each fallback that was taken. */
  readonly notes: readonly string[];
}

/** Times the stages of a build, which follow each other. */
export class Stopwatch {
  readonly #onLap: (lap: Lap) => void;
  readonly #notes: string[] = [];
  #start = performance.now();

  constructor(onLap: (lap: Lap) => void) {
    this.#onLap = onLap;
  }

  /** Says something of the stage that is running. */
  note(...texts: string[]): void {
    this.#notes.push(...texts);
  }

  /** Ends a stage and starts the next. */
  lap(stage: string): void {
    const start = this.#start;
    this.#start = performance.now();
    this.#onLap({ stage, milliseconds: this.#start - start, notes: this.#notes.splice(0) });
  }
}

/** `reading      812 ms  750 parsed by satteri; 750 on the main thread` */
export function describeLap({ stage, milliseconds, notes }: Lap): string {
  return `${stage.padEnd(9)}${String(Math.round(milliseconds)).padStart(7)} ms  ${notes.join('; ')}`.trimEnd();
}
