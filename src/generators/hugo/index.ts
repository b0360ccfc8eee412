import { commentsIn, templatesIn } from '../comments.ts';
import type { Generator, Project } from '../types.ts';
import {
  countAt,
  entriesOf,
  languageTag,
  menuOf,
  merge,
  plainText,
  publicUrl,
  textAt,
  valueAt,
  wantsMath,
} from '../values.ts';
import { findConfigFile, languagesOf, readSite, taxonomyKeys, type HugoConfig } from './config.ts';
import { fileRules } from './documents.ts';
import { findContent, findSections, linkedMounts, readName, staticMounts, type Content } from './files.ts';
import { listRules, taxonomiesOf } from './lists.ts';

export const hugo: Generator<HugoConfig> = {
  detect(project) {
    const file = findConfigFile(project);
    if (!file) return undefined;
    const site = readSite(project);
    const languages = languagesOf(site);
    const content = findContent(project, site, languages);
    const [first, ...others] = content.map(({ mount }) => mount);
    const posts = busiestSection(content[0]!, languages, taxonomyKeys(site));
    if (posts === undefined) return undefined;
    const sections = findSections(project, content, languages);
    const config = { site, languages, sections, isFlat: sections.every(({ folder }) => folder === '') };

    const [main, ...translations] = languages.map(({ code }) => {
      const own = merge(site, valueAt(site, `languages.${code}`));
      const menus = valueAt(site, `languages.${code}.menus`) ?? valueAt(site, `languages.${code}.menu`);
      const description = plainText(textAt(own, 'params.description', 'description', 'params.subtitle'));
      const nav = navOf(project, menus ?? valueAt(site, 'menus') ?? valueAt(site, 'menu'), { content, config, code });
      return {
        own,
        language: {
          code,
          name: textAt(own, 'languageName', 'label'),
          title: plainText(textAt(own, 'title')),
          description,
          nav,
        },
      };
    });
    const { own, language } = main!;
    const isMultilingual = translations.length > 0 || languages[0]!.prefix !== '';
    return {
      file,
      posts,
      url: publicUrl(textAt(own, 'baseURL')),
      settings: {
        title: language.title,
        description: language.description,
        author: plainText(
          textAt(own, 'params.author', 'params.author.name', 'params.author.0', 'author.name', 'author'),
        ),
        ...(isMultilingual
          ? { languages: [main!, ...translations].map((one) => one.language) }
          : { language: languageTag(textAt(own, 'locale', 'languageCode') ?? language.code), nav: language.nav }),
        timezone: textAt(own, 'timeZone'),
        'page-size': countAt(own, 'pagination.pagerSize', 'paginate'),
        taxonomies: taxonomiesOf(config),
        comments: commentsIn(own, () => templatesIn(project, ['layouts'])),
        math: wantsMath(valueAt(own, 'params')),
        params: valueAt(own, 'params'),
      },
      prefixes: Object.fromEntries(languages.map(({ code, prefix }) => [code, prefix])),
      content: [first!, ...others, ...linkedMounts(site)],
      static: staticMounts(site, languages),
      folders: { static: false, data: textAt(site, 'dataDir') ?? 'data' },
      config,
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};

/** The folder with the most pages, which Hugo also takes for the main section. */
function busiestSection(
  { mount, documents }: Content,
  languages: HugoConfig['languages'],
  taxonomies: readonly string[],
): string | undefined {
  const counts = new Map<string, number>();
  for (const { name } of documents) {
    const { folder, stem } = readName(name, languages);
    const [top, ...rest] = folder.split('/').slice(0, stem === 'index' ? -2 : -1);
    const section = top === undefined ? mount.folder : `${mount.folder}/${top}`;
    if (stem !== '_index' || (rest.length > 0 && !taxonomies.includes(top!)))
      counts.set(section, (counts.get(section) ?? 0) + (top === undefined || /^pages?$/i.test(top) ? 0.1 : 1));
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The main menu: the config's entries and the pages that put themselves in it, by weight. */
function navOf(
  project: Project,
  menus: unknown,
  { content, config, code }: { content: readonly Content[]; config: HugoConfig; code: string },
): unknown {
  const { prefix } = config.languages.find((one) => one.code === code)!;
  const given = entriesOf(
    valueAt(menus, 'main') ?? entriesOf(menus).find(([name]) => !/social|footer/i.test(name))?.[1],
  ).map(([, item]) => {
    const reference = textAt(item, 'pageRef');
    const url = textAt(item, 'url') ?? reference;
    const isInLanguage = url !== undefined && (url === reference || !/^(\/|\w+:)/.test(url));
    return {
      title: textAt(item, 'name', 'title'),
      url: isInLanguage ? `/${prefix}${url.replace(/^\//, '')}` : url,
      weight: textAt(item, 'weight'),
    };
  });
  const near = content
    .flatMap(({ documents }) => documents)
    .filter(({ name }) => {
      const { language, folder, stem } = readName(name, config.languages);
      return (
        language.code === code &&
        (/^(pages?\/)?$/.test(folder) || (/^_?index$/.test(stem) && /^(pages?\/)?[^/]+\/$/.test(folder)))
      );
    });
  const own = near.flatMap(({ name, path }) => {
    const { meta } = project.document(path) ?? {};
    const menu = valueAt(meta, 'menu') ?? valueAt(meta, 'menus');
    if (
      valueAt(meta, 'draft') === true ||
      !([menu].flat().includes('main') || entriesOf(menu).some(([key]) => key === 'main'))
    )
      return [];
    return {
      title: textAt(menu, 'main.name') ?? textAt(meta, 'linkTitle', 'title'),
      url: name,
      weight: textAt(menu, 'main.weight') ?? textAt(meta, 'weight'),
    };
  });
  const weightOf = ({ weight }: { weight?: string }): number => Number(weight) || Number.MAX_SAFE_INTEGER;
  return menuOf([...given, ...own].sort((a, b) => weightOf(a) - weightOf(b)));
}
