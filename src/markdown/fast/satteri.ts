import fs from 'node:fs';
import { instantiateNapiModuleSync, type LoadOptions } from '@emnapi/core';
import { getDefaultContext } from '@emnapi/runtime';
import { WASI } from '@tybys/wasm-util';
import { isBundled, shippedFile } from '../../files/shipped.ts';

/** Parses Markdown into satteri's binary form of a tree. */
export type ParseToWire = (markdown: string, options: number) => Uint8Array;

type Native = (...values: number[]) => number;

/** Starts satteri's WebAssembly, which talks Node-API through emnapi. */
export function startSatteri(): ParseToWire {
  // The file is not in the main install, so the source borrows it from the committed bundle.
  const wasm = fs.readFileSync(shippedFile(isBundled ? 'vendor/satteri.wasm' : 'dist/vendor/satteri.wasm'));
  // These are the sizes that the module was linked for. Pages that are never touched cost nothing.
  const memory = new WebAssembly.Memory({ initial: 4000, maximum: 65536, shared: true });
  const context = getDefaultContext();
  const leftovers: [finalizer: number, ...values: number[]][] = [];
  const silent = (): void => {};

  const replacements = (original: Record<string, Native>): Record<string, Native> => ({
    // emnapi copies a result out, but frees the original only when the event loop next runs, which in a build is never.
    napi_create_external_arraybuffer(env = 0, data = 0, length = 0, finalizer = 0, hint = 0, result = 0) {
      if (finalizer) leftovers.push([finalizer, env, data, hint]);
      return original.napi_create_external_arraybuffer!(env, data, length, 0, 0, result);
    },
    // emnapi encodes text one character at a time.
    napi_get_value_string_utf8(env = 0, handle = 0, target = 0, size = 0, result = 0) {
      const text: unknown = context.handleStore.get(handle)?.value;
      if (typeof text !== 'string' || !result || (target && !size)) {
        return original.napi_get_value_string_utf8!(env, handle, target, size, result);
      }
      const heap = Buffer.from(memory.buffer);
      const length = target ? heap.write(text, target >>> 0, size - 1) : Buffer.byteLength(text);
      if (target) heap[(target >>> 0) + length] = 0;
      heap.writeUInt32LE(length, result >>> 0);
      return 0;
    },
  });

  const { napiModule, instance } = instantiateNapiModuleSync(wasm, {
    context,
    // Unlike Node's own WASI, this one prints no warning and is given no files.
    wasi: new WASI({ print: silent, printErr: silent }) as LoadOptions['wasi'],
    asyncWorkPoolSize: 0,
    overwriteImports(imports) {
      const env = { ...imports.env, ...imports.napi, ...imports.emnapi } as Record<string, Native>;
      return { ...imports, env: { ...env, ...replacements(env), memory } };
    },
    beforeInit({ instance }) {
      for (const [name, register] of Object.entries(instance.exports)) {
        if (name.startsWith('__napi_register__')) (register as Native)();
      }
    },
  });

  const functions = instance.exports.__indirect_function_table as WebAssembly.Table;
  const { parseMdastWire } = napiModule.exports as { parseMdastWire: (...values: unknown[]) => Uint8Array };
  return (markdown, options) => {
    const wire = parseMdastWire(markdown, options, false, true);
    for (const [finalizer, ...values] of leftovers.splice(0)) (functions.get(finalizer) as Native)(...values);
    return wire;
  };
}
