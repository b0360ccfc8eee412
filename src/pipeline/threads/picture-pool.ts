import os from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isBundled } from '../../files/shipped.ts';
import type { Encoded, Encoding } from '../../images/encode.ts';
import type { BuildOptions } from '../types.ts';
import { SideThread } from './side-thread.ts';

export interface PoolLimits {
  readonly threads: number;
  /** The most bytes that the pictures in hand may take together. One picture is always let in. */
  readonly memory: number;
}

const megabyte = 2 ** 20;
/** What a thread takes with its codecs, and what it may keep of earlier pictures. */
const bytesPerThread = 160 * megabyte;
/** The file's pixels in the decoder, their copy, and the resampler's two. */
const bytesPerPixel = 16;

/** Every core, within a quarter of the memory. Half of that is for the threads themselves. */
export function poolLimits(asked: number | undefined): PoolLimits {
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity) / 8;
  const threads = Math.min(asked ?? os.availableParallelism(), Math.floor(memory / bytesPerThread));
  return { threads: isBundled ? Math.max(1, threads) : 1, memory };
}

/** Encodes pictures side by side. The result is in their order, with who made it. */
export async function encodeInPool(
  encodings: readonly Encoding[],
  limits: PoolLimits,
  onProgress: BuildOptions['onProgress'],
): Promise<{ results: Encoded[]; workers: number; onMain: number }> {
  const results = new Map<Encoding, Encoded>();
  // The largest go first, so that no long one is left for last.
  const queue = encodings.toSorted((a, b) => effortOf(b) - effortOf(a));
  const count = Math.min(limits.threads, queue.length);
  const inHand = new Map<Encoding, Promise<unknown>>();
  const busy = new Set<SideThread>();
  let onMain = 0;
  const advance = trackProgress(encodings, onProgress);

  async function encode(encoding: Encoding, thread: SideThread | undefined): Promise<void> {
    // What a thread fails on is done here, which meets the same fault if it was not the thread's own.
    const answer = await thread?.run('encodeSizes', encoding).then(
      (encoded) => ({ encoded }),
      () => undefined,
    );
    if (thread && answer) busy.add(thread);
    else onMain++;
    results.set(encoding, answer ? answer.encoded : await encodeHere(encoding));
    // The memory of WebAssembly never shrinks, so the next picture gets a new thread.
    if (memoryFor(encoding) > bytesPerThread) await thread?.stop();
    inHand.delete(encoding);
    advance(encoding);
  }

  async function work(thread: SideThread | undefined): Promise<void> {
    while (queue.length > 0) {
      const room = limits.memory - sum([...inHand.keys()].map(memoryFor));
      const next = inHand.size === 0 ? 0 : queue.findIndex((encoding) => memoryFor(encoding) <= room);
      if (next === -1) {
        await Promise.race(inHand.values());
        continue;
      }
      const [encoding] = queue.splice(next, 1) as [Encoding];
      const done = encode(encoding, thread);
      inHand.set(encoding, done);
      await done;
    }
  }

  const threads = count > 1 ? Array.from({ length: count }, () => new SideThread()) : [undefined];
  try {
    await Promise.all(threads.map(work));
  } finally {
    queue.length = 0;
    for (const thread of threads) await thread?.stop();
  }
  return { results: encodings.map((encoding) => results.get(encoding)), workers: busy.size, onMain };
}

async function encodeHere(encoding: Encoding): Promise<Encoded> {
  // Encoding blocks the thread. A signal gets its turn between pictures.
  await nextTurn();
  return (await import('../../images/encode.ts')).encodeSizes(encoding);
}

/** Reports the start, and gives the function to call for each finished picture. */
function trackProgress(all: readonly Encoding[], onProgress: BuildOptions['onProgress']): (one: Encoding) => void {
  const start = performance.now();
  const counts = { stage: 'pictures', total: all.length } as const;
  const effort = sum(all.map(effortOf));
  let done = 0;
  let spent = 0;
  onProgress?.({ ...counts, done });
  return (one) => {
    spent += effortOf(one);
    onProgress?.({ ...counts, done: ++done, timeLeft: ((performance.now() - start) * (effort - spent)) / spent });
  };
}

/** A pixel that is resampled and encoded takes about eight times as long as one that is only decoded. */
function effortOf({ measures: { width, height }, widths }: Encoding): number {
  return width * height + 8 * sum(widths.map((size) => (size * size * height) / width));
}

function memoryFor({ measures: { width, height } }: Encoding): number {
  return width * height * bytesPerPixel;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
