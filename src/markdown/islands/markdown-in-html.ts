import type { Span } from '../context.ts';
import type { Finder, Scan } from './scan.ts';

const attribute = /\s+markdown(?:=(["']?)(?:1|block|span)\1)?(?=[\s>])/;

/** `<div markdown="1">`. CommonMark already reads Markdown in HTML that has blank lines around it, so they are added. */
export const markdownInHtml: Finder = {
  opener: new RegExp(`<([a-z][a-z\\d]*)(?=[^<>]*?${attribute.source.replace('\\1', '\\2')})[^<>]*>`, 'g'),
  take(match, scan) {
    const opener = { start: match.index, end: match.index + match[0].length };
    const closer = matchingCloser(scan, match[1]!, opener.end);
    if (!closer) return undefined;
    const tag = match[0].replace(attribute, '');
    if (/^(span|a|em|strong|b|i|small|mark)$/.test(match[1]!)) return scan.replace(opener, tag);

    // Indented HTML is usual, and would now be read as code.
    const indents = [...scan.text.slice(opener.end, closer.start).matchAll(/\n([ \t]*)(?=\S)/g)];
    const least = indents.reduce((width, [, indent]) => Math.min(width, indent!.length), Infinity);
    for (const { index } of least > 0 ? indents : []) {
      scan.edits.push({ start: opener.end + index + 1, end: opener.end + index + 1 + least, text: '' });
    }
    scan.replace(closer, `\n\n</${match[1]}>`);
    return scan.replace(opener, `${tag}\n\n`);
  },
};

function matchingCloser(scan: Scan, name: string, from: number): Span | undefined {
  if (!scan.findCloser(`</${name}>`, from)) return undefined;
  const tags = new RegExp(`<(/?)${name}(?=[\\s>])[^<>]*>`, 'g');
  tags.lastIndex = from;
  let open = 1;
  for (const match of scan.text.matchAll(tags)) {
    open += match[1] ? -1 : 1;
    if (open === 0) return { start: match.index, end: match.index + match[0].length };
  }
  return undefined;
}
