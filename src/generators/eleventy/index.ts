import path from 'node:path';
import { noteCodePages } from '../code-pages.ts';
import { withoutCode } from '../javascript/literals.ts';
import { createScriptOpener, openConfig, type OpenScript } from '../javascript/module.ts';
import { siteDetailsIn } from '../site-details.ts';
import type { Generator, Project } from '../types.ts';
import { merge, publicUrl, sitePath, textAt, textsAt, valueAt, withBase } from '../values.ts';
import { cascadeFor, findLocalData, noteComputed, plainData, readDataFile, type Data } from './data.ts';
import { readLayout, templateName } from './files.ts';
import { fileRules, listRules, type EleventyConfig } from './rules.ts';
import { permalinkOf, readLists, readTemplate, usualPath, type Template } from './templates.ts';
import { isRenderable } from './permalinks.ts';
import { findPublicDrafts } from './drafts.ts';
import { postsOf, readFeeds } from './feeds.ts';

const configName = /^(\.eleventy|eleventy\.config)\.[cm]?[jt]s$/;
const detailsName = /^(metadata|site|meta|config|settings|global|siteconfig|sitedata|navigation|nav|menu|author)$/i;

export const eleventy: Generator<EleventyConfig> = {
  detect(project) {
    const file = project.list('.').find((name) => configName.test(name));
    if (!file) return undefined;
    const open = createScriptOpener(project);
    const config = openConfig(project, open, file);
    const scripts = [config, ...config.imported()];
    const { input, data, output, isInput, mount } = readLayout(project, scripts);
    const files = project.walk(input || '.', mount.ignores).filter(isInput);
    const notes = files.filter((name) => name.endsWith('.md')).map((name) => readTemplate(project, name));
    const inFolders = notes.filter(({ file: name, data: own }) => name.includes('/', input.length) || own.date);
    if (inFolders.length === 0) {
      const pages = files.filter((name) => name.endsWith('.html')).map((name) => readTemplate(project, name));
      inFolders.push(...pages.filter(({ data: own }) => own.date));
    }
    if (inFolders.length === 0) return undefined;

    const global = globalDataOf(project, open, data);
    const local = [
      ['', plainData({ eleventyComputed: global.eleventyComputed })] as const,
      ...findLocalData(project, open, files),
    ];
    const withCascade = (one: Template): Template => ({ ...one, data: merge(cascadeFor(local, one.file), one.data) });
    const code = files.filter(
      (name) =>
        templateName.test(name) ||
        (name.endsWith('.html') && /\{[{%]/.test(project.text(name)) && !project.text(name).startsWith('---')),
    );
    const templates = [
      ...code.map((name) => readTemplate(project, name)),
      ...notes.filter(({ data: own }) => own.pagination),
    ].map(withCascade);
    const plain = merge(withoutCode(global));
    const read = readLists(templates, { input, global: plain });
    noteCodePages(project, read.unread);
    const permalinks = new Map(notes.map(withCascade).map((one) => [permalinkOf(one.data), one.file]));
    for (const [typed, name] of permalinks)
      if (typeof typed === 'string' && !isRenderable(typed)) noteComputed(project, name);

    const feeds = readFeeds(scripts, read.feeds);
    const tags = new Set(
      notes.flatMap((one) => [cascadeFor(local, one.file), one.data]).flatMap((own) => textsAt(own, 'tags')),
    );
    const posts = postsOf(feeds.collections, { project, scripts, tags });
    const lists = { ...read.lists, feeds: { ...read.lists.feeds, ...feeds.addresses } };
    const publicDrafts = findPublicDrafts(project, notes.map(withCascade), {
      input,
      global: plain,
      output,
      scripts,
      feeds: Object.keys(lists.feeds),
      dataFiles: [...files.filter((name) => name.includes('.11tydata.')), ...project.walk(data)],
    });
    const details = siteDetailsIn([
      ...Object.entries(plain).flatMap(([name, value]) => (detailsName.test(name) ? { [name]: value } : [])),
      ...feeds.metadata,
    ]);
    const prefix = textAt(
      scripts.flatMap((script) => script.properties('pathPrefix')),
      '0',
    );
    const isTheirs = (folder: string): boolean =>
      project.walk(folder).length > 0 && (input === '' || folder === 'static' || data === folder);
    return {
      file,
      posts: posts.folders.toSorted()[0]?.slice(0, -1) ?? busiestFolder(inFolders),
      url: publicUrl(withBase(details.url, prefix)),
      settings: {
        ...details.settings,
        'page-size': read.pageSize,
        nav: menuOf([...templates, ...notes], input) ?? details.settings.nav,
        taxonomies: Object.fromEntries(
          Object.entries(read.lists.terms).map(([key, { pattern }]) => [key, `/${pattern}`]),
        ),
      },
      content: [mount],
      folders: Object.fromEntries(
        ['templates', 'static', 'data', 'words'].filter(isTheirs).map((folder) => [folder, false]),
      ),
      config: {
        input,
        global: plain,
        site: plain,
        local,
        posts,
        lists,
        files: [...code, ...notes.map((one) => one.file)],
        publicDrafts,
      },
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};

/** The global data files that hold the site's details, and its computed data. */
function globalDataOf(project: Project, open: OpenScript, folder: string): Data {
  return Object.fromEntries(
    project.list(folder).flatMap((name) => {
      const [, stem = ''] = /^(.+)\.(json|[cm]?js|ya?ml)$/.exec(name) ?? [];
      const isWanted = detailsName.test(stem) || stem === 'eleventyComputed';
      return isWanted ? [[stem, readDataFile(project, open, `${folder}/${name}`)]] : [];
    }),
  );
}

/** The folder with the most dated files, counting those in its folders for years. */
function busiestFolder(notes: readonly Template[]): string {
  const dated = notes.filter(({ data }) => data.date);
  const folders = (dated.length > 0 ? dated : notes).map(({ file }) =>
    path.posix.dirname(file.replace(/\/index\.md$/, '')).replace(/\/\d.*/, ''),
  );
  const counts = new Map<string, number>();
  for (const folder of folders) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]![0];
}

/** The menu of the navigation plugin. */
function menuOf(templates: readonly Template[], input: string): { title: string; url: string }[] | undefined {
  const items = templates.flatMap(({ file, data }) => {
    const entry = valueAt(data, 'eleventyNavigation');
    const title = textAt(entry, 'title', 'key');
    const url =
      textAt(entry, 'url') ?? `/${sitePath(textAt(data, 'permalink') ?? usualPath(file.slice(input.length)))}`;
    const isShown =
      title !== undefined &&
      !valueAt(entry, 'parent') &&
      !url.includes('{') &&
      data.draft !== true &&
      data.permalink !== false;
    return isShown ? { title, url, order: Number(textAt(entry, 'order')) || 0 } : [];
  });
  return items.length > 0
    ? items.sort((a, b) => a.order - b.order).map(({ title, url }) => ({ title, url }))
    : undefined;
}
