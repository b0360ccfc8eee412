import type { Config } from '../config/settings.ts';
import type { ReportProblem } from '../diagnostics/problem.ts';
import type { SourceFile } from '../files/types.ts';
import type { History } from '../ledger/types.ts';
import type { Address } from '../urls/address.ts';
import { isPost, newestFirst, toArticle } from './articles.ts';
import { galleryOf, layerStatic } from './assets.ts';
import type { Claims } from './claims.ts';
import { checkScheduled, placeArticles, placeAssets, placeYielding } from './placement.ts';
import { publishedOf } from './published.ts';
import { createResolver, memoizeLinks, type LinkResolver, type Resolver } from './resolve.ts';
import { Sources } from './sources.ts';
import { checkTerms } from './similar-terms.ts';
import type { Article, Document, Site } from './types.ts';
import { checkMistakenHolds, decideVisibility, isListed } from './visibility/articles.ts';
import { sortAssets } from './visibility/files.ts';
import type { AssetFile } from '../content/types.ts';
import type { ListRules } from '../generators/types.ts';
import { honourHistory } from './former/index.ts';
import type { Texts } from './visibility/uses.ts';

export interface SiteInput {
  readonly config: Config;
  readonly address: Address;
  readonly documents: readonly Document[];
  readonly contentFiles: readonly AssetFile[];
  /** Where the generator of a moved blog puts lists and feeds. */
  readonly rules?: ListRules;
  /** The files of each static folder, the topmost folder first. */
  readonly staticFiles: readonly (readonly SourceFile[])[];
  /** The data files, some of which describe terms. */
  readonly data?: Readonly<Record<string, unknown>>;
  readonly texts: Texts;
  readonly history: History;
  readonly now: number;
  readonly drafts: boolean;
  /** The sources of the drafts and scheduled posts that are built even without `drafts`. */
  readonly admitted?: ReadonlySet<string>;
}

/** A site, and what the later checks need to know of it. */
export interface Model {
  readonly site: Site;
  readonly claims: Claims;
  readonly sources: Sources;
  readonly resolve: Resolver;
  readonly resolveLink: LinkResolver;
  /** The articles whose links matter: all but drafts and expired posts. */
  readonly checked: readonly Article[];
}

/** Gives everything its address: first what the site makes itself, then content, copied files and redirects. */
export async function buildSite(input: SiteInput, report: ReportProblem): Promise<Model> {
  const { config, address, history, rules = {}, data = {} } = input;
  const { settings } = config;
  const all = input.documents.map((document) => toArticle(document, { settings, address }, report));
  const { built, absent, held, checked } = decideVisibility(all, input, report);
  checkMistakenHolds(held, history.ledger, report);

  const fixed = input.contentFiles.flatMap(({ path, isOnDemand }) => (path === undefined || isOnDemand ? [] : path));
  const context = {
    settings,
    address,
    rules,
    data,
    copied: [...input.staticFiles.flat().map(({ name }) => name), ...fixed],
  };
  // Where two posts of a moved blog have one address, the later one was written over the earlier.
  const placement = placeArticles(input.rules ? built.toSorted(laterFirst) : built, context, report);
  const { claims, placed, locales } = placement;
  const articles = placed.filter(({ kind }) => kind === 'post' || kind === 'page');
  const language = locales[0]!.language;
  const { copied, withheld } = await sortAssets(input.contentFiles, { live: placed, held: absent, language }, input);
  const assets = placeAssets([...copied, ...layerStatic(input.staticFiles)], claims, report);
  const listings = [...placement.listings, ...placeYielding(placement, context)];
  checkScheduled(held, claims, report);
  for (const locale of locales) checkTerms(locale, report);

  const sources = new Sources();
  const reachable = placed.filter(({ kind, path }) => kind === 'redirect' || claims.ownerOf(path));
  for (const article of reachable) sources.add({ path: article.path, article });
  for (const asset of assets) sources.add({ path: asset.path, asset });
  // A link to a file that lost its address is no second mistake.
  const lost = built.filter((one) => !sources.byName(one.file.name) && claims.ownerOf(one.path));
  for (const article of lost) sources.add({ path: article.path, article });
  for (const article of absent) sources.add({ path: article.path, article, absent: true });
  for (const { asset, owner } of withheld) sources.add({ path: asset.path, asset, article: owner, absent: true });
  const resolve = createResolver(address, claims, sources, locales);
  const resolveLink = memoizeLinks(resolve);
  const published = publishedOf(articles, address, resolve);
  const sets = placement.feedSets;
  const past = await honourHistory(
    {
      config,
      rules,
      history,
      address,
      claims,
      locales,
      articles,
      reachable,
      published,
      listings,
      sets,
      assets,
      resolve,
    },
    report,
  );

  const posts = articles.filter(isPost).filter(isListed).sort(newestFirst);
  const site: Site = {
    config,
    settings,
    address,
    locales,
    articles,
    posts,
    held,
    listings,
    ...past,
    resolve,
    resolveLink,
    galleryOf: (article) => galleryOf(article, assets),
  };
  return { site, claims, sources, resolve, resolveLink, checked };
}

function laterFirst(a: Article, b: Article): number {
  return (b.date?.instant ?? 0) - (a.date?.instant ?? 0);
}
