import { once } from 'node:events';
import { parentPort, Worker } from 'node:worker_threads';
import { Failure } from '../diagnostics/failure.ts';
import { createFileWriter, type Destination } from '../files/file-writer.ts';
import { shippedFile } from '../files/shipped.ts';
import type { Content } from '../files/types.ts';

/** Takes the files of a site, in order. */
export interface Writer {
  readonly write: (path: string, content: Content) => void | Promise<void>;
  /** Waits for the last file, and gives the digest of all. */
  readonly finish: () => string | Promise<string>;
  /** After this, nothing more is written. */
  readonly stop: () => unknown;
}

type Batch = [path: string, content: Content][];
type Answer = { readonly digest: string } | { readonly message: string; readonly hint: string };

const batchSize = 32;
/** How far rendering may run ahead of the disk, in batches. */
const mostWaiting = 12;

/** Writes on this thread. */
export function writeHere(destination: Destination): Writer {
  const { write, digest } = createFileWriter(destination);
  return { write, finish: digest, stop: () => {} };
}

/** Leaves encoding, hashing and writing to another thread, which takes about as long over them as rendering does. */
export function writeOnThread(destination: Destination): Writer {
  const worker = new Worker(shippedFile('worker.js'), { workerData: { destination } });
  const batch: Batch = [];
  let waiting = 0;
  let latest: Answer = { digest: '' };
  let crash: Error | undefined;
  worker.on('error', (error) => (crash = error));
  worker.on('message', (answer: Answer) => {
    waiting--;
    if ('digest' in latest) latest = answer;
  });

  const send = async (leftWaiting: number): Promise<string> => {
    worker.postMessage(batch.splice(0));
    waiting++;
    while (waiting > leftWaiting && !crash) await once(worker, 'message');
    if (crash) throw crash;
    if ('digest' in latest) return latest.digest;
    throw new Failure(latest.message, latest.hint);
  };
  return {
    async write(path, content) {
      if (batch.push([path, content]) === batchSize) await send(mostWaiting);
    },
    finish: () => send(0),
    stop: () => worker.terminate(),
  };
}

/** The work of that thread. */
export function serveWrites(destination: Destination): void {
  const { write, digest } = createFileWriter(destination);
  parentPort!.on('message', (batch: Batch) => {
    try {
      for (const [path, content] of batch) write(path, content);
      parentPort!.postMessage({ digest: digest() } satisfies Answer);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      parentPort!.postMessage({ message: error.message, hint: error.hint } satisfies Answer);
    }
  });
}
