import type { Published, PublishedFeeds } from '../ledger/types.ts';
import type { Address } from '../urls/address.ts';
import { aliasesOf } from './redirects.ts';
import type { Article, Site } from './types.ts';
import { isPreview, isPublic } from './visibility/articles.ts';

/** The public posts and pages, as the ledger needs to know them. */
export function publishedOf(articles: readonly Article[], address: Address): Published[] {
  return articles.filter(isPublic).map((article) => ({
    kind: article.kind === 'post' ? 'post' : 'page',
    source: article.file.source,
    name: article.file.name,
    path: article.path,
    givenId: article.frontMatter.id,
    title: article.title,
    day: article.date?.day,
    fingerprint: article.body.fingerprint,
    aliases: aliasesOf(article, address),
  }));
}

/** The feeds that the ledger records: not those of a term that only previews have. */
export function publishedFeeds({ feeds }: Site): PublishedFeeds[] {
  return feeds
    .filter(({ term, retired, posts }) => !term || retired || !posts.every(isPreview))
    .map(({ folder, term, paths, copies }) => ({
      folder,
      name: term?.name,
      paths: [...Object.values(paths), ...copies.map((copy) => copy.path)],
    }));
}
