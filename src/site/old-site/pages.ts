import { inBatches, readOldPage } from '../../ledger/history.ts';
import { createLocator } from '../../ledger/locate.ts';
import type { History, OldAddress, OldPage, OldSite } from '../../ledger/types.ts';
import { urlOf, type Address } from '../../urls/address.ts';
import { pagePath } from '../../urls/paths.ts';
import type { Claims } from '../claims.ts';
import { aliasesOf } from '../redirects.ts';
import type { Article, Listing } from '../types.ts';
import { createArticleMatcher } from './articles.ts';
import { looksLikeList, type ListMatcher } from './lists.ts';
import { ownerAt } from './paths.ts';

interface Context {
  readonly oldSite: OldSite;
  readonly history: History;
  readonly address: Address;
  readonly claims: Claims;
  /** The public posts and pages. */
  readonly articles: readonly Article[];
  readonly matchList: ListMatcher;
}

export interface PageMatches {
  /** What stands for each old page that nothing answers at, by the site path for its redirect. */
  readonly targets: ReadonlyMap<string, Article | Listing>;
  /** The old addresses that no feed names, but whose pages say that they are posts. */
  readonly posts: ReadonlySet<string>;
}

/** Each page that is read from a live site is a request. */
const mostRead = { live: 500, listed: 20_000 };

/** Matches the pages of the old site that we do not build to the posts, pages and lists that we do. */
export async function matchOldPages(context: Context): Promise<PageMatches> {
  const { oldSite, history, address, claims, articles, matchList } = context;
  const matchArticle = createArticleMatcher(articles);
  const aliased = new Map(articles.flatMap((one) => aliasesOf(one, address).map((alias) => [alias, one] as const)));
  const targets = new Map<string, Article | Listing>();
  const posts = new Set<string>();

  const open = oldSite.addresses.filter(({ path, kind }) => {
    if (kind === 'feed' || kind === 'file' || ownerAt(path, claims) || aliased.has(pagePath(path))) return false;
    // A post may have been numbered as a later page is, so only a page can tell those apart.
    const isPlainList = kind === 'page' && looksLikeList(path) && !/(^|\/)(?<!page\/)\d{1,3}(\/|\.html)?$/.test(path);
    const target = matchArticle.byPath(path) ?? (isPlainList ? matchList(path) : undefined);
    if (target) targets.set(pagePath(path), target);
    return !target;
  });

  const read = new Set(open.toSorted(postsFirst).slice(0, oldSite.isListed ? mostRead.listed : mostRead.live));
  const redirects = new Map<string, string>();
  await inBatches(open, async (old) => {
    const { path, kind } = old;
    const page: OldPage | undefined = read.has(old) ? await readOldPage(history, path) : undefined;
    const isPost = kind === 'post' || (page?.isPost && !looksLikeList(path));
    if (isPost) posts.add(path);
    if (page?.redirect) redirects.set(path, page.redirect);
    const target = matchArticle.byContent(path, page) ?? (isPost ? undefined : matchList(path, page));
    if (target) targets.set(pagePath(path), target);
  });

  const locate = createLocator(address, [oldSite.feeds[0]?.home]);
  for (const { path } of open) {
    const [link, base] = [redirects.get(path), urlOf(address, path)];
    const to = link && URL.canParse(link, base) ? locate(new URL(link, base).href) : undefined;
    if (to === undefined) continue;
    const there = ownerAt(to, claims)?.article ?? aliased.get(pagePath(to));
    const target = targets.get(pagePath(to)) ?? (there && articles.includes(there) ? there : matchList(to));
    if (target) targets.set(pagePath(path), target);
  }
  return { targets, posts };
}

function postsFirst(a: OldAddress, b: OldAddress): number {
  return Number(b.kind === 'post') - Number(a.kind === 'post');
}
