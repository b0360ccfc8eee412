import Slugger from 'github-slugger';
import type { Problem } from '../diagnostics/problem.ts';
import { limits, TooDeep, type BodySource, type RendererOptions, type Span } from './context.ts';
import { detached } from './detached.ts';
import { boxTables, labelTasks } from './html/boxes.ts';
import { finishCode } from './html/code.ts';
import { assignIds, fillContents, linkHeadings, takeTitle } from './html/headings.ts';
import { addPlayerLinks, finishImages } from './html/images.ts';
import { collectLinks } from './html/links.ts';
import { markPageOnly } from './html/page-only.ts';
import { stringify } from './html/stringify.ts';
import { indexElements } from './html/element-index.ts';
import type { ParserName } from './parser/parse.ts';
import { createProcessor, type BodyPart, type BodyProcessor } from './processor.ts';
import { rewrite, type Edit } from './rewrite.ts';
import { RenderState } from './render-state.ts';
import { search } from './search.ts';
import { readStandalone } from './standalone.ts';
import { checkRestored } from './stand-ins.ts';
import { summarize } from './summary.ts';
import type { Block, Body } from './types.ts';
import { readWords } from './words.ts';
import { extractPictures } from './embedded-pictures.ts';

export interface RenderedBody {
  readonly body: Body;
  readonly problems: readonly Problem[];
  /** Which parser read it, if it is Markdown. */
  readonly parser?: ParserName;
}

export type RenderBody = (source: BodySource) => Promise<RenderedBody>;

type Part = Omit<
  Body,
  'blocks' | 'links' | 'length' | 'terms' | 'fingerprint' | 'hasMath' | 'hasDiagrams' | 'hasUnknownTags'
> & {
  readonly text: string;
};

const emptyPart: Part = { html: [], headings: [], anchors: [], summary: '', text: '' };

/** Makes the function that renders one body. Its result depends on nothing but these options and that one file. */
export async function createRenderer(options: RendererOptions): Promise<RenderBody> {
  const processor = await createProcessor(options);
  return async (source) => {
    const state = new RenderState(source, options);
    const slugger = new Slugger();
    const renderMarkdown = (text: string, offset: number) => renderPiece(state, processor, text, offset);
    const expanded = await options.dialect?.expand?.(state, renderMarkdown);
    const standalone = await readStandalone(state, expanded ?? [], renderMarkdown);
    // A page is read on for its links and its words. Any other text has none.
    if (source.standalone === 'text') state.expand(rewrite(state.source.text, { start: 0, end: source.bodyStart }, []));
    const files = extractPictures(state);
    const whole = { start: source.bodyStart, end: state.source.text.length };
    const {
      scan,
      blocks = [],
      parsed,
    } = (await withinLimits(
      state,
      (at) => whole.start + at,
      () => search(state, processor, renderMarkdown, standalone ? [] : expanded),
    )) ?? {};
    const render = async (span: Span, cuts: readonly Edit[], role: 'body' | 'block'): Promise<Part> => {
      const part = {
        state,
        scan,
        slugger,
        parsed,
        ...rewrite(state.source.text, span, [...cuts, ...(scan?.edits ?? [])]),
      };
      return (await withinLimits(state, part.originOf, () => renderPart(part, processor, role))) ?? emptyPart;
    };

    const main = await render(
      whole,
      blocks.map(({ start, end }) => ({ start, end, text: '' })),
      'body',
    );
    const parts = [main];
    const named: [string, Block][] = [];
    for (const { name, meta, body } of blocks) {
      parts.push(await render(body, [], 'block'));
      named.push([name, { meta, html: parts.at(-1)!.html }]);
    }

    const { terms, words, characters } = readWords(
      options.purpose === 'check' ? '' : parts.map(({ text }) => text).join(' '),
    );
    const { title, headings, summary } = main;
    const notes = { title, headings, anchors: parts.flatMap(({ anchors }) => anchors), links: state.links, summary };
    const body: Body = {
      html: main.html,
      ...(standalone && { standalone }),
      blocks: Object.fromEntries(named),
      ...(options.purpose === 'check' ? notes : detached(notes)),
      length: { words, characters },
      terms,
      fingerprint: state.fingerprint,
      hasMath: state.hasMath,
      hasDiagrams: state.hasDiagrams,
      hasUnknownTags: state.problems.some(({ code }) => code === 'unknown-tag'),
      ...(files.length > 0 && { files: detached(files) }),
      ...(state.uses.size > 0 && { uses: [...state.uses] }),
    };
    return { body, problems: state.problems, parser: state.parser };
  };
}

/** Markdown within a tag, as HTML that is then read with the rest of the body. */
async function renderPiece(body: RenderState, processor: BodyProcessor, text: string, offset: number): Promise<string> {
  const state = body.forPiece(text, offset);
  const html = await withinLimits(
    state,
    () => 0,
    async () => {
      const { scan } = await search(state, processor, (piece, at) => renderPiece(state, processor, piece, at));
      const rewritten = rewrite(text, { start: 0, end: text.length }, scan?.edits ?? []);
      const { tree } = await processor.toTree({ state, scan, slugger: new Slugger(), ...rewritten });
      await state.formulas.render();
      return stringify(tree);
    },
  );
  body.problems.push(...state.problems);
  body.hasMath ||= state.hasMath;
  return state
    .split(html ?? '')
    .map((part) =>
      typeof part === 'string'
        ? part
        : body.slot('link' in part ? { ...part, link: body.links.push(state.links[part.link]!) - 1 } : part),
    )
    .join('');
}

async function renderPart(typed: BodyPart, processor: BodyProcessor, role: 'body' | 'block'): Promise<Part> {
  const { tree, part } = await processor.toTree(typed);
  const { state, originOf, slugger } = part;
  const title = role === 'body' ? takeTitle(tree, state) : undefined;
  const indexed = indexElements(tree);
  const { found, ids, text } = indexed;
  if (title) ids.push(title.id);
  const isBuild = state.options.purpose === 'build';

  assignIds(indexed, slugger, state);
  const headings = linkHeadings(found.heading, state);
  fillContents(tree, found.toc, headings, state);
  const summary = isBuild ? summarize(tree, text, part) : '';
  finishImages(found.image, state, originOf);
  collectLinks(found.link, state, originOf);
  await finishCode(found.pre, state, originOf);
  for (const id of await state.formulas.render()) ids.push(id);
  addPlayerLinks(found.image);
  boxTables(found.table);
  labelTasks(found.checkbox, state);
  markPageOnly(found.active, state);

  const html = isBuild ? state.split(stringify(tree).trim()) : [];
  const plain = state.plain(text);
  if (part.text.includes(state.mark)) checkRestored([plain, ...html], state);
  return {
    html,
    title,
    headings,
    anchors: ids,
    summary,
    text: isBuild ? plain : '',
  };
}

/** Turns nesting past the limit into a problem, also where a library's stack gave out before we could measure it. */
async function withinLimits<T>(
  state: RenderState,
  originOf: BodyPart['originOf'],
  work: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof TooDeep) && !(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    if (state.problems.some(({ code }) => code === 'limit-exceeded')) return undefined;
    const message = `The text is nested more than ${limits.depth} levels deep.`;
    const hint = 'Use fewer levels of quotes, lists or HTML, and close every tag.';
    state.report('limit-exceeded', originOf(error instanceof TooDeep ? error.offset : 0), message, hint);
    return undefined;
  }
}
