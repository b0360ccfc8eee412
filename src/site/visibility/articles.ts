import type { Entry } from '../../content/types.ts';
import type { Moment } from '../../dates/types.ts';
import type { ReportProblem } from '../../diagnostics/problem.ts';
import type { Ledger } from '../../ledger/types.ts';
import { folderOf } from '../../urls/paths.ts';
import { placeOf } from '../place.ts';
import type { Article, Hold } from '../types.ts';

/** The articles of a run, by what becomes of them. */
export interface Visibility {
  /** Those that are built: the public ones, and with `drafts` the previews. */
  readonly built: readonly Article[];
  /** The rest: those that are held back, and those that cannot be read. */
  readonly absent: readonly Article[];
  readonly held: readonly Article[];
  /** Those whose links matter: all but drafts and expired posts. */
  readonly checked: readonly Article[];
}

/** Decides which articles are built. With `drafts`, those that are not public yet are built as previews. */
export function decideVisibility(
  articles: readonly Article[],
  {
    now,
    drafts,
    admitted,
  }: { readonly now: number; readonly drafts: boolean; readonly admitted?: ReadonlySet<string> },
  report: ReportProblem,
): Visibility {
  const all = inheritHolds(
    articles.map((article) => ({ ...article, hold: holdOf(article, now) })),
    report,
  );
  const isBuilt = ({ unreadable, hold, file }: Article): boolean =>
    !unreadable && (!hold || (hold !== 'expired' && (drafts || Boolean(admitted?.has(file.source)))));
  const absent = all.filter((article) => !isBuilt(article));
  return {
    built: all.filter(isBuilt),
    absent,
    held: absent.filter(({ unreadable }) => !unreadable),
    checked: all.filter((article) => isBuilt(article) || !article.hold || isScheduled(article)),
  };
}

/** A mistake may keep a file from being published, but never takes one off the site. */
export function checkMistakenHolds(held: readonly Article[], ledger: Ledger | undefined, report: ReportProblem): void {
  for (const { file, mistake } of held) {
    if (!mistake || !ledger || ![...ledger.posts, ...ledger.pages].some(({ source }) => source === file.source))
      continue;
    const message = 'This file is on the live site, and the mistake in its front matter would take it off.';
    const hint = 'Mend the front matter. To withdraw the file, make it a draft.';
    report({ file: file.source, ...mistake, code: 'invalid-header', message, hint });
  }
}

/** Whether an article that is built also appears in lists, feeds and search. */
export function isListed({ frontMatter }: Article): boolean {
  return !frontMatter.unlisted;
}

/** Whether an article is built only because `drafts` let it in. */
export function isPreview({ hold }: Article): boolean {
  return hold !== undefined;
}

/** Whether anyone may learn of an article: from the ledger, the sitemap or a search engine. */
export function isPublic(article: Article): boolean {
  return isListed(article) && !isPreview(article) && article.path !== '404.html';
}

/** Whether an article waits for its date. */
export function isScheduled({ hold }: Article): boolean {
  return hold === 'scheduled';
}

/** When an article becomes public. */
export function dueOf({ frontMatter }: Pick<Entry, 'frontMatter'>): Moment | undefined {
  return frontMatter.due ?? frontMatter.date;
}

/** When the first of some articles that wait for their date becomes public. */
export function nextDue(articles: readonly Article[]): Moment | undefined {
  const moments = articles.filter(isScheduled).map((article) => dueOf(article)!);
  return moments.sort((a, b) => a.instant - b.instant)[0];
}

/** Whether an article that is held back will be public by the time that another is. */
export function isDueBy(target: Article | undefined, other: Article): boolean {
  if (!other.hold || !target) return false;
  return target === other || (isScheduled(target) && dueOf(target)!.instant <= (dueOf(other)?.instant ?? -Infinity));
}

function holdOf({ frontMatter }: Entry, now: number): Hold | undefined {
  if (frontMatter.draft) return 'draft';
  if (frontMatter.expires && frontMatter.expires.instant <= now) return 'expired';
  return (dueOf({ frontMatter })?.instant ?? now) > now ? 'scheduled' : undefined;
}

/** Holds back what lies in a folder that is held back: the notes in a bundle, and the posts of a draft section. */
function inheritHolds(articles: readonly Article[], report: ReportProblem): Article[] {
  const isIndex = ({ file }: Article): boolean => /(^|\/)_?index\.[^/]+$/i.test(file.name);
  const heads = articles.filter(isIndex);
  const open = new Set(heads.filter(({ hold }) => !hold).map(({ file }) => folderOf(file.name)));
  const holders = new Map<string, Article>();
  for (const head of heads) {
    const folder = folderOf(head.file.name);
    // A translation that is still a draft does not hold the folder of its original.
    if (cascadesDraft(head) || (head.hold && folder !== '' && !open.has(folder))) holders.set(folder, head);
  }
  if (holders.size === 0) return [...articles];

  return articles.map((article) => {
    let folder = `${article.file.name}/`;
    while (!article.hold && folder !== '') {
      folder = folderOf(folder.slice(0, -1));
      const holder = holders.get(folder);
      if (!holder || holder === article || !reaches(holder, article)) continue;
      if (holder.kind === 'section' && !cascadesDraft(holder) && !holder.frontMatter.private)
        report(sectionWarning(holder));
      return { ...article, hold: 'draft' };
    }
    return article;
  });
}

function reaches(holder: Article, article: Article): boolean {
  if (holder.kind !== 'section') {
    return article.kind === 'page' && (holder.kind === 'post' || Object.keys(article.meta).length === 0);
  }
  if (holder.frontMatter.private) return true;
  // A section is also held back by keys that only switch off its own page.
  return (holder.meta.draft === true || cascadesDraft(holder)) && article.meta.draft !== false;
}

/** A section with `cascade: { draft: true }`. */
function cascadesDraft({ kind, meta }: Article): boolean {
  return kind === 'section' && (meta.cascade as { draft?: unknown } | null | undefined)?.draft === true;
}

function sectionWarning(section: Article): Parameters<ReportProblem>[0] {
  return {
    ...placeOf(section, 'draft'),
    code: 'draft-section',
    message: 'This section is a draft, so the posts and pages in its folder are held back too.',
    hint: 'Remove "draft" to publish them, or add "cascade: { draft: true }" to say that this is meant.',
  };
}
