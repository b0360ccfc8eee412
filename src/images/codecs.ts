import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { defaultOptions } from '@jsquash/webp/meta.js';
import { Pica } from 'pica/pica_main';
import { Failure, messageOf } from '../diagnostics/failure.ts';
import { shippedFile } from '../files/shipped.ts';
import { codecFiles, jpegFile } from './codec-files.ts';
import { decodeJpeg } from './jpeg.ts';
import type { Pixels } from './pixels.ts';

// The packages' own entry points fetch their WebAssembly by URL, which works neither in Node nor from a bundle. So
// the generated bindings are shipped as they are, and handed a compiled module.

type Codec = keyof typeof codecFiles;
type Emscripten<Api> = { default: (options: object) => Promise<Api> };
type Bindgen<Api> = Api & { initSync: (module: WebAssembly.Module) => void };
type Decoder = { decode: (bytes: Uint8Array) => Pixels | null };
type Encoder = { encode: (data: Pixels['data'], width: number, height: number, options: object) => Uint8Array | null };

const compiled = new Map<string, WebAssembly.Module>();
const resampler = new Pica({ features: ['wasm'] });
let failedPngs = 0;

/** The pixels of a picture as stored, before any rotation. It throws if the picture is damaged. */
export const decoders = {
  /** It may be up to `shrink` times smaller. */
  async jpeg(bytes: Buffer, shrink = 1): Promise<Pixels> {
    return decodeJpeg(await loading(() => compile(jpegFile)), bytes, shrink);
  },
  async webp(bytes: Uint8Array): Promise<Pixels> {
    return required((await startEmscripten<Decoder>('webp')).decode(bytes));
  },
  async png(bytes: Uint8Array): Promise<Pixels> {
    const decoder = await startBindgen<Decoder>('png', failedPngs);
    try {
      return required(decoder.decode(bytes));
    } catch (error) {
      // A throw leaves the instance's stack and heap as they were, so the next picture gets a new one.
      failedPngs++;
      throw error;
    }
  },
};

/** Scales a picture. */
export async function resize(pixels: Pixels, width: number, height: number): Promise<Pixels> {
  if (width === pixels.width && height === pixels.height) return pixels;
  const { data } = pixels;
  // The library reads the whole buffer under a view.
  const src = data.byteLength === data.buffer.byteLength ? data : data.slice();
  const from = { src, width: pixels.width, height: pixels.height };
  const scaled = await resampler.resizeBuffer({ ...from, toWidth: width, toHeight: height, filter: 'lanczos2' });
  return { data: new Uint8ClampedArray(scaled.buffer), width, height };
}

/** Encodes a picture as lossy WebP. */
export async function encodeWebp({ data, width, height }: Pixels, options: object): Promise<Buffer> {
  const encoder = await startEmscripten<Encoder>('encoder');
  return Buffer.from(required(encoder.encode(data, width, height, { ...defaultOptions, ...options })));
}

function required<Result>(result: Result | null): Result {
  if (!result) throw new Error('The codec gave no result.');
  return result;
}

/** A new instance, whose memory goes when the picture is done: that of WebAssembly never shrinks. */
async function startEmscripten<Api>(codec: Codec): Promise<Api> {
  const { bindings, module } = await load<Emscripten<Api>>(codec);
  return bindings.default({
    print() {},
    printErr() {},
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) {
      const instance = new WebAssembly.Instance(module, imports);
      done(instance);
      return instance.exports;
    },
  });
}

async function startBindgen<Api>(codec: Codec, copy = 0): Promise<Api> {
  const { bindings, module } = await load<Bindgen<Api>>(codec, copy);
  bindings.initSync(module);
  return bindings;
}

function load<Bindings>(codec: Codec, copy = 0): Promise<{ bindings: Bindings; module: WebAssembly.Module }> {
  const { script, wasm } = codecFiles[codec];
  const url = pathToFileURL(shippedFile(script)).href + (copy ? `?copy=${copy}` : '');
  return loading(async () => ({
    bindings: (await import(/* webpackIgnore: true */ url)) as Bindings,
    module: compile(wasm),
  }));
}

function compile(wasm: string): WebAssembly.Module {
  const module = compiled.get(wasm) ?? new WebAssembly.Module(fs.readFileSync(shippedFile(wasm)));
  compiled.set(wasm, module);
  return module;
}

/** A codec that does not load must not pass for a damaged picture. */
async function loading<Result>(start: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await start();
  } catch (cause) {
    const hint = 'Install md-publish again, and run it on a Node that has WebAssembly with SIMD.';
    throw new Failure(`A picture codec cannot be loaded: ${messageOf(cause)}`, hint, { cause });
  }
}
