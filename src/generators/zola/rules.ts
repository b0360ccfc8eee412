import type { FileRules, Interpretation, ReadFile } from '../../content/rules.ts';
import { folderOf } from '../../urls/paths.ts';
import { toAscii } from '../ascii.ts';
import { longAgo, momentOf } from '../dates.ts';
import { asListPage, hasProse } from '../list-pages.ts';
import type { FeedAddresses, ListRules } from '../types.ts';
import { capitalised, sitePath, textAt, valueAt } from '../values.ts';

/** What Zola's rules depend on. */
export interface ZolaConfig {
  /** `config.toml` as it is. */
  readonly site: Readonly<Record<string, unknown>>;
  /** The default one first. */
  readonly languages: readonly string[];
  readonly sections: readonly { readonly folder: string; readonly language: string; readonly meta: ReadFile['meta'] }[];
  /** The file name and format of each feed. */
  readonly feeds: readonly (readonly [string, FeedAddresses[string]])[];
}

const datedStem = /^(\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-][\d:]+))?)\s*[_-]\s*(.+)/s;

/** A content file's folder, with the last slash, its language, and its name without that. */
export function readName(
  name: string,
  languages: readonly string[],
): { folder: string; stem: string; language: string } {
  const folder = folderOf(name);
  const base = name.slice(folder.length, -'.md'.length);
  const language = languages.find((code) => base.endsWith(`.${code}`));
  return { folder, stem: language ? base.slice(0, -language.length - 1) : base, language: language ?? languages[0]! };
}

/** How Zola reads pages and sections. It publishes a page whatever its date. */
export function fileRules({ site, languages }: ZolaConfig): FileRules {
  return {
    foreignKeys: ['permalink', 'url', 'save_as', 'id', 'template', 'lang', 'expires'],
    hasNoStatus: true,
    interpret(file): Interpretation {
      const { meta, frontMatter } = file;
      const { folder, stem, language } = readName(file.name, languages);
      const prefix = language === languages[0] ? '' : `${language}/`;
      if (stem === '_index') {
        const route = { path: prefix + folder, locale: language, translationKey: folder };
        const to = textAt(meta, 'redirect_to');
        const redirect = to !== undefined && !to.includes('://') ? `/${sitePath(to)}` : to;
        return redirect && folder !== ''
          ? { kind: 'redirect', route, frontMatter: { redirect } }
          : { kind: 'section', route };
      }
      const folders = folder.split('/').slice(0, -1);
      const name = stem === 'index' ? (folders.pop() ?? stem) : stem;
      const [, day, rest] = datedStem.exec(name) ?? [];
      const kept = valueAt(site, 'slugify.paths_keep_dates') === true ? name : (rest ?? name);
      const slug = slugify(textAt(meta, 'slug') ?? kept, textAt(site, 'slugify.paths'));
      const own = textAt(meta, 'path');
      const date = frontMatter.date ?? momentOf(day, file.calendar);
      const route = {
        path: sitePath(`${own ?? prefix + [...folders, slug].join('/')}/`),
        locale: language,
        translationKey: [...folders, name].join('/'),
        isInMenu: folders.length === 0 || folders.join() === 'pages',
      };
      const list = date || hasProse(file.body) || /\{[{%]/.test(file.body) ? undefined : asListPage(file, route);
      return (
        list ?? { kind: date && folders[0] !== 'pages' ? 'post' : 'page', route, frontMatter: { date, due: longAgo } }
      );
    },
  };
}

/** Sections and terms have their later pages under `page/`, and their feeds beside them. */
export function listRules({ site, languages, sections, feeds }: ZolaConfig): ListRules {
  const feedsIn = (path: string): FeedAddresses =>
    Object.fromEntries(feeds.map(([name, format]) => [path + name, format]));
  const prefixOf = (language: string): string => (language === languages[0] ? '' : `${language}/`);
  return {
    termSlug: (name) => slugify(name, textAt(site, 'slugify.taxonomies')),
    pagePath({ path }, number) {
      const section = sections.find(({ folder, language }) => prefixOf(language) + folder === path);
      return sitePath(`${path}${textAt(section?.meta, 'paginate_path') ?? 'page'}/${number}/`);
    },
    feedsOf: ({ path }) => feedsIn(path),
    extraLists: (posts, prefix) =>
      sections
        .filter(
          ({ folder, language, meta }) =>
            folder !== '' &&
            prefixOf(language) === prefix &&
            meta.draft !== true &&
            (meta.generate_feeds ?? meta.generate_feed) === true,
        )
        .map(({ folder, meta }) => ({
          path: prefix + folder,
          title: capitalised(folder.split('/').at(-2)!),
          posts: posts.filter(({ file }) => file.name.startsWith(folder)),
          feeds: feedsIn(prefix + folder),
          hasPage: meta.render !== false && meta.redirect_to === undefined,
        })),
  };
}

function slugify(text: string, strategy = 'on'): string {
  if (strategy === 'off') return text;
  if (strategy === 'safe') return text.replace(/[ .]+$/, '').replace(/[<>:"/\\|?*]/g, '');
  return toAscii(text, 'deunicode')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
}
