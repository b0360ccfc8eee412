import {
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import type { TextProblem } from '../diagnostics/problem.ts';
import { aliasBudget, deepestNesting, Refusal, tooDeep } from './limits.ts';
import { jsonOf, nothingAt, type DataTree, type Mapping, type Pair, type Parsed, type Scalar } from './tree.ts';
import { quote, repeatedKey } from './wording.ts';
import { flowValueAt, unwrapFlowValues } from './yaml-flow.ts';

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

// js-yaml's mark for a part that an event lacks.
const absent = -1;

/** The tags that name plain data. Importers of old blogs write `!binary` for text that is not ASCII. */
const typedTag = /^!!(null|bool|int|float|timestamp)$/;
const dataTag = /^(!|!!?binary|!!(str|seq|map|set|omap|pairs))?$/;

// js-yaml refuses control characters, which do get pasted into titles. It parses a copy without them.
const unprintable = /[^\P{Cc}\t\n]/gu;

/** Resolves an unquoted value by the core schema of YAML 1.2. */
export function bareScalar(text: string, offset: number): Scalar {
  let value: Scalar['value'] = text;
  if (/^(|~|null|Null|NULL)$/.test(text)) value = null;
  else if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) value = text.length === 4;
  else if (/^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/.test(text)) value = Number(text);
  return { kind: 'scalar', offset, text, value, bare: true };
}

/** Parses YAML that starts at offset `base` of its file, from js-yaml's events. Throws js-yaml's errors. */
export function buildYamlTree(source: string, base: number): Parsed {
  const events = eventsOf(source.replace(unprintable, '\ufffd'), base);
  const problems: TextProblem[] = [];
  const anchors = new Map<string, DataTree | undefined>();
  const budget = { ...aliasBudget };
  // Where labels are in use, one that is not is no slip.
  const hasAliases = events.some(({ type }) => type === EVENT_ID.ALIAS);
  // The first event opens the document.
  let next = 1;
  /** How far the source has been read. It places what has no offset in its event. */
  let cursor = 0;

  function readNode(): DataTree {
    const event = events[next++]!;
    if (event.type === EVENT_ID.ALIAS) return readAlias(event.anchorStart, (cursor = event.anchorEnd));
    const node = event as NodeEvent;
    const anchor = source.slice(node.anchorStart, node.anchorEnd);
    const tag =
      node.tagStart === absent
        ? ''
        : source.slice(node.tagStart, node.tagEnd).replace(/^!<tag:yaml\.org,2002:(.*)>$/, '!!$1');
    if (tag && !dataTag.test(tag) && !typedTag.test(tag))
      YAMLException.throwAt(source, node.tagStart, `unknown tag ${tag}`);
    if (anchor) anchors.set(anchor, undefined);
    const tree = node.type === EVENT_ID.SCALAR ? readScalar(node, tag) : readCollection(node);
    if (anchor) anchors.set(anchor, tree);
    if (anchor && tree.kind === 'scalar' && !hasAliases) {
      const message = `YAML drops ${quote(`&${anchor}`)}, which it takes for a label.`;
      problems.push({ offset: tree.offset, message, hint: 'If it is part of the text, put the value in quotes.' });
    }
    return tree;
  }

  function readScalar(event: ScalarEvent, tag: string): Scalar {
    const { style, valueStart, valueEnd } = event;
    if (valueStart === absent) {
      const start = startOf(event, skip(indicator, source, cursor));
      cursor = Math.max(start, event.anchorEnd, event.tagEnd);
      if (tag === '!!str') return { kind: 'scalar', offset: base + start, text: '', value: '' };
      return withComment(nothingAt(base + start), source, cursor, base);
    }
    const quotes = Number(style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED);
    const isBlock = !quotes && style !== SCALAR_STYLE.PLAIN;
    const offset = base + startOf(event, isBlock ? skip(toBlockText, source, cursor) : valueStart - quotes);
    cursor = valueEnd + quotes;
    // js-yaml may have seen on one line what is on several.
    const isWrapped = event.fast && source.slice(valueStart, valueEnd).includes('\n');
    const typed = getScalarValue(source, isWrapped ? { ...event, fast: false } : event);
    const text = tag.endsWith('binary') ? Buffer.from(typed, 'base64').toString() : typed;
    const isBare = tag ? typedTag.test(tag) : style === SCALAR_STYLE.PLAIN;
    return isBare
      ? withComment(bareScalar(text, offset), source, cursor, base)
      : { kind: 'scalar', offset, text, value: text };
  }

  function readCollection(event: SequenceEvent | MappingEvent): DataTree {
    const offset = base + startOf(event, event.start);
    const text = source.startsWith('{{', event.start) ? flowValueAt(source, event.start) : undefined;
    if (text !== undefined) {
      // To YAML, `{{ site.url }}` is a map with a map for its key, which no author means.
      for (let depth = 1; depth > 0; next += 1) depth += depthChange(events[next]!);
      cursor = event.start + text.length;
      return { kind: 'scalar', offset, text, value: text };
    }
    cursor = event.start;
    const items: DataTree[] = [];
    while (events[next]!.type !== EVENT_ID.POP) items.push(readNode());
    next += 1;
    return event.type === EVENT_ID.SEQUENCE ? { kind: 'list', offset, items } : mapOf(items, offset);
  }

  /** The map of keys and values that come in turn. */
  function mapOf(nodes: readonly DataTree[], offset: number): Mapping {
    const pairs = new Map<string, Pair>();
    const merged: DataTree[] = [];
    for (let index = 0; index < nodes.length; index += 2) {
      const [name, value] = [nodes[index]!, nodes[index + 1]!];
      const pair = { key: keyOf(name, offset), offset: name.offset, value };
      const sources = value.kind === 'list' ? value.items : [value];
      const isMerge = pair.key === '<<' && (name as Scalar).bare && sources.every(({ kind }) => kind === 'map');
      if (isMerge) for (const map of sources) merged.push(map);
      else {
        if (pairs.has(pair.key)) problems.push(repeatedKey(pair));
        // Where the mistake is tolerated, the last one wins, as it does for every generator.
        pairs.set(pair.key, pair);
      }
    }
    for (const map of merged as Mapping[]) {
      for (const pair of map.pairs) if (!pairs.has(pair.key)) pairs.set(pair.key, pair);
    }
    return { kind: 'map', offset, pairs: [...pairs.values()] };
  }

  /** A list or a map is a key only after `? `, which shows that it is meant. */
  function keyOf(name: DataTree, offset: number): string {
    const start = name.offset - base;
    if (name.kind === 'scalar') {
      if (name.text === '' && name.value === null) YAMLException.throwAt(source, start, 'a mapping key is missing');
      return name.text;
    }
    if (/\?\s+$/.test(source.slice(Math.max(start - 200, 0), start))) return JSON.stringify(jsonOf(name));
    const message = 'YAML reads this as a key that is itself a list or a map.';
    throw new Refusal({ offset, message, hint: 'If it is text, put it in quotes.' });
  }

  function readAlias(start: number, end: number): DataTree {
    const name = source.slice(start, end);
    const offset = base + start - 1;
    if (!anchors.has(name)) YAMLException.throwAt(source, start, `unidentified alias "${name}"`);
    const target = anchors.get(name);
    if (!target) {
      const message = `The alias ${quote(`*${name}`)} is inside the value that it names.`;
      throw new Refusal({ offset, message, hint: 'Write the value out.' });
    }
    spend(target, 0, offset);
    return { ...target, offset };
  }

  /** Charges a value for all that it holds, as if it were written out. */
  function spend(tree: DataTree, depth: number, offset: number): void {
    if (depth > deepestNesting) throw tooDeep(offset);
    if (tree.kind === 'scalar') budget.characters -= tree.text.length;
    if (--budget.values < 0 || budget.characters < 0) {
      const message = 'The YAML aliases here expand to too much data.';
      throw new Refusal({
        code: 'limit-exceeded',
        offset,
        message,
        hint: 'Use fewer aliases, or write the values out.',
      });
    }
    if (tree.kind === 'list') for (const item of tree.items) spend(item, depth + 1, offset);
    if (tree.kind !== 'map') return;
    for (const { key, value } of tree.pairs) {
      budget.characters -= key.length;
      spend(value, depth + 1, offset);
    }
  }

  const tree = events.length > 0 ? readNode() : nothingAt(base);
  // One more event closes the document.
  if (events.length > next + 1) YAMLException.throwAt(source, cursor, 'expected a single document');
  return { tree, problems };
}

