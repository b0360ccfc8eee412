import type { MarkdownSettings } from '../config/markdown.ts';
import type { LoadedPlugin } from '../plugins/types.ts';
import type { Address } from '../urls/address.ts';
import type { Shortcodes } from './types.ts';
import type { Locator } from '../diagnostics/locator.ts';
import type { Dialect } from './dialect.ts';

/** What is the same for every body of a site. */
export interface RendererOptions {
  readonly markdown: MarkdownSettings;
  readonly address: Address;
  /** `check` leaves out what can find no problem: highlighting, search terms and the HTML itself. */
  readonly purpose: 'build' | 'check';
  readonly plugins: readonly LoadedPlugin[];
  readonly shortcodes?: Shortcodes;
  readonly dialect?: Dialect;
  /** Leaves the highlighting of code to the caller, in `code-block` slots. */
  readonly defersHighlighting?: boolean;
  /** Has remark's own parser read every body, as the reference for satteri. */
  readonly parser?: 'remark';
}

/** One body to render. */
export interface BodySource {
  /** Its path from the working folder. */
  readonly file: string;
  /** The whole file, so that offsets give positions in the file as saved. */
  readonly text: string;
  readonly bodyStart: number;
  /** Where each offset lies in the file, if the text was made from it and is not as saved. */
  readonly locate?: Locator;
  readonly format: 'markdown' | 'mdx' | 'html';
  readonly meta: Readonly<Record<string, unknown>>;
  /** The front matter's title. */
  readonly title?: string;
  /** Whether `$…$` is maths. */
  readonly math: boolean;
  /** It is published with no template around it: a text that is not HTML, a page, or a page if it is a whole document. */
  readonly standalone?: 'text' | 'page' | 'if-whole';
}

/** Offsets into a text. The end is the first one outside. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const limits = { depth: 100, highlightedCharacters: 200_000 };

/** Thrown where a body is past a limit, to stop all work on it. */
export class TooDeep extends Error {
  readonly offset: number;

  constructor(offset: number) {
    super(`The text is nested more than ${limits.depth} levels deep.`);
    this.offset = offset;
  }
}
