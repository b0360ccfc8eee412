import { ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import type { TextProblem } from '../diagnostics/problem.ts';
import { deepestNesting, mostProblems, tooDeep } from './limits.ts';
import { nothingAt, type Pair, type Parsed, type DataTree } from './tree.ts';
import { correction, lineAt, repeatedKey } from './wording.ts';

type Open = { kind: 'map'; offset: number; pairs: Pair[] } | { kind: 'list'; offset: number; items: DataTree[] };

const assignment = /^([ \t]*([\w.-]+)[ \t]*=[ \t]*)(\S.*)?$/;
const looseDate = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[\w :.+-]*/;

/** Parses TOML that starts at offset `base` of its file. A broken line is left out, so that the others are still read. */
export function parseToml(typed: string, base: number): Parsed {
  const problems: TextProblem[] = [];
  const dates = new Map<number, string>();
  // Each retry parses the whole document again.
  const retries = typed.length > 20_000 ? 2 : mostProblems;
  let source = typed;
  for (;;) {
    try {
      return { tree: treeOf(parseTOML(source, { tomlVersion: '1.1' }), source, base, dates), problems };
    } catch (error) {
      if (error instanceof RangeError) throw tooDeep(base);
      if (!(error instanceof ParseError)) throw error;
      const line = lineAt(source, Math.min(error.index, Math.max(source.trimEnd().length - 1, 0)));
      const [, before = '', , value = ''] = assignment.exec(line.text) ?? [];
      const date = looseDate.exec(value)?.[0].trimEnd();
      const replace = (start: number, text: string): string =>
        source.slice(0, start) + text + source.slice(start + text.length);
      // A date that TOML refuses passes as text, for the reader of dates to accept or to explain.
      if (date && dates.size < retries && !error.message.includes('multiple times')) {
        dates.set(line.start + before.length, date);
        source = replace(line.start + before.length, `"${' '.repeat(date.length - 2)}"`);
        continue;
      }
      const problem = explain(error, line);
      problems.push({ ...problem, offset: base + problem.offset });
      const standsAlone = /^[\w.-]+ *[=:]/.test(line.text) && !/("""|'''|[[{,])\s*$/.test(line.text.slice(-80));
      if (!standsAlone || problems.length === retries) return { tree: nothingAt(base), problems };
      source = replace(line.start, ' '.repeat(line.text.length));
    }
  }
}

function explain(error: ParseError, line: { start: number; end: number; text: string }): TextProblem {
  const [, before, key, value = ''] = assignment.exec(line.text.trimEnd()) ?? [];
  const offset = line.start + (before?.length ?? 0);
  if (key && error.message.includes('multiple times')) return repeatedKey({ key, offset: line.start });
  const [, yamlKey, yamlValue] = /^([\w-]+): *(.*)$/.exec(line.text) ?? [];
  if (yamlKey) {
    const hint = correction(
      'Write',
      `${yamlKey} = ${/^["[]/.test(yamlValue!) ? yamlValue : JSON.stringify(yamlValue)}`,
    );
    return { offset: offset + yamlKey.length, message: 'This line is YAML, but TOML puts = after a key.', hint };
  }
  if (before && /^(true|false)$/i.test(value)) {
    const hint = correction('Write', before + value.toLowerCase());
    return { offset, message: 'TOML writes true and false in lower case.', hint };
  }
  if (before && /^[^"'[{#]/.test(value)) {
    const hint = correction('Put the value in quotes', before + JSON.stringify(value));
    return { offset, message: 'In TOML, text must be in straight quotes.', hint };
  }
  if (before && /^("[^"]*|'[^']*)$/.test(value)) {
    return { offset, message: 'This quote is never closed.', hint: correction('Close it', before + value + value[0]) };
  }
  return {
    offset: Math.min(error.index, line.end),
    message: `The TOML cannot be read here: ${error.message.charAt(0).toLowerCase()}${error.message.slice(1)}.`,
    hint: 'Write each line as `key = "value"`, and check the quotes, brackets and commas up to this spot.',
  };
}

function treeOf(program: AST.TOMLProgram, source: string, base: number, dates: ReadonlyMap<number, string>): DataTree {
  const indexes = new Map<Open, Map<string | number, Open>>();

  /** The map or list at a path below `parent`, made where it is missing. */
  function reach(parent: Open, path: readonly (string | number)[], offset: number): Open {
    return path.reduce((above: Open, step, index) => {
      const known = indexes.get(above) ?? new Map<string | number, Open>();
      indexes.set(above, known);
      if (!known.has(step)) {
        const isList = typeof path[index + 1] === 'number';
        const value: Open = isList ? { kind: 'list', offset, items: [] } : { kind: 'map', offset, pairs: [] };
        known.set(step, value);
        add(above, { key: String(step), offset, value });
      }
      return known.get(step)!;
    }, parent);
  }

  function fill(table: Open, entries: readonly (AST.TOMLKeyValue | AST.TOMLTable)[], depth: number): Open {
    for (const entry of entries) {
      const offset = base + entry.key.range[0];
      if (entry.type === 'TOMLTable') {
        fill(reach(table, entry.resolvedKey, offset), entry.body, depth + entry.resolvedKey.length);
      } else {
        const path = entry.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
        const value = valueOf(entry.value, depth + path.length);
        add(reach(table, path.slice(0, -1), offset), { key: path.at(-1)!, offset, value });
      }
    }
    return table;
  }

  function valueOf(node: AST.TOMLContentNode, depth: number): DataTree {
    const offset = base + node.range[0];
    if (depth > deepestNesting + 1) throw tooDeep(offset);
    if (node.type === 'TOMLInlineTable') return fill({ kind: 'map', offset, pairs: [] }, node.body, depth);
    if (node.type === 'TOMLArray') {
      return { kind: 'list', offset, items: node.elements.map((element) => valueOf(element, depth + 1)) };
    }
    const text = dates.get(node.range[0]) ?? (node.kind === 'string' ? node.value : source.slice(...node.range));
    const isTyped = node.kind === 'integer' || node.kind === 'float' || node.kind === 'boolean';
    return { kind: 'scalar', offset, text, value: isTyped ? node.value : text };
  }

  return fill({ kind: 'map', offset: base, pairs: [] }, program.body[0].body, 0);
}

function add(parent: Open, pair: Pair): void {
  if (parent.kind === 'map') parent.pairs.push(pair);
  else parent.items.push(pair.value);
}
