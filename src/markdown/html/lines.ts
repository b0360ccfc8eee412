import type { Element, ElementContent } from 'hast';
import { element, textOf } from './element-index.ts';

/** Each line of a `<code>` in an element of its own. `marked` has the first and last line of each range to mark. */
export function wrapLines(code: Element, marked: readonly (readonly [number, number])[]): Element[] {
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

/** The nodes of each line. A highlighted span that runs over several lines is repeated on each. */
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
