import { diffArrays } from 'diff/lib/diff/array.js';
import { countOf } from '../report/text.ts';
import { readBlocks, type Block, type Word } from './blocks.ts';

interface Run<Item> {
  readonly tag?: 'del' | 'ins';
  readonly items: readonly Item[];
}

/** The time to compare grows with the square of this. Texts that differ by more are shown as replaced. */
const mostEdits = 2000;

/** The blocks of a text that differ from an earlier one, with `<del>` and `<ins>` around the words. Empty if none does. */
export function diffWords(before: string, after: string): string {
  const keyOf = ({ kind, words }: Block): string => `${kind} ${words.map(({ key }) => key).join(' ')}`;
  const runs = compare(readBlocks(before), readBlocks(after), keyOf);
  if (runs.every(({ tag }) => !tag)) return '';
  return runs
    .map(({ tag, items }, index) => {
      const [previous, next] = [runs[index - 1], runs[index + 1]];
      if (!tag) return writeUnchanged(items, previous ? 1 : 0, next ? 1 : 0);
      if (tag === 'del') return next?.tag === 'ins' ? '' : writeChanged(items, []);
      return writeChanged(previous?.tag === 'del' ? previous.items : [], items);
    })
    .join('');
}

function compare<Item>(before: readonly Item[], after: readonly Item[], keyOf: (item: Item) => string): Run<Item>[] {
  const parts = diffArrays(before.map(keyOf), after.map(keyOf), { maxEditLength: mostEdits }) ?? [
    { removed: true, added: false, count: before.length },
    { removed: false, added: true, count: after.length },
  ];
  let [inBefore, inAfter] = [0, 0];
  return parts.map(({ added, removed, count }) => {
    const items = removed ? before.slice(inBefore, inBefore + count) : after.slice(inAfter, inAfter + count);
    if (!added) inBefore += count;
    if (!removed) inAfter += count;
    return { tag: removed ? 'del' : added ? 'ins' : undefined, items };
  });
}

/** Keeps the first and last few blocks, which lie beside a change, and counts the rest. */
function writeUnchanged(blocks: readonly Block[], first: number, last: number): string {
  const write = (some: readonly Block[]): string =>
    some.map(({ kind, words }) => `<div class="${kind}" dir="auto">${writeWords(words)}</div>`).join('');
  const skipped = blocks.length - first - last;
  if (skipped < 2) return write(blocks);
  const gap = `<p class="gap">${countOf(skipped, 'unchanged paragraph')}</p>`;
  return write(blocks.slice(0, first)) + gap + write(blocks.slice(first + skipped));
}

/** Blocks are compared as one row of words and of the starts of blocks, so that a split paragraph keeps its words. */
function writeChanged(before: readonly Block[], after: readonly Block[]): string {
  const flatten = (blocks: readonly Block[]) => blocks.flatMap(({ kind, words }) => [kind, ...words]);
  const keyOf = (item: string | Word): string => (typeof item === 'string' ? `\n${item}` : item.key);
  const lines: { kind: string; html: string }[] = [];
  for (const { tag, items } of compare(flatten(before), flatten(after), keyOf)) {
    let words: Word[] = [];
    const flush = (): void => {
      if (words.length > 0) lines.at(-1)!.html += writeWords(words, tag);
      words = [];
    };
    for (const item of items) {
      if (typeof item === 'string') {
        flush();
        lines.push({ kind: item, html: '' });
      } else {
        words.push(item);
      }
    }
    flush();
    // Where only the start of a block differs, no word would show it.
    if (tag && typeof items.at(-1) === 'string') lines.at(-1)!.html += `<${tag}>¶</${tag}> `;
  }
  return lines.map(({ kind, html }) => html && `<div class="${kind} changed" dir="auto">${html}</div>`).join('');
}

function writeWords(words: readonly Word[], tag?: string): string {
  const shown = words.filter(({ isQuiet }) => tag ?? !isQuiet);
  const html = shown
    .map((word, index) => (index > 0 ? word.space : '') + word.html)
    .join('')
    .replace(/<\/(u|b|i|s|code)>( ?)<\1>/g, '$2');
  return (shown[0]?.space ?? '') + (tag ? `<${tag}>${html}</${tag}>` : html);
}
