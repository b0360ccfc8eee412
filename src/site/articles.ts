import type { Settings } from '../config/settings.ts';
import type { Entry, Moment } from '../content/types.ts';
import type { ReportProblem } from '../diagnostics/problem.ts';
import { compareText } from '../diagnostics/order.ts';
import type { Address } from '../urls/address.ts';
import { whyUnsafe } from '../urls/paths.ts';
import { closestLanguage, prefixOf } from './languages.ts';
import { placeOf } from './place.ts';
import { routeOf } from './routes.ts';
import type { Article, Document, Edition, Hold, Post, Site } from './types.ts';

interface Context {
  readonly settings: Settings;
  readonly address: Address;
  readonly now: number;
}

/** Gives a document its title, address and language, and says whether it is held back. */
export function toArticle(document: Document, { settings, address, now }: Context, report: ReportProblem): Article {
  const { header } = document;
  const { path, edition, translationKey, name } = routeOf(document, settings, address);
  const hold = holdOf(document, now);
  const title = header.title ?? document.body.title?.text;

  const unsafe = whyUnsafe(path);
  if (unsafe) {
    report({
      ...placeOf(document, 'permalink', 'slug'),
      code: 'unsafe-path',
      message: `The address ${JSON.stringify(path.slice(0, 100))} ${unsafe}.`,
      hint: 'Write a short path inside the site, such as notes/my-post.',
    });
  }
  // A header that cannot be read may well have a title.
  if (!title && document.kind === 'post' && !header.draft && !document.unreadable) {
    report({
      ...placeOf(document, 'title'),
      code: 'missing-title',
      message: 'This post has no title.',
      hint: 'Add a title to the header, or start the text with a "# Heading".',
    });
  }
  if (header.lang && settings.languages.length > 0 && !closestLanguage(settings, header.lang)) {
    report({
      ...placeOf(document, 'lang'),
      code: 'unknown-language',
      message: `The language "${header.lang}" is not among the config's languages, so this is listed under "${edition}".`,
      hint: `Use one of ${settings.languages.map(({ code }) => code).join(', ')}, or add it to "languages".`,
    });
  }

  const isHome = document.kind === 'page' && path === prefixOf(settings, edition);
  return {
    ...document,
    kind: isHome ? 'intro' : document.kind,
    header: path === '404.html' ? { ...header, unlisted: true } : header,
    unreadable: document.unreadable || unsafe !== undefined,
    title: title || name,
    path,
    language: header.lang ?? edition,
    edition,
    translationKey,
    hold,
    date: header.date,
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

function holdOf({ header }: Entry, now: number): Hold | undefined {
  if (header.draft) return 'draft';
  if (header.expires && header.expires.instant <= now) return 'expired';
  return (dueOf({ header })?.instant ?? now) > now ? 'scheduled' : undefined;
}

/** When an article becomes public. */
export function dueOf({ header }: Pick<Entry, 'header'>): Moment | undefined {
  return header.due ?? header.date;
}

/** The edition that lists an article. */
export function editionOf({ editions }: Pick<Site, 'editions'>, article: Article): Edition {
  return editions.find(({ language }) => language === article.edition)!;
}
