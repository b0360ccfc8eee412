import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { defaultOptions } from '@jsquash/webp/meta.js';
import { Failure, messageOf } from '../diagnostics/failure.ts';
import { shippedFile } from '../files/shipped.ts';
import { codecFiles } from './codec-files.ts';
import type { Pixels } from './pixels.ts';

// The packages' own entry points fetch their WebAssembly by URL, which works neither in Node nor from a bundle. So
// the generated bindings are shipped as they are, and handed a compiled module.

type Codec = keyof typeof codecFiles;
type Emscripten<Api> = { default: (options: object) => Promise<Api> };
type Bindgen<Api> = Api & { initSync: (module: WebAssembly.Module) => void };
type Decoder = { decode: (bytes: Uint8Array, rotate?: boolean) => Pixels | null };
type Encoder = { encode: (data: Pixels['data'], width: number, height: number, options: object) => Uint8Array | null };
type Resizer = { resize: (data: Pixels['data'], ...options: (number | boolean)[]) => Pixels['data'] };

const lanczos3 = 3;
const compiled = new Map<Codec, WebAssembly.Module>();
let failedPngs = 0;

/** The pixels of a picture as stored, before any rotation. It throws if the picture is damaged. */
export const decoders = {
  async jpeg(bytes: Uint8Array): Promise<Pixels> {
    const complaints: string[] = [];
    const decoder = await startEmscripten<Decoder>('jpeg', (line) => complaints.push(line));
    const pixels = decoder.decode(bytes, false);
    // The decoder fills the rest of a file that is cut short with grey.
    return required(complaints.some((line) => /premature end/i.test(line)) ? null : pixels);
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
  const resizer = await startBindgen<Resizer>('resize');
  // Premultiplying keeps the colour of transparent pixels out of the edges, but costs four times the memory.
  const premultiply = hasTransparency(pixels);
  const data = resizer.resize(pixels.data, pixels.width, pixels.height, width, height, lanczos3, premultiply, false);
  return { data, width, height };
}

/** Encodes a picture as lossy WebP. */
export async function encodeWebp({ data, width, height }: Pixels, options: object): Promise<Buffer> {
  const encoder = await startEmscripten<Encoder>('encoder');
  return Buffer.from(required(encoder.encode(data, width, height, { ...defaultOptions, ...options })));
}

function hasTransparency({ data }: Pixels): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return true;
  return false;
}

function required<Result>(result: Result | null): Result {
  if (!result) throw new Error('The codec gave no result.');
  return result;
}

/** A new instance, whose memory goes when the picture is done: that of WebAssembly never shrinks. */
async function startEmscripten<Api>(codec: Codec, printErr: (line: string) => void = () => {}): Promise<Api> {
  const { bindings, module } = await load<Emscripten<Api>>(codec);
  return bindings.default({
    print: printErr,
    printErr,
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

async function load<Bindings>(codec: Codec, copy = 0): Promise<{ bindings: Bindings; module: WebAssembly.Module }> {
  const { script, wasm } = codecFiles[codec];
  try {
    const url = pathToFileURL(shippedFile(script)).href + (copy ? `?copy=${copy}` : '');
    const bindings = (await import(/* webpackIgnore: true */ url)) as Bindings;
    const module = compiled.get(codec) ?? new WebAssembly.Module(fs.readFileSync(shippedFile(wasm)));
    compiled.set(codec, module);
    return { bindings, module };
  } catch (cause) {
    const hint = 'Install md-publish again, and run it on a Node that has WebAssembly with SIMD.';
    throw new Failure(`A picture codec cannot be loaded: ${messageOf(cause)}`, hint, { cause });
  }
}
