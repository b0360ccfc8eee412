import type { Published } from '../ledger/types.ts';
import type { Address } from '../urls/address.ts';
import { aliasesOf } from './redirects.ts';
import type { Article } from './types.ts';

/** What the ledger may know: the listed posts and pages, and none that only `drafts` let in. */
export function publishedOf(articles: readonly Article[], address: Address): Published[] {
  return articles
    .filter(({ frontMatter, hold }) => !frontMatter.unlisted && !hold)
    .map((article) => ({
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
