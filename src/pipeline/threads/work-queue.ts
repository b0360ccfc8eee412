import type { DocumentFile } from '../../content/types.ts';
import type { ReadDocument, ReaderSetup } from '../document-reader.ts';

/** What each thread that reads is given. */
export interface WorkQueue {
  readonly setup: ReaderSetup;
  readonly files: readonly DocumentFile[];
  /** A turn takes files until it has this many bytes. With 0, it takes one. */
  readonly bytesPerTurn: number;
  /** How many files are taken in all, and how many by helpers. Both start at the number of helpers. */
  readonly counters: Int32Array;
}

/** Documents by the number of their file. */
export type Batch = (readonly [number, ReadDocument])[];

/** What any file costs, in bytes of text. */
const overhead = 1000;

/**
 * Reads the files that fall to a thread, a turn at a time. The files of a turn go through each stage together, which
 * keeps that stage's code in the processor's caches.
 *
 * With helpers, the files are in order of size. Helpers start with the largest, so no long one is left for last. Each
 * has its first file kept for it, so a thread that was started always shows whether it works.
 */
export async function* takeTurns(
  { counters, files, bytesPerTurn }: WorkQueue,
  thread: 'main' | number,
  read: (file: DocumentFile) => Promise<ReadDocument>,
): AsyncGenerator<Batch> {
  const readTurn = (turn: number[]): Promise<Batch> =>
    Promise.all(turn.map(async (index) => [index, await read(files[index]!)] as const));
  if (thread !== 'main') yield await readTurn([files.length - 1 - thread]);
  for (let own = 0; ;) {
    const turn: number[] = [];
    for (let bytes = 0; bytes <= bytesPerTurn && Atomics.add(counters, 0, 1) < files.length;) {
      const index = thread === 'main' ? own++ : files.length - 1 - Atomics.add(counters, 1, 1);
      turn.push(index);
      bytes += files[index]!.size + overhead;
    }
    if (turn.length === 0) return;
    yield await readTurn(turn);
  }
}
