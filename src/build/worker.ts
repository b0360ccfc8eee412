import { parentPort, workerData } from 'node:worker_threads';
import { takeTurns, type Shift } from './shift.ts';

/** The work of another thread: read the files of a shift until none is left, or with no shift, be the side thread. */
export async function runWorker(): Promise<void> {
  const shift = workerData as Shift | undefined;
  if (!shift) return (await import('./chores.ts')).serveChores(parentPort!);
  const { createDocumentReader } = await import('./document-reader.ts');
  const read = await createDocumentReader(shift.setup, { plugins: [] });
  for await (const batch of takeTurns(shift, 'helper', read)) parentPort!.postMessage(batch);
}
