import { parse, type StringNode, type ValueNode } from '@humanwhocodes/momoa';
import type { TextProblem } from '../diagnostics/problem.ts';
import { deepestNesting, mostProblems, tooDeep } from './limits.ts';
import { nothingAt, type Pair, type Parsed, type DataTree } from './tree.ts';
import { repeatedKey } from './wording.ts';

/** Parses JSON that starts at offset `base` of its file. */
export function parseJson(source: string, base: number): Parsed {
  const problems: TextProblem[] = [];

  function treeOf(node: ValueNode, depth: number): DataTree {
    const offset = base + node.loc.start.offset;
    if (depth > deepestNesting + 1) throw tooDeep(offset);
    if (node.type === 'Array') {
      return { kind: 'list', offset, items: node.elements.map(({ value }) => treeOf(value, depth + 1)) };
    }
    if (node.type === 'Object') {
      const pairs = new Map<string, Pair>();
      for (const { name, value } of node.members) {
        const key = (name as StringNode).value;
        const pair = { key, offset: base + name.loc.start.offset, value: treeOf(value, depth + 1) };
        if (!pairs.has(key)) pairs.set(key, pair);
        else if (problems.length < mostProblems) problems.push(repeatedKey(pair));
      }
      return { kind: 'map', offset, pairs: [...pairs.values()] };
    }
    const text = node.type === 'String' ? node.value : source.slice(node.loc.start.offset, node.loc.end.offset);
    return { kind: 'scalar', offset, text, value: 'value' in node ? node.value : null };
  }

  if (source.trim() === '') return { tree: nothingAt(base), problems };
  try {
    return { tree: treeOf(parse(source).body, 0), problems };
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(base);
    if (!(error instanceof Error && 'offset' in error)) throw error;
    const offset = Number(error.offset);
    // Where the text runs out, momoa blames its last token.
    const isLast = !/[\s\]}]/.test(source.slice(offset).trimEnd()) && /^\s*[[{]/.test(source);
    const problem = explain(source, isLast || error.message.includes('end of input') ? source.length : offset);
    return { tree: nothingAt(base), problems: [{ ...problem, offset: base + problem.offset }] };
  }
}

function explain(source: string, offset: number): TextProblem {
  const before = source.slice(0, offset).trimEnd();
  const found = source[offset];
  if (found === undefined) {
    const hint = 'Close every quote, bracket and brace.';
    return { offset: Math.max(before.length - 1, 0), message: 'The JSON ends too early.', hint };
  }
  const comma = /[\]}]/.test(found) && before.endsWith(',') ? before.length - 1 : found === ',' ? offset : -1;
  if (comma !== -1 && /^,\s*[\]}]/.test(source.slice(comma))) {
    return { offset: comma, message: 'JSON allows no comma after the last item.', hint: 'Remove this comma.' };
  }
  if (/^\/[/*]|^#/.test(source.slice(offset, offset + 2))) {
    return { offset, message: 'JSON allows no comments.', hint: 'Remove this one.' };
  }
  const word = /^-?(NaN|Infinity|None|True|False|undefined)\b/.exec(source.slice(offset, offset + 12))?.[0];
  if (word) return { offset, message: `JSON has no value ${word}.`, hint: 'Write a number, true, false or null.' };
  if (found === '"' && /["\]}\del]$/.test(before.slice(-1))) {
    return { offset, message: 'A comma or a colon is missing before this.', hint: 'Add it after the item before.' };
  }
  const hint = 'Put keys and text in straight double quotes, with commas between the items and no comments.';
  return { offset, message: 'The JSON cannot be read here.', hint };
}
