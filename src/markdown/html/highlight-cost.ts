import { limits } from '../context.ts';

/** About a tenth of a second of the slowest grammar, and so much more for each character. */
const allowance = { block: 25_000_000, character: 500 };
/** These look for a function's name after any number of types. */
const declares = new Set(['c', 'cpp', 'arduino', 'csharp']);

/**
 * Whether highlighting takes time in step with a text's length. Most grammars have a pattern that is tried at each
 * character of a stretch and reads on to its end, so the work is the square of each line and of each run of bare words.
 */
export function isQuickToHighlight(text: string, grammar: string): boolean {
  if (text.length > limits.highlightedCharacters) return false;
  if (text.length < 1000) return true;
  const workIn = (stretches: RegExp, weightOf: (stretch: string) => number = () => 1): number =>
    (text.match(stretches) ?? []).reduce((sum, stretch) => sum + stretch.length ** 2 * weightOf(stretch), 0);
  const work = Math.max(
    // Minified JSON is common, and its grammar is quick on it.
    workIn(grammar === 'json' ? /[^\n,]+/g : /.+/g),
    workIn(/[\w\s.$@-]+/g),
    workIn(/[^\w\u0080-\uffff]+/g) / 4,
    // The end of each here-document is looked for in all the rest.
    ((text.match(/<<[-~]?['"]?[A-Z]/g)?.length ?? 0) * text.length) / 3,
    // Each list of type arguments among those types multiplies the work again.
    declares.has(grammar)
      ? workIn(/(?:[^;{}=,<]|<[^;{}=<>]{0,200}>|<)+/g, (stretch) => 1 + stretch.split('<').length / 20)
      : 0,
  );
  return work <= allowance.block + allowance.character * text.length;
}
