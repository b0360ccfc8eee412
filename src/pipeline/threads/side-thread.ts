import { Worker } from 'node:worker_threads';
import { Failure, messageOf } from '../../diagnostics/failure.ts';
import { shippedFile } from '../../files/shipped.ts';
import type { Answer, Tasks, Request } from './tasks.ts';

const taskNames: Partial<Record<keyof Tasks, string>> = {
  writeCodeBlocks: 'syntax highlighting',
  invert: 'the search index',
  write: 'writing',
};

interface Waiting {
  readonly name: keyof Tasks;
  readonly resolve: (result: never) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * A thread that does whole kinds of work for the main one. Unlike a second reader of files, it compiles no code that the
 * main thread compiles too, so it pays in a far smaller site. It starts when it is first needed, and again after a crash.
 */
export class SideThread {
  #worker?: Worker;
  readonly #waiting = new Map<number, Waiting>();
  readonly #done = new Set<keyof Tasks>();
  #fault?: string;
  #requests = 0;

  /** It has crashed, or could not start. */
  get hasFailed(): boolean {
    return this.#fault !== undefined;
  }

  /** Has it start up while this thread does other things. */
  start(): Worker {
    if (this.#worker) return this.#worker;
    const worker = (this.#worker = new Worker(shippedFile('worker.js')));
    worker.on('message', ([id, result, failure]: Answer) => {
      const waiting = this.#waiting.get(id);
      this.#waiting.delete(id);
      if (this.#waiting.size === 0) worker.unref();
      if (waiting && !failure) this.#done.add(waiting.name);
      if (failure) waiting?.reject(new Failure(failure.message, failure.hint));
      else waiting?.resolve(result as never);
    });
    worker.on('error', (error) => {
      this.#fault = messageOf(error);
      this.#end(worker, error);
    });
    worker.on('exit', () => this.#end(worker, new Error('The side thread has stopped.')));
    // While nothing waits for it, it does not keep the process alive.
    worker.unref();
    return worker;
  }

  /** Tasks start in the order that they are asked for. */
  run<Name extends keyof Tasks>(
    name: Name,
    ...values: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    return new Promise((resolve, reject) => {
      const worker = this.start();
      worker.postMessage([++this.#requests, name, values] satisfies Request);
      this.#waiting.set(this.#requests, { name, resolve, reject });
      worker.ref();
    });
  }

  /** After this, no task that was asked for goes on. */
  async stop(): Promise<void> {
    // A late answer would let the process end before the thread has.
    await this.#worker?.removeAllListeners('message').terminate();
  }

  /** What it has done so far, and the last fault that left work to the main thread. */
  describe(): string[] {
    const done = Object.entries(taskNames).flatMap(([task, name]) => (this.#done.has(task as keyof Tasks) ? name : []));
    return [
      ...(done.length > 0 ? [`the side thread did ${done.join(', ')}`] : []),
      ...(this.#fault ? [`the side thread failed: ${this.#fault}`] : []),
    ];
  }

  #end(worker: Worker, error: unknown): void {
    if (worker !== this.#worker) return;
    this.#worker = undefined;
    for (const { reject } of this.#waiting.values()) reject(error);
    this.#waiting.clear();
  }
}
