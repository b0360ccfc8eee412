import type { Config } from '../../config/settings.ts';
import { fileStart, type ReportProblem } from '../../diagnostics/problem.ts';
import { withinTypos } from '../../diagnostics/suggest.ts';
import { ledgerPath } from '../../ledger/format.ts';
import { inBatches } from '../../ledger/history.ts';
import { looseName } from '../../ledger/likeness.ts';
import type { FeedFormat, History, Memory, OldFeed, PublishedFeeds } from '../../ledger/types.ts';
import { fileOf, filesFolder, folderOf } from '../../urls/paths.ts';
import { feedPaths } from '../feed-sets.ts';
import { placeOf } from '../place.ts';
import type { FeedSet, Post } from '../types.ts';
import { isPublic } from '../visibility/articles.ts';

/** A folder that had feeds and now has no term. */
export interface Vacated {
  readonly folder: string;
  /** The site path that its list had. */
  readonly page: string;
  /** The further addresses that its feeds had. */
  readonly copies: readonly { readonly path: string; readonly format: FeedFormat }[];
  /** The feeds of the term that it was renamed to, or merged into. Without them, it keeps empty feeds. */
  readonly successor?: FeedSet;
}

interface Context {
  readonly config: Config;
  readonly history: History;
  readonly memory: Memory;
  readonly sets: readonly FeedSet[];
}

/** Finds what has become of each term that the last publish had and this one has not. */
export function findVacated(context: Context, report: ReportProblem): Promise<Vacated[]> {
  const { config, history, memory, sets } = context;
  const inUse = new Set(sets.map(({ folder }) => folder));
  const gone = memory.feedFolders.filter(({ folder }) => !inUse.has(folder) && !isDropped(folder, config));

  return inBatches(gone, async (record): Promise<Vacated> => {
    const { folder, name, paths } = record;
    const told = toldSuccessor(folder, context);
    // One that was empty already has no name.
    if (name === undefined) return { folder, page: folder, copies: [], successor: told };

    const feed = await readFeed(history, feedPaths(folder).atom);
    const { successor, post } = (feed && findSuccessor(record, feed, context)) ?? {};
    if (!told) report(successor && post ? renamed(record, successor, post) : emptied(folder));
    const copies = await inBatches(paths.slice(3), async (path) => {
      const format = (await readFeed(history, path))?.format;
      return format && !(path in config.settings.feeds.paths) ? [{ path, format }] : [];
    });
    const page = feed?.home?.endsWith('.html') ? folder.replace(/\/$/, '.html') : folder;
    return { folder, page, copies: copies.flat(), successor: told ?? successor };
  });
}

/** Whether the config's `feeds.drop` gives up a former address. */
export function isDropped(path: string, { settings }: Config): boolean {
  return (settings.feeds.drop ?? []).some((dropped) => {
    const folder = filesFolder(dropped).replace(/\/?$/, '/');
    return path === dropped || filesFolder(path).startsWith(folder) || Object.values(feedPaths(path)).includes(dropped);
  });
}

async function readFeed(history: History, path: string): Promise<OldFeed | undefined> {
  const bytes = await history.read(path);
  return bytes && (await import('../../ledger/old-feed.ts')).parseOldFeed(bytes);
}

/** The set that `feeds.paths` maps one of a folder's feeds to. Its other formats go the same way. */
function toldSuccessor(folder: string, { config, sets }: Context): FeedSet | undefined {
  const own = Object.values(feedPaths(folder));
  const [, original] = Object.entries(config.settings.feeds.paths).find(([path]) => own.includes(fileOf(path))) ?? [];
  return original === undefined ? undefined : sets.find(({ paths }) => Object.values(paths).includes(original));
}

/** The one term that most of the posts of an old feed have gained. */
function findSuccessor(
  { folder, name = '' }: PublishedFeeds,
  { entries }: OldFeed,
  { memory, sets }: Context,
): { successor: FeedSet; post: Post } | undefined {
  const formerTerms = new Map(entries.map(({ id, terms }) => [id, terms.map(looseName)]));
  const termsBefore = ({ file }: Post) => formerTerms.get(memory.ids.get(file.source) ?? '');
  const wasListed = (post: Post): boolean => isPublic(post) && termsBefore(post) !== undefined;
  const total = sets.reduce((sum, { term, posts }) => sum + (term ? 0 : posts.filter(wasListed).length), 0);
  const known = new Set(memory.feedFolders.flatMap((one) => (one.name === undefined ? [] : one.folder)));
  const parentOf = (path: string): string => folderOf(path.slice(0, -1));

  const ranked = sets.flatMap((set) => {
    const { term } = set;
    const posts = term ? set.posts.filter(wasListed) : [];
    if (!term || posts.length * 2 <= total) return [];
    const [before, now] = [looseName(name), looseName(term.name)];
    const isNew = !known.has(set.folder);
    const isAlike = withinTypos(before, [now], 1) !== undefined;
    // An entry names only its categories and tags. One post that joins an old term has moved, and renamed nothing.
    const gained = posts.filter((post) => !termsBefore(post)!.includes(now)).length;
    const isMerge = /^(category|tag)$/.test(term.kind) && gained * 2 > total && (gained > 1 || isAlike);
    if (!isMerge && !(isNew && (gained > 0 || before === now))) return [];
    const signs = [before === now, parentOf(folder) === parentOf(set.folder), isNew, isAlike];
    const rank = signs.reduce((sum, sign) => sum * 2 + Number(sign), 0) + posts.length / (total + 1);
    return { successor: set, post: posts[0]!, rank };
  });
  const [best, next] = ranked.sort((a, b) => b.rank - a.rank);
  return best?.rank === next?.rank ? undefined : best;
}

function renamed({ folder, name }: PublishedFeeds, { term }: FeedSet, post: Post): Parameters<ReportProblem>[0] {
  const change = name === term!.name ? `"${name}" has moved` : `The posts of "${name}" are now under "${term!.name}"`;
  return {
    ...placeOf(post, term!.taxonomy ?? 'title'),
    code: 'renamed-term',
    message: `${change}, so the feeds in /${folder} follow those of /${term!.path}, and its page redirects there.`,
    hint: `If that is wrong, map ${feedPaths(folder).rss} to another feed in "feeds.paths", or add ${folder} to "feeds.drop".`,
  };
}

function emptied(folder: string): Parameters<ReportProblem>[0] {
  return {
    file: ledgerPath,
    ...fileStart,
    code: 'retired-feed',
    message: `/${folder} has no posts left. Its feeds stay at that address, empty, so that no subscriber meets an error.`,
    hint: `To have them follow another feed, map ${feedPaths(folder).rss} to it in "feeds.paths". To remove them, add ${folder} to "feeds.drop".`,
  };
}
