import type { NavItem } from '../config/settings.ts';
import { isDocumentName } from '../content/names.ts';
import { hrefOf } from '../urls/address.ts';
import type { Article, Locale, Site } from './types.ts';
import { isListed } from './visibility/articles.ts';

const everyLocale = /^(|(archive|categories|tags)\/|rss\.xml|atom\.xml|feed\.json)$/;

/** A locale's menu: the config's `nav` with each `url` ready for an `href`, else its top-level pages. */
export function navOf(site: Site, locale: Locale): NavItem[] {
  const { settings, address } = site;
  const own = settings.languages.find(({ code }) => code === locale.language)?.nav;
  const items = own ?? settings.nav;
  if (!items) return locale.pages.filter(isTopLevel).map(({ title, path }) => ({ title, url: hrefOf(address, path) }));
  return items.map(({ title, url }) => {
    const isAsWritten = locale.prefix === '' || (own && !isDocumentName(url));
    return { title, url: isAsWritten ? site.resolve(url).href : translatedHref(site, locale, url) };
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
