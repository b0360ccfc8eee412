import type { Root } from 'mdast';
import * as option from '../../../node_modules/satteri/dist/generated/parse-options.js';
import { messageOf } from '../../diagnostics/failure.ts';
import { TooDeep } from '../context.ts';
import type { ProseRules } from './prose.ts';
import { startSatteri, type ParseToWire } from './satteri.ts';
import { readTree } from './tree.ts';
import { Wire } from './wire.ts';

const gfm =
  option.ENABLE_GFM |
  option.ENABLE_TABLES |
  option.ENABLE_STRIKETHROUGH |
  option.ENABLE_TASKLISTS |
  option.ENABLE_FOOTNOTES;

let parse: ParseToWire | 'unavailable' | undefined;

/**
 * Parses with satteri's WebAssembly, which gives remark's tree in a twentieth of the time. The answer is nothing for a
 * text that it fails on, and on a machine that cannot start it.
 */
export function parseFast(markdown: string, rules?: ProseRules): Root | undefined {
  try {
    parse ??= startSatteri();
  } catch {
    parse = 'unavailable';
  }
  if (parse === 'unavailable') return undefined;
  try {
    return readTree(new Wire(parse(markdown, gfm), markdown), rules);
  } catch (error) {
    if (error instanceof TooDeep) throw error;
    // After a trap its memory cannot be trusted.
    parse = undefined;
    // Its stack, or the engine's, gives out only at thousands of levels, where remark would take minutes.
    if (/call stack|out of bounds/.test(messageOf(error))) throw new TooDeep(0);
    return undefined;
  }
}
