import { parentPort, workerData } from 'node:worker_threads';
import { takeTurns, type WorkQueue } from './work-queue.ts';

/** The work of another thread: read the files of a shift until none is left, or with no shift, be the side thread. */
export async function runWorker(): Promise<void> {
  const queue = workerData as WorkQueue | undefined;
  if (!queue) return (await import('./tasks.ts')).serveTasks(parentPort!);
  const { createDocumentReader } = await import('../document-reader.ts');
  const read = await createDocumentReader(queue.setup, { plugins: [] });
  for await (const batch of takeTurns(queue, 'helper', read)) parentPort!.postMessage(batch);
}
