import { createHash } from 'node:crypto';
import { createLocator, type Locator } from '../diagnostics/locator.ts';
import type { Problem } from '../diagnostics/problem.ts';
import type { RuleCode } from '../diagnostics/rules.ts';
import { decodePath } from '../urls/address.ts';
import type { BodySource, RendererOptions } from './context.ts';
import { Formulas } from './math/formulas.ts';
import type { ParserName } from './parser/parse.ts';
import type { Fragment, Link, Slot, Use } from './types.ts';
import type { Rewritten } from './rewrite.ts';

/** Finished HTML of our own, which no later step may touch, and the text to show where HTML cannot be. */
interface Verbatim {
  readonly kind: 'verbatim';
  readonly html: string;
  readonly text: string;
}

/**
 * What is noted while one body is rendered: its problems, links and slots. A slot travels through the pipeline as a
 * plain word that holds a hash of the body, so no body can spell one itself.
 */
export class RenderState {
  source: BodySource;
  readonly options: RendererOptions;
  readonly problems: Problem[] = [];
  readonly links: Link[] = [];
  readonly uses = new Set<Use>();
  readonly formulas = new Formulas(this);
  readonly fingerprint: string;
  readonly mark: string;
  hasMath = false;
  hasDiagrams = false;
  parser?: ParserName;
  readonly #slots: (Slot | Verbatim)[] = [];
  #locate: Locator;

  constructor(source: BodySource, options: RendererOptions) {
    this.source = source;
    this.options = options;
    const body = source.text.slice(source.bodyStart).trim();
    const hash = createHash('sha256').update(body).digest('hex');
    this.fingerprint = body ? hash.slice(0, 16) : '';
    this.mark = `z${hash.slice(16, 32)}`;
    this.#locate = source.locate ?? createLocator(source.text);
  }

  /** Goes on with a text that was made from the file's, and has the same front matter. Problems keep their places. */
  expand({ text, originOf }: Rewritten, math = this.source.math): void {
    const locate = this.#locate;
    this.#locate = (offset) => locate(originOf(offset));
    this.source = { ...this.source, text, math };
  }

  /** The state for a piece of Markdown that comes from an offset of this body. */
  forPiece(text: string, offset: number): RenderState {
    const place = this.#locate(offset);
    return new RenderState(
      { ...this.source, text, bodyStart: 0, format: 'markdown', locate: () => place },
      this.options,
    );
  }

  report(code: RuleCode, offset: number, message: string, hint: string): void {
    this.problems.push({ code, file: this.source.file, ...this.#locate(offset), message, hint });
  }

  /** Notes a link that is written at an offset of the file, and answers its number. */
  addLink(link: Omit<Link, 'line' | 'column'>, offset: number): number {
    return this.links.push({ ...link, ...this.#locate(offset) }) - 1;
  }

  /** The word that stands for a slot. */
  slot(slot: Slot | Verbatim): string {
    return `${this.mark}s${this.#slots.push(slot) - 1}z`;
  }

  /** The link whose address a slot in a text stands for, and the text after that slot. */
  linkIn(text: string): { link: number; rest: string } | undefined {
    const [, index, rest = ''] = /^s(\d+)z(.*)/s.exec(text.split(this.mark)[1] ?? '') ?? [];
    const slot = this.#slots[Number(index)];
    return slot?.kind === 'url' ? { link: slot.link, rest } : undefined;
  }

  /** A text without slots, for where it is shown as plain text. A title becomes the name that it was asked for by. */
  plain(text: string): string {
    if (!text.includes(this.mark)) return text;
    return text.replace(new RegExp(`${this.mark}s(\\d+)z`, 'g'), (_, index: string) => {
      const slot = this.#slots[Number(index)];
      if (slot?.kind === 'verbatim') return slot.text;
      return slot?.kind === 'title' ? decodePath(this.links[slot.link]!.url) : '';
    });
  }

  /** Cuts HTML at its slots. */
  split(html: string): Fragment {
    const [first = '', ...rest] = html.split(`${this.mark}s`);
    const parts: (string | Slot)[] = [first];
    for (const piece of rest) {
      const end = piece.indexOf('z');
      const slot = this.#slots[Number(piece.slice(0, end))] ?? '';
      // A picture's slot stands as the name of an attribute, and brings its own spaces.
      if (slot && slot.kind === 'picture') parts.push((parts.pop() as string).trimEnd());
      parts.push(...(slot && slot.kind === 'verbatim' ? this.split(slot.html) : [slot]), piece.slice(end + 1));
    }
    return parts.filter((part) => part !== '');
  }
}
