import type { Properties } from 'hast';
import type { Span } from '../context.ts';
import type { Regions } from '../regions.ts';
import type { Edit } from '../rewrite.ts';
import type { RenderState } from '../render-state.ts';
import type { RenderMarkdown } from '../dialect.ts';
import { Dedents } from './dedent.ts';

/**
 * A placeholder holds a piece of a body that is not Markdown: a template tag, a formula or a list of attributes. Each is
 * swapped for a stand-in that both parsers take for HTML, and is put back once the tree is made.
 */
export type Placeholder = { readonly html: string } | { readonly attributes: Properties; readonly typed: string };

/** Finds one kind of syntax that is not Markdown. */
export interface Finder {
  /** Matches where one may start. It has the `g` flag. */
  readonly opener: RegExp;
  /** It is also given the matches within code. */
  readonly readsCode?: boolean;
  /** Whether its edits change what is code and what is text. Such finders run first, until they find nothing more. */
  readonly reshapes?: true;
  /** Whether it gives way to a plugin that reads `:::` itself. */
  readonly isDirective?: true;
  /** Handles a match outside code, and answers the offset to go on from if it took it. */
  readonly take: (match: RegExpExecArray, scan: Scan) => number | undefined | Promise<number | undefined>;
}

/** The search of one body for what is not Markdown, and the edits that it leads to. */
export class Scan {
  readonly state: RenderState;
  readonly text: string;
  readonly regionAt: Regions;
  readonly renderMarkdown: RenderMarkdown;
  readonly edits: Edit[] = [];
  readonly placeholders: Placeholder[] = [];
  /** The comments, in which nothing is looked for. */
  readonly hidden: Span[] = [];
  /** What each abbreviation stands for. */
  readonly abbreviations = new Map<string, string>();
  /** Template tags before this offset are text, as they are within Liquid's `raw`. */
  literalUntil = 0;
  readonly #taken = new Map<number, number>();
  readonly #closingTags = new Map<string, Map<number, Span>>();
  readonly #missing = new Map<string, number>();
  readonly #dedents: Dedents;
  /** Where the line starts that is below the last block with a line of its own and no indentation. */
  #belowBlock = -1;

  constructor(state: RenderState, regionAt: Regions, renderMarkdown: RenderMarkdown) {
    this.state = state;
    this.text = state.source.text;
    this.#dedents = new Dedents(this.text);
    this.regionAt = (offset) => {
      const kind = regionAt(offset);
      return kind === 'code' && this.#dedents.isText(offset) ? 'text' : kind;
    };
    this.renderMarkdown = renderMarkdown;
  }

