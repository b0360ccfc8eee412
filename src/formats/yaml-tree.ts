import yaml from 'js-yaml';
import { aliasBudget, deepestNesting, Refusal, tooDeep } from './limits.ts';
import { nothingAt, type Fault, type Mapping, type Pair, type Scalar, type DataTree } from './tree.ts';
import { quote, repeatedKey } from './wording.ts';

/** The part of js-yaml's state that its `listener` option shows. */
interface LoaderState {
  position: number;
  kind: 'scalar' | 'sequence' | 'mapping' | null;
  tag: string | null;
  anchor: string | null;
  result: unknown;
}

/** A YAML document, and the stretches of it in which a tab may start a line. */
export interface YamlTree {
  readonly tree: DataTree;
  readonly faults: readonly Fault[];
  readonly freeform: readonly (readonly [start: number, end: number])[];
}

const coreTag = 'tag:yaml.org,2002:';
const typedTags = ['null', 'bool', 'int', 'float', 'timestamp'].map((name) => coreTag + name);

// The failsafe schema leaves every scalar as typed, and knows no tag that builds an object.
const schema = new yaml.Schema({
  include: [yaml.FAILSAFE_SCHEMA],
  explicit: typedTags.map((tag) => new yaml.Type(tag, { kind: 'scalar' })),
});

// js-yaml refuses control characters, which do get pasted into titles, so they cross it as private-use characters.
const controls = /[^\P{Cc}\t\n]/gu;
const masks = /[\uf700-\uf79f]/g;
const maskBase = 0xf700;

/** Resolves an unquoted value by the core schema of YAML 1.2. */
export function bareScalar(text: string, offset: number): Scalar {
  let value: Scalar['value'] = text;
  if (/^(|~|null|Null|NULL)$/.test(text)) value = null;
  else if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) value = text.length === 4;
  else if (/^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/.test(text)) value = Number(text);
  return { kind: 'scalar', offset, text, value, bare: true };
}

/**
 * Parses YAML that starts at offset `base` of its file, and throws js-yaml's errors. js-yaml gives no positions, but
 * tells a listener as each value opens and closes. The listener keeps the value as a tree and leaves its number in its
 * place, so that js-yaml builds each list and map from numbers.
 */
