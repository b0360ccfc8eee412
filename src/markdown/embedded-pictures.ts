import { createHash } from 'node:crypto';
import { escapeHtml } from '../urls/escape.ts';
import type { RenderState } from './render-state.ts';
import { rewrite } from './rewrite.ts';
import type { EmbeddedFile } from './types.ts';

// An SVG stays within its page, where its scripts do not run.
const embedded = /<img data-embedded src="data:image\/(png|jpeg|gif);base64,([^"]*)"/g;

/** Gives each picture of a notebook a file, so that pages and feeds stay small. */
export function extractPictures(state: RenderState): EmbeddedFile[] {
  const { text } = state.source;
  if (!text.includes('<img data-embedded')) return [];
  const files: EmbeddedFile[] = [];
  const edits = Array.from(text.matchAll(embedded), ({ 0: found, 1: type, 2: base64 = '', index }) => {
    const path = `notebook-pictures/${createHash('sha256').update(base64).digest('hex').slice(0, 16)}.${type}`;
    files.push({ path, base64 });
    const src = state.slot({ kind: 'verbatim', html: escapeHtml(state.options.address.url + path), text: '' });
    return { start: index, end: index + found.length, text: `<img src="${src}"` };
  });
  state.expand(rewrite(text, { start: 0, end: text.length }, edits));
  return files;
}
