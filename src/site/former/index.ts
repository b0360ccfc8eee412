import type { Config } from '../../config/settings.ts';
import { fileStart, type ReportProblem } from '../../diagnostics/problem.ts';
import type { ListRules } from '../../generators/types.ts';
import { ledgerPath } from '../../ledger/format.ts';
import { recall } from '../../ledger/recall.ts';
import type { Doubt, Inherited, Memory, Published } from '../../ledger/types.ts';
import { urlOf, type Address } from '../../urls/address.ts';
import { addCopies, planRetired } from '../feed-sets.ts';
import { addOldFeeds, planOldRedirects } from '../old-addresses.ts';
import type { Built } from '../old-site/index.ts';
import { placeOf } from '../place.ts';
import { planRedirects } from '../redirects.ts';
import type { Article, Locale, Site } from '../types.ts';
import { isPreview } from '../visibility/articles.ts';
import { addInheritedFeeds, copyToFormer, planListRedirects, updateInherited } from './inherited.ts';
import { findVacated } from './terms.ts';

interface Context extends Built {
  readonly config: Config;
  readonly rules: ListRules;
  readonly locales: readonly Locale[];
  /** The articles that have an address, and the redirect files. */
  readonly reachable: readonly Article[];
  readonly resolve: Site['resolve'];
}

/** Keeps the promises of what was published before: ids stay, and former addresses answer where they are free. */
export async function honourHistory(
  context: Context,
  report: ReportProblem,
): Promise<Pick<Site, 'memory' | 'feeds' | 'assets' | 'redirects' | 'oldSite'>> {
  const { config, rules, history, address, claims, locales, articles, listings, assets } = context;
  const { oldSite } = history;
  if (oldSite?.isOurs) report(missingLedger(oldSite.label));
  const match = oldSite && (await (await import('../old-site/index.ts')).matchOldSite(oldSite, context));
  const published = match?.published ?? context.published;
  const recalled = await recall({ history, address, published });
  for (const doubt of recalled.doubts) report(doubtful(doubt, articles));

  const vacated = await findVacated({ ...context, memory: recalled }, report);
  const retired = planRetired(
    vacated.flatMap(({ folder, successor }) => (successor ? [] : folder)),
    { config, locales, claims },
  );
  const own = [...context.sets, ...retired];
  const updated = updateInherited(match?.inherited ?? recalled.inherited, vacated, { ...context, sets: own });
  const sets = addOldFeeds(addCopies(own, { config, claims, former: updated.feeds }, report), rules, claims);
  const ownRedirects = [
    ...planRedirects(context.reachable, { ...context, memory: recalled }, report),
    ...planOldRedirects(listings, context),
  ];

  const inherited = match ? stillUnanswered(updated, context) : updated;
  return {
    memory: { ...recalled, ids: withPreviewIds(recalled, articles, address), inherited },
    feeds: addInheritedFeeds(sets, inherited, claims),
    assets: [
      ...assets,
      ...copyToFormer([...formerEnclosures(recalled, published), ...inherited.files], assets, claims),
    ],
    redirects: [...ownRedirects, ...planListRedirects(inherited, context)],
    oldSite: match?.oldSite,
  };
}

/** The ledger need not remember the lists that a generator's rules or an alias already redirect. */
function stillUnanswered(inherited: Inherited, { claims }: Context): Inherited {
  const isOpen = ({ path }: { path: string }): boolean => claims.ownerOf(path)?.path !== path;
  return { ...inherited, lists: inherited.lists.filter(isOpen), feeds: inherited.feeds.filter(isOpen) };
}

function formerEnclosures(memory: Memory, published: readonly Published[]): Inherited['files'] {
  const endingOf = (path: string): string => path.slice(path.lastIndexOf('.')).toLowerCase();
  return published.flatMap(({ source, enclosure: to }) =>
    (memory.formerEnclosures.get(source) ?? []).flatMap((path) =>
      to && endingOf(to) === endingOf(path) ? { path, to } : [],
    ),
  );
}

/** What only `drafts` let in has no place in the ledger, but its feed entry still needs an id. */
function withPreviewIds({ ids }: Memory, articles: readonly Article[], address: Address): Memory['ids'] {
  const previews = articles.filter(isPreview);
  return new Map([
    ...previews.map(({ file, path }) => [file.source, `${urlOf(address, path)}#preview`] as const),
    ...ids,
  ]);
}

function doubtful({ source, earlier, isSame }: Doubt, articles: readonly Article[]): Parameters<ReportProblem>[0] {
  return {
    ...placeOf(
      articles.find(({ file }) => file.source === source)!,
      'title',
    ),
    code: 'doubtful-match',
    message: isSame
      ? `This is taken for the post that was at /${earlier.path}, so it keeps that post's id, and subscribers do not see it as new.`
      : `This resembles the post that was at /${earlier.path}, but is taken for a new one, so subscribers see it as new.`,
    hint: isSame
      ? 'If it is a new post, give it an "id" of its own in the front matter before it is published.'
      : `If it is the same post, add "aliases: [/${earlier.path}]" to the front matter before it is published.`,
  };
}

function missingLedger(label: string): Parameters<ReportProblem>[0] {
  return {
    file: ledgerPath,
    ...fileStart,
    code: 'missing-ledger',
    message: `md-publish built the last site (${label}), but its ledger is gone. Ids and addresses are recovered from its feeds and pages, as far as those go.`,
    hint: `Publish ${ledgerPath} with the other files of the site. If an earlier publish still has it, put it back.`,
  };
}
