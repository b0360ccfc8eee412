import type { Settings } from '../config/settings.ts';
import { fileStart, type ReportProblem } from '../diagnostics/problem.ts';
import { recordName } from '../files/own-files.ts';
import { ledgerPath } from '../ledger/format.ts';
import type { Address } from '../urls/address.ts';
import { fileOf, whyUnsafe } from '../urls/paths.ts';
import { localeOf } from './articles.ts';
import { Claims, clash, type Owner } from './claims.ts';
import { checkEmptyPages } from './empty-pages.ts';
import { buildLocales } from './locales.ts';
import { claimFeeds, planFeedSets } from './feed-sets.ts';
import { labelOf, planListings, planNotFound, planSection } from './listings.ts';
import { placeOf } from './place.ts';
import type { Article, Asset, Locale, FeedSet, Listing } from './types.ts';
import { isScheduled } from './visibility/articles.ts';
import type { ListRules } from '../generators/types.ts';

export interface Placement {
  readonly claims: Claims;
  /** The articles that got their address. */
  readonly placed: readonly Article[];
  readonly locales: readonly Locale[];
  readonly listings: readonly Listing[];
  readonly feedSets: readonly FeedSet[];
}

interface Context {
  readonly settings: Settings;
  readonly address: Address;
  readonly rules: ListRules;
  readonly data: Readonly<Record<string, unknown>>;
  /** The site paths of the files that will be copied, as far as they are known. */
  readonly copied: readonly string[];
}

const reserved = {
  [ledgerPath]: 'the ledger',
  [recordName]: 'the record of written files',
  'feeds.opml': 'the list of feeds',
};

/** Gives addresses to the lists and feeds, and then to the articles. */
export function placeArticles(articles: readonly Article[], context: Context, report: ReportProblem): Placement {
  const claims = new Claims();
  const locales = buildLocales(articles, context);
  const isOccupied = findOccupied(articles, context);
  for (const [path, label] of Object.entries(reserved)) claims.claim({ path, label });
  const feedSets = planFeedSets(locales).filter((set) => {
    if (Object.values(set.paths).some((path) => claims.rivalOf(path))) return false;
    claimFeeds(set, claims);
    return true;
  });
  const sections = new Map(articles.flatMap((one) => (one.kind === 'section' ? [[one.path.toLowerCase(), one]] : [])));
  const listings = planListings(locales, context).flatMap((pages) => {
    const first = pages[0]!;
    if (isOccupied(first) || claims.rivalOf(first.path)) return [];
    const found = first.kind === 'home' ? undefined : sections.get(first.path.toLowerCase());
    const section = first.term || found?.route ? found : undefined;
    return pages.flatMap((page) => {
      const article = page !== first ? undefined : page.kind === 'home' ? page.locale.intro : section;
      const rival = claims.claim({ path: page.path, label: article?.file.source ?? labelOf(page), article });
      return rival ? [] : { ...page, section };
    });
  });

  const lists = new Set(listings.map(({ path }) => path.toLowerCase()));
  const placed = articles.filter((article) => {
    if (article.route?.isList && article.kind !== 'intro' && lists.has(article.path.toLowerCase())) return false;
    if (article.kind === 'section' || article.kind === 'redirect') return true;
    const owner = ownerFor(article);
    const rival = claims.claim(owner);
    if (!rival || rival.article === article) return true;
    // Other generators need a file for each list: an empty one, or one with a loop in it.
    if (
      !rival.article &&
      lists.has(article.path.toLowerCase()) &&
      (article.body.hasUnknownTags || article.body.uses?.includes('lists') || !article.body.fingerprint)
    ) {
      const message = `This page is left out, because ${rival.label} is built at its address.`;
      const hint = 'Remove the file, or give it another "permalink".';
      if (article.body.fingerprint) report({ ...placeOf(article, 'permalink'), code: 'page-replaced', message, hint });
      return false;
    }
    const hint = `Rename ${rival.article ? 'one of them' : 'the file'}, or give it another "slug" or "permalink".`;
    // The mistake is more likely where an address was typed than where it follows from a file name.
    const blamed = rival.article && isTyped(rival.article) && !isTyped(article) ? rival.article : article;
    report(clash(placeOf(blamed, 'permalink', 'slug'), owner, rival, hint));
    return false;
  });
  // The lists were made with the losers in them. Without those they can only shrink, so a second round is the last.
  if (placed.length < articles.length) return placeArticles(placed, context, report);
  checkEmptyPages(placed, report);
  return { claims, placed, locales, listings, feedSets };
}