  /** Runs the finders over the body, from left to right. */
  async run(finders: readonly Finder[]): Promise<void> {
    let at = this.state.source.bodyStart;
    const next = finders.map((finder) => ({ finder, match: this.#search(finder.opener, at) }));
    for (;;) {
      for (const entry of next)
        if (entry.match && entry.match.index < at) entry.match = this.#search(entry.finder.opener, at);
      const start = Math.min(...next.map(({ match }) => match?.index ?? Infinity));
      if (start === Infinity) return;
      let end = this.#taken.get(start);
      for (const { finder, match } of next) {
        if (end === undefined && match?.index === start && (finder.readsCode || this.regionAt(start) !== 'code'))
          end = await finder.take(match, this);
      }
      at = Math.max(end ?? 0, start + 1);
    }
  }

  /** Puts Markdown or plain text in the place of a span. */
  replace({ start, end }: Span, text: string): number {
    if (end > start && this.#taken.get(start) === end) return end;
    this.edits.push({ start, end, text });
    this.#taken.set(start, end);
    return end;
  }

  /** Puts a placeholder in the place of a span. A `block` that is alone on its line ends the paragraph before it. */
  insert(span: Span, placeholder: Placeholder, flow: 'block' | 'inline'): number {
    const name = `${this.state.mark}-${this.placeholders.push(placeholder) - 1}`;
    // A comment at the start of a line takes the rest of the line with it, and a lone tag takes the lines below.
    const asComment = flow === 'block' ? this.endsLine(span) || !this.startsLine(span) : !this.startsLine(span);
    // An indented line went on with the paragraph above it. Below a comment it would be code.
    const indent = { start: this.#belowBlock, end: span.start };
    const isIndented =
      indent.start >= 0 &&
      indent.end - indent.start < 200 &&
      /^( {4}| {0,3}\t)[ \t]*$/.test(this.text.slice(indent.start, indent.end));
    const movesUp = isIndented && this.removedIndentAt(span.start) === 0 && this.regionAt(span.start) === 'text';
    if (movesUp) this.replace(indent, '');
    if (flow === 'block' && this.endsLine(span) && (movesUp || (this.text[span.start - 1] ?? '\n') === '\n'))
      this.#belowBlock = this.text.indexOf('\n', span.end) + 1 || -1;
    return this.replace(span, asComment ? `<!--${name}-->` : `<${name}></${name}>`);
  }

  /** The comment that stands for a placeholder, for a finder that lays out the lines around it itself. */
  comment(placeholder: Placeholder): string {
    return `<!--${this.state.mark}-${this.placeholders.push(placeholder) - 1}-->`;
  }

  /** Takes the columns between `from` and `to` off each line that starts within a span. */
  dedent(span: Span, from: number, to: number): void {
    for (const edit of this.#dedents.add(span, from, to)) this.edits.push(edit);
  }

  removedIndentAt(offset: number): number {
    return this.#dedents.widthAt(offset);
  }

  /** A stand-in that makes HTML of the lines below it, if it is alone on its own. */
  htmlBlockStart(): string {
    return `<${this.state.mark}-${this.placeholders.push({ html: '' }) - 1}>`;
  }

  /** Takes a comment out. */
  hide(span: Span): number {
    this.hidden.push(span);
    return this.replace(span, '');
  }

  /** What a new line must start with to stand in the same quotes and list items as a span. */
  prefixOf({ start }: Span): string {
    const marks = this.text.slice(this.text.lastIndexOf('\n', start - 1) + 1, start);
    return marks.slice(this.removedIndentAt(start)).replace(/[^>\t]/g, ' ');
  }

  /** The end tag of the element whose name starts at an offset. */
  closingTag(name: string, offset: number): Span | undefined {
    let closers = this.#closingTags.get(name);
    if (!closers) {
      this.#closingTags.set(name, (closers = new Map<number, Span>()));
      const open: number[] = [];
      for (const { index, 0: tag, 1: closes } of this.text.matchAll(new RegExp(`<(/?)${name}(?=[\\s>])[^<>]*>`, 'g'))) {
        if (!closes) open.push(index + 1);
        else if (open.length > 0) closers.set(open.pop()!, { start: index, end: index + tag.length });
      }
    }
    return closers.get(offset);
  }

  /** Whether only indentation and the marks of quotes and lists come before a span on its line. */
  startsLine({ start }: Span): boolean {
    const before = this.text.slice(Math.max(0, start - 200), start);
    return /^(?:[ \t>]|[-+*][ \t]|\d+[.)][ \t]|\[\^[^\]]*\]:)*$/.test(before.slice(before.lastIndexOf('\n') + 1));
  }

  endsLine({ end }: Span): boolean {
    return /^[ \t]*(\n|$)/.test(this.text.slice(end, end + 200));
  }

  /** The first match of a closing pattern from an offset. One that is not there is not looked for twice. */
  findCloser(source: string, from: number): Span | undefined {
    if (from >= (this.#missing.get(source) ?? Infinity)) return undefined;
    const match = this.#search(new RegExp(source, 'g'), from);
    if (!match) this.#missing.set(source, from);
    return match ? { start: match.index, end: match.index + match[0].length } : undefined;
  }

  /** The text between two offsets, less the indentation and quote marks of the line on which `opener` stands. */
  contentOf(opener: Span, { start, end }: Span): string {
    const before = this.text.slice(Math.max(0, opener.start - 200), opener.start);
    const prefix = /^[ \t>]*/.exec(before.slice(before.lastIndexOf('\n') + 1))![0];
    const strip = (line: string): string =>
      line.startsWith(prefix) ? line.slice(prefix.length) : line === prefix.trimEnd() ? '' : line;
    return this.text
      .slice(start, end)
      .split('\n')
      .map((line, index) => (index === 0 ? line : strip(line)))
      .join('\n');
  }

  /** Where a stand-in is found again. The first group that matched is the number of its placeholder. */
  get standIn(): RegExp {
    const { mark } = this.state;
    return new RegExp(`<!--${mark}-(\\d+)-->|<${mark}-(\\d+)>|</${mark}-\\d+>`, 'g');
  }

  #search(pattern: RegExp, from: number): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.text);
  }
}

/** Text that Markdown and HTML both show as typed. */
export function literal(text: string): string {
  return text.replace(/[<>&*_[\]`\\~$|]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