export function buildYamlTree(typed: string, base: number): YamlTree {
  const source = typed.replace(controls, (control) => String.fromCharCode(maskBase + control.charCodeAt(0)));
  const trees: DataTree[] = [];
  const opened: number[] = [];
  const faults: Fault[] = [];
  const freeform: [number, number][] = [];
  const anchors = new Map<string, DataTree>();
  const budget = { ...aliasBudget };

  const treeOf = (result: unknown, offset: number): DataTree =>
    typeof result === 'number' ? trees[result]! : nothingAt(offset);

  function close(state: LoaderState, from: number): DataTree {
    const start = skipBlanks(source, from);
    const offset = base + start;
    if (state.kind === null && source[start] === '*' && state.position > start) {
      return aliasAt(source.slice(start + 1, state.position).split(/\s/, 1)[0]!, offset);
    }
    // js-yaml first tries a value as the key of a map, and then closes it a second time.
    if (typeof state.result === 'number') return trees[state.result]!;
    if (state.kind === null) return withComment(nothingAt(base + from), source, from, base);
    if (state.kind === 'scalar' || source[start] === '[' || source[start] === '{') {
      freeform.push([start, state.position]);
    }
    if (state.kind === 'scalar') return scalarAt(state, start);
    if (source.startsWith('{{', start) && state.kind === 'mapping') {
      // To YAML, `{{ site.url }}` is a map with a map for its key, which no author means.
      const text = typed.slice(start, state.position);
      return { kind: 'scalar', offset, text, value: text };
    }
    if (state.kind === 'mapping') return mapAt(state.result as Record<string, unknown>, offset);
    // The item in `[a: b]` is a map that the listener is not told of.
    const items = (state.result as unknown[]).map((item) =>
      typeof item === 'object' && item ? mapAt(item as Record<string, unknown>) : treeOf(item, offset),
    );
    return { kind: 'list', offset, items };
  }

  function scalarAt({ result, tag }: LoaderState, start: number): Scalar {
    const read = result as string;
    const text = source === typed ? read : read.replace(masks, (c) => String.fromCharCode(c.charCodeAt(0) - maskBase));
    if (tag !== '?' && !typedTags.includes(tag ?? ''))
      return { kind: 'scalar', offset: base + start, text, value: text };
    return withComment(bareScalar(text, base + start), source, start + text.length, base);
  }

  function mapAt(result: Record<string, unknown>, offset?: number): Mapping {
    const pairs = new Map<string, Pair>();
    const merged: (readonly DataTree[])[] = [];
    for (const number in result) {
      const name = trees[Number(number)] ?? nothingAt(offset ?? base);
      if (name.kind !== 'scalar') {
        const message = 'YAML reads this as a key that is itself a list or a map.';
        throw new Refusal({ offset: offset ?? name.offset, message, hint: 'If it is text, put it in quotes.' });
      }
      // js-yaml drops an empty value, which is then the tree that closed just after its key.
      const next = trees[Number(number) + 1];
      const empty = next?.kind === 'scalar' && next.value === null && next.text === '' ? next : nothingAt(name.offset);
      const value = typeof result[number] === 'number' ? trees[result[number]]! : empty;
      const pair = { key: name.text, offset: name.offset, value };
      const sources = pair.value.kind === 'list' ? pair.value.items : [pair.value];
      if (name.bare && pair.key === '<<' && sources.every(({ kind }) => kind === 'map')) merged.push(sources);
      else if (pairs.has(pair.key)) faults.push(repeatedKey(pair));
      else pairs.set(pair.key, pair);
    }
    for (const map of merged.flat() as Mapping[]) {
      for (const pair of map.pairs) if (!pairs.has(pair.key)) pairs.set(pair.key, pair);
    }
    const all = [...pairs.values()];
    return { kind: 'map', offset: offset ?? all[0]?.offset ?? base, pairs: all };
  }

  function aliasAt(name: string, offset: number): DataTree {
    const target = anchors.get(name);
    if (!target) {
      const message = `The alias ${quote(`*${name}`)} is inside the value that it names.`;
      throw new Refusal({ offset, message, hint: 'Write the value out.' });
    }
    return { ...target, offset };
  }

  /** Charges a value for all that it holds, as if it were written out. */
  function spend(tree: DataTree, depth: number, offset: number): void {
    if (depth > deepestNesting) throw tooDeep(offset);
    if (tree.kind === 'scalar') budget.characters -= tree.text.length;
    if (--budget.values < 0 || budget.characters < 0) {
      const message = 'The YAML aliases here expand to too much data.';
      throw new Refusal({ kind: 'limit', offset, message, hint: 'Use fewer aliases, or write the values out.' });
    }
    if (tree.kind === 'list') for (const item of tree.items) spend(item, depth + 1, offset);
    if (tree.kind !== 'map') return;
    for (const { key, value } of tree.pairs) {
      budget.characters -= key.length;
      spend(value, depth + 1, offset);
    }
  }

  function listener(event: string, state: LoaderState): void {
    if (event === 'open') {
      // Two more than the limit leaves room for the innermost value and its second opening.
      if (opened.push(state.position) > deepestNesting + 3) throw tooDeep(base + state.position);
      return;
    }
    const isNew = typeof state.result !== 'number';
    const tree = close(state, opened.pop()!);
    if (isNew && state.kind === null && source[tree.offset - base] === '*') spend(tree, 0, tree.offset);
    if (state.anchor !== null) anchors.set(state.anchor, tree);
    if (isNew && state.anchor !== null && tree.kind === 'scalar' && !source.includes(`*${state.anchor}`)) {
      const message = `YAML drops ${quote(`&${state.anchor}`)}, which it takes for a label.`;
      faults.push({ offset: tree.offset, message, hint: 'If it is part of the text, put the value in quotes.' });
    }
    state.result = trees.push(tree) - 1;
  }

  const result = yaml.safeLoad(source, { schema, listener } as unknown as yaml.LoadOptions);
  return { tree: treeOf(result, base), faults, freeform };
}

function skipBlanks(source: string, from: number): number {
  let at = from;
  for (;;) {
    const character = source[at];
    if (character === ' ' || character === '\n' || character === '\t') at += 1;
    else if (character === '#') at = source.indexOf('\n', at) + 1 || source.length;
    else return at;
  }
}

const comment = /[ \t]+(#.*)/y;

function withComment(scalar: Scalar, source: string, end: number, base: number): Scalar {
  comment.lastIndex = end;
  const text = comment.exec(source)?.[1];
  return text
    ? { ...scalar, comment: { offset: base + comment.lastIndex - text.length, text: text.trimEnd() } }
    : scalar;
}
