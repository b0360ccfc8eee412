import type { Position } from './problem.ts';

export type Locator = (offset: number) => Position;

/** Turns offsets into positions, in a text whose lines end in `\n`. Lines are found only as far as they are asked for. */
export function createLocator(text: string): Locator {
  const starts = [0];
  let scanned = 0;
  // The second halves of the characters that take two code units.
  let pairs: number[] | undefined;
  return (offset) => {
    while (scanned <= offset) {
      const end = text.indexOf('\n', scanned);
      scanned = end === -1 ? Infinity : end + 1;
      if (end !== -1) starts.push(scanned);
    }
    const line = lastAtMost(starts, offset);
    const start = starts[line]!;
    // Most lines are short and have no such character, which spares a search of the whole text.
    const column = offset - start + 1;
    if (column < 1000 && !/[\ud800-\udbff]/.test(text.slice(start, offset))) return { line: line + 1, column };
    pairs ??= Array.from(text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), ({ index }) => index + 1);
    return { line: line + 1, column: column - (lastAtMost(pairs, offset - 1) - lastAtMost(pairs, start)) };
  };
}

/** The index of the last number in a rising list that is at most `limit`, or -1. */
export function lastAtMost(numbers: readonly number[], limit: number): number {
  let low = -1;
  let high = numbers.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (numbers[middle]! <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
