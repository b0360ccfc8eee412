import { localeOf, newestFirst } from './articles.ts';
import { termsOf } from './terms.ts';
import type { Article, Post, Site } from './types.ts';

const mostRelated = 3;
/** How far along each category or tag to look, which keeps the work for one post the same in a site of any size. */
const reach = 8;

/** The posts on either side of a post in its locale. An unlisted one has none. */
export function neighboursOf(site: Site, post: Post): { newer?: Post; older?: Post } {
  const { posts } = localeOf(site, post);
  const index = indexIn(posts, post);
  return posts[index] === post ? { newer: posts[index - 1], older: posts[index + 1] } : {};
}

/** The posts that share the most with a post. A rare tag counts for more than a common one, and ties go by date. */
export function relatedTo(site: Site, post: Post): Post[] {
  const { categories, tags } = termsOf(site, post);
  const scores = new Map<Post, number>();
  for (const { posts } of [...categories, ...tags]) {
    const index = indexIn(posts, post);
    const weight = 1 / Math.ceil(Math.log2(posts.length + 1));
    for (const other of posts.slice(Math.max(0, index - reach), index + reach + 1)) {
      if (other !== post) scores.set(other, (scores.get(other) ?? 0) + weight);
    }
  }
  return Array.from(scores, ([other, score]) => ({
    other,
    score,
    gap: Math.abs(other.date.instant - post.date.instant),
  }))
    .sort((a, b) => b.score - a.score || a.gap - b.gap || newestFirst(a.other, b.other))
    .slice(0, mostRelated)
    .map(({ other }) => other);
}

const translations = new WeakMap<Site, Map<string, Article[]>>();

/** The listed versions of an article in the site's other languages, in the order of the config. */
export function translationsOf(site: Site, article: Article): Article[] {
  if (site.locales.length === 1) return [];
  let groups = translations.get(site);
  if (!groups) {
    translations.set(site, (groups = new Map<string, Article[]>()));
    for (const other of site.locales.flatMap(({ posts, pages }) => [...posts, ...pages])) {
      groups.set(other.translationKey, [...(groups.get(other.translationKey) ?? []), other]);
    }
  }
  return groups.get(article.translationKey)?.filter(({ locale }) => locale !== article.locale) ?? [];
}

function indexIn(posts: readonly Post[], post: Post): number {
  let low = 0;
  let high = posts.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (newestFirst(posts[middle]!, post) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
