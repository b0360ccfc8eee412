import { commentsIn } from './comments.ts';
import { countAt, entriesOf, languageTag, menuOf, plainText, publicUrl, textAt, valueAt } from './values.ts';

// Where a generator has no config for the site's details, themes keep them in files of their own, under much the same names.

const holders =
  /^(default|(site|blog|theme|app)?(config|meta(data)?|info|data|settings|details)?|seo|locale|i18n|profile(config)?)$/;

/** The settings, and the address, that some files of a theme give. The first file wins. */
export function siteDetailsIn(files: readonly unknown[]): { settings: Record<string, unknown>; url?: string } {
  const maps = files.flatMap((file) => mapsIn(file, 3));
  const first = (...keys: string[]): string | undefined =>
    maps.map(({ map }) => textAt(map, ...keys)).find((text) => text !== undefined && !text.includes('{{'));
  const profile = maps.find(({ name }) => name.startsWith('profile'))?.map;
  const site = maps.find(({ name, map }) => map !== profile && name.startsWith('site') && textAt(map, 'name'))?.map;
  const language = languageTag(first('language', 'lang', 'locale', 'sitelang', 'sitelanguage', 'locale.0'));
  return {
    url: publicUrl(first('siteurl', 'website', 'url', 'base', 'baseurl')),
    settings: {
      title: plainText(textAt(site, 'title', 'name') ?? first('sitetitle', 'sitename', 'title') ?? first('name')),
      description: plainText(first('sitedescription', 'description', 'desc', 'subtitle', 'tagline')),
      author: plainText(first('author', 'author.name', 'authorname', 'siteauthor') ?? textAt(profile, 'name')),
      language,
      timezone: first('timezone'),
      'page-size': maps.map(({ map }) => countAt(map, 'postperpage', 'postsperpage', 'pagesize')).find(Boolean),
      nav: maps
        .flatMap(({ map }) => entriesOf(map))
        .filter(([key]) => /^(main|header|site)?(nav(bar|igation)?|menu|header)(links|items|config|data)?$/.test(key))
        .map(([, menu]) => [menu, valueAt(menu, 'links'), valueAt(menu, 'items')].find(Array.isArray))
        .map(menuOf)
        // A menu that is partly code would leave only its links to other sites.
        .find((items) => items?.some(({ url }) => url.startsWith('/'))),
      comments: files.map((file) => commentsIn(file)).find(Boolean),
    },
  };
}

/** A map and those in it that are named as the site's details are, with their keys folded: `SITE_TITLE` is `sitetitle`. */
function mapsIn(value: unknown, depth: number, name = ''): { name: string; map: Record<string, unknown> }[] {
  if (depth === 0 || Array.isArray(value)) return [];
  const entries = entriesOf(value).map(([key, item]) => [key.toLowerCase().replace(/[-_]/g, ''), item] as const);
  const inner = entries.flatMap(([key, item]) => (holders.test(key) ? mapsIn(item, depth - 1, key) : []));
  const own = { name, map: Object.fromEntries(entries) };
  const [sites, others] = [inner.filter((one) => one.name === 'site'), inner.filter((one) => one.name !== 'site')];
  return entries.length === 0 ? [] : [...sites, own, ...others];
}
