import type { ReportProblem } from '../diagnostics/problem.ts';
import type { Memory } from '../ledger/types.ts';
import { isAbsoluteUrl, urlOf, type Address } from '../urls/address.ts';
import { fileOf, filesFolder, pagePath, whyUnsafe } from '../urls/paths.ts';
import type { Claims, Owner } from './claims.ts';
import { placeOf } from './place.ts';
import { typedPath } from './routes.ts';
import type { Article, Redirect, Site } from './types.ts';

interface Context {
  readonly address: Address;
  readonly claims: Claims;
  readonly memory: Memory;
  readonly resolve: Site['resolve'];
}

/** The site paths of an article's `aliases`, which may be unsafe. */
export function aliasesOf({ frontMatter, path }: Article, address: Address): string[] {
  // As in a link, the base path is not added twice. It may also be a folder of the site, as the article's path shows.
  const hasBase = (alias: string): boolean => alias.startsWith(address.base) && !`/${path}`.startsWith(address.base);
  return frontMatter.aliases.map((alias) => {
    const typed = hasBase(alias) ? alias.slice(address.base.length) : alias;
    return pagePath(typedPath(typed.replace(/[?#].*/s, ''), address));
  });
}

/** Gives the addresses that are still free to redirect files, aliases and former URLs, in that order. */
export function planRedirects(articles: readonly Article[], context: Context, report: ReportProblem): Redirect[] {
  const { address, claims, memory } = context;
  const redirects: Redirect[] = [];
  const planned: { path: string; article: Article }[] = [];
  const add = (path: string, article: Article, fields?: string[]): void => {
    const owner = { path, article, label: `a redirect from ${article.file.source}`, givesWay: !fields };
    const rival = claims.claim(owner);
    if (!rival) planned.push({ path, article });
    else if (article.kind !== 'redirect' && differInCase(path, rival.path) && (!fields || rival.article === article)) {
      redirects.push({ path, to: urlOf(address, article.path), hasNoPage: true });
      // Links to `A.html` are often written `A`, which a folder answers too, and that clashes with no `a.html`.
      if (filesFolder(path) !== path && !claims.rivalOf(filesFolder(path))) add(filesFolder(path), article);
    } else if (fields && (rival.article !== article || rival.path !== path)) {
      report({
        ...placeOf(article, ...fields),
        code: 'redirect-conflict',
        message: `The redirect from /${path} is dropped, because ${rival.label} has that address.`,
        hint: 'Remove the redirect, or move what is in its way.',
      });
    }
  };

  for (const article of articles)
    if (article.kind === 'redirect') add(article.path, article, ['permalink', 'redirect']);
  for (const article of articles) {
    aliasesOf(article, address).forEach((path, index) => {
      const fields = [`aliases.${index}`, 'aliases'];
      const unsafe = whyUnsafe(path);
      if (!unsafe) return add(path, article, fields);
      report({
        ...placeOf(article, ...fields),
        code: 'unsafe-path',
        message: `The alias ${JSON.stringify(path.slice(0, 100))} ${unsafe}.`,
        hint: 'Write the old address from the root of the site, such as /2020/old-name/.',
      });
    });
  }
  for (const article of articles) {
    for (const path of memory.formerPaths.get(article.file.source) ?? []) if (!whyUnsafe(path)) add(path, article);
  }

  for (const { path, article } of planned) {
    const to = article.kind === 'redirect' ? follow(article, context, report) : urlOf(address, article.path);
    if (to) redirects.push({ path, to });
  }
  return redirects;
}

/** Takes an address for a redirect, or gives nothing where something else answers there. */
export function claimRedirect(owner: Owner, to: string, claims: Claims): Redirect | undefined {
  const { path } = owner;
  const rival = claims.claim(owner);
  if (!rival) return { path, to };
  return differInCase(path, rival.path) ? { path, to, hasNoPage: true } : undefined;
}

function differInCase(a: string, b: string): boolean {
  return fileOf(a) !== fileOf(b) && fileOf(a).toLowerCase() === fileOf(b).toLowerCase();
}

/** Where a redirect file ends, past any other redirects. */
function follow(start: Article, { address, resolve }: Context, report: ReportProblem): string | undefined {
  const refuse = (message: string): undefined => {
    const hint = 'Write the path of a page, or a URL that starts with https://.';
    report({ ...placeOf(start, 'redirect'), code: 'invalid-redirect', message, hint });
  };
  const seen = new Set<Article>();
  for (let step = start; !seen.has(step);) {
    seen.add(step);
    const { href, article } = resolve(step.frontMatter.redirect ?? '', step);
    if (article?.kind === 'redirect') {
      step = article;
      continue;
    }
    const url = URL.canParse(href, address.url) ? new URL(href, address.url) : undefined;
    if (!url || (isAbsoluteUrl(href) && !/^https?:$/.test(url.protocol)))
      return refuse(`"${href}" is not a web address.`);
    return article ? urlOf(address, article.path) + url.search + url.hash : url.href;
  }
  return refuse('This redirect leads in a circle.');
}
