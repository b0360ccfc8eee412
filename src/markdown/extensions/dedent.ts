import type { Span } from '../context.ts';
import type { Edit } from '../rewrite.ts';
import { within } from '../regions.ts';

const code = /^[ \t]*(`{3,}|~{3,})[^]*?(?:^[ \t]*\1|$(?![^]))|`[^`\n]+`|<(pre|code)\b[^]*?(?:<\/\2>|$(?![^]))/gm;

/** The parts of a body that are indented only to show what holds them. The first parse took them for code. */
export class Dedents {
  readonly #text: string;
  /** Those that the scan is within, the outermost first. */
  #open: (Span & { readonly width: number })[] = [];
  #isCode?: (offset: number) => boolean;

  constructor(text: string) {
    this.#text = text;
  }

  /** Gives the edits that take the columns between `from` and `to` off each line that starts within a span. */
  add(span: Span, from: number, to: number): Edit[] {
    this.#open = this.#open.filter(({ end }) => span.start < end);
    const text = this.#text.slice(span.start, span.end);
    if (this.#open.push({ ...span, width: to - from }) === 1) {
      const spans = [...text.matchAll(code)].map(({ index, 0: found }) => ({
        start: span.start + index,
        end: span.start + index + found.length,
      }));
      this.#isCode = within(spans);
    }
    return [...text.matchAll(/(?<=\n)[ \t]+/g)].flatMap(({ index, 0: indent }) => {
      const start = span.start + index;
      return indent.length > from ? [{ start: start + from, end: start + Math.min(to, indent.length), text: '' }] : [];
    });
  }

  /** How many columns the line at an offset loses. */
  widthAt(offset: number): number {
    return this.#open.reduce((sum, { start, end, width }) => sum + (start <= offset && offset < end ? width : 0), 0);
  }

  /** Whether what the first parse took for code at an offset is text. */
  isText(offset: number): boolean {
    return this.widthAt(offset) > 0 && !this.#isCode!(offset);
  }
}
