import fs from 'node:fs';

let buffer: Buffer | undefined;

/** Reads a file in pieces, so that a long video is never held whole. An empty file has one empty piece. */
export function readInPieces(location: string, take: (piece: Uint8Array, fileSize: number) => void): void {
  buffer ??= Buffer.allocUnsafe(1 << 18);
  const descriptor = fs.openSync(location, 'r');
  try {
    const { size } = fs.fstatSync(descriptor);
    let done = 0;
    let length: number;
    do {
      length = fs.readSync(descriptor, buffer);
      take(buffer.subarray(0, length), size);
      done += length;
    } while (length > 0 && done < size);
  } finally {
    fs.closeSync(descriptor);
  }
}
