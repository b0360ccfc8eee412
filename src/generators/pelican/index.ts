import path from 'node:path';
import picomatch from 'picomatch';
import type { FileRole, Mount } from '../../content/rules.ts';
import { commentsIn } from '../comments.ts';
import type { Generator, Project } from '../types.ts';
import { countAt, entriesOf, languageTag, menuOf, plainText, publicUrl, textAt, textsAt } from '../values.ts';
import { readSettings, type PelicanSettings } from './config.ts';
import { fileRules, isUnder, listRules, termKinds, type PelicanConfig } from './rules.ts';

const markdownName = /\.(md|markdown|mkd|mdown)$/i;
const sourceName = /\.(md|markdown|mkd|mdown|rst|adoc|asciidoc|org|ipynb)$/i;

export const pelican: Generator<PelicanConfig> = {
  detect(project) {
    const site = readSettings(project);
    const mount = mountOf(site);
    const nameOf = (file: string): string => path.posix.relative(mount.folder, file);
    const sources = project
      .walk(mount.folder, (file) => mount.ignores(nameOf(file)))
      .filter((file) => isRead(site, nameOf(file)));
    const articles = sources.filter((file) => !isUnder(site, 'PAGE_PATHS', nameOf(file)));
    if (articles.length === 0) return undefined;

    const plugins = textsAt(site, 'PLUGINS');
    const folders = new Set(articles.map((file) => path.posix.dirname(file)));
    const taxonomies = Object.entries(termKinds).map(([key, kind]) => {
      const pattern = textAt(site, `${kind}_SAVE_AS`)
        ?.replace(/\{(slug|name)\}/, ':slug')
        .replace(/index\.html$/, '');
      return [key, pattern] as const;
    });
    return {
      file: 'pelicanconf.py',
      posts:
        folders.size === 1 ? [...folders][0]! : path.posix.join(mount.folder, textAt(site, 'ARTICLE_PATHS.0') ?? '.'),
      url: publicUrl(textAt(site, 'SITEURL')),
      settings: {
        title: plainText(textAt(site, 'SITENAME')),
        description: plainText(textAt(site, 'SITEDESCRIPTION', 'SITESUBTITLE')),
        author: plainText(textAt(site, 'AUTHOR')),
        language: languageTag(textAt(site, 'DEFAULT_LANG')),
        timezone: textAt(site, 'TIMEZONE'),
        'page-size': countAt(site, 'DEFAULT_PAGINATION'),
        nav: navOf(
          project,
          site,
          sources.filter((file) => !articles.includes(file)),
        ),
        taxonomies: Object.fromEntries(taxonomies),
        comments: commentsIn(site),
        math:
          plugins.some((name) => /math/.test(name)) ||
          entriesOf(site).some(([key, value]) => /MATHJAX|KATEX/.test(key) && value === true) ||
          undefined,
        params: site,
      },
      content: [mount],
      folders: { templates: false, ...(mount.folder === '.' && { static: false }) },
      config: {
        site,
        hasRelativeIds:
          plugins.includes('feed_summary') || /^pelican==(2|3\.[0-6])\b/im.test(project.text('requirements.txt')),
      },
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};

/** Whether Pelican reads a file as an article or a page. It reads a notebook only with a plugin, and `MARKUP`. */
function isRead(site: PelicanSettings, name: string): boolean {
  if (!sourceName.test(name) || (name.endsWith('.ipynb') && !textsAt(site, 'MARKUP').includes('ipynb'))) return false;
  const kind = isUnder(site, 'PAGE_PATHS', name) ? 'PAGE' : 'ARTICLE';
  return isUnder(site, `${kind}_PATHS`, name) && !isUnder(site, `${kind}_EXCLUDES`, name);
}

function mountOf(site: PelicanSettings): Mount & Required<Pick<Mount, 'ignores'>> {
  const folder = path.posix.join(textAt(site, 'PATH') ?? '.', '.').replace(/(?<=.)\/$/, '');
  const isIgnored = picomatch(['.#*', '.ipynb_checkpoints', ...textsAt(site, 'IGNORE_FILES')], { dot: true });
  const isProjects = (name: string): boolean =>
    folder === '.' &&
    (name.startsWith('.') || isUnder(site, 'OUTPUT_PATH', name) || /^(themes?|(pelican-)?plugins)$/.test(name));
  const moves = entriesOf(site.EXTRA_PATH_METADATA);
  const roleOf = (name: string): FileRole | undefined => {
    if (isRead(site, name)) return markdownName.test(name) ? 'document' : undefined;
    return isUnder(site, 'STATIC_PATHS', name) && !isUnder(site, 'STATIC_EXCLUDES', name) ? 'static' : 'linked';
  };
  return {
    folder,
    ignores: (name) => isIgnored(path.posix.basename(name)) || isProjects(name),
    roleOf,
    addressOf: (name) =>
      textAt(moves.find(([key]) => key === name)?.[1], 'path', 'save_as')?.replace(/^\/+/, '') ?? name,
  };
}

/** `MENUITEMS`, then the pages, as Pelican's themes have it. Without the first, the pages are the menu anyway. */
function navOf(project: Project, site: PelicanSettings, pages: readonly string[]): unknown {
  const items = menuOf(
    entriesOf(site.MENUITEMS).map(([, item]) => ({ title: textAt(item, '0'), url: textAt(item, '1') })),
  );
  if (!items || site.DISPLAY_PAGES_ON_MENU === false) return items;
  const own = pages.flatMap((file) => {
    const { meta } = project.document(file) ?? {};
    const title = textAt(meta, 'title');
    const isShown = markdownName.test(file) && (textAt(meta, 'status') ?? 'published').toLowerCase() === 'published';
    return title && isShown && !items.some((item) => item.title === title)
      ? { title, url: path.posix.relative(textAt(site, 'PATH') ?? '.', file) }
      : [];
  });
  return [...items, ...own];
}
