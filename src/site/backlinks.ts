import { compareText } from '../diagnostics/order.ts';
import type { Article, Site } from './types.ts';
import { isPublic } from './visibility/articles.ts';

const indexes = new WeakMap<Site, Map<Article, Set<Article>>>();

/** The public posts and pages whose text links to an article: the posts newest first, and then the pages. */
export function backlinksOf(site: Site, article: Article): Article[] {
  if (!indexes.has(site)) indexes.set(site, indexLinks(site));
  const instant = ({ kind, date }: Article): number => (kind === 'post' ? date!.instant : Number.MIN_SAFE_INTEGER);
  return [...(indexes.get(site)!.get(article) ?? [])].sort(
    (a, b) => instant(b) - instant(a) || compareText(a.path, b.path),
  );
}

function indexLinks(site: Site): Map<Article, Set<Article>> {
  const index = new Map<Article, Set<Article>>();
  for (const source of site.articles.filter(isPublic)) {
    for (const link of source.body.links) {
      const { article, asset } = site.resolveLink(link, source);
      if (article && !asset && article !== source) index.set(article, (index.get(article) ?? new Set()).add(source));
    }
  }
  return index;
}
