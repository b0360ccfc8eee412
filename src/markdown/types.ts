import type { Position, ReportProblem, Unplaced } from '../diagnostics/problem.ts';

/** A link or image that may lead within the site, as written, at its spot in the file. */
export interface Link extends Position {
  readonly url: string;
  /** `post` and `asset` links give a name to look up, as wiki links and some tags of other generators do. */
  readonly lookup?: 'post' | 'asset';
  readonly isImage?: true;
  /** Markdown does not read it as a link, so it is one only if it names something. */
  readonly isGuess?: true;
  /** It is in a style, or in an attribute that is seldom an address, so a fault in it is only a notice. */
  readonly isIncidental?: true;
}

/** A gap in rendered HTML, for what depends on other files, on the language, or on whether it goes to a feed. */
export type Slot =
  /** The address of `links[link]`. */
  | { readonly kind: 'url'; readonly link: number }
  /** The title of the post that `links[link]` names. */
  | { readonly kind: 'title'; readonly link: number }
  /** The size, `srcset` and loading attributes of an image, less those that its author gave. */
  | { readonly kind: 'picture'; readonly link: number; readonly given: GivenSize }
  /** The post that `links[link]` names, or the part of it that its anchor does. Where that cannot be, a link. */
  | { readonly kind: 'embed'; readonly link: number; readonly text: string }
  /** What lies between these two gives way to a text if `links[link]` names nothing. */
  | { readonly kind: 'if-found'; readonly link: number; readonly otherwise: string }
  | { readonly kind: 'end-if-found' }
  /** One of the theme's words. */
  | { readonly kind: 'word'; readonly word: BodyWord }
  | { readonly kind: 'heading-link'; readonly id: string }
  | CodeBlockSlot
  /** Markup that a page has and a feed does not, such as a script, lies between these two. */
  | { readonly kind: 'page-only' }
  | { readonly kind: 'end-page-only' };

/** The `<code>` element of a block. A page shows it with syntax highlighting, and a feed without. */
export interface CodeBlockSlot {
  readonly kind: 'code-block';
  readonly codeBlock: CodeBlock;
  /** The highlighted element, unless that work was left to the caller. */
  readonly html?: string;
}

export interface CodeBlock {
  readonly text: string;
  readonly className: readonly string[];
  readonly language?: string;
  /** Set if each line is an element of its own. It holds the first and last line of each range to mark. */
  readonly lines?: readonly (readonly [number, number])[];
}

/** The highlighted element of each block whose highlighting was left to the caller. */
export type HighlightedCode = ReadonlyMap<CodeBlock, string>;

export interface GivenSize {
  readonly width?: string;
  readonly height?: string;
  readonly hasSrcset: boolean;
}

export type BodyWord =
  | 'note'
  | 'tip'
  | 'important'
  | 'warning'
  | 'caution'
  | 'footnotes'
  | 'back-to-text'
  | 'heading-link'
  | 'task-done'
  | 'task-open';

/** HTML with gaps: `site/html.ts` fills them. */
export type Fragment = readonly (string | Slot)[];

export interface Heading {
  readonly depth: number;
  readonly id: string;
  readonly text: string;
}

/** A named block: `@ offer` to `@ end`. */
export interface Block {
  readonly meta: Readonly<Record<string, unknown>>;
  readonly html: Fragment;
}

export interface EmbeddedFile {
  /** A site path, made from its content. */
  readonly path: string;
  readonly base64: string;
}

/** `files` are others in the repository. `page` is its place in the site, and `lists` the site's posts or pages. */
export type Use = 'files' | 'page' | 'lists';

/** A rendered body. It is plain data, so it can come from a thread, and from a cache unless it has `uses`. */
export interface Body {
  readonly html: Fragment;
  /** The whole file to publish, where no template goes around it. */
  readonly standalone?: Fragment;
  readonly blocks: Readonly<Record<string, Block>>;
  /** The leading `# heading`, where it gave the title or repeats it. It is then not in `html`. */
  readonly title?: Heading;
  readonly headings: readonly Heading[];
  /** Every `id`, and every `name` of an `<a>`. */
  readonly anchors: readonly string[];
  readonly links: readonly Link[];
  /** Plain text: up to `<!--more-->`, else the first paragraphs, cut to a few lines. */
  readonly summary: string;
  /** Words outside the CJK scripts, and characters within them. */
  readonly length: { readonly words: number; readonly characters: number };
  /** Each different search term once, with spaces between. */
  readonly terms: string;
  /** A hash of the source, by which the ledger knows a post that has moved. Empty for an empty body. */
  readonly fingerprint: string;
  readonly hasMath: boolean;
  readonly hasDiagrams: boolean;
  readonly hasUnknownTags: boolean;
  /** The pictures that it holds as data, which get files of their own. */
  readonly files?: readonly EmbeddedFile[];
  /** What it asked for besides its own file, if anything. */
  readonly uses?: readonly Use[];
}

/** The shortcodes that a site's templates define. */
export interface Shortcodes {
  readonly names: ReadonlySet<string>;
  /**
   * HTML for one use. `inner` is set for a paired one: it is a stand-in for the rendered content, to be printed
   * unescaped, and `source` is that content as typed. A mistake in the template is reported by the implementation.
   */
  readonly render: (call: ShortcodeCall) => string;
}

export interface ShortcodeCall {
  readonly name: string;
  readonly named: Readonly<Record<string, string>>;
  readonly positional: readonly string[];
  readonly inner?: string;
  readonly source?: string;
  /** The content file that uses it, from the working folder, and its front matter. */
  readonly file: string;
  readonly meta: Readonly<Record<string, unknown>>;
  readonly report: ReportProblem;
  /** Reports a problem at this use. */
  readonly reportHere: (problem: Unplaced) => void;
}
