import type { Element, Nodes, Parents, Root, RootContent } from 'hast';
import { htmlTagNames } from 'html-tag-names';
import { VFile } from 'vfile';
import { limits, TooDeep, type Span } from '../context.ts';
import type { Scan } from '../extensions/scan.ts';
import type { BodyPart } from '../processor.ts';
import { escapeHtml } from '../../urls/escape.ts';
import { closeAtLineEnds, formatting, type OpenTag } from './unclosed.ts';

const voidTags = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const swallowing =
  /^(iframe|noembed|noframes|noscript|object|plaintext|script|select|style|template|textarea|title|xmp)$/;
const htmlTags = new Set(htmlTagNames);
const selfEnding = /^(p|li|dt|dd|tr|td|th|thead|tbody|option)$/;
const mostLeftOpen = 20;

export interface RawContext {
  readonly part?: BodyPart;
  /** Well-formed HTML is otherwise read a quicker way, whose positions are not fit for a plugin. */
  readonly keepsPositions?: boolean;
}

/**
 * Reads the raw HTML in a tree as a browser would, so that its links are seen and its open tags are closed. That is
 * slow, so it is done only for the runs of blocks that raw HTML reaches over.
 */
export async function readRawHtml(tree: Root, context: RawContext = {}): Promise<Root> {
  const runs = findRuns(tree, context);
  if (runs.length === 0) return tree;
  const quick = context.keepsPositions ? undefined : await import('./well-formed.ts');
  const pieces: RootContent[][] = [];
  let at = 0;
  for (const { start, end } of runs) {
    const kept: Element[] = [];
    const run = tree.children.slice(start, end).map((node) => hollow(node, kept));
    const children = quick?.readWellFormed(run) ?? (await readAnyHtml(run));
    pieces.push(tree.children.slice(at, start), refill({ type: 'root', children }, kept).children);
    at = end;
  }
  return { type: 'root', children: [...pieces.flat(), ...tree.children.slice(at)] };
}

async function readAnyHtml(children: RootContent[]): Promise<RootContent[]> {
  const { raw } = await import('hast-util-raw');
  // Positions are kept only where a file is given. Its text is not needed.
  return (raw({ type: 'root', children }, { file: new VFile() }) as Root).children;
}

/** No attribute that an author types can have this name, since the parser makes all names lower case. */
const keptAt = 'Kept';

/** Swaps each element with no raw HTML in it for an empty one of its kind, which the parser places in the same way. */
function hollow<Node extends RootContent>(node: Node, kept: Element[]): Node {
  if (node.type !== 'element') return node;
  if (holdsRaw(node)) return { ...node, children: node.children.map((child) => hollow(child, kept)) };
  return { ...node, properties: { [keptAt]: String(kept.push(node) - 1) }, children: [] };
}

function holdsRaw(node: Nodes): boolean {
  return node.type === 'raw' || (node.type === 'element' && node.children.some(holdsRaw));
}

function refill<Parent extends Parents>(parent: Parent, kept: readonly Element[]): Parent {
  parent.children.forEach((node, index) => {
    if (node.type !== 'element') return;
    if (node.content) refill(node.content, kept);
    parent.children[index] = kept[Number(node.properties[keptAt])] ?? refill(node, kept);
  });
  return parent;
}

/** Restores stand-ins, settles lone comments, and answers the runs of top-level nodes that still hold raw HTML. */
function findRuns(tree: Root, { part }: RawContext): Span[] {
  const scan = part?.scan;
  const onHiding = (offset: number, closer: string): void =>
    part?.state.report(
      'unclosed-html',
      part.originOf(offset),
      'This is never closed, so the rest of the text is hidden.',
      `Close it with ${closer}, or put it in \`backticks\` if it is an example.`,
    );
  const deepest = new Map<string, { length: number; offset: number }>();
  const ends = new Map<number, number>();
  const open = new Map<string, (OpenTag & { top: number; offset: number })[]>();

  const visit = (node: Nodes, top: number, parent?: Element): void => {
    if (node.type === 'element') for (const child of node.children) visit(child, top, node);
    if (node.type !== 'raw') return;
    if (scan) node.value = restore(node.value, scan);
    const comment = /^<!--(?!-?>)((?:(?!--!?>).)*)-->\s*$/s.exec(node.value.length < 10_000 ? node.value : '');
    if (comment || !/[<&]/.test(node.value)) {
      Object.assign(node, comment ? { type: 'comment', value: comment[1] } : { type: 'text' });
      return;
    }
    const lastComment = node.value.lastIndexOf('<!--');
    if (lastComment !== -1 && !node.value.includes('-->', lastComment + 2))
      onHiding((node.position?.start.offset ?? 0) + lastComment, '-->');
    if (!ends.has(top)) ends.set(top, top + 1);
    for (const { 1: closing, 2: typed, 3: selfClosing, index } of node.value.matchAll(
      /<(\/?)([a-z][\w:-]*)(?:[^<>]*?(\/?)>)?/gi,
    )) {
      const name = typed!.toLowerCase();
      const stack = open.get(name) ?? [];
      open.set(name, stack);
      if (closing) {
        const opener = stack.pop();
        if (opener) ends.set(opener.top, top + 1);
      } else if (!voidTags.test(name) && (!selfClosing || swallowing.test(name))) {
        stack.push({ node, top, parent, index, offset: (node.position?.start.offset ?? 0) + index });
        if (stack.length > (deepest.get(name)?.length ?? 20 * limits.depth))
          deepest.set(name, { length: stack.length, offset: stack[limits.depth]!.offset });
      }
    }
  };
  tree.children.forEach((child, top) => visit(child, top));
  for (const [name, tags] of open) {
    const unclosed = tags.length > mostLeftOpen && formatting.test(name) ? closeAtLineEnds(name, tags) : tags;
    // The time that a browser's parser takes grows with the square of the depth.
    const { length = 0, offset: deepAt = 0 } = (!selfEnding.test(name) && deepest.get(name)) || {};
    if (length - (tags.length - unclosed.length) > 20 * limits.depth) throw new TooDeep(deepAt);
    for (const { node, top, parent, offset } of unclosed) {
      const isBlock = !parent;
      if (isBlock && swallowing.test(name) && !mentionsOnly(node, name)) onHiding(offset, `</${name}>`);
      if (isBlock) ends.set(top, tree.children.length);
      // In "the <title> tag" and "Vec<String>", the author means the word. A browser would hide it, or more.
      else if (swallowing.test(name) || !(name.includes('-') || htmlTags.has(name)))
        Object.assign(node, { type: 'text' });
    }
  }

  const runs: { start: number; end: number }[] = [];
  for (const [start, end] of ends) {
    const last = runs.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else runs.push({ start, end });
  }
  return runs;
}

/** Whether a tag that seems open stands only within a comment or a script, or closes itself as SVG's may. */
function mentionsOnly(node: Nodes, name: string): boolean {
  const html = node.type === 'raw' ? node.value : '';
  return !new RegExp(`<${name}\\b`, 'i').test(html.replace(/<!--.*?-->|<(script|svg)\b.*?<\/\1>/gis, ''));
}

/** Puts the HTML of each placeholder in the place of its stand-in. */
export function restore(html: string, scan: Scan): string {
  if (!html.includes(scan.state.mark)) return html;
  return html.replace(scan.standIn, (_, comment?: string, tag?: string) => {
    const placeholder = scan.placeholders[Number(comment ?? tag)];
    return !placeholder ? '' : 'html' in placeholder ? placeholder.html : escapeHtml(placeholder.typed);
  });
}
