import type { Heading } from 'mdast';
import type { Parse, Parsed } from '../parser/parse.ts';
import type { BodyPart } from '../processor.ts';
import { rewrite } from '../rewrite.ts';
import { closeEmphasis, keepTildes } from './emphasis.ts';
import { allowSpaces, endBareUrl } from './links.ts';
import { noteLosses } from './notices.ts';
import { findSuspects, spanOf } from './suspects.ts';
import { keepCodeInCells, keepCodeInHeader } from './tables.ts';

/** One repair may bring the next fault to light, as a URL that no longer swallows some emphasis does. */
const mostRounds = 4;

/**
 * Parses a part as its author meant it. Where the tree shows that CommonMark has misread the text, the text is written
 * as CommonMark wants it and parsed again, so a repair works with either parser.
 */
export async function parseAsMeant(part: BodyPart, parse: Parse): Promise<BodyPart & { parsed: Parsed }> {
  for (let round = 0; ; round++) {
    const { text, originOf } = part;
    const parsed = part.parsed ?? (await parse(text));
    const suspects = findSuspects(parsed.tree);
    // Cells and URLs bound the rest, so they are settled first.
    const bounds = [
      ...suspects.tables.flatMap((table) => keepCodeInCells(table, text)),
      ...suspects.prose.flatMap((prose) => keepCodeInHeader(prose, text)),
      ...suspects.links.flatMap((link) => endBareUrl(link, text)),
    ];
    const edits =
      round === mostRounds
        ? []
        : bounds.length > 0
          ? bounds
          : [
              ...suspects.struck.flatMap((node) => keepTildes(node, text)),
              ...suspects.prose.flatMap((prose) => [...closeEmphasis(prose, text), ...allowSpaces(prose, part)]),
            ];
    if (edits.length === 0) {
      for (const heading of suspects.headings) takeId(heading, text);
      noteLosses(suspects, part);
      return { ...part, parsed };
    }
    const next = rewrite(text, { start: 0, end: text.length }, edits);
    part = { ...part, text: next.text, originOf: (offset) => originOf(next.originOf(offset)), parsed: undefined };
  }
}

/** `## Setup {#go}`, perhaps with classes after the id. */
function takeId(heading: Heading, text: string): void {
  const last = heading.children.at(-1);
  if (last?.type !== 'text' || !last.value.endsWith('}')) return;
  const match = /\{ *#([\p{L}\p{N}_:.-]+)((?: +\.[\w-]+)*) *\}$/u.exec(last.value);
  const { start, end } = spanOf(heading);
  const isAll = match?.index === 0 && heading.children.length === 1;
  if (!match || isAll || text.slice(start, end).includes(`\\${match[0]}`)) return;
  last.value = last.value.slice(0, match.index).trimEnd();
  const className = match[2]!.match(/[\w-]+/g);
  heading.data = { ...heading.data, hProperties: { id: match[1], ...(className && { className }) } };
}
