import path from 'node:path';
import picomatch from 'picomatch';
import type { FileRole, FileRules } from '../../content/rules.ts';
import { Failure } from '../../diagnostics/failure.ts';
import { encodePath } from '../../urls/address.ts';
import { folderOf } from '../../urls/paths.ts';
import { groupIntoLists } from '../archives.ts';
import { commentsIn } from '../comments.ts';
import { longAgo } from '../dates.ts';
import { withoutCode } from '../javascript/literals.ts';
import { createScriptOpener, openConfig } from '../javascript/module.ts';
import { createLinkFinder, readNote, vaultKeys, vaultSettings } from '../obsidian/notes.ts';
import type { Generator, ListRules, Project } from '../types.ts';
import { entriesOf, plainText, publicUrl, sitePath, textAt, textsAt, valueAt } from '../values.ts';

/** What Quartz's rules depend on. */
export interface QuartzConfig {
  /** The paths of all that is in the content folder and is not ignored. */
  readonly files: readonly string[];
  /** Only a note with `publish: true` is published. */
  readonly isExplicit: boolean;
  readonly feed: string;
}

/** A config, with the options of each plugin that it uses. */
interface Read {
  readonly site: unknown;
  readonly optionsOf: (plugin: string) => unknown;
}

export const quartz: Generator<QuartzConfig> = {
  detect(project) {
    const file = ['quartz.config.yaml', 'quartz.config.ts'].find(project.has);
    if (!file || !project.has('content')) return undefined;
    const { site, optionsOf } = file.endsWith('.ts') ? readCode(project, file) : readYaml(project, file);
    const patterns = valueAt(site, 'ignorePatterns') ? textsAt(site, 'ignorePatterns') : ['private', 'templates'];
    const isIgnored = picomatch(patterns.map((glob) => glob.replace(/^\.?\/|\/$/g, '')).filter(Boolean));
    const ignores = (name: string): boolean => /(^|\/)\./.test(name) || isIgnored(name);
    const files = project
      .walk('content', (name) => ignores(path.posix.relative('content', name)))
      .map((name) => path.posix.relative('content', name));
    if (!files.some((name) => name.endsWith('.md'))) return undefined;

    const isExplicit = optionsOf('ExplicitPublish') !== undefined;
    const roleOf = (name: string): FileRole => (name.endsWith('.md') ? 'document' : isExplicit ? 'linked' : 'static');
    noteUndated(project, files, isExplicit);
    const host = textAt(site, 'baseUrl');
    return {
      file,
      posts: 'content',
      // The starter's own address is often left in.
      url: host === 'quartz.jzhao.xyz' ? undefined : publicUrl(host?.replace(/^(https?:\/\/)?/, 'https://')),
      settings: {
        ...vaultSettings,
        title: plainText(textAt(site, 'pageTitle')),
        language: textAt(site, 'locale'),
        math: optionsOf('Latex') !== undefined,
        markdown: {
          ...vaultSettings.markdown,
          'hard-breaks': optionsOf('HardLineBreaks') !== undefined,
          'smart-punctuation': valueAt(optionsOf('GitHubFlavoredMarkdown'), 'enableSmartyPants') !== false,
        },
        taxonomies: { tags: '/tags/:slug.html' },
        comments: commentsIn({ giscus: { mapping: 'url', ...(valueAt(optionsOf('Comments'), 'options') as object) } }),
      },
      content: [{ folder: 'content', ignores, roleOf, addressOf: slugOf }],
      static: [{ folder: 'quartz/static', prefix: 'static/' }],
      config: { files, isExplicit, feed: `${textAt(optionsOf('ContentIndex'), 'rssSlug') ?? 'index'}.xml` },
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};

/** Quartz takes the date of a note that names none from git or the file system, which differ between checkouts. */
function noteUndated(project: Project, files: readonly string[], isExplicit: boolean): void {
  const notes = files
    .filter((name) => name.endsWith('.md') && !/(^|\/)_?index\.md$/.test(name))
    .flatMap((name) => {
      const meta = project.document(`content/${name}`)?.meta;
      const isPublic = textAt(meta, 'draft') !== 'true' && (!isExplicit || textAt(meta, 'publish') === 'true');
      return isPublic ? { name, meta } : [];
    });
  const [first] = notes;
  if (!first || notes.some(({ meta }) => Object.keys(meta ?? {}).some((key) => /date|created|published/i.test(key))))
    return;
  project.note(
    `content/${first.name}`,
    'No note has a date, so all are pages, and the feed is empty. The dates of git and of files are not read.',
    'Add one to each note that belongs in the feed, such as `date: 2024-03-01`.',
  );
}

function readCode(project: Project, file: string): Read {
  const open = createScriptOpener(project);
  const config = openConfig(project, open, file);
  const site = valueAt(config.exported(), 'configuration');
  // The config is all that says which notes are private, so nothing may be published without it.
  const ignored = valueAt(site, 'ignorePatterns') ?? [];
  if (!site || JSON.stringify(withoutCode(ignored)) !== JSON.stringify(ignored)) throw unreadable(file);
  const scripts = [config, open('quartz.layout.ts')];
  return {
    site: withoutCode(site),
    optionsOf: (plugin) => scripts.flatMap(({ calls }) => calls(plugin)).map(([one]) => withoutCode(one) ?? {})[0],
  };
}

/** From version 5, a plugin is named by its source, such as `github:quartz-community/explicit-publish`. */
function readYaml(project: Project, file: string): Read {
  const config = project.data(file);
  const site = valueAt(config, 'configuration');
  if (!site) throw unreadable(file);
  const plugins = entriesOf(valueAt(config, 'plugins')).filter(([, one]) => valueAt(one, 'enabled') !== false);
  const nameOf = (one: unknown): string | undefined => textAt(one, 'source')?.replace(/.*\/|#.*|-/g, '');
  return {
    site,
    optionsOf: (plugin) =>
      plugins.flatMap(([, one]) => (nameOf(one) === plugin.toLowerCase() ? [valueAt(one, 'options') ?? {}] : []))[0],
  };
}

function unreadable(file: string): Failure {
  return new Failure(
    `The "ignorePatterns" of ${file} cannot be read without running it, so private notes cannot be told from public ones.`,
    'Mend the file, and write "configuration" and its "ignorePatterns" as plain values.',
  );
}

function fileRules({ files, isExplicit }: QuartzConfig): FileRules {
  return {
    foreignKeys: vaultKeys,
    linkFor: createLinkFinder(files),
    interpret(file) {
      const { name, meta, address } = file;
      if (isExplicit && meta.publish !== true && meta.publish !== 'true') return undefined;
      const slug = slugOf(name.replace(/\.md$/, '')).replace(/(^|\/)_index$/, '$1index');
      const page = sitePath(`${slug}.html`);
      const note = readNote(file);
      const stem = path.posix.basename(name, '.md');
      const aliases = [...textsAt(meta, 'aliases'), ...textsAt(meta, 'alias'), ...textsAt(meta, 'permalink')]
        .map((alias) => sitePath(/\/$/.test(alias) ? slugOf(alias) : `${slugOf(alias)}.html`))
        .filter((alias) => alias.toLowerCase() !== page.toLowerCase() && !/["*:<>|\\]/.test(alias));
      const isList = page.endsWith('/') || page.startsWith('tags/');
      const id = address.url + encodePath(page.replace(/\.html$/, ''));
      return {
        kind: isList ? 'section' : note.date && page !== '' ? 'post' : 'page',
        route: { path: page, ids: { atom: id, rss: id }, isInMenu: !name.includes('/') },
        frontMatter: {
          ...note,
          title: file.frontMatter.title ?? (stem === 'index' ? note.title : stem),
          aliases: aliases.map((alias) => `/${alias}`),
          due: longAgo,
        },
      };
    },
  };
}

function listRules({ feed }: QuartzConfig): ListRules {
  const foldersOf = (name: string): string[] => {
    const folder = folderOf(name);
    return folder ? [folder, ...foldersOf(folder.slice(0, -1))] : [];
  };
  return {
    termSlug: slugOf,
    feedsOf: ({ kind }) => (kind === 'home' ? { [feed]: 'rss' } : {}),
    extraLists: (posts) =>
      groupIntoLists(posts, ({ file }) =>
        foldersOf(file.name).map((folder) => ({ path: slugOf(folder), title: path.posix.basename(folder) })),
      ),
  };
}

function slugOf(name: string): string {
  return name.replace(/\s/g, '-').replaceAll('&', '-and-').replaceAll('%', '-percent').replace(/[?#]/g, '');
}
