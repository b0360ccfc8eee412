import path from 'node:path';
import picomatch from 'picomatch';
import type { FileRole } from '../../content/rules.ts';
import { folderOf } from '../../urls/paths.ts';
import { commentsIn } from '../comments.ts';
import type { Generator } from '../types.ts';
import {
  countAt,
  entriesOf,
  menuOf,
  merge,
  plainText,
  publicUrl,
  textAt,
  textsAt,
  valueAt,
  wantsMath,
} from '../values.ts';
import { fileRules, listRules, readName, type ZolaConfig } from './rules.ts';

export const zola: Generator<ZolaConfig> = {
  detect(project) {
    // `base_url` tells its config from Hugo's.
    const file = ['zola.toml', 'config.toml'].find((name) => /^\s*base_url\s*=/m.test(project.text(name)));
    if (!file) return undefined;
    const site = merge(project.data(file));
    const isIgnored = picomatch(textsAt(site, 'ignored_content'), { dot: true, bash: true });
    const ignores = (name: string): boolean =>
      /(^|\/)\.[^/]*$/.test(name) || isIgnored(name) || isIgnored(`/content/${name}`);
    const names = project
      .walk('content', (name) => ignores(path.posix.relative('content', name)))
      .flatMap((name) => (name.endsWith('.md') ? path.posix.relative('content', name).normalize('NFC') : []));
    if (names.length === 0) return undefined;

    const main = textAt(site, 'default_language') ?? 'en';
    const languages = [...new Set([main, ...entriesOf(valueAt(site, 'languages')).map(([code]) => code)])];
    const read = names.map((name) => ({ name, ...readName(name, languages) }));
    const sections = read
      .filter(({ stem }) => stem === '_index')
      .map(({ name, folder, language }) => ({
        folder,
        language,
        meta: project.document(`content/${name}`)?.meta ?? {},
      }));
    const bundles = read.filter(({ stem, folder }) => stem === 'index' && folder !== '').map(({ folder }) => folder);
    const roleOf = (name: string): FileRole =>
      name.endsWith('.md')
        ? 'document'
        : bundles.some((folder) => name.startsWith(folder))
          ? 'asset'
          : sections.some(({ folder }) => folder === folderOf(name))
            ? 'static'
            : 'linked';

    const feedNames = [...textsAt(site, 'feed_filenames'), ...textsAt(site, 'feed_filename')];
    const feeds = (feedNames.length > 0 ? feedNames : ['atom.xml']).map((name) => {
      const isRss =
        /<rss\b/.test(project.text(`templates/${name}`)) ||
        (name.includes('rss') && !/<feed\b/.test(project.text(`templates/${name}`)));
      return [name, name.endsWith('.json') ? 'json' : isRss ? 'rss' : 'atom'] as const;
    });
    const sizes = (folder: string): number => read.filter((one) => one.folder.startsWith(folder)).length;
    const [busiest] = sections.filter(({ folder }) => folder !== '').sort((a, b) => sizes(b.folder) - sizes(a.folder));
    const taxonomies = [site, ...entriesOf(valueAt(site, 'languages')).map(([, own]) => own)].flatMap((own) =>
      entriesOf(valueAt(own, 'taxonomies')).flatMap(([, taxonomy]) => textAt(taxonomy, 'name') ?? []),
    );
    const extra = valueAt(site, 'extra');
    const menu = entriesOf(extra).find(
      ([key, value]) => /(^|_)(menu|nav)/.test(key) && !/footer/.test(key) && Array.isArray(value),
    )?.[1];
    const describe = (own: unknown): object => ({
      title: plainText(textAt(own, 'title')),
      description: plainText(textAt(own, 'description')),
    });
    return {
      file,
      posts: `content/${busiest?.folder ?? ''}`.slice(0, -1),
      url: publicUrl(textAt(site, 'base_url')),
      settings: {
        ...describe(merge(site, valueAt(site, `languages.${main}`))),
        author: plainText(textAt(site, 'author', 'extra.author', 'extra.author.name')),
        ...(languages.length > 1
          ? { languages: languages.map((code) => ({ code, ...describe(valueAt(site, `languages.${code}`)) })) }
          : { language: main }),
        'page-size': sections.map(({ meta }) => countAt(meta, 'paginate_by')).find(Boolean),
        nav: menuOf(menu)?.map(({ title, url }) => ({ title, url: url.replace(/^\/?(\$BASE_URL|@)\/?/, '/') })),
        taxonomies: Object.fromEntries(
          taxonomies.map((name) => [name, `/${textAt(site, 'taxonomy_root') ?? ''}/${name.toLowerCase()}/:slug/`]),
        ),
        comments: commentsIn(extra),
        math: wantsMath(extra),
        params: extra,
      },
      content: [{ folder: 'content', ignores, roleOf }],
      static: [{ folder: 'static' }],
      folders: { templates: false, static: false },
      config: { site, languages, sections, feeds },
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};