function eventsOf(source: string, base: number, isUnwrapped = false): Event[] {
  try {
    // Two more than the limit leaves room for the innermost value, which js-yaml first tries as a key.
    return parseEvents(source, { maxDepth: deepestNesting + 3 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes('maxDepth')) throw tooDeep(base + (error.mark?.position ?? 0));
    if (isUnwrapped) throw error;
    return eventsOf(unwrapFlowValues(source), base, true);
  }
}

function depthChange({ type }: Event): number {
  return type === EVENT_ID.POP ? -1 : Number(type === EVENT_ID.MAPPING || type === EVENT_ID.SEQUENCE);
}

/** A value starts at its anchor or tag, if it has one. */
function startOf({ anchorStart, tagStart }: NodeEvent, content: number): number {
  return Math.min(
    content,
    anchorStart === absent ? content : anchorStart - 1,
    tagStart === absent ? content : tagStart,
  );
}

/** From the end of one value, past the `:` or `-` of an empty one, or up to the `|` or `>` of a block of text. */
const indicator = /(?:(?:[\s\]}]|#.*$)*[:-])?/my;
const toBlockText = /(?:[^|>#]|#.*$)*/my;

function skip(pattern: RegExp, source: string, from: number): number {
  pattern.lastIndex = from;
  return from + pattern.exec(source)![0].length;
}

const comment = /[ \t]+(#.*)/y;

function withComment(scalar: Scalar, source: string, end: number, base: number): Scalar {
  comment.lastIndex = end;
  const text = comment.exec(source)?.[1];
  return text
    ? { ...scalar, comment: { offset: base + comment.lastIndex - text.length, text: text.trimEnd() } }
    : scalar;
}
