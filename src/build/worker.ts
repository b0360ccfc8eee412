import { parentPort, workerData } from 'node:worker_threads';
import { createDocumentReader } from './document-reader.ts';
import { takeTurns, type Batch, type Shift } from './threads.ts';

const batchSize = 16;

/** The work of a helper thread: read files until none is left. */
export async function runWorker(): Promise<void> {
  const shift = workerData as Shift;
  const read = await createDocumentReader(shift.setup, { plugins: [] });
  const batch: Batch = [];
  for (const index of takeTurns(shift)) {
    if (batch.push([index, await read(shift.files[index]!)]) === batchSize) parentPort!.postMessage(batch.splice(0));
  }
  parentPort!.postMessage(batch);
}
