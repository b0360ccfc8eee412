import type { LanguageSettings, Settings } from '../config/settings.ts';
import { compareText } from '../diagnostics/order.ts';
import { decodePath, type Address } from '../urls/address.ts';
import { isPost, newestFirst } from './articles.ts';
import { prefixOf } from './languages.ts';
import { groupTerms } from './terms.ts';
import type { Article, Locale } from './types.ts';
import { isListed } from './visibility/articles.ts';

interface Context {
  readonly settings: Settings;
  readonly address: Address;
}

/** Sorts the articles of a site into one locale for each language. */
export function buildLocales(articles: readonly Article[], context: Context): Locale[] {
  const { languages, language } = context.settings;
  return (languages.length > 0 ? languages : [{ code: language }]).map((own) =>
    buildLocale(
      own,
      articles.filter(({ locale }) => locale === own.code),
      context,
    ),
  );
}

function buildLocale(own: LanguageSettings, articles: Article[], { settings, address }: Context): Locale {
  const prefix = prefixOf(settings, own.code);
  const listed = articles.filter(isListed);
  const posts = listed.filter(isPost).sort(newestFirst);
  const pages = listed.filter(({ kind }) => kind === 'page').sort(menuOrder);
  const top = articles.find(({ kind, path }) => kind === 'section' && path === prefix);
  const intro = articles.find(({ kind }) => kind === 'intro') ?? (top?.body.fingerprint ? top : undefined);
  return {
    language: own.code,
    prefix,
    title: own.title ?? settings.title ?? top?.frontMatter.title ?? titleFrom(address),
    description: own.description ?? settings.description ?? top?.frontMatter.description,
    intro,
    posts,
    pages,
    categories: groupTerms(posts, { kind: 'category', prefix, spellings: settings.categories }),
    tags: groupTerms(posts, { kind: 'tag', prefix }),
  };
}

function menuOrder(a: Article, b: Article): number {
  const weight = ({ meta }: Article): number => {
    const given = Number(meta.weight ?? meta.order ?? meta.nav_order ?? NaN);
    return Number.isFinite(given) ? given : Number.MAX_SAFE_INTEGER;
  };
  return (
    weight(a) - weight(b) || compareText(a.title.toLowerCase(), b.title.toLowerCase()) || compareText(a.path, b.path)
  );
}

// The name of the working folder would make the site depend on where it was built.
function titleFrom({ url, base }: Address): string {
  const { hostname } = new URL(url);
  return (
    decodePath(base.split('/').at(-2) ?? '') || (hostname === 'localhost' ? 'Blog' : hostname.replace(/^www\./, ''))
  );
}
