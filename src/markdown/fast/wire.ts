import type { Nodes } from 'mdast';
// satteri's own entry point loads a native binary, so the modules that read its output are taken by path. Its version
// is pinned for that reason, and a differential test holds the result to remark's.
import * as layout from '../../../node_modules/satteri/dist/generated/arena-layout.js';
import { readMdastWireNode } from '../../../node_modules/satteri/dist/generated/fused-wire.js';
import { NodeType, TYPE_NAMES } from '../../../node_modules/satteri/dist/mdast/generated/node-types.js';
import { MdastReader } from '../../../node_modules/satteri/dist/mdast/mdast-reader.js';

export { NodeType };

/** Where the parts of a tree start, in bytes (`B`) or in words of four (`W`), under satteri's names. */
interface Arena extends Record<'nodesB' | 'nodesW' | 'strideB' | 'strideW' | 'childrenW' | 'typeDataB', number> {
  readonly u8: Uint8Array;
  readonly u32: Uint32Array;
  readonly pool: string;
}

/** A tree in satteri's binary form. A node is a number, and the root is 0. */
export class Wire {
  readonly size: number;
  readonly #reader: MdastReader;
  readonly #arena: Arena;

  constructor(bytes: Uint8Array, markdown: string) {
    this.#reader = new MdastReader(bytes);
    const { nodeCount, nodesOffset, nodeStructSize, childrenOffset, typeDataOffset, stringPoolOffset, stringPoolLen } =
      this.#reader.header;
    const u32 = new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
    // The pool of strings starts with the text that was parsed, less any byte-order mark. That is not decoded again.
    const source = markdown.slice(markdown.length - u32[layout.HEADER.source_len >> 2]!);
    const pool = Buffer.from(bytes.buffer, bytes.byteOffset + stringPoolOffset, stringPoolLen);
    this.size = nodeCount;
    this.#arena = {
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
  }

  type(node: number): number {
    const { u8, nodesB, strideB } = this.#arena;
    return u8[nodesB + node * strideB + layout.FIELD.node_type]!;
  }

  childCount(node: number): number {
    const { u32, nodesW, strideW } = this.#arena;
    return u32[nodesW + node * strideW + layout.W_CHILDREN_COUNT]!;
  }

  child(node: number, index: number): number {
    const { u32, nodesW, strideW, childrenW } = this.#arena;
    return u32[childrenW + u32[nodesW + node * strideW + layout.W_CHILDREN_START]! + index]!;
  }

  /**
   * One of a node's strings. A text has its value, a reference its identifier, and a link its address and title. A
   * definition has an address, a title and an identifier.
   */
  string(node: number, which: number): string {
    const { u32, nodesW, strideW, typeDataB, pool } = this.#arena;
    const at = ((typeDataB + u32[nodesW + node * strideW + layout.W_DATA_OFFSET]!) >> 2) + 2 * which;
    return pool.substring(u32[at]!, u32[at]! + u32[at + 1]!);
  }

  /** The number of an ordered list's first item. */
  startOf(list: number): number | null {
    return this.#reader.fieldU8(list, 4, 0) ? this.#reader.fieldU32(list, 0, 0) : null;
  }

  /** Whether a list has blank lines between its items, or an item between its blocks. */
  isSpread(node: number): boolean {
    return this.#reader.fieldU8(node, this.type(node) === NodeType.List ? 5 : 1, 0) !== 0;
  }

  /** Whether an item of a task list is done. */
  checkedOf(item: number): boolean | null {
    const state = this.#reader.fieldU8(item, 0, 2);
    return state === 2 ? null : state === 1;
  }

  /** A node as mdast has it, less its children. */
  read(node: number): Nodes {
    const type = this.type(node);
    const read = { type: TYPE_NAMES[type] } as Nodes;
    readMdastWireNode(this.#arena, node, type, read);
    if (read.type === 'list') {
      read.start = this.startOf(node);
      read.ordered = read.start !== null;
      read.spread = this.isSpread(node);
    } else if (read.type === 'listItem') {
      read.checked = this.checkedOf(node);
      read.spread = this.isSpread(node);
    } else if (read.type === 'table') read.align = this.#reader.getTableAlign(node);
    return read;
  }
}
