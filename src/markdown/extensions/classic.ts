import type { Nodes, Root } from 'mdast';
import { type Finder, type Scan } from './scan.ts';

// What the parsers from before CommonMark read otherwise, and authors came to rely on.

/** `[text](my file.pdf)`. */
export const spacedDestinations: Finder = {
  opener:
    /\]\( *(?!<)((?:[^\s()"']|\([^\s()]*\))+(?: +(?!["'])(?:[^\s()"]|\([^()\n]*\))+){1,30})(?= *(?:"[^"\n]*" *|'[^'\n]*' *)?\))/g,
  take({ 0: typed, 1: url = '', index }, scan) {
    const isLink = /(?:^|[^\\\w\]])\[(?:[^[\]]|\[[^[\]]*\])*$/.test(scan.text.slice(Math.max(0, index - 1000), index));
    // A tag in the address has spaces of its own.
    if (scan.regionAt(index) !== 'text' || !isLink || !/[./]/.test(url) || /\{[{%]/.test(url)) return undefined;
    const end = index + typed.length;
    return scan.replace({ start: end - url.length, end }, url.replaceAll(' ', '%20'));
  },
};

/** The address in a link's definition may have a bracket with no partner. In CommonMark all below it is then text. */
export const unevenDefinitions: Finder = {
  opener: /^ {0,3}\[(?!\^)[^[\]\n]{1,300}\]: *((?:https?:)?\/[^\s<>]{1,2000})[ \t]*$/gm,
  take({ 0: typed, 1: url = '', index }, scan) {
    if (scan.regionAt(index) === 'code' || url.split('(').length === url.split(')').length) return undefined;
    const start = index + typed.lastIndexOf(url);
    return scan.replace({ start, end: start + url.length }, `<${url}>`);
  },
};

/** A list below an item is within that item however far it is indented. In CommonMark four columns too many make it text. */
export const deepLists: Finder = {
  opener: /^( *(?:[-+*]|\d+\.) +)\S.*\n( {4,}|\t{2,})(?=(?:[-+*]|\d+\.) )/gm,
  take({ 0: typed, 1: marker = '', 2: indent = '', index }, scan) {
    const hasTabs = indent.startsWith('\t');
    if (indent.length * (hasTabs ? 4 : 1) < marker.length + 4 || scan.regionAt(index + marker.length) === 'code')
      return undefined;
    const lines = new RegExp(`(?:\\n${indent}.*)+`, 'y');
    const start = (lines.lastIndex = index + typed.length - indent.length - 1);
    const end = start + lines.exec(scan.text)![0].length;
    scan.dedent({ start, end }, hasTabs ? Math.ceil(marker.length / 4) : marker.length, indent.length);
    return undefined;
  },
};

/** `#Heading`, with no space. */
export const tightHeadings: Finder = {
  opener: /^#{1,6}(?=[^\s#!])/gm,
  take: ({ 0: marks, index }, scan) =>
    scan.regionAt(index) === 'text' && !isInHtml(scan, index)
      ? scan.replace({ start: index, end: index + marks.length }, `${marks} `)
      : undefined,
};

/** Whether an offset is in a run of lines that starts with a tag. */
export function isInHtml({ text }: Scan, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 2000), offset);
  return before
    .slice(before.lastIndexOf('\n\n') + 1)
    .trimStart()
    .startsWith('<');
}

const inlineTags =
  /^(a|abbr|b|big|br|button|cite|code|del|em|font|i|img|input|ins|kbd|label|mark|q|s|samp|small|span|strike|strong|sub|sup|tt|u|var)$/i;
const voidTags = /^(area|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;
const startTag = /<[\w-]+(?:"[^"<]*"|'[^'<]*'|[^<>"']){0,2000}>/y;

/** HTML ends where its element does, and an inline tag starts none. In CommonMark both take all up to a blank line. */
export const htmlEndsWithElement: Finder = {
  opener: /<(?<=^ {0,3}<)([a-z][\w-]*)(?=[\s/>])/gim,
  take({ 1: name = '', index }, scan) {
    if (index < (covered.get(scan) ?? 0) || /^(pre|script|style|textarea)$/i.test(name)) return undefined;
    const isInline = inlineTags.test(name);
    startTag.lastIndex = index;
    const tag = startTag.exec(scan.text)?.[0];
    const isWhole = isInline || voidTags.test(name) || tag?.endsWith('/>');
    const end = tag && isWhole ? index + tag.length : scan.closingTag(name, index + 1)?.end;
    if (end === undefined) return undefined;
    covered.set(scan, end);
    const [, rest = '', next = ''] = /^(.*)\n?(.*)/.exec(scan.text.slice(end, end + 2000))!;
    if (isInline) {
      // An empty element beside a lone tag makes its line the start of a paragraph.
      if (!rest.trim() && next.trim() && !/^\s*</.test(next)) scan.insert({ start: end, end }, { html: '' }, 'inline');
    } else if (/^\s*[^\s<]/.test(rest)) scan.edits.push({ start: end, end, text: '\n\n' });
    else if (/^ {0,3}[^\s<]/.test(next))
      scan.edits.push({ start: end + rest.length, end: end + rest.length, text: '\n' });
    return undefined;
  },
};

/** How far the last element reaches in each body. */
const covered = new WeakMap<Scan, number>();

/** Text between a pair of signs, such as `==marked==`, as an element. */
export function signPairs(sign: string, element: string): Finder {
  const escaped = sign.replace(/./g, '\\$&');
  const first = `\\${sign[0]}`;
  // A single sign, as in `x^2^`, holds no space.
  const inner = sign.length === 1 ? `[^\\s${first}[\\]]{1,100}` : `[^\\s${first}](?:[^\\n]{0,500}?[^\\s${first}])??`;
  const before = sign.length === 1 ? `(?<![\\\\[${first}])` : `(?<![\\w\\\\${first}])`;
  return {
    opener: new RegExp(`${before}${escaped}(${inner})${escaped}(?!${first})`, 'g'),
    take({ 0: typed, index }, scan) {
      const end = index + typed.length;
      if (scan.regionAt(index) !== 'text' || scan.regionAt(end - 1) !== 'text') return undefined;
      scan.replace({ start: end - sign.length, end }, `</${element}>`);
      return scan.replace({ start: index, end: index + sign.length }, `<${element}>`);
    },
  };
}

/** `<<` and `>>` as guillemets. */
export function makeGuillemets(tree: Root): void {
  const visit = (node: Nodes): void => {
    if (node.type === 'text' && /<<|>>/.test(node.value))
      node.value = node.value.replaceAll('<<', '«').replaceAll('>>', '»');
    else if ('children' in node) node.children.forEach(visit);
  };
  visit(tree);
}
