import fs from 'node:fs';
import { instantiateNapiModuleSync, type LoadOptions } from '@emnapi/core';
import { getDefaultContext } from '@emnapi/runtime';
import { WASI } from '@tybys/wasm-util';
import type { Root } from 'mdast';
// satteri's own entry point loads a native binary, so the three modules that read its output are taken by path. Its
// version is pinned for that reason, and a differential test holds the result to remark's.
import * as option from '../../node_modules/satteri/dist/generated/parse-options.js';
import { materializeMdastTree } from '../../node_modules/satteri/dist/mdast/mdast-materializer.js';
import { MdastReader } from '../../node_modules/satteri/dist/mdast/mdast-reader.js';
import { messageOf } from '../diagnostics/failure.ts';
import { isBundled, shippedFile } from '../files/shipped.ts';
import { TooDeep } from './context.ts';

interface Binding {
  readonly parseMdastWire: (source: string, options: number, mdx: boolean, positions: boolean) => Uint8Array;
}

const gfm =
  option.ENABLE_GFM |
  option.ENABLE_TABLES |
  option.ENABLE_STRIKETHROUGH |
  option.ENABLE_TASKLISTS |
  option.ENABLE_FOOTNOTES;

let binding: Binding | 'unavailable' | undefined;

/**
 * Parses with satteri's WebAssembly, which gives remark's tree in a twentieth of the time. The answer is nothing for a
 * text that it fails on, and on a machine that cannot start it.
 */
export function parseFast(markdown: string): Root | undefined {
  try {
    binding ??= start();
  } catch {
    binding = 'unavailable';
  }
  if (binding === 'unavailable') return undefined;
  try {
    return materializeMdastTree(new MdastReader(binding.parseMdastWire(markdown, gfm, false, true)));
  } catch (error) {
    // After a trap its memory cannot be trusted.
    binding = undefined;
    // Its stack, or the engine's, gives out only at thousands of levels, where remark would take minutes.
    if (/call stack|out of bounds/.test(messageOf(error))) throw new TooDeep(0);
    return undefined;
  }
}

function start(): Binding {
  // The file is not in the main install, so the source borrows it from the committed bundle.
  const wasm = fs.readFileSync(shippedFile(isBundled ? 'vendor/satteri.wasm' : 'dist/vendor/satteri.wasm'));
  // These are the sizes that the module was linked for. Pages that are never touched cost nothing.
  const memory = new WebAssembly.Memory({ initial: 4000, maximum: 65536, shared: true });
  const silent = (): void => {};
  const { napiModule } = instantiateNapiModuleSync(wasm, {
    context: getDefaultContext(),
    // Unlike Node's own WASI, this one prints no warning and is given no files.
    wasi: new WASI({ print: silent, printErr: silent }) as LoadOptions['wasi'],
    asyncWorkPoolSize: 0,
    overwriteImports: (imports) => ({
      ...imports,
      env: { ...imports.env, ...imports.napi, ...imports.emnapi, memory },
    }),
    beforeInit({ instance }) {
      for (const [name, register] of Object.entries(instance.exports)) {
        if (name.startsWith('__napi_register__')) (register as () => void)();
      }
    },
  });
  return napiModule.exports as Binding;
}
