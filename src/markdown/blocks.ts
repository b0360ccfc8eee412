import type { Span } from './context.ts';
import type { Regions } from './regions.ts';
import type { RenderState } from './render-state.ts';

/** A named block, from its first marker line to its last. */
export interface FoundBlock extends Span {
  readonly name: string;
  readonly body: Span;
  readonly meta: Readonly<Record<string, unknown>>;
}

const marker = /^ {0,3}@[ \t]+([\p{L}_][\p{L}\p{N}_-]*)[ \t]*$/gmu;
const frontMatter = /^\s*?^ {0,3}(---|\+\+\+)[ \t]*\n(.*?)^ {0,3}\1[ \t]*$/dms;

/** Whether a body is worth searching for blocks. */
export function mayHaveBlocks(text: string): boolean {
  return (text.includes('@ ') || text.includes('@\t')) && /^ {0,3}@[ \t]+end[ \t]*$/m.test(text);
}

/** The named blocks of a body. Unless some marker is followed by an `@ end`, all markers are text. */
export async function findBlocks(state: RenderState, regionAt: Regions): Promise<FoundBlock[]> {
  const { text, bodyStart } = state.source;
  const markers = [...text.matchAll(marker)]
    .filter((match) => match.index >= bodyStart && regionAt(match.index + match[0].indexOf('@')) !== 'code')
    .map((match) => ({
      name: match[1]!,
      start: match.index,
      end: match.index + match[0].length,
      at: match.index + match[0].indexOf('@'),
    }));
  if (!markers.some(({ name }, index) => name === 'end' && index > 0)) return [];

  const blocks = new Map<string, FoundBlock>();
  for (const [index, opener] of markers.entries()) {
    const closer = markers[index + 1];
    const refuse = (message: string, hint: string): void => state.report('invalid-block', opener.at, message, hint);
    if (opener.name === 'end') {
      if ((markers[index - 1]?.name ?? 'end') === 'end')
        refuse('This "@ end" closes no block.', 'Remove it, or open a block above it with "@ name".');
    } else if (closer?.name !== 'end') {
      refuse(
        `The block "${opener.name}" is never closed.`,
        `Add a line "@ end", or write "\\@ ${opener.name}" if this is text.`,
      );
    } else if (blocks.has(opener.name)) {
      refuse(`There is already a block named "${opener.name}".`, 'Give each block its own name.');
    } else {
      const { meta, body } = await readFrontMatter(state, { start: opener.end, end: closer.start });
      blocks.set(opener.name, { name: opener.name, start: opener.start, end: closer.end, meta, body });
    }
  }
  return [...blocks.values()];
}

async function readFrontMatter(state: RenderState, inside: Span): Promise<Pick<FoundBlock, 'meta' | 'body'>> {
  const { text, file } = state.source;
  const match = frontMatter.exec(text.slice(inside.start, inside.end));
  if (match?.index !== 0) return { meta: {}, body: inside };
  const [from, to] = match.indices![2]!;
  const { readData } = await import('../formats/read.ts');
  const format = match[1] === '---' ? 'yaml' : 'toml';
  const { value, problems } = readData({
    text,
    start: inside.start + from,
    end: inside.start + to,
    format,
    file,
    code: 'invalid-block',
  });
  state.problems.push(...problems);
  const isMap = typeof value === 'object' && !Array.isArray(value);
  if (!isMap && value !== undefined) {
    state.report(
      'invalid-block',
      inside.start + from,
      "This block's front matter is not a list of keys and values.",
      'Write lines such as "price: 12".',
    );
  }
  return { meta: isMap ? { ...value } : {}, body: { start: inside.start + match[0].length, end: inside.end } };
}
