import { findBlocks, mayHaveBlocks, type FoundBlock } from './blocks.ts';
import type { RenderMarkdown } from './dialect.ts';
import { findersFor } from './extensions/find.ts';
import { Scan, type Finder } from './extensions/scan.ts';
import type { Parsed } from './parser/parse.ts';
import type { BodyProcessor } from './processor.ts';
import { findRegions, within } from './regions.ts';
import type { RenderState } from './render-state.ts';
import { rewrite } from './rewrite.ts';

export interface Searched {
  readonly scan?: Scan;
  readonly blocks?: FoundBlock[];
  /** The tree of the whole body, if the search made one and changed nothing. */
  readonly parsed?: Parsed;
}

/** How deep blocks of HTML may stand within each other, since each level takes a parse. */
const mostRounds = 8;

/** Finds what is not Markdown. That takes a parse of its own, to tell code from text, so it is done only on a hint. */
export async function search(
  state: RenderState,
  { parse, readsDirectives }: BodyProcessor,
  renderMarkdown: RenderMarkdown,
  expanded: readonly Finder[] = [],
): Promise<Searched> {
  const { text, bodyStart, format } = state.source;
  const ofDialect = [...expanded, ...((await state.options.dialect?.finders(state.source)) ?? [])];
  const finders = findersFor(state.source, state.options, ofDialect).filter(
    (finder) => !finder.isDirective || !readsDirectives,
  );
  const hasMarkers = mayHaveBlocks(text);
  if (finders.length === 0 && !hasMarkers) return {};

  const parsed = format === 'html' ? undefined : await parse(text.slice(bodyStart));
  let regions = findRegions(text, bodyStart, parsed?.tree);
  let isLeftOut = within([]);
  const scan = new Scan(state, (offset) => (isLeftOut(offset) ? 'code' : regions(offset)), renderMarkdown);

  const reshaping = finders.filter((finder) => finder.reshapes);
  for (let round = 0; parsed && round < mostRounds; round++) {
    const before = scan.edits.length;
    await scan.run(reshaping);
    if (scan.edits.length === before) break;
    const reshaped = rewrite(text, { start: bodyStart, end: text.length }, scan.edits);
    regions = findRegions(text, bodyStart, (await parse(reshaped.text)).tree, reshaped.originOf);
    isLeftOut = within(scan.hidden);
  }

  const blocks = hasMarkers ? await findBlocks(state, scan.regionAt) : [];
  isLeftOut = within([...scan.hidden, ...blocks.map(({ start, body }) => ({ start, end: body.start }))]);
  await scan.run(finders);
  return { scan, blocks, parsed: scan.edits.length + blocks.length === 0 ? parsed : undefined };
}
