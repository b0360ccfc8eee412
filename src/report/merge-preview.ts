import type { Article, FeedSet, Site } from '../site/types.ts';
import { urlOf } from '../urls/address.ts';
import { link, plain } from './markdown-text.ts';

export interface Merge {
  readonly site: Site;
  /** GitHub's status for each file that the pull request touches, by its path from the working folder. */
  readonly changes: ReadonlyMap<string, string>;
  /** The content files that it deletes. */
  readonly deleted: readonly string[];
}

/** One line of Markdown for each post or page that a pull request adds, changes or deletes. */
export function previewMerge({ site, changes, deleted }: Merge): string[] {
  const intros = site.locales.flatMap(({ intro }) => intro ?? []);
  const articles = new Map(
    [...site.articles, ...intros, ...site.held].map((article) => [article.file.source, article]),
  );
  const touched = [...articles.values()].filter(({ file }) => changes.has(file.source));
  const feeds = feedsByPost(site, new Set(touched));
  return [
    ...touched.map((article) => describe(article, site, changes.get(article.file.source)!, feeds.get(article) ?? [])),
    ...deleted.map((source) => `**Removes** ${plain(source)}.`),
  ];
}

function describe(article: Article, site: Site, status: string, feeds: readonly FeedSet[]): string {
  const { file, frontMatter, hold } = article;
  // Neither a draft's title nor an unlisted page's address belongs in a comment, which is sent out by e-mail.
  if (hold === 'draft') return `**Holds back** ${plain(file.source)}, which is a draft.`;
  if (hold === 'expired') return `**Holds back** ${plain(file.source)}, which has expired.`;
  const isNew = status === 'added' || status === 'copied' || site.memory.added.has(file.source);
  const verb = isNew ? '**Adds**' : '**Changes**';
  if (frontMatter.unlisted) return `${verb} ${plain(file.source)}, which is unlisted.`;

  const url = urlOf(site.address, article.path);
  const subject = `“${plain(article.title)}” at ${link(`${site.address.base}${article.path}`, url)}`;
  if (hold === 'scheduled') {
    return `**Schedules** ${subject}. It is due at ${frontMatter.date?.iso}, and the first run after that publishes it.`;
  }
  const links = feeds.map(({ paths }) => link(paths.rss, urlOf(site.address, paths.rss)));
  return `${verb} ${subject}.${links.length > 0 ? ` It ${isNew ? 'enters' : 'is in'} ${links.join(', ')}.` : ''}`;
}

/** The feeds that hold each of some posts, within the limit on a feed's length. */
export function feedsByPost({ feeds, settings }: Site, wanted: ReadonlySet<Article>): Map<Article, FeedSet[]> {
  const found = new Map<Article, FeedSet[]>();
  for (const feed of feeds) {
    for (const post of feed.posts.slice(0, settings.feeds.limit || undefined)) {
      if (wanted.has(post)) found.set(post, [...(found.get(post) ?? []), feed]);
    }
  }
  return found;
}
