import type { NavItem } from '../config/settings.ts';
import { isDocumentName } from '../content/names.ts';
import { localesFor } from '../dates/locales.ts';
import { hrefOf } from '../urls/address.ts';
import type { Article, Locale, Site } from './types.ts';
import { isListed } from './visibility/articles.ts';

const everyLocale = /^(|(archive|categories|tags)\/|rss\.xml|atom\.xml|feed\.json)$/;

/** A locale's menu: the config's `nav` with each `url` ready for an `href`, else its top-level pages. */
export function navOf(site: Site, locale: Locale): NavItem[] {
  const { settings, address } = site;
  const own = ownNavOf(site, locale);
  const items = own ?? settings.nav;
  if (!items) return locale.pages.filter(isTopLevel).map(({ title, path }) => ({ title, url: hrefOf(address, path) }));
  return items.map(({ title, url }) => {
    const isAsWritten = locale.prefix === '' || (own && !isDocumentName(url));
    return { title, url: isAsWritten ? site.resolve(url).href : translatedHref(site, locale, url) };
  });
}

/**
 * The `nav` that the config gives one language. A path in it starts from that language's home page where something is
 * there, unless the item is a link to another language.
 */
export function ownNavOf({ settings, resolve }: Site, { language, prefix }: Locale): readonly NavItem[] | undefined {
  const items = settings.languages.find(({ code }) => code === language)?.nav;
  if (!items || prefix === '') return items;
  const [first] = settings.languages;
  const names = [first!.code, language].flatMap((reader) =>
    new Intl.DisplayNames(localesFor(reader), { type: 'language' }).of(localesFor(first!.code)[0]!.split('-')[0]!),
  );
  const switches = [first!.code, first!.name, ...names].map((name) => name?.toLowerCase());
  const hrefs = items.map(({ url }) => resolve(url).href);
  return items.map((item) => {
    if (!/^\/(?!\/)/.test(item.url) || switches.includes(item.title.toLowerCase())) return item;
    const url = `/${prefix}${item.url.slice(1)}`;
    const { found, href } = resolve(url);
    return found && !found.absent && !hrefs.includes(href) ? { ...item, url } : item;
  });
}

/** A menu that all languages share leads to each one's own pages and lists. */
function translatedHref(site: Site, { language, prefix, intro }: Locale, url: string): string {
  const { address } = site;
  const { href, article } = site.resolve(url);
  const path = href.startsWith(address.base) ? href.slice(address.base.length) : undefined;
  if (path !== undefined && everyLocale.test(path)) return hrefOf(address, prefix + path);
  const sections = site.listings.flatMap(({ section }) => section ?? []);
  const translation = [...site.articles, ...sections, ...(intro ? [intro] : [])].find(
    (other) => other.locale === language && other.translationKey === article?.translationKey && isListed(other),
  );
  return translation ? hrefOf(address, translation.path) : href;
}

function isTopLevel({ translationKey, route }: Article): boolean {
  return route?.isInMenu ?? /^(_?pages\/)?[^/]*$/.test(translationKey);
}
