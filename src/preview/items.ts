import { parseDocument } from 'htmlparser2';
import { messageOf } from '../diagnostics/failure.ts';
import { titleOf } from '../feeds/channel.ts';
import type { Plan } from '../pipeline/types.ts';
import { feedsByPost } from '../report/merge-preview.ts';
import { isPost } from '../site/articles.ts';
import type { Article } from '../site/types.ts';
import { dueOf, isListed } from '../site/visibility/articles.ts';
import { urlOf } from '../urls/address.ts';
import { writeFrame } from './frame.ts';
import type { Pages } from './pages.ts';
import type { PartialSite } from './partial-site.ts';
import type { Scope } from './references.ts';
import { isPrivate, type Subject } from './select.ts';
import type { SiteFiles } from './site-files.ts';
import type { Comparison, PreviewItem, View } from './types.ts';
import { changesView, feedView, linkView } from './views.ts';

/** What every item of one preview is made from. */
export interface PreviewContext extends PartialSite {
  readonly plan: Plan;
  readonly articles: ReadonlyMap<string, Article>;
  readonly pages: Pages;
  readonly files: SiteFiles;
  readonly readBase: Comparison['readBase'];
}

const failedTemplate = 'It cannot be built, because a template fails on it.';

/** The home page. */
export async function homeItem({ site, pages, files }: PreviewContext): Promise<PreviewItem> {
  const { prefix, title } = site.locales[0]!;
  const scope: Scope = { url: urlOf(site.address, prefix), files, omitted: new Set() };
  const html = await pages.render(prefix);
  const views = html ? [{ name: 'Page', frame: await writeFrame(parseDocument(html), scope) }] : [];
  const notes = html ? [] : [failedTemplate];
  return { title, url: scope.url, reason: 'Home page', views, problems: [], notes, omitted: [...scope.omitted] };
}

/** One post or page in all its views, or with the reason why it has none. */
export async function itemOf(subject: Subject, context: PreviewContext): Promise<PreviewItem> {
  const { source, reason } = subject;
  const { plan, site, articles } = context;
  const problems = plan.report.diagnostics.filter(({ file }) => file === source);
  const unshown = (why: string): PreviewItem => ({
    title: source,
    reason,
    views: [],
    problems,
    notes: [why],
    omitted: [],
  });
  const article = articles.get(source);
  if (!article) {
    const hasError = problems.some(({ severity }) => severity === 'error');
    return unshown(hasError ? 'It cannot be built until its errors are fixed.' : 'It has no page of its own.');
  }
  if (isPrivate(article, plan)) return unshown('It is private, so it is not shown.');
  if (site.held.includes(article)) return unshown('It has expired, so it is not shown.');
  try {
    const shown = await showArticle(article, subject, context);
    return shown
      ? { title: article.title, source, reason, hold: article.hold, problems, ...shown }
      : unshown(failedTemplate);
  } catch (error) {
    return unshown(`It cannot be shown: ${messageOf(error)}`);
  }
}

async function showArticle(
  article: Article,
  { source, change }: Subject,
  { plan, site, pages, files, readBase, readEarlier }: PreviewContext,
): Promise<Pick<PreviewItem, 'url' | 'views' | 'feeds' | 'notes' | 'omitted'> | undefined> {
  const html = await pages.render(article.path);
  if (!html) return undefined;
  const scope: Scope = { url: urlOf(site.address, article.path), files, omitted: new Set() };
  const setting = { site, scope, word: plan.ingredients.theme.wordsFor(article.language) };
  const page = parseDocument(html);
  const views: View[] = [{ name: 'Page', frame: await writeFrame(page, scope) }];
  const notes = notesOn(article);

  if (change?.status === 'changed') {
    const former = change.formerly ?? source;
    const bytes = await readBase(former).catch(() => undefined);
    const earlier = bytes && (await readEarlier(article, former, bytes));
    if (earlier) views.push({ name: 'Changes', frame: await changesView(article, earlier, setting) });
    else notes.push('The earlier text could not be read, so the changes are not marked.');
  }
  const entry = await pages.renderEntry(article);
  if (entry) {
    const url = urlOf(site.address, site.locales.find(({ language }) => language === article.locale)!.prefix);
    views.push({ name: 'In the list', frame: await writeFrame(parseDocument(entry), { ...scope, url }) });
  }
  if (isPost(article) && isListed(article)) views.push({ name: 'In a feed', frame: await feedView(article, setting) });
  views.push({ name: 'As a link', html: linkView(page, article, scope) });

  const sets = feedsByPost(site, new Set([article])).get(article) ?? [];
  const feeds = isPost(article) ? sets.map((set) => ({ title: titleOf(set), path: set.paths.rss })) : undefined;
  return { url: scope.url, views, feeds, notes, omitted: [...scope.omitted] };
}

function notesOn(article: Article): string[] {
  const { hold, body } = article;
  return [
    hold === 'draft' && 'It is a draft, so merging does not publish it.',
    hold === 'scheduled' && `It is published by the first run after ${dueOf(article)!.iso}.`,
    hold === 'draft' && !article.date && 'It has no date yet, so it is in no list or feed, and its address may change.',
    !isListed(article) && 'It is unlisted, so it is in no list or feed.',
    body.hasDiagrams && 'A script draws its diagrams, so they show as their source here.',
  ].filter((note) => note !== false);
}
