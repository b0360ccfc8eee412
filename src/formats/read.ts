import { createLocator } from '../diagnostics/locator.ts';
import type { Problem } from '../diagnostics/problem.ts';
import type { RuleCode } from '../diagnostics/rules.ts';
import { parseJson } from './json.ts';
import { deepestNesting, Refusal, tooDeep } from './limits.ts';
import { blamePasting } from './pasted.ts';
import { parseToml } from './toml.ts';
import { figuresOf, nothingAt, type KeyOrder, type Parsed, type DataTree } from './tree.ts';
import { parseYaml } from './yaml.ts';

const parsers = { yaml: parseYaml, toml: parseToml, json: parseJson };

export type DataFormat = keyof typeof parsers;

export interface DataOptions {
  /** The whole file, of which the document is the part from `start` to `end`. */
  readonly text: string;
  readonly start?: number;
  readonly end?: number;
  readonly format: DataFormat;
  readonly file: string;
  /** The rule that its mistakes fall under. */
  readonly code: RuleCode;
  readonly keyOrder?: KeyOrder;
}

/** Reads YAML, TOML or JSON as plain data. An empty document, or one of which nothing can be read, is null. */
export function readData({ text, start = 0, end, format, file, code, keyOrder = 'any' }: DataOptions): {
  value: unknown;
  problems: Problem[];
} {
  const { tree, problems: found } = parseData(text.slice(start, end), start, format);
  const locate = createLocator(text);
  const problems = found.map(({ offset, message, hint }) => ({ code, file, ...locate(offset), message, hint }));
  return { value: figuresOf(tree, keyOrder), problems };
}

/** Parses a document that starts at offset `base` of its file. */
export function parseData(source: string, base: number, format: DataFormat): Parsed {
  try {
    const parsed = parsers[format](source, base);
    checkDepth(parsed.tree, 1);
    return { ...parsed, problems: parsed.problems.map((problem) => blamePasting(problem, source, base)) };
  } catch (error) {
    if (error instanceof Refusal) return { tree: nothingAt(base), problems: [error.problem] };
    throw error;
  }
}

function checkDepth(tree: DataTree, depth: number): void {
  if (tree.kind === 'scalar') return;
  if (depth > deepestNesting) throw tooDeep(tree.offset);
  if (tree.kind === 'list') for (const item of tree.items) checkDepth(item, depth + 1);
  else for (const { value } of tree.pairs) checkDepth(value, depth + 1);
}
