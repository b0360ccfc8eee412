import os from 'node:os';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../diagnostics/failure.ts';
import { isBundled, shippedFile } from '../../files/shipped.ts';
import type { Batch, WorkQueue } from './work-queue.ts';
import { SideThread } from './side-thread.ts';
import type { BuildOptions } from '../types.ts';

/** Below this many files for each thread, starting one and warming it up costs more than it saves. */
const filesPerThread = 450;
const mostThreads = 8;
const filesForSideThread = 100;

/** The side thread, for a build that is large enough to pay for it. */
export function sideThreadFor(files: number, { threads, purpose, isPreview }: BuildOptions): SideThread | undefined {
  const pays = threads === undefined ? files >= filesForSideThread && os.availableParallelism() > 1 : threads > 1;
  if (!isBundled || !pays || purpose === 'check' || isPreview) return undefined;
  const side = new SideThread();
  side.start();
  return side;
}

/** How many threads to start beside the main one. */
export function helpersFor(files: number, asked: number | undefined): number {
  if (!isBundled) return 0;
  const threads = asked ?? Math.min(os.availableParallelism(), mostThreads, Math.floor(files / filesPerThread));
  return Math.max(0, Math.min(threads, files) - 1);
}

/** What the threads beside the main one have done so far. */
export interface HelperWork {
  /** How many files each has read, by its number. */
  readonly files: Map<number, number>;
  readonly faults: string[];
}

/** Starts threads on a queue. `ended` settles when all have sent their last batch, or have failed. */
export function startHelpers(
  count: number,
  queue: WorkQueue,
  onBatch: (batch: Batch) => void,
): { ended: Promise<unknown>; stop: () => void; work: HelperWork } {
  const work: HelperWork = { files: new Map(), faults: [] };
  const workers = Array.from({ length: count }, (_, number) => {
    const worker = new Worker(shippedFile('worker.js'), { workerData: { queue, number } });
    worker.on('message', (batch: Batch) => {
      work.files.set(number, (work.files.get(number) ?? 0) + batch.length);
      onBatch(batch);
    });
    // The main thread reads again whatever a failed thread leaves undone, and meets the same fault if it was the file's.
    return worker.on('error', (error) => work.faults.push(messageOf(error)));
  });
  const ended = Promise.all(workers.map((worker) => new Promise((resolve) => worker.on('exit', resolve))));
  return { ended, work, stop: () => workers.forEach((worker) => void worker.terminate()) };
}
