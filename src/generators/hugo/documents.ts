import path from 'node:path';
import picomatch from 'picomatch';
import { splitName } from '../../content/names.ts';
import type { FileRules, Interpretation, ReadFile } from '../../content/rules.ts';
import type { Moment } from '../../dates/types.ts';
import type { FrontMatter } from '../../frontmatter/types.ts';
import { decodePath, encodePath } from '../../urls/address.ts';
import { longAgo, momentOf } from '../dates.ts';
import { asListPage, hasProse } from '../list-pages.ts';
import { entriesOf, pictureAt, sitePath, textAt, textsAt, valueAt } from '../values.ts';
import { settingOf, taxonomyKeys, type HugoConfig, type HugoSection } from './config.ts';
import { readName, type Name } from './files.ts';
import { expand, finish, patternFor, withoutOuterSigns } from './urls.ts';

const usualDates = ['date', 'publishdate', 'pubdate', 'published', 'lastmod', 'modified'];
/** Where themes keep the picture of a post. */
const pictureKeys = ['featuredImage', 'featureImage', 'images.0', 'thumbnail', 'banner'];

/** How Hugo reads pages and sections. */
export function fileRules(config: HugoConfig): FileRules {
  const cascades = cascadesOf(config);
  return {
    foreignKeys: [
      'permalink',
      'path',
      'save_as',
      'id',
      'template',
      'lang',
      'render',
      'expires',
      'redirect',
      'redirect_to',
    ],
    hasNoStatus: true,
    defaultsFor(name) {
      const { language, folder, stem } = readName(name, config.languages);
      const page = {
        path: `/${folder}${/^_?index$/.test(stem) ? '' : stem}`.replace(/(?<=.)\/$/, ''),
        kind: stem !== '_index' ? 'page' : folder === '' ? 'home' : 'section',
        lang: language.code,
      };
      const applying = cascades.filter(
        (one) => (one.language ?? page.lang) === page.lang && folder.startsWith(one.folder) && one.targets(page),
      );
      return Object.fromEntries(applying.flatMap(({ values }) => values));
    },
    interpret(file) {
      const name = readName(file.name, config.languages);
      return name.stem === '_index' ? readSection(file, name, config) : readPage(file, name, config);
    },
  };
}

/** The site path of a section's list, or of the term or taxonomy that its folder describes. */
export function sectionPath({ folder, language, meta }: HugoSection, { site, languages }: HugoConfig): string {
  const { prefix } = languages.find(({ code }) => code === language)!;
  const parts = folder.split('/').slice(0, -1);
  const [top = ''] = parts;
  const isTerm = parts.length > 1 && taxonomyKeys(site).includes(top);
  const pattern = top && patternFor(site, language, isTerm ? 'term' : 'section', top);
  const filename = parts.at(-1) ?? '';
  const subject = {
    sections: parts,
    filename,
    slug: textAt(meta, 'slug'),
    title: isTerm ? filename : (textAt(meta, 'title') ?? filename),
  };
  const own = finish(pattern ? expand(pattern, subject) : folder, isTerm ? site : { ...site, uglyurls: false }, top);
  return (folder !== '' && givenPath(meta, prefix)) || prefix + own;
}

function readSection({ meta }: ReadFile, { language, folder }: Name, config: HugoConfig): Interpretation {
  const route = {
    path: sectionPath({ folder, language: language.code, meta }, config),
    locale: language.code,
    translationKey: folder,
  };
  return { kind: 'section', route, frontMatter: { due: longAgo } };
}

