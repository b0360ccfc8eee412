import type { SiteIndex, IndexedPage } from '../generators/dialect-types.ts';
import { feedHtml } from '../site/html.ts';
import type { Article, Site } from '../site/types.ts';
import { isListed } from '../site/visibility/articles.ts';
import { createDocumentReader, type ReadDocument, type ReaderSetup, type UserCode } from './document-reader.ts';
import { needsSite } from './read-documents.ts';

/** Reads again the files whose bodies asked for the site, which is only known once all have been read. */
export async function rereadWithSite(
  read: readonly ReadDocument[],
  site: Site,
  setup: ReaderSetup,
  userCode: UserCode,
): Promise<ReadDocument[]> {
  const readAgain = await createDocumentReader({ ...setup, defersHighlighting: false }, userCode, indexOf(site));
  const results: ReadDocument[] = [];
  for (const result of read) results.push(needsSite(result) ? await readAgain(result.document!.file) : result);
  return results;
}

/** A site as the bodies that ask for it see it. */
export function indexOf(site: Site): SiteIndex {
  const pageOf = (article: Article): IndexedPage => {
    const { file, path, title, date, frontMatter, meta, body } = article;
    const { categories, tags } = frontMatter;
    const html = (): string => feedHtml(site, article, { word: () => '' });
    return { source: file.source, path, title, date, categories, tags, meta, summary: body.summary, html };
  };
  const isPublic = (article: Article): boolean => !article.hold && isListed(article);
  const all = [...site.articles, ...site.held, ...site.locales.flatMap(({ intro }) => intro ?? [])];
  const bySource = new Map(all.map((article) => [article.file.source, article]));
  return {
    posts: site.posts.filter(isPublic).map(pageOf),
    pages: site.articles.filter((article) => article.kind === 'page' && isPublic(article)).map(pageOf),
    own: (source) => (bySource.has(source) ? pageOf(bySource.get(source)!) : undefined),
  };
}
