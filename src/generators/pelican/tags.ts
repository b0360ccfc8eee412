import { readNotebook } from '../../content/notebook/cells.ts';
import { cellMarkdown } from '../../content/notebook/markdown.ts';
import type { Finder } from '../../markdown/extensions/scan.ts';
import type { RenderState } from '../../markdown/render-state.ts';
import { rewrite } from '../../markdown/rewrite.ts';
import { commonTags } from '../../markdown/tags/common.ts';
import { createTagFinder } from '../../markdown/tags/find.ts';
import { imageByPosition } from '../../markdown/tags/pictures.ts';
import { showAsTyped } from '../../markdown/tags/unknown.ts';
import type { DialectContext } from '../dialect-types.ts';
import { includeCode } from '../hexo/tags.ts';
import { jekyllTags } from '../jekyll/tags.ts';
import { textAt } from '../values.ts';

const literalTag = /^\{%\s*literal\s/;

function contentFolder(config: unknown): string {
  return textAt(config, 'PATH') ?? 'content';
}

/** The finder of the tags of the liquid_tags plugin. */
export function createPelicanFinder(context: DialectContext): Finder {
  const { config } = context;
  return createTagFinder({
    statements: {
      ...commonTags,
      img: (tag) => imageByPosition(tag),
      b64img: (tag) => imageByPosition(tag),
      gist: jekyllTags.gist!,
      include_code: includeCode(context, `${contentFolder(config)}/${textAt(config, 'CODE_DIR') ?? 'code'}`),
      literal: (tag) => showAsTyped(tag.scan, tag, `{% ${tag.rest.trim()} %}`),
      // One that is still here names no notebook that can be read.
      notebook: () => undefined,
    },
    inCode: (typed) => (literalTag.test(typed) ? typed.replace(literalTag, '{% ') : undefined),
    isNative: true,
  });
}

/** Puts the cells of a notebook in the place of each `{% notebook file cells[2:] %}` that has a line to itself. */
export function embedNotebooks(state: RenderState, { config, readIncluded }: DialectContext): void {
  const { text } = state.source;
  const tags = text.matchAll(/^ {0,3}(```|~~~)[^]*?(?:^ {0,3}\1|$(?![^]))|^ {0,3}\{%\s*notebook\s+(\S+)(.*?)%\}/gm);
  let room = 32 * 1024 * 1024;
  const edits = [...tags].flatMap(({ 0: typed, 2: name, 3: options = '', index }) => {
    if (!name || room < 0) return [];
    state.uses.add('files');
    const folders = [
      `${contentFolder(config)}/${textAt(config, 'NOTEBOOK_DIR') ?? 'notebooks'}`,
      contentFolder(config),
    ];
    const json =
      folders.reduce<string | undefined>((found, folder) => found ?? readIncluded(folder, name), undefined) ?? '';
    room -= json.length;
    const notebook = readNotebook(json);
    if (!notebook) return [];
    const [, from, to] = /cells\[(-?\d*):(-?\d*)\]/.exec(options) ?? [];
    const language = /language\[([\w+-]+)\]/.exec(options)?.[1] ?? notebook.language;
    const cells = notebook.cells.slice(Number(from ?? 0), to ? Number(to) : undefined);
    return {
      start: index,
      end: index + typed.length,
      text: `\n${cells.map((cell) => cellMarkdown(cell, language)).join('')}`,
    };
  });
  // Jupyter always reads `$…$` as maths.
  if (edits.length > 0) state.expand(rewrite(text, { start: 0, end: text.length }, edits), true);
}
