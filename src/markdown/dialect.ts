import type { Root } from 'mdast';
import type { BodySource } from './context.ts';
import type { Finder } from './extensions/scan.ts';
import type { BodyPart } from './processor.ts';
import type { RenderState } from './render-state.ts';

/** Turns a piece of Markdown, which comes from an offset of the body, into HTML. */
export type RenderMarkdown = (markdown: string, offset: number) => Promise<string>;

type Finders = readonly Finder[] | Promise<readonly Finder[]>;

/** The syntax that a site's bodies have besides Markdown. */
export interface Dialect {
  /** The finders that may have something to look at in a body, or in a piece of one. They are tried before ours. */
  readonly finders: (source: BodySource) => Finders;
  /** Runs a body as a template, with `state.expand`, before it is read. Gives the finders of what that leaves in it. */
  readonly expand?: (state: RenderState, renderMarkdown: RenderMarkdown) => Finders;
  /** Changes the tree of Markdown, before the site's options and plugins do. */
  readonly transform?: (tree: Root, part: BodyPart) => void;
}

/** Whether a body may hold a template tag. */
export function hasTags({ text, bodyStart }: BodySource): boolean {
  return text.includes('{{', bodyStart) || text.includes('{%', bodyStart);
}
