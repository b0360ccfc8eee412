import type { BodyPart } from '../processor.ts';
import { marksOf, spanOf, type Suspects } from './suspects.ts';

/** After a name or a bracket, as in `a[i][j]`, brackets are an index. Before `+` or `*`, they are a regular expression. */
const reference = /(?<![\w\])`])!?\[([^[\]^][^[\]]{0,200})\]\[([^[\]^]{0,200})\](?![[+*{])/dg;
const footnote = /\[\^([\p{L}\p{N}_-]{1,50})\](?![+{]|\*(?!\*))/gu;
const notALabel = /^(\w|\d+|(\w-\w)+\W?|\W+|)$/;

/** Reports what a body loses, or shows as typed, because something that it needs is missing. */
export function noteLosses(suspects: Suspects, { text, state, originOf }: BodyPart): void {
  for (const prose of suspects.prose) {
    const { start, end } = spanOf(prose);
    if (!/\]\[|\[\^/.test(text.slice(start, end))) continue;
    const marks = marksOf(prose, text);
    for (const { index, indices } of marks.matchAll(reference)) {
      const [shown = '', given] = indices!.slice(1).map(([from, to] = [0, 0]) => text.slice(start + from, start + to));
      if (notALabel.test(shown) && notALabel.test(given!)) continue;
      const label = state.plain(given || shown).replace(/\s+/g, ' ');
      const message = `The link [${label}] has no definition, so it is shown as text.`;
      state.report('undefined-reference', originOf(start + index), message, `Add a line "[${label}]: address".`);
    }
    for (const { index, 1: label = '' } of marks.matchAll(footnote)) {
      if (/^(\w-\w)+_?$/.test(label)) continue;
      const message = `The footnote [^${label}] has no definition, so it is shown as text.`;
      state.report('undefined-reference', originOf(start + index), message, `Add a line "[^${label}]: The note."`);
    }
  }

  for (const node of suspects.footnotes) {
    if (suspects.usedFootnotes.has(node.identifier)) continue;
    const mark = `[^${node.label ?? node.identifier}]`;
    const message = `Nothing refers to the footnote ${mark}, so it is left out.`;
    state.report(
      'unused-footnote',
      originOf(spanOf(node).start),
      message,
      `Put ${mark} in the text, or remove the note.`,
    );
  }

  for (const { children: rows } of suspects.tables) {
    const columns = rows[0]!.children.length;
    for (const row of rows) {
      const lost = row.children
        .slice(columns)
        .find(({ children }) => children.some((node) => node.type !== 'html' || !node.value.startsWith('<!--')));
      if (!lost) continue;
      const message = `This row has ${row.children.length} cells and its table has ${columns}, so the rest is left out.`;
      const hint = 'Write \\| for a bar within a cell, or add a column to the first two rows.';
      state.report('surplus-cell', originOf(spanOf(lost.children[0]!).start), message, hint);
    }
  }
}
