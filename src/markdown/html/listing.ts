import type { Element, ElementContent } from 'hast';
import { stringify } from './stringify.ts';
import { element, textOf } from './survey.ts';

/** The `<code>` of a block, and what is still to be done to it. */
export interface Listing {
  readonly code: Element;
  /** Set if it is to be coloured. */
  readonly language?: string;
  /** Set if each line needs an element of its own: the first and last lines of each range to mark. */
  readonly marked?: readonly (readonly [number, number])[];
}

/** Colours a listing, wraps its lines, and gives its HTML. */
export async function writeListing({ code, language, marked }: Listing): Promise<string> {
  if (language) await (await import('./highlight.ts')).highlight(code, language);
  if (marked) code.children = wrapLines(code, marked);
  return stringify({ type: 'root', children: [code] });
}

function wrapLines(code: Element, marked: NonNullable<Listing['marked']>): Element[] {
  const lines = splitLines(code.children);
  if (lines.at(-1)!.every((node) => textOf(node) === '')) lines.pop();
  return lines.map((children, index) => {
    const isMarked = marked.some(([from, to]) => from <= index + 1 && index + 1 <= to);
    return {
      ...element('span', { className: isMarked ? ['line', 'marked'] : ['line'] }),
      children: [...children, { type: 'text', value: '\n' }],
    };
  });
}

/** The nodes of each line. A coloured span that runs over several lines is repeated on each. */
function splitLines(nodes: readonly ElementContent[]): ElementContent[][] {
  const lines: ElementContent[][] = [[]];
  for (const node of nodes) {
    const pieces: ElementContent[] =
      node.type === 'element'
        ? splitLines(node.children).map((children) => ({ ...node, children }))
        : textOf(node)
            .split('\n')
            .map((value) => ({ type: 'text', value }));
    pieces.forEach((piece, index) => (index === 0 ? lines.at(-1)!.push(piece) : lines.push([piece])));
  }
  return lines;
}
