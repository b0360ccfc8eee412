import fs from 'node:fs';

/** The first bytes of a file, which may be far too large to read whole. */
export function readStart(location: string, most: number): Buffer {
  const start = Buffer.alloc(most);
  const descriptor = fs.openSync(location, 'r');
  try {
    return start.subarray(0, fs.readSync(descriptor, start));
  } finally {
    fs.closeSync(descriptor);
  }
}