function readPage(file: ReadFile, { language, folder, stem }: Name, config: HugoConfig): Interpretation {
  const { meta, body } = file;
  const { site } = config;
  const folders = folder.split('/').slice(0, -1);
  const filename = stem === 'index' ? (folders.pop() ?? '') : stem;
  const [section = ''] = folders;
  const { date, slugOfName } = dateOf(file, filename, site);
  const slug = textAt(meta, 'slug') ?? slugOfName;
  const isSection = (depth: number): boolean =>
    config.sections.some((one) => one.folder === `${folders.slice(0, depth).join('/')}/`);
  const sections = folders.slice(0, folders.findLastIndex((_, index) => isSection(index + 1)) + 1);
  const pattern = filename && patternFor(site, language.code, 'page', section);
  const pathFor = (title: string | undefined): string => {
    const typed = pattern
      ? expand(pattern, { sections, filename, slug, title: title && withoutOuterSigns(title), date })
      : [...folders, slug ?? filename].join('/');
    return givenPath(meta, language.prefix) ?? language.prefix + finish(typed, site, section);
  };
  const title = textAt(meta, 'title');
  const address = pathFor(title?.replace(/[\s/+]+/g, ' ').trim());
  // Earlier versions kept a title's slashes and the spaces around a hyphen, and still earlier ones made one hyphen of several.
  const earlier = new Set([
    pathFor(title),
    pathFor(title?.replaceAll(' - ', '---')),
    meta.url === undefined ? address.replace(/-+/g, '-') : address,
  ]);
  earlier.delete(address);

  const terms = termsOf(file, site);
  const isPage = /^pages?$/i.test(textAt(meta, 'type') ?? section) || filename === '';
  const hasTerms = terms.tags!.length + terms.categories!.length > 0;
  const day = date ?? momentOf(splitName(`${filename}.md`).day, file.calendar);
  const isPost =
    day !== undefined && !isPage && (section !== '' || hasTerms || (config.isFlat && !valueAt(meta, 'menu')));
  const route = {
    path: address,
    locale: language.code,
    translationKey: textAt(meta, 'translationKey') ?? [...folders, filename].join('/'),
    isOffHome: ['hiddenInHomeList', 'hiddenFromHomePage'].some((key) => valueAt(meta, key) === true),
    isInMenu: section === '' || isPage,
  };
  const frontMatter: Partial<FrontMatter> = {
    ...terms,
    date: day,
    ...(valueAt(site, 'buildFuture') === true && { due: longAgo }),
    aliases: file.frontMatter.aliases.map((alias) =>
      /^(\/|https?:)/.test(alias) ? alias : path.posix.join('/', path.posix.dirname(address), alias),
    ),
    image: file.frontMatter.image ?? pictureAt(meta, pictureKeys),
  };
  const list = isPost || hasProse(body) || body.includes('{{') ? undefined : asListPage(file, route);
  return (
    list ?? {
      kind: isPost ? 'post' : 'page',
      route,
      frontMatter: {
        ...frontMatter,
        aliases: [...frontMatter.aliases!, ...[...earlier].map((path) => encodePath(`/${path}`))],
      },
    }
  );
}

/** A `url` is taken as it is, and is under the language's prefix unless it starts with a slash. */
function givenPath(meta: unknown, prefix: string): string | undefined {
  const url = textAt(meta, 'url');
  if (url === undefined || url.includes('://')) return undefined;
  return sitePath(decodePath(url.startsWith('/') ? url : prefix + url).replace(/(?<!\/|\.html)$/, '/'));
}

function dateOf({ meta, calendar }: ReadFile, filename: string, site: unknown): { date?: Moment; slugOfName?: string } {
  const given = textsAt(site, 'frontmatter.date').flatMap((key) =>
    key === ':default' ? usualDates : key.toLowerCase(),
  );
  const { day, rest } = splitName(`${filename}.md`);
  for (const key of given.length > 0 ? given : usualDates) {
    const date = momentOf(key === ':filename' ? day : textAt(meta, key), calendar);
    if (date) return { date, slugOfName: key === ':filename' ? rest || undefined : undefined };
  }
  // The dates of git and of the file system are not the same in every checkout.
  return { date: usualDates.map((key) => momentOf(textAt(meta, key), calendar)).find(Boolean) };
}

/** To Hugo, `tags: a, b` is one tag. */
function termsOf({ meta, frontMatter }: ReadFile, site: unknown): Partial<Pick<FrontMatter, 'tags' | 'categories'>> {
  const namesAt = (key: 'tags' | 'categories'): readonly string[] =>
    typeof valueAt(meta, key) === 'string' && taxonomyKeys(site).includes(key) ? textsAt(meta, key) : frontMatter[key];
  return { tags: namesAt('tags'), categories: namesAt('categories') };
}

interface Cascade {
  readonly folder: string;
  readonly language?: string;
  readonly values: [string, unknown][];
  readonly targets: (page: Readonly<Record<string, string>>) => boolean;
}

/** Every `cascade`, the weakest first: the config's, then those of sections from the top down. */
function cascadesOf({ site, sections, languages }: HugoConfig): Cascade[] {
  const ofConfig = languages.map(({ code }) => ({
    folder: '',
    language: code,
    meta: { cascade: settingOf(site, code, 'cascade') },
  }));
  return [...ofConfig, ...sections.toSorted((a, b) => a.folder.length - b.folder.length)].flatMap(
    ({ folder, language, meta }) =>
      [valueAt(meta, 'cascade') ?? []]
        .flat()
        .toReversed()
        .map((rule): Cascade => {
          const target = entriesOf(valueAt(rule, '_target') ?? valueAt(rule, 'target'));
          const tests = target.map(([key, glob]) => [key, picomatch(String(glob) || '*', { nocase: true })] as const);
          const values = [...entriesOf(rule), ...entriesOf(valueAt(rule, 'params'))].filter(
            ([key]) => !/^(_?target|params)$/.test(key),
          );
          const targets: Cascade['targets'] = (page) =>
            tests.every(([key, matches]) => matches(key === 'environment' ? 'production' : (page[key] ?? '')));
          return { folder, language, values, targets };
        }),
  );
}
