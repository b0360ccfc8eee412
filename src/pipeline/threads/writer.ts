import { createFileWriter, type StagingFolder } from '../../output/file-writer.ts';
import type { Content } from '../../files/types.ts';
import type { SideThread } from './side-thread.ts';

/** Takes the files of a site, in order. */
export interface Writer {
  readonly write: (path: string, content: Content) => void | Promise<void>;
  /** Waits for the last file, and gives the digest of all. */
  readonly finish: () => string | Promise<string>;
}

const batchSize = 16;
/** How far rendering may run ahead of the disk, in batches. */
const mostWaiting = 64;

/** Writes on this thread. */
export function writeHere(destination: StagingFolder): Writer {
  const { write, digest } = createFileWriter(destination);
  return { write, finish: digest };
}

/** Leaves encoding, hashing and writing to the side thread, which takes about as long over them as rendering does. */
export function writeAside(destination: StagingFolder, side: SideThread): Writer {
  const batch: [string, Content][] = [];
  const waiting: Promise<unknown>[] = [];
  const track = <Result>(task: Promise<Result>): Promise<Result> => {
    // A failure is thrown when its turn comes.
    task.catch(() => {});
    waiting.push(task);
    return task;
  };
  void track(side.run('startWriting', destination));
  return {
    async write(path, content) {
      if (batch.push([path, trimmed(content)]) === batchSize) void track(side.run('write', batch.splice(0)));
      if (waiting.length > mostWaiting) await waiting.shift();
    },
    async finish() {
      const digest = track(side.run('write', batch.splice(0)));
      await Promise.all(waiting);
      return digest;
    },
  };
}

/** A message carries the whole buffer under a view, which may hold every picture of the site. */
function trimmed(content: Content): Content {
  const isPart = ArrayBuffer.isView(content) && content.byteLength < content.buffer.byteLength;
  return isPart ? new Uint8Array(content) : content;
}
