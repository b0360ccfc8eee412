import path from 'node:path';
import { propertyIn } from '../literals.ts';
import type { OldBlog, Project, ReadBlog } from '../types.ts';
import { noteUnread, templateAdvice, withBase } from '../values.ts';

const configFiles = [
  '.eleventy.js',
  '.eleventy.cjs',
  ...['js', 'mjs', 'cjs', 'ts'].map((end) => `eleventy.config.${end}`),
];
const dataFiles = ['metadata', 'site', 'meta'].flatMap((stem) =>
  ['json', 'js', 'mjs', 'cjs'].map((end) => `${stem}.${end}`),
);
const feedTemplates = ['feed/feed.njk', 'feed.njk', 'rss.njk', 'feed.xml.njk', 'feed.liquid'];
const ownFiles = [
  '_includes/**',
  '_layouts/**',
  '_data/**',
  '**/*.{njk,liquid,webc,11ty.js,11tydata.js,11tydata.json}',
];

/** Reads the string literals of Eleventy's config and of its global data, which are both code. */
export const readEleventy: ReadBlog = (project) => {
  const file = configFiles.find(project.has);
  if (!file) return undefined;
  const config = project.text(file);
  const input = path.posix.normalize(
    propertyIn(config, 'input') ?? /setInputDirectory\(\s*["']([^"']+)/.exec(config)?.[1] ?? '.',
  );
  const inInput = (name: string): string => path.posix.join(input, name);
  const dataFolders = [inInput(propertyIn(config, 'data') ?? '_data'), '_data'];
  const data = dataFolders.flatMap((folder) => dataFiles.map((name) => project.text(`${folder}/${name}`))).join('\n');
  // The feed plugin's options repeat the site's details.
  const feedOptions = /\bmetadata\s*:[^]*/.exec(config)?.[0] ?? '';
  const setting = (...names: string[]): string | undefined =>
    [data, feedOptions].flatMap((source) => names.map((name) => propertyIn(source, name))).find(Boolean);

  noteUnread(project, [...new Set(['_includes', inInput('_includes')])], templateAdvice);
  noteUnread(project, ['public'], 'move its files into static/ to be published at the same address.');
  project.note(`${file} is code and is not run, so its plugins, filters and computed permalinks do not carry over.`);

  // With the whole project as its input, only the folder of posts is taken, and the pattern keeps that in their URLs.
  const posts = /^\.\/?$/.test(input) ? ['posts', 'blog', 'content'].find(project.has) : undefined;
  const author = /\bauthor["']?\s*:\s*\{[^}]*/.exec(data)?.[0] ?? '';
  return {
    file,
    content: /^\.\/?$/.test(input) ? posts : input,
    title: setting('title', 'siteName'),
    description: setting('description', 'subtitle'),
    author: setting('author') ?? propertyIn(author, 'name'),
    url: withBase(propertyIn(data.replace(author, ''), 'url') ?? setting('base'), propertyIn(config, 'pathPrefix')),
    language: setting('language', 'lang'),
    permalink: posts && `/${posts}/:slug/`,
    feeds: feedsOf(project, config, feedTemplates.map(inInput)),
    exclude: posts ? [] : ownFiles,
  };
};

function feedsOf(project: Project, config: string, templates: readonly string[]): OldBlog['feeds'] {
  const address = propertyIn(config, 'outputPath');
  if (address) {
    const [, type] = /\btype\s*:\s*["'](rss|json)["']/.exec(config) ?? [];
    return { [address]: type === 'rss' ? 'rss.xml' : type === 'json' ? 'feed.json' : 'atom.xml' };
  }
  return Object.fromEntries(
    templates.map(project.text).flatMap((template) => {
      const [, permalink] = /\bpermalink["']?\s*:\s*["']?([\w./-]+\.(xml|rss|atom))/.exec(template) ?? [];
      return permalink ? [[permalink, /<rss\b/.test(template) ? 'rss.xml' : 'atom.xml']] : [];
    }),
  );
}
