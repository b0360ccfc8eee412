import type { MessagePort } from 'node:worker_threads';
import { Failure } from '../../diagnostics/failure.ts';
import { invert } from '../../discovery/invert.ts';
import { createFileWriter, type StagingFolder, type FileWriter } from '../../output/file-writer.ts';
import type { Content } from '../../files/types.ts';
import { writeCodeBlocks } from '../../markdown/html/code-block.ts';
import type { Encoded, Encoding } from '../../images/encode.ts';

let writer: FileWriter;

/** What the side thread does for the main one. Each takes and gives plain data. */
const tasks = {
  writeCodeBlocks,
  invert,
  async encodeSizes(encoding: Encoding): Promise<Encoded> {
    return (await import('../../images/encode.ts')).encodeSizes(encoding);
  },
  startWriting(destination: StagingFolder): void {
    writer = createFileWriter(destination);
  },
  /** Gives the digest of all files so far. */
  write(files: readonly (readonly [path: string, content: Content])[]): string {
    for (const [path, content] of files) writer.write(path, content);
    return writer.digest();
  },
};

export type Tasks = typeof tasks;
export type Request = readonly [id: number, name: keyof Tasks, values: unknown[]];
export type Answer = readonly [id: number, result: unknown, failure?: Pick<Failure, 'message' | 'hint'>];

/** Answers requests until the thread is stopped. Any error but a `Failure` ends it. */
export function serveTasks(port: MessagePort): void {
  const answer = async ([id, name, values]: Request): Promise<void> => {
    try {
      port.postMessage([id, await (tasks[name] as (...values: unknown[]) => unknown)(...values)] satisfies Answer);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      port.postMessage([id, undefined, { message: error.message, hint: error.hint }] satisfies Answer);
    }
  };
  port.on('message', (request: Request) => void answer(request));
}
