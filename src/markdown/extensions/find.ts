import type { BodySource, RendererOptions } from '../context.ts';
import { abbreviationLines } from './abbreviations.ts';
import { kramdownAttributes, kramdownComments, plainAttributes } from './attributes.ts';
import { markdownInHtml } from './markdown-in-html.ts';
import { bareMath, bracketedMath, displayMath, inlineMath } from './math.ts';
import { mdxSyntax } from './mdx.ts';
import { pythonSessions } from './python-sessions.ts';
import type { Finder } from './scan.ts';
import { markedText, paragraphNames, wikiLinks } from './wiki-links.ts';
import { fencedCallouts, indentedCallouts } from './callouts.ts';
import { definitionComments, percentComments } from './comments.ts';
import { htmlWithBlankLines, mayHaveGaps } from './html-blocks.ts';

/** The finders that have anything to look at in a body. Most bodies have none, and are parsed only once. */
export function findersFor(
  { text, bodyStart, format, math }: BodySource,
  { markdown }: RendererOptions,
  ofDialect: readonly Finder[],
): Finder[] {
  const isMarkdown = format !== 'html';
  const has = (signs: string): boolean => text.includes(signs, bodyStart);
  const wanted: [boolean, Finder][] = [
    [isMarkdown && markdown.wikiLinks, percentComments],
    [isMarkdown && (has(']: #') || has(']:#') || has('<>')), definitionComments],
    [isMarkdown && has(':::'), fencedCallouts],
    [isMarkdown && (has('!!!') || has('???')), indentedCallouts],
    [isMarkdown && has('</') && mayHaveGaps(text), htmlWithBlankLines],
    ...ofDialect.map((finder): [boolean, Finder] => [true, finder]),
    [has('$$'), displayMath],
    [math, inlineMath],
    [math, bracketedMath],
    [math, bareMath],
    [isMarkdown && markdown.pythonSessions, pythonSessions],
    [isMarkdown && has('{:'), kramdownAttributes],
    [isMarkdown && has('{::'), kramdownComments],
    [isMarkdown && markdown.attributes, plainAttributes],
    [isMarkdown && markdown.wikiLinks, wikiLinks],
    [isMarkdown && markdown.wikiLinks, paragraphNames],
    [isMarkdown && markdown.wikiLinks, markedText],
    [isMarkdown && markdown.abbreviations, abbreviationLines],
    [isMarkdown && markdown.markdownInHtml, markdownInHtml],
    [format === 'mdx', mdxSyntax],
  ];
  return wanted.flatMap(([applies, finder]) => {
    finder.opener.lastIndex = bodyStart;
    return applies && finder.opener.test(text) ? [finder] : [];
  });
}
