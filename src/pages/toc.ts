import type { Heading } from '../markdown/types.ts';
import { escapeHtml } from '../urls/escape.ts';

/** A heading, with those under it. */
export interface TocEntry extends Heading {
  readonly url: string;
  readonly children: TocEntry[];
}

/** Nests the headings of the two highest levels that a text uses. The list prints as HTML. */
export function tocOf(headings: readonly Heading[]): TocEntry[] {
  const depths = [...new Set(headings.map(({ depth }) => depth))].sort();
  const top: TocEntry[] = [];
  for (const heading of headings) {
    if (heading.depth > (depths[1] ?? Infinity) || heading.text.trim() === '') continue;
    const last = top.at(-1);
    const siblings = last && last.depth < heading.depth ? last.children : top;
    siblings.push({ ...heading, url: `#${heading.id}`, children: [] });
  }
  return Object.defineProperty(top, 'toHtml', { value: () => listHtml(top) });
}

function listHtml(entries: readonly TocEntry[]): string {
  const items = entries.map(
    ({ url, text, children }) => `<li><a href="${escapeHtml(url)}">${escapeHtml(text)}</a>${listHtml(children)}</li>`,
  );
  return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
}
