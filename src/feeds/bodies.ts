import { xmlSafe } from './text.ts';
import type { FeedBody, FeedEntry } from './types.ts';

// `feed` copies an item's text once for every level of nesting, in every feed that holds it. So it is given a mark in
// place of each body, and the bodies, which are encoded once, are put in afterwards.

/** Stands for a body. XML forbids it, so no other text of a feed can hold it. */
export const bodyMark = '\u0002';

/** A post's HTML as the formats hold it, or nothing if it is empty. */
export function encodeBody(html: string): FeedBody | undefined {
  if (html === '') return undefined;
  // `]]>` would end the CDATA section. In HTML, the entity means the same.
  const xml = Buffer.from(xmlSafe(html).replaceAll(']]>', ']]&gt;'));
  // JSON escapes only ASCII, so UTF-8 passes through byte by byte, which is much quicker than decoding it.
  return { xml, json: Buffer.from(JSON.stringify(xml.toString('latin1')), 'latin1') };
}

/** A feed's bytes, with each mark replaced by its entry's body. */
export function withBodies(text: string, entries: readonly FeedEntry[], syntax: keyof FeedBody): Buffer {
  const bodies = entries.flatMap(({ body }) => (body ? [body[syntax]] : []));
  const pieces = text.split(syntax === 'xml' ? bodyMark : /(?<="content_html": )"\\u0002"/);
  return Buffer.concat(pieces.flatMap((piece, index) => [Buffer.from(piece), ...bodies.slice(index, index + 1)]));
}
