import { planDiscovery } from '../discovery/files.ts';
import { planSearch } from '../discovery/search.ts';
import { fileStart, type ReportProblem } from '../diagnostics/problem.ts';
import { planFeeds } from '../feeds/files.ts';
import type { OutputFile, SiteReader } from '../files/types.ts';
import { planPages } from '../pages/files.ts';
import type { Model } from '../site/build-site.ts';
import { clash } from '../site/claims.ts';
import type { Article } from '../site/types.ts';
import { fileOf } from '../urls/paths.ts';
import type { Inputs } from './inputs.ts';
import { planMedia } from './media.ts';
import { planPluginFiles } from './plugin-files.ts';
import type { BuildOptions, Plan } from './types.ts';
import type { Highlighter } from './threads/highlighter.ts';
import { withCaseRedirects } from '../discovery/case-redirects.ts';

/** Lists every file of the site but the ledger. None is rendered yet. */
export async function planOutputs(
  model: Model,
  { theme, plugins }: Inputs,
  options: BuildOptions & Pick<Plan, 'side'> & { readonly highlighter?: Highlighter },
  previous: SiteReader | undefined,
  report: ReportProblem,
): Promise<OutputFile[]> {
  const { site, claims } = model;
  const { side } = options;
  const search = planSearch(site, side && ((...values) => side.run('invert', ...values).catch(() => undefined)));
  const media = await planMedia(site, options, previous);
  const highlighted = await options.highlighter?.finish();
  const pages = await planPages({ site, highlighted, theme, pictures: media.pictures, cards: media.cards });
  const feeds = planFeeds({ site, wordsFor: theme.wordsFor });
  const podcasts = site.settings.podcasts
    ? await (await import('../feeds/podcasts/plan.ts')).planPodcasts({ site, claims, wordsFor: theme.wordsFor }, report)
    : [];
  for (const { problems } of [media, pages, feeds]) problems.forEach(report);

  // Pages runs no generator of its own where it finds this file.
  const noJekyll = { path: '.nojekyll', render: () => '' };
  const yielding = [...planDiscovery(site), noJekyll].filter((file) => {
    const owner = claims.ownerOf(file.path);
    return !owner?.asset && !(owner?.article?.body.standalone && fileOf(owner.article.path) === file.path);
  });
  const extras = [...pages.files, ...search].filter((file) => {
    const owner = { path: file.path, label: 'a file of the theme' };
    const rival = claims.claim(owner);
    if (rival?.asset)
      report(clash({ file: rival.asset.file.source, ...fileStart }, rival, owner, 'Rename or remove this file.'));
    return !rival?.asset;
  });
  const ofPlugins = await planPluginFiles(plugins, model, theme, report);
  // A plugin's file takes the place of one that is there for old links alone.
  const replaced = new Set(ofPlugins.map(({ path }) => path));
  const articles = [...site.articles, ...site.locales.flatMap(({ intro }) => intro ?? [])];
  const own = [
    ...media.files,
    ...extras.map((file) => withCaseRedirects(file, site)),
    ...embeddedFiles(articles).filter(({ path }) => !claims.ownerOf(path)),
    ...feeds.files,
    ...podcasts,
    ...yielding,
  ];
  return [...own.filter(({ path }) => !replaced.has(path)), ...ofPlugins];
}

/** The pictures of the notebooks among some articles, each once. */
export function embeddedFiles(articles: readonly Article[]): OutputFile[] {
  const files = new Map(articles.flatMap(({ body }) => body.files ?? []).map(({ path, base64 }) => [path, base64]));
  return [...files].map(([path, base64]) => ({ path, render: () => Buffer.from(base64, 'base64') }));
}
