import { parentPort, workerData } from 'node:worker_threads';
import { takeTurns, type Batch, type Shift } from './threads.ts';

const batchSize = 16;

/** The work of another thread: read the files of a shift until none is left, or with no shift, be the side thread. */
export async function runWorker(): Promise<void> {
  const shift = workerData as Shift | undefined;
  if (!shift) return (await import('./chores.ts')).serveChores(parentPort!);
  const { createDocumentReader } = await import('./document-reader.ts');
  const read = await createDocumentReader(shift.setup, { plugins: [] });
  const batch: Batch = [];
  for (const index of takeTurns(shift, 'helper')) {
    if (batch.push([index, await read(shift.files[index]!)]) === batchSize) parentPort!.postMessage(batch.splice(0));
  }
  parentPort!.postMessage(batch);
}
