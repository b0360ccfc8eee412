import type { Element, Nodes, Root } from 'hast';
import { classesOf, isSpaced, textOf } from './html/element-index.ts';
import type { BodyPart } from './processor.ts';

const wanted = 120;
const longest = 280;
const longestChosen = 1200;
const usualMarks = /^(more|truncate|excerpt|break|pagebreak|end[-_ ]?(?:excerpt|summary)|\w+_end_summary)$/i;

/** The plain text before `<!--more-->` or the author's own separator, else the first paragraphs. */
export function summarize(tree: Root, allText: string, part: BodyPart): string {
  const tidy = (text: string): string => part.state.plain(text).replace(/\s+/g, ' ').trim();
  const chosen = tidy(chosenText(tree, part) ?? '');
  if (chosen) return shorten(chosen, longestChosen);
  let text = '';
  for (const node of tree.children) {
    if (node.type === 'element' && node.tagName === 'p') text = tidy(`${text} ${textOf(node).slice(0, 4 * longest)}`);
    if (text.length >= wanted) break;
  }
  return shorten(text || tidy(allText.slice(0, 8 * longest)), longest);
}

function chosenText(tree: Root, { text, state }: BodyPart): string | undefined {
  const own = state.source.meta.excerpt_separator ?? state.source.meta['excerpt-separator'];
  const separator = typeof own === 'string' ? own : state.options.markdown.excerptSeparator;
  const comment = /^\s*<!--(.*)-->\s*$/s.exec(separator)?.[1]!.trim();
  const before = (isMark: (comment: string) => boolean): string | undefined =>
    text.includes('<!--')
      ? textBefore(tree, (node) => node.type === 'comment' && isMark(node.value.trim()))
      : undefined;
  const marked = (comment && before((value) => value === comment)) || before((value) => usualMarks.test(value));
  const end = separator && comment === undefined ? text.indexOf(separator, text.search(/\S/)) : -1;
  // Blank lines are where a text is cut when it has no mark.
  if (end === -1 || (marked && !separator.trim())) return marked;
  const blocks = tree.children.filter(({ position }) => (position?.start.offset ?? Infinity) < end);
  const whole = blocks
    .map((block) => textBefore({ type: 'root', children: [block, stop] }, (node) => node === stop))
    .join(' ');
  return separator.trim() ? whole.split(separator.trim())[0] : whole;
}

const stop = { type: 'comment', value: '' } as const;

function textBefore(tree: Root, isEnd: (node: Nodes) => boolean): string | undefined {
  let text = '';
  const reaches = (node: Nodes): boolean => {
    if (isEnd(node)) return true;
    if (node.type === 'text') text += node.value;
    if (!('children' in node) || (node.type === 'element' && isLeftOut(node))) return false;
    if (node.type === 'element' && isSpaced(node)) text += ' ';
    return node.children.some(reaches);
  };
  return reaches(tree) ? text : undefined;
}

function isLeftOut(node: Element): boolean {
  return (
    /^(script|style|pre|h\d|video|audio)$/.test(node.tagName) ||
    node.properties.dataFootnoteRef !== undefined ||
    classesOf(node).includes('alert-title')
  );
}

function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  const space = text.lastIndexOf(' ', most);
  return `${text.slice(0, space > most * 0.7 ? space : most).replace(/[\s,;:.\ud800-\udbff]+$/, '')}…`;
}
