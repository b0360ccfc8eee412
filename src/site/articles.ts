import type { Settings } from '../config/settings.ts';
import type { ReportProblem } from '../diagnostics/problem.ts';
import { compareText } from '../diagnostics/order.ts';
import type { Address } from '../urls/address.ts';
import { whyUnsafe } from '../urls/paths.ts';
import { closestLanguage, prefixOf } from './languages.ts';
import { placeOf } from './place.ts';
import { routeOf } from './routes.ts';
import type { Article, Document, Locale, Post, Site } from './types.ts';

interface Context {
  readonly settings: Settings;
  readonly address: Address;
}

/** Gives a document its title, address and language. */
export function toArticle(document: Document, { settings, address }: Context, report: ReportProblem): Article {
  const { frontMatter } = document;
  const { path, locale, translationKey, name } = routeOf(document, settings, address);
  const title = frontMatter.title ?? document.body.title?.text;

  const unsafe = whyUnsafe(path);
  if (unsafe) {
    report({
      ...placeOf(document, 'permalink', 'slug'),
      code: 'unsafe-path',
      message: `The address ${JSON.stringify(path.slice(0, 100))} ${unsafe}.`,
      hint: 'Write a short path inside the site, such as notes/my-post.',
    });
  }
  // Front matter that cannot be read may well have a title.
  if (!title && document.kind === 'post' && !frontMatter.draft && !document.unreadable) {
    report({
      ...placeOf(document, 'title'),
      code: 'missing-title',
      message: 'This post has no title.',
      hint: 'Add a title to the front matter, or start the text with a "# Heading".',
    });
  }
  if (frontMatter.lang && settings.languages.length > 0 && !closestLanguage(settings, frontMatter.lang)) {
    report({
      ...placeOf(document, 'lang'),
      code: 'unknown-language',
      message: `The language "${frontMatter.lang}" is not among the config's languages, so this is listed under "${locale}".`,
      hint: `Use one of ${settings.languages.map(({ code }) => code).join(', ')}, or add it to "languages".`,
    });
  }

  const isHome = document.kind === 'page' && !document.body.standalone && path === prefixOf(settings, locale);
  return {
    ...document,
    kind: isHome ? 'intro' : document.kind,
    frontMatter: path === '404.html' ? { ...frontMatter, unlisted: true } : frontMatter,
    unreadable: document.unreadable || unsafe !== undefined,
    title: title || name,
    path,
    language: frontMatter.lang ?? locale,
    locale,
    translationKey,
    date: frontMatter.date,
  };
}

/** Whether an article is a post, which always has a date. */
export function isPost(article: Article): article is Post {
  return article.kind === 'post' && article.date !== undefined;
}

/** The order of every list of posts. */
export function newestFirst(a: Post, b: Post): number {
  return b.date.instant - a.date.instant || compareText(a.file.name, b.file.name);
}

/** The locale that lists an article. */
export function localeOf({ locales }: Pick<Site, 'locales'>, article: Article): Locale {
  return locales.find(({ language }) => language === article.locale)!;
}
