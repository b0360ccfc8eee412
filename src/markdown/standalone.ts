import type { RenderMarkdown } from './dialect.ts';
import { Scan, type Finder } from './extensions/scan.ts';
import { findRegions } from './regions.ts';
import type { RenderState } from './render-state.ts';
import { rewrite } from './rewrite.ts';
import type { Fragment } from './types.ts';

/** Whether HTML is a document, and no part of one. */
export function isWholeDocument(html: string): boolean {
  return /^<(!doctype\s+html|html[\s>])/i.test(html.replace(/<!--[^]*?(-->|$)|<\?xml[^>]*>/g, '').trimStart());
}

/** The text of a file that is published with no template around it, or nothing for any other. Its tags are filled in. */
export async function readStandalone(
  state: RenderState,
  finders: readonly Finder[],
  renderMarkdown: RenderMarkdown,
): Promise<Fragment | undefined> {
  const { text, bodyStart, standalone } = state.source;
  if (!standalone || (standalone !== 'text' && state.options.markdown.html === 'sanitize')) return undefined;
  if (standalone === 'if-whole' && !isWholeDocument(text.slice(bodyStart))) return undefined;
  const scan = new Scan(state, findRegions(text, bodyStart, undefined), renderMarkdown);
  await scan.run(finders);
  const htmlOf = (_: string, inComment?: string, inTag?: string): string => {
    const placeholder = scan.placeholders[Number(inComment ?? inTag)];
    return placeholder && 'html' in placeholder ? placeholder.html : '';
  };
  const edits = scan.edits.map((edit) => ({ ...edit, text: edit.text.replace(scan.standIn, htmlOf) }));
  state.expand(rewrite(text, { start: 0, end: text.length }, edits));
  return state.split(state.source.text.slice(bodyStart).trimStart());
}
