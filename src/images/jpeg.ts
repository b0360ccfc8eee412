import type { Pixels } from './pixels.ts';

/** The functions of turbojpeg.h that the module exports. Pointers are offsets into `memory`. */
interface TurboJpeg {
  readonly memory: WebAssembly.Memory;
  readonly malloc: (length: number) => number;
  readonly tjInitDecompress: () => number;
  readonly tjDecompressHeader3: (handle: number, file: number, length: number, ...answers: number[]) => number;
  readonly tjDecompress2: (handle: number, file: number, length: number, pixels: number, ...layout: number[]) => number;
}

const rgba = 7;
const startOfScan = Buffer.of(0xff, 0xda);
const endOfImage = Buffer.of(0xff, 0xd9);

/**
 * Decodes a JPEG at a half, a quarter or an eighth of its size, as far as `shrink` allows, which skips most of the
 * work. The package's own wrapper offers only the full size, and refuses a file for any harmless warning.
 */
export function decodeJpeg(module: WebAssembly.Module, file: Buffer, shrink: number): Pixels {
  const turbo = start(module);
  const handle = turbo.tjInitDecompress();
  const input = turbo.malloc(file.length);
  const header = turbo.malloc(16);
  new Uint8Array(turbo.memory.buffer).set(file, input);
  turbo.tjDecompressHeader3(handle, input, file.length, header, header + 4, header + 8, header + 12);

  const divisor = [8, 4, 2].find((step) => step <= shrink) ?? 1;
  const stored = new Uint32Array(turbo.memory.buffer, header, 2);
  const [width, height] = [Math.ceil(stored[0]! / divisor), Math.ceil(stored[1]! / divisor)];
  const output = turbo.malloc(width * height * 4) || fail();
  const hasWarned = turbo.tjDecompress2(handle, input, file.length, output, width, 0, height, rgba, 0) !== 0;
  const data = new Uint8ClampedArray(turbo.memory.buffer, output, width * height * 4).slice();
  // The decoder fills the rest of a file that is cut short with grey, and leaves clear what it did not reach.
  const isCut = hasWarned && file.lastIndexOf(endOfImage) < file.lastIndexOf(startOfScan);
  return isCut || data.at(-1) !== 255 ? fail() : { data, width, height };
}

/** A new instance for each picture, because a fatal error leaves through `longjmp` and frees nothing. */
function start(module: WebAssembly.Module): TurboJpeg {
  const succeed = (): number => 0;
  const { exports } = new WebAssembly.Instance(module, {
    env: { setjmp: succeed, longjmp: fail },
    wasi_snapshot_preview1: {
      environ_sizes_get: succeed,
      environ_get: fail,
      proc_exit: fail,
      fd_close: fail,
      fd_seek: fail,
      fd_write: fail,
    },
  });
  return exports as unknown as TurboJpeg;
}

function fail(): never {
  throw new Error('The JPEG cannot be decoded.');
}
