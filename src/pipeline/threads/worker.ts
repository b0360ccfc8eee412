import { parentPort, workerData } from 'node:worker_threads';
import { takeTurns, type WorkQueue } from './work-queue.ts';

/** The work of another thread: read the files of a queue until none is left, or with no queue, answer requests. */
export async function runWorker(): Promise<void> {
  if (!workerData) return (await import('./tasks.ts')).serveTasks(parentPort!);
  const { queue, number } = workerData as { queue: WorkQueue; number: number };
  const { createDocumentReader } = await import('../document-reader.ts');
  const read = await createDocumentReader(queue.setup, { plugins: [] });
  for await (const batch of takeTurns(queue, number, read)) parentPort!.postMessage(batch);
}
