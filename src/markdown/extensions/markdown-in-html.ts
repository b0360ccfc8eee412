import type { Finder, Scan } from './scan.ts';

const attribute = /\s+markdown(?:=(["']?)(?:1|block|span)\1)?(?=[\s>])/;
const wholeElement =
  /^[ \t]*(?:<(summary|h[1-6]|figcaption|p|div)\b.*<\/\1>|.*<\/(?:summary|figcaption)>|<(?:img|hr|br)\b[^<>]*>)$/gm;

/** `<div markdown="1">`. CommonMark already reads Markdown in HTML that has blank lines around it, so they are added. */
export const markdownInHtml: Finder = {
  opener: new RegExp(`<([a-z][a-z\\d]*)(?=[^<>]*?${attribute.source.replace('\\1', '\\2')})[^<>]*>`, 'g'),
  take(match, scan) {
    const opener = { start: match.index, end: match.index + match[0].length };
    const closer = scan.closingTag(match[1]!, opener.start + 1);
    if (!closer) return undefined;
    const tag = match[0].replace(attribute, '');
    if (/^(span|a|em|strong|b|i|small|mark)$/.test(match[1]!)) return scan.replace(opener, tag);

    // Indented HTML is usual, and would now be read as code.
    const indents = [...scan.text.slice(opener.end, closer.start).matchAll(/\n([ \t]*)(?=\S)/g)];
    const least = indents.reduce((width, [, indent]) => Math.min(width, indent!.length), Infinity);
    const removed = scan.removedIndentAt(opener.start);
    if (indents.length > 0 && least > removed) scan.dedent({ start: opener.end, end: closer.start }, removed, least);
    // A line of HTML, such as a `<summary>`, would take the lines below it for HTML too.
    for (const { index, 0: line } of scan.text.slice(opener.end, closer.start).matchAll(wholeElement)) {
      const end = opener.end + index + line.length;
      if (scan.regionAt(end - 1) !== 'code') scan.edits.push({ start: end, end, text: '\n' });
    }
    // A paragraph cannot hold the paragraphs that its Markdown becomes.
    const name = match[1] === 'p' ? 'div' : match[1]!;
    scan.replace(closer, `\n\n</${name}>`);
    return scan.replace(opener, `<${name}${tag.slice(match[1]!.length + 1)}\n\n`);
  },
};

/** The same for each block of HTML that does not say otherwise. */
export const markdownInElements: Finder = {
  opener: /<(div|section|article|aside|details|blockquote|center)(?=[\s>])[^<>]*>/g,
  take(match, scan) {
    if (match.index < (rawUntil.get(scan) ?? 0)) return undefined;
    if (!/\smarkdown=["']?0/.test(match[0])) return markdownInHtml.take(match, scan);
    rawUntil.set(scan, scan.closingTag(match[1]!, match.index + 1)?.end ?? 0);
    return undefined;
  },
};

/** How far the last element with `markdown="0"` reaches in each body. That holds for the elements within it too. */
const rawUntil = new WeakMap<Scan, number>();
