import { parentPort, workerData } from 'node:worker_threads';
import type { Destination } from '../files/file-writer.ts';
import { takeTurns, type Batch, type Shift } from './threads.ts';
import { serveWrites } from './writer.ts';

const batchSize = 16;

/** The work of a helper thread: write the files that it is sent, or read files until none is left. */
export async function runWorker(): Promise<void> {
  const task = workerData as Shift | { destination: Destination };
  if ('destination' in task) return serveWrites(task.destination);
  const { createDocumentReader } = await import('./document-reader.ts');
  const read = await createDocumentReader(task.setup, { plugins: [] });
  const batch: Batch = [];
  for (const index of takeTurns(task, 'helper')) {
    if (batch.push([index, await read(task.files[index]!)]) === batchSize) parentPort!.postMessage(batch.splice(0));
  }
  parentPort!.postMessage(batch);
}