/**
 * Makes the test of whether a list must give way to a page or file of the user's. The lists that every site has
 * always had do so only in a moved blog, and the home page only to a page that its generator published as it is.
 */
function findOccupied(articles: readonly Article[], { copied, rules }: Context): (list: Listing) => boolean {
  const pages = articles.filter(({ kind, route }) => (kind === 'post' || kind === 'page') && !route?.isList);
  const keyOf = (path: string): string => fileOf(path).toLowerCase();
  const taken = new Set([...pages.map(({ path }) => path), ...copied].map(keyOf));
  const hasOwnHome = rules.copiesHome === true && copied.includes('index.html');
  const isMoved = articles.some(({ route }) => route);
  return ({ kind, term, path }) =>
    kind === 'home'
      ? (hasOwnHome && path === '') || pages.some((page) => page.path === path && page.body.standalone)
      : (isMoved || kind === 'terms' || term?.kind === 'term') && taken.has(keyOf(path));
}

/** Gives addresses to the files that are copied, and answers those that got one. */
export function placeAssets(assets: readonly Asset[], claims: Claims, report: ReportProblem): Asset[] {
  return assets.filter((asset) => {
    const place = { file: asset.file.source, ...fileStart };
    const unsafe = whyUnsafe(asset.path);
    if (unsafe) {
      report({ ...place, code: 'unsafe-path', message: `The name of this file ${unsafe}.`, hint: 'Rename the file.' });
      return false;
    }
    const owner = { path: asset.path, label: asset.file.source, asset };
    const rival = claims.claim(owner);
    if (rival) report(clash(place, owner, rival, 'Rename or remove this file.'));
    return !rival;
  });
}

/** Adds the pages that give way to a site's own files: the lists of folders, the 404 page and the like. */
export function placeYielding({ claims, placed, locales }: Placement, context: Context): Listing[] {
  const listings = placed.flatMap((section) => {
    if (section.kind !== 'section') return [];
    const pages = planSection(section, localeOf({ locales }, section), context);
    if (pages.some(({ path }) => claims.rivalOf(path))) return [];
    for (const page of pages) {
      claims.claim({ path: page.path, label: labelOf(page), article: page.number === 1 ? section : undefined });
    }
    return pages;
  });
  for (const path of ['sitemap.xml', 'robots.txt']) claims.claim({ path, label: path });
  const notFound = planNotFound(locales[0]!);
  return claims.claim({ path: notFound.path, label: labelOf(notFound) }) ? listings : [...listings, notFound];
}

/** Warns now of a clash that would fail the run on the day that a scheduled post is due, when nobody is watching. */
export function checkScheduled(held: readonly Article[], claims: Claims, report: ReportProblem): void {
  const later = new Claims();
  for (const article of held.filter(isScheduled)) {
    const owner = ownerFor(article);
    const rival = claims.rivalOf(article.path) ?? later.claim(owner);
    if (!rival || (rival.article?.frontMatter.expires?.instant ?? Infinity) <= article.date!.instant) continue;
    const hint = 'Give it another "slug" or "permalink" before it is due.';
    report({ ...clash(placeOf(article, 'permalink', 'slug'), owner, rival, hint), code: 'future-duplicate-url' });
  }
}

function ownerFor(article: Article): Owner {
  return { path: article.path, label: article.file.source, article };
}

function isTyped({ frontMatter }: Article): boolean {
  return frontMatter.slug !== undefined || frontMatter.permalink !== undefined;
}
