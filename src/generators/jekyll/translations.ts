import path from 'node:path';
import type { Project } from '../types.ts';
import { textsAt, valueAt } from '../values.ts';

/** The site path of each language's home page, by its code. The default language is first. */
export type Translations = Readonly<Record<string, string>>;

/**
 * The languages of jekyll-multiple-languages-plugin, which builds the site once for each, with the posts of
 * `_i18n/<code>/_posts/` in the place of `_posts/`. Gives nothing for a blog that has no such posts.
 */
export function findTranslations(project: Project, site: unknown, source: string): Translations | undefined {
  const codes = textsAt(site, 'languages');
  const plugins = [...textsAt(site, 'plugins'), ...textsAt(site, 'gems'), ...project.list(`${source}/_plugins`)];
  const isUsed =
    /multiple-languages/.test([...plugins, project.text('Gemfile')].join('\n')) &&
    !textsAt(site, 'exclude_from_localizations').includes('_posts') &&
    codes.some((code) => project.walk(path.posix.join(source, '_i18n', code, '_posts')).length > 0);
  const isInFolder = valueAt(site, 'default_locale_in_subfolder') === true;
  return isUsed
    ? Object.fromEntries(codes.map((code, at) => [code, at > 0 || isInFolder ? `${code}/` : '']))
    : undefined;
}

/** The language whose posts a path is among, or leads to. */
export function languageOf(name: string, translations: Translations | undefined): string | undefined {
  const [, code = ''] = /^_i18n\/([^/]+)(?:$|\/_posts(?:$|\/))/.exec(name) ?? [];
  return translations && Object.hasOwn(translations, code) ? code : undefined;
}
