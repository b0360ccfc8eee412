import type { LanguageSettings, Settings } from '../config/settings.ts';
import { compareText } from '../diagnostics/order.ts';
import { decodePath, type Address } from '../urls/address.ts';
import { isPost, newestFirst } from './articles.ts';
import { prefixOf } from './languages.ts';
import { buildTaxonomies } from './terms.ts';
import type { Article, Locale } from './types.ts';
import { isListed } from './visibility/articles.ts';
import type { ListRules } from '../generators/types.ts';
import { whyUnsafe } from '../urls/paths.ts';
import { termSlug } from '../urls/slug.ts';

interface Context {
  readonly settings: Settings;
  readonly address: Address;
  readonly rules: ListRules;
  readonly data: Readonly<Record<string, unknown>>;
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

function buildLocale(own: LanguageSettings, articles: Article[], context: Context): Locale {
  const { settings, address, rules } = context;
  const prefix = prefixOf(settings, own.code);
  const listed = articles.filter(isListed);
  const posts = listed.filter(isPost).sort(newestFirst);
  const pages = listed.filter(({ kind }) => kind === 'page').sort(menuOrder);
  const top = articles.find(({ kind, path }) => kind === 'section' && path === prefix);
  const intro = articles.find(({ kind }) => kind === 'intro') ?? (top?.body.fingerprint ? top : undefined);
  const sections = articles.filter(({ kind }) => kind === 'section');
  const taxonomies = buildTaxonomies(posts, { language: own.code, prefix, sections }, context);
  const extraLists = (rules.extraLists?.(posts, prefix, pages) ?? [])
    .filter(({ path }) => !whyUnsafe(path))
    .map(({ title, hasPage = true, ...list }) => {
      const name =
        articles.find(({ kind, path }) => kind === 'section' && path === list.path)?.frontMatter.title ?? title;
      return { ...list, kind: 'section' as const, name, slug: termSlug(title), hasPage };
    });
  return {
    language: own.code,
    prefix,
    title: own.title ?? settings.title ?? top?.frontMatter.title ?? titleFrom(address),
    description: own.description ?? settings.description ?? top?.frontMatter.description,
    intro,
    posts,
    pages,
    taxonomies,
    extraLists,
    categories: taxonomies.get('categories')!.terms,
    tags: taxonomies.get('tags')!.terms,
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
