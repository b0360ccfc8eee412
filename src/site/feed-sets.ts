import type { Config } from '../config/settings.ts';
import type { ReportProblem } from '../diagnostics/problem.ts';
import { nearest } from '../diagnostics/suggest.ts';
import { fileOf, whyUnsafe } from '../urls/paths.ts';
import { clash, type Claims } from './claims.ts';
import type { Locale, FeedFormat, FeedSet, Term } from './types.ts';
import { allTerms } from './listings.ts';
import { folderFor } from './terms.ts';
import type { Inherited } from '../ledger/types.ts';

const fileNames: Readonly<Record<FeedFormat, string>> = { rss: 'rss.xml', atom: 'atom.xml', json: 'feed.json' };
const formats = Object.keys(fileNames) as FeedFormat[];

/** The feeds of every locale and term, and of the further lists that had some. */
export function planFeedSets(locales: readonly Locale[]): FeedSet[] {
  return locales.flatMap((locale) => [
    feedSet(locale.prefix, locale),
    ...[...allTerms(locale), ...locale.extraLists.filter(({ feeds }) => feeds)].map((term) =>
      feedSet(folderFor(term.path), locale, term),
    ),
  ]);
}

/** Empty feeds for the folders that had feeds and have no posts left, so that no subscriber meets a 404. */
export function planRetired(
  folders: readonly string[],
  { config, locales, claims }: { config: Config; locales: readonly Locale[]; claims: Claims },
): FeedSet[] {
  const mapped = new Set(Object.keys(config.settings.feeds.paths));
  return folders.flatMap((folder) => {
    const locale = locales.findLast(({ prefix }) => folder.startsWith(prefix)) ?? locales[0]!;
    // The term may be that of a post that is a draft again, so nothing but its address may name it.
    const set = { ...feedSet(folder, locale), posts: [], retired: true };
    if (Object.values(set.paths).some((path) => mapped.has(path) || whyUnsafe(path) || claims.rivalOf(path))) return [];
    claimFeeds(set, claims);
    return [set];
  });
}

/** The site paths of the feeds in a folder. */
export function feedPaths(folder: string): FeedSet['paths'] {
  return { rss: folder + fileNames.rss, atom: folder + fileNames.atom, json: folder + fileNames.json };
}

/** Takes the addresses of a set of feeds. */
export function claimFeeds({ paths, term }: FeedSet, claims: Claims): void {
  const label = term ? `the feed of the ${term.kind} "${term.name}"` : "the site's feed";
  for (const path of Object.values(paths)) claims.claim({ path, label });
}

/** Adds the extra addresses of the config's `feeds.paths`. One that names a former feed follows it. */
export function addCopies(
  sets: readonly FeedSet[],
  { config, claims, former }: { config: Config; claims: Claims; former: Inherited['feeds'] },
  report: ReportProblem,
): FeedSet[] {
  const built = new Set(sets.flatMap(({ paths }) => Object.values(paths)));
  const follow = (original: string): string => {
    const feed = built.has(original) ? undefined : former.find(({ path }) => path === original);
    return feed ? feedPaths(feed.folder)[feed.format] : original;
  };
  const wanted = Object.entries(config.settings.feeds.paths).map(
    ([extra, original]) => [extra, follow(original)] as const,
  );
  const copies = wanted.filter(([extra, original]) => {
    const place = config.placeOf('feeds', 'paths', extra);
    const unsafe = whyUnsafe(extra);
    if (unsafe) {
      const hint = 'Write a path inside the site, such as feed.xml.';
      report({ ...place, code: 'unsafe-path', message: `The feed address "${extra}" ${unsafe}.`, hint });
      return false;
    }
    if (!built.has(original)) {
      const hint = `Did you mean ${nearest(original, built) ?? fileNames.rss}?`;
      report({ ...place, code: 'unknown-feed', message: `The site has no feed at ${original}.`, hint });
      return false;
    }
    if (extra === original) return false;
    const owner = { path: extra, label: `the feed address ${extra}` };
    const rival = claims.claim(owner);
    if (rival) report(clash(place, owner, rival, 'Choose another address in "feeds.paths", or remove the other file.'));
    return !rival;
  });
  return sets.map((set) => ({
    ...set,
    copies: copies.flatMap(([extra, original]) =>
      formats.filter((format) => set.paths[format] === original).map((format) => ({ path: fileOf(extra), format })),
    ),
  }));
}

function feedSet(folder: string, locale: Locale, term?: Term): FeedSet {
  return { folder, locale, term, retired: false, posts: (term ?? locale).posts, paths: feedPaths(folder), copies: [] };
}
