import type { MessagePort } from 'node:worker_threads';
import { Failure } from '../diagnostics/failure.ts';
import { invert } from '../discovery/invert.ts';
import { createFileWriter, type Destination, type FileWriter } from '../files/file-writer.ts';
import type { Content } from '../files/types.ts';
import { writeListings } from '../markdown/html/listing.ts';

let writer: FileWriter;

/** What the side thread does for the main one. Each takes and gives plain data. */
const chores = {
  writeListings,
  invert,
  startWriting(destination: Destination): void {
    writer = createFileWriter(destination);
  },
  /** Gives the digest of all files so far. */
  write(files: readonly (readonly [path: string, content: Content])[]): string {
    for (const [path, content] of files) writer.write(path, content);
    return writer.digest();
  },
};

export type Chores = typeof chores;
export type Request = readonly [id: number, name: keyof Chores, values: unknown[]];
export type Answer = readonly [id: number, result: unknown, failure?: Pick<Failure, 'message' | 'hint'>];

/** Answers requests until the thread is stopped. Any error but a `Failure` ends it. */
export function serveChores(port: MessagePort): void {
  const answer = async ([id, name, values]: Request): Promise<void> => {
    try {
      port.postMessage([id, await (chores[name] as (...values: unknown[]) => unknown)(...values)] satisfies Answer);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      port.postMessage([id, undefined, { message: error.message, hint: error.hint }] satisfies Answer);
    }
  };
  port.on('message', (request: Request) => void answer(request));
}
