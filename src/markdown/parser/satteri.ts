// All that reaches into satteri. Its own entry point loads a native binary, so its WebAssembly is started by hand and
// the modules that read its output are taken by path. Its version is pinned, and a test holds its trees to remark's.
import fs from 'node:fs';
import { instantiateNapiModuleSync, type LoadOptions } from '@emnapi/core';
import { getDefaultContext } from '@emnapi/runtime';
import { WASI } from '@tybys/wasm-util';
import type { Nodes, Parent, Root, RootContent } from 'mdast';
import * as layout from '../../../node_modules/satteri/dist/generated/arena-layout.js';
import { readMdastWireNode } from '../../../node_modules/satteri/dist/generated/fused-wire.js';
import * as option from '../../../node_modules/satteri/dist/generated/parse-options.js';
import { LEAF_TYPES, TYPE_NAMES } from '../../../node_modules/satteri/dist/mdast/generated/node-types.js';
import { MdastReader } from '../../../node_modules/satteri/dist/mdast/mdast-reader.js';
import { isBundled, shippedFile } from '../../files/shipped.ts';
import { levelOf } from './depth.ts';

const gfm =
  option.ENABLE_GFM |
  option.ENABLE_TABLES |
  option.ENABLE_STRIKETHROUGH |
  option.ENABLE_TASKLISTS |
  option.ENABLE_FOOTNOTES;

type Native = (...values: number[]) => number;

/** Starts satteri's WebAssembly, which talks Node-API through emnapi. */
export function startSatteri(): (markdown: string) => Root {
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
  return (markdown) => {
    const wire = parseMdastWire(markdown, gfm, false, true);
    for (const [finalizer, ...values] of leftovers.splice(0)) (functions.get(finalizer) as Native)(...values);
    return readTree(wire, markdown);
  };
}

/** Turns satteri's binary form of a tree into mdast. There, a node is a number, and the root is 0. */
function readTree(bytes: Uint8Array, markdown: string): Root {
  const reader = new MdastReader(bytes);
  const { nodesOffset, nodeStructSize, childrenOffset, typeDataOffset, stringPoolOffset, stringPoolLen } =
    reader.header;
  const u32 = new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  // The pool of strings starts with the text that was parsed, less any byte-order mark. That is not decoded again.
  const source = markdown.slice(markdown.length - u32[layout.HEADER.source_len >> 2]!);
  const pool = Buffer.from(bytes.buffer, bytes.byteOffset + stringPoolOffset, stringPoolLen);
  // Where the parts of the tree start, in bytes (`B`) or in words of four (`W`), under satteri's names.
  const arena = {
    u8: bytes,
    u32,
    nodesB: nodesOffset,
    nodesW: nodesOffset >> 2,
    strideB: nodeStructSize,
    strideW: nodeStructSize >> 2,
    childrenW: childrenOffset >> 2,
    typeDataB: typeDataOffset,
    pool: source + pool.toString('utf8', Buffer.byteLength(source)),
  };

  const read = (id: number, depth: number): Nodes => {
    const type = bytes[nodesOffset + id * nodeStructSize + layout.FIELD.node_type]!;
    const node = { type: TYPE_NAMES[type] } as Nodes;
    readMdastWireNode(arena, id, type, node);
    if (LEAF_TYPES.has(type)) return node;
    if (node.type === 'list') {
      node.ordered = reader.fieldU8(id, 4, 0) !== 0;
      node.start = node.ordered ? reader.fieldU32(id, 0, 0) : null;
      node.spread = reader.fieldU8(id, 5, 0) !== 0;
    } else if (node.type === 'listItem') {
      node.checked = [false, true, null][reader.fieldU8(id, 0, 2)];
      node.spread = reader.fieldU8(id, 1, 0) !== 0;
    } else if (node.type === 'table') node.align = reader.getTableAlign(id);
    const level = levelOf(node, depth);
    const at = arena.nodesW + id * arena.strideW;
    const first = arena.childrenW + u32[at + layout.W_CHILDREN_START]!;
    const children = new Array<RootContent>(u32[at + layout.W_CHILDREN_COUNT]!);
    for (let index = 0; index < children.length; index++)
      children[index] = read(u32[first + index]!, level) as RootContent;
    (node as Parent).children = children;
    return node;
  };
  return read(0, 0) as Root;
}
