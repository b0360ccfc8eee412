import { fileStart, type ReportProblem } from '../diagnostics/problem.ts';
import type { Article } from './types.ts';

/** Tells of the pages of a moved blog that the old theme filled, once for each layout. */
export function checkEmptyPages(articles: readonly Article[], report: ReportProblem): void {
  const byLayout = new Map<string | undefined, Article[]>();
  for (const article of articles) {
    const { kind, route, body, frontMatter } = article;
    if (kind !== 'page' || !route || article.isGenerated) continue;
    if (body.fingerprint || body.standalone || frontMatter.template) continue;
    if (!byLayout.get(frontMatter.layout)?.push(article)) byLayout.set(frontMatter.layout, [article]);
  }
  for (const [layout, pages] of byLayout) {
    const subject = pages.length === 1 ? 'This page has' : `This page and ${pages.length - 1} more like it have`;
    const drawer = layout === undefined ? 'the old theme' : `the old layout "${layout}"`;
    report({
      file: pages[0]!.file.source,
      ...fileStart,
      code: 'empty-page',
      message: `${subject} no text, and what ${drawer} showed there does not carry over.`,
      hint: 'Write its text in the file, name a "template" of your own, or add the file to "exclude".',
    });
  }
}
