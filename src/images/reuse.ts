import { messageOf } from '../diagnostics/failure.ts';
import type { SiteReader } from '../files/types.ts';
import { formatOf } from './format.ts';

/** Enough to hide the wait for a live site, and fewer than the 100 streams that a CDN offers one client. */
const readsAtOnce = 64;

/** Gives the bytes that an earlier build has for a picture that we make, if one has them whole. */
export type FindPublished = (path: string) => Promise<Uint8Array | undefined>;

/** Looks in earlier builds, the first one first, for many files at a time. */
export function createFinder(earlier: readonly SiteReader[], onFault: (fault: string) => void): FindPublished {
  const readers = new Set(earlier);
  const lanes: ReturnType<FindPublished>[] = [];
  let asked = 0;

  async function find(path: string): Promise<Uint8Array | undefined> {
    for (const reader of readers) {
      try {
        const bytes = await reader.read(path);
        if (bytes && isWhole(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))) return bytes;
      } catch (error) {
        // Making the picture again is quicker than waiting for this reader to fail again.
        if (readers.delete(reader)) onFault(`nothing more is reused from ${reader.label}: ${messageOf(error)}`);
      }
    }
    return undefined;
  }

  return (path) => {
    const lane = asked++ % readsAtOnce;
    return (lanes[lane] = Promise.resolve(lanes[lane]).then(() => find(path)));
  };
}

function isWhole(file: Buffer): boolean {
  const format = formatOf(file);
  if (format === 'png') return file.toString('latin1', file.length - 8, file.length - 4) === 'IEND';
  return format === 'webp' && file.readUInt32LE(4) + 8 <= file.length;
}
