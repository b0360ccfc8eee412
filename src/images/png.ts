import { gzipSync, inflateSync } from 'node:zlib';

export interface Chunk {
  readonly type: string;
  readonly data: Buffer;
  /** The type, the data and the checksum. */
  readonly body: Buffer;
}

const longestInflated = 8 * 1024 * 1024;

/** The chunks of a PNG, as views of its bytes. */
export function* chunksOf(file: Buffer): Generator<Chunk> {
  for (let at = 8; at + 12 <= file.length;) {
    const end = at + 12 + file.readUInt32BE(at);
    if (end > file.length) return;
    const type = file.toString('latin1', at + 4, at + 8);
    yield { type, data: file.subarray(at + 8, end - 4), body: file.subarray(at + 4, end) };
    at = end;
  }
}

/** Sets the checksum of a chunk whose bytes have changed. */
export function updateChecksum({ body }: Chunk): void {
  // Node 20.0 has no `zlib.crc32`, but a gzip stream ends with the same checksum and then a length.
  const zipped = gzipSync(body.subarray(0, -4), { level: 0 });
  body.writeUInt32BE(zipped.readUInt32LE(zipped.length - 8), body.length - 4);
}

/** The keyword and value of a `tEXt`, `zTXt`, `iTXt` or `iCCP` chunk. The value is missing if it cannot be inflated. */
export function keyedValueOf({ type, data }: Chunk): { keyword: string; value?: Buffer } {
  const afterKeyword = data.indexOf(0) + 1;
  const keyword = data.toString('latin1', 0, afterKeyword - 1);
  if (type === 'tEXt') return { keyword, value: data.subarray(afterKeyword) };
  if (type !== 'iTXt') return { keyword, value: inflate(data.subarray(afterKeyword + 1)) };
  // Two flags, a language and a translated keyword come first.
  const text = data.subarray(data.indexOf(0, data.indexOf(0, afterKeyword + 2) + 1) + 1);
  return { keyword, value: data[afterKeyword] ? inflate(text) : text };
}

function inflate(bytes: Buffer): Buffer | undefined {
  try {
    return inflateSync(bytes, { maxOutputLength: longestInflated });
  } catch {
    return undefined;
  }
}
