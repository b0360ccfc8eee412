import { isDocumentName } from '../content/names.ts';
import type { Problem } from '../diagnostics/problem.ts';
import type { OutputFile } from '../files/types.ts';
import { pageHtml } from '../site/html.ts';
import { labelOf } from '../site/listings.ts';
import type { HighlightedCode } from '../markdown/types.ts';
import type { Article, Listing, Pictures, Site } from '../site/types.ts';
import type { Theme } from '../templates/theme.ts';
import { fileOf } from '../urls/paths.ts';
import { planAssets } from './assets.ts';
import { askedTemplate, listTemplate } from './choose-template.ts';
import { createCommonNames } from './common-names.ts';
import { checkUnused } from './unused-templates.ts';
import { articleOn, articleVariables, listingVariables, type PageVariables } from './variables.ts';
import { createViews, once } from './views.ts';
import type { Cards } from '../images/cards/types.ts';

export interface PageOptions {
  readonly site: Site;
  readonly theme: Theme;
  readonly pictures: Pictures;
  readonly cards: Cards;
  readonly highlighted?: HighlightedCode;
}

/** Every article and list as a file that renders on demand, and the theme's styles, scripts and icon. */
export async function planPages(options: PageOptions): Promise<{ files: OutputFile[]; problems: Problem[] }> {
  const { site, theme } = options;
  const problems: Problem[] = [];
  const report = (problem: Problem): void => void problems.push(problem);
  const views = createViews(options);
  const assets = await planAssets(views, report);
  const addCommonNames = theme.origins.length > 0 ? createCommonNames(views) : undefined;
  const fromRoot = once((url: string) => site.resolve(url === '' ? '/' : url));

  const page = (
    path: string,
    template: string,
    subject: string,
    make: () => PageVariables,
    from?: Article,
    listing?: Listing,
  ): OutputFile & { template: string } => ({
    template,
    path: fileOf(path),
    render(onProblem) {
      const variables = make();
      // A path is from the site's root, unless it names a file beside the article, or a post that is only there.
      const resolve = (url: string): string => {
        const beside = from && !url.startsWith('/') ? site.resolve(url, from) : undefined;
        const rooted = fromRoot(url);
        const isBeside =
          beside?.asset ?? (isDocumentName(url.replace(/[?#].*/s, '')) && !rooted.article && beside?.article);
        return (beside && isBeside ? beside : rooted).href;
      };
      const surroundings = { language: variables.page.language, origin: site.address.origin, resolve };
      const fallbacks = addCommonNames?.(variables, listing);
      return theme.render(template, { variables, fallbacks, surroundings, subject, report: onProblem });
    },
  });

  const standalone = site.articles.flatMap((article): OutputFile | [] => {
    const fragment = article.body.standalone;
    const word = theme.wordsFor(article.language);
    return fragment
      ? { path: fileOf(article.path), render: () => pageHtml(site, article, fragment, { ...options, word }) }
      : [];
  });
  const themed = site.articles.filter(({ body }) => !body.standalone);
  const articles = themed.map((article) => {
    const template = askedTemplate(article, theme, report) ?? (article.kind === 'post' ? 'post.html' : 'page.html');
    return page(article.path, template, article.file.source, () => articleVariables(views, assets, article), article);
  });
  const listings = site.listings.map((listing) => {
    const article = articleOn(listing);
    const asked = article && askedTemplate(article, theme, report);
    const subject = asked ? article.file.source : labelOf(listing);
    const make = () => listingVariables(views, assets, listing);
    return page(listing.path, asked ?? listTemplate(listing, theme), subject, make, article, listing);
  });
  if (addCommonNames)
    checkUnused(site, theme, new Set([...articles, ...listings].map(({ template }) => template)), report);
  return { files: [...articles, ...standalone, ...listings, ...assets.files], problems };
}
