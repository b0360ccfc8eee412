import type { Span } from '../context.ts';
import type { Finder, Scan } from './scan.ts';

/** Elements that never hold Markdown. CommonMark does not even take their first line for a block of HTML. */
const neverMarkdown = /^(svg|math|select|picture|video|audio|object)$/;
const containers =
  'div|section|article|aside|nav|header|footer|main|figure|center|details|blockquote|form|table|ul|ol|dl|p';

/** CommonMark ends a block of HTML at a blank line, and takes the indented lines below for code. This bridges such gaps. */
export const htmlWithBlankLines: Finder = {
  opener: new RegExp(
    `<(?<=^[ \\t]*<)(svg|math|select|picture|video|audio|object|${containers})(?=[\\s>])(?![^<>]*\\smarkdown\\b(?!=["']?0))`,
    'gm',
  ),
  reshapes: true,
  take({ index, 1: name = '' }, scan) {
    const closer = scan.closingTag(name, index + 1);
    if (!closer) return undefined;
    const opener = { start: index, end: index + 1 };
    const prefix = scan.prefixOf(opener);
    const isPure = neverMarkdown.test(name);
    const gaps = gapsIn(scan, { start: index, end: closer.start + 1 }, isPure ? undefined : widthOf(prefix));
    for (const gap of gaps) scan.replace(gap, `\n${prefix}${scan.comment({ html: '' })}\n`);
    if (isPure && gaps.length > 0) scan.replace(opener, `${scan.htmlBlockStart()}\n${prefix}<`);
    // What is within is looked at when it has become a block of its own.
    return gaps.length > 0 || isPure ? closer.end : undefined;
  },
};

/** Whether a text has an element that holds no Markdown, or an indented line below a blank one. */
export function mayHaveGaps(text: string): boolean {
  return /<(?:svg|math|select|picture|video|audio|object)\b|\n[ \t]*\n(?: {4}| {0,3}\t)/.test(text);
}

/** The runs of blank lines to bridge: all of them, or with an `indent`, those between HTML and what would be code. */
function gapsIn(scan: Scan, { start, end }: Span, indent?: number): Span[] {
  const gaps: Span[] = [];
  const text = scan.text.slice(start, end);
  let isInHtml = true;
  for (const { index, 1: blank = '', 2: spaces = '', 3: sign } of text.matchAll(/(\n(?:[ \t]*\n)+)([ \t]*)(\S)/g)) {
    const isCode = scan.regionAt(start + index + blank.length + spaces.length) === 'code';
    const above = text.slice(text.lastIndexOf('\n', index - 1) + 1, index);
    const isIndented = (line: string): boolean => widthOf(/^[ \t]*/.exec(line)![0]) >= indent! + 4;
    // A sample of code is the usual thing to find right below these.
    const introduces = /(<\/summary|<details[^<>]*|<blockquote[^<>]*)>\s*$/.test(above.slice(-200));
    const goesOn = sign === '<' ? !introduces || isIndented(above) : !introduces && isIndented(above);
    const bridges: boolean = indent === undefined || (isInHtml && isCode && isIndented(spaces) && goesOn);
    if (bridges) gaps.push({ start: start + index, end: start + index + blank.length });
    isInHtml = bridges || (sign === '<' && !isCode);
  }
  return gaps;
}

function widthOf(indent: string): number {
  return indent.replaceAll('\t', '    ').length;
}
