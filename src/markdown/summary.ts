import type { Nodes, Root } from 'hast';
import { textOf } from './html/element-index.ts';
import type { RenderState } from './render-state.ts';

const wanted = 120;
const longest = 280;
const longestChosen = 1200;

/** The plain text before `<!--more-->`, else the first paragraphs. */
export function summarize(tree: Root, allText: string, state: RenderState): string {
  const tidy = (text: string): string => state.plain(text).replace(/\s+/g, ' ').trim();
  const chosen = /<!--\s*more\s*-->/i.test(state.source.text) ? textBeforeMore(tree) : undefined;
  if (chosen?.trim()) return shorten(tidy(chosen), longestChosen);
  let text = '';
  for (const node of tree.children) {
    if (node.type === 'element' && node.tagName === 'p') text = tidy(`${text} ${textOf(node).slice(0, 4 * longest)}`);
    if (text.length >= wanted) break;
  }
  return shorten(text || tidy(allText.slice(0, 8 * longest)), longest);
}

function textBeforeMore(tree: Root): string | undefined {
  let text = '';
  const reaches = (node: Nodes): boolean => {
    if (node.type === 'comment') return /^\s*more\s*$/i.test(node.value);
    if (node.type === 'text') text += node.value;
    const skipped =
      node.type === 'element' &&
      (/^(script|style|pre|h\d)$/.test(node.tagName) || node.properties.dataFootnoteRef !== undefined);
    return 'children' in node && !skipped && node.children.some(reaches);
  };
  return reaches(tree) ? text : undefined;
}

function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  const space = text.lastIndexOf(' ', most);
  return `${text.slice(0, space > most * 0.7 ? space : most).replace(/[\s,;:.\ud800-\udbff]+$/, '')}…`;
}
