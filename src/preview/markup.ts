import { DomUtils, parseDocument } from 'htmlparser2';
import { escapeHtml } from '../urls/escape.ts';
import { withoutMarks } from './site-files.ts';

export type HtmlDocument = ReturnType<typeof parseDocument>;
export type HtmlNode = HtmlDocument['children'][number];
export type HtmlElement = ReturnType<typeof DomUtils.findAll>[number];

/** Anyone's text, fit to stand between tags or in a quoted attribute of a preview. */
export function asText(text: string): string {
  return escapeHtml(withoutMarks(text));
}

/** Every element of a document, in order. */
export function elementsOf(document: HtmlDocument): HtmlElement[] {
  return DomUtils.findAll(() => true, document.children);
}
