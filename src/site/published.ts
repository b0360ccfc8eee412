import type { Published, PublishedFeeds } from '../ledger/types.ts';
import type { Address } from '../urls/address.ts';
import { podcastsOf } from './podcasts.ts';
import { aliasesOf } from './redirects.ts';
import type { Article, Site } from './types.ts';
import { isPreview, isPublic } from './visibility/articles.ts';

/** The public posts and pages, as the ledger needs to know them. */
export function publishedOf(articles: readonly Article[], address: Address, resolve: Site['resolve']): Published[] {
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
    usualIds: article.route?.ids,
    enclosure: article.frontMatter.enclosure && resolve(article.frontMatter.enclosure.url, article).asset?.path,
    text: () => wordsOf(article),
  }));
}

/** The words of a body, without its code blocks and with no care for punctuation. */
export function wordsOf({ body }: Article): string {
  const html = body.html.filter((part) => typeof part === 'string').join('');
  return html
    .replace(/<\/?(?:a|abbr|b|code|del|em|i|kbd|mark|s|span|strong|sub|sup)\b[^>]*>/g, '')
    .replace(/<[^>]*>|&#?\w+;/g, ' ');
}

/** The feeds that the ledger records. A term that only previews have is left out, or nameless if it had feeds. */
export function publishedFeeds(site: Site): PublishedFeeds[] {
  const { feeds, memory } = site;
  const known = new Set(memory.feedFolders.map(({ folder }) => folder));
  return feeds.flatMap(({ folder, term, posts, paths, copies }) => {
    const isOfPreviews = term && posts.length > 0 && posts.every(isPreview);
    if (isOfPreviews && !known.has(folder)) return [];
    const name = isOfPreviews ? undefined : term?.name;
    const show = podcastsOf(site).find(({ set }) => set.folder === folder);
    const podcast = show && { guid: show.guid, paths: [show.path, ...show.formerPaths] };
    return { folder, name, paths: [...Object.values(paths), ...copies.map((copy) => copy.path)], podcast };
  });
}
