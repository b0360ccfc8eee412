import path from 'node:path';
import type { OldBlog, ReadBlog } from '../types.ts';
import { countAt, noteUnread, templateAdvice, textAt, textsAt, translatePermalink, withBase } from '../values.ts';

// https://hexo.io/docs/permalinks
const ours = {
  ':year': ':year',
  ':month': ':month',
  ':day': ':day',
  ':title': ':slug',
  ':name': ':slug',
  ':category': ':categories',
};

// Hexo themes fill these empty pages with the lists that md-publish makes itself.
const listPages = ['tags/index.md', 'categories/index.md'];

/** Reads Hexo's `_config.yml`, which has the same name as Jekyll's. */
export const readHexo: ReadBlog = (project) => {
  const file = '_config.yml';
  if (!project.has(file)) return undefined;
  const config = project.data(file);
  const isHexo =
    /"hexo"\s*:/.test(project.text('package.json')) ||
    textAt(config, 'source_dir', 'public_dir', 'new_post_name') !== undefined ||
    (project.has('source/_posts') && textAt(config, 'source') === undefined);
  if (!isHexo) return undefined;

  noteUnread(project, ['themes', 'scripts'], templateAdvice);
  const content = textAt(config, 'source_dir') ?? 'source';
  const has = (name: string): boolean => project.has(path.posix.join(content, name));
  const pattern = textAt(config, 'permalink') ?? ':year/:month/:day/:title/';
  return {
    file,
    content,
    title: textAt(config, 'title'),
    description: textAt(config, 'description', 'subtitle'),
    author: textAt(config, 'author'),
    url: withBase(textAt(config, 'url'), textAt(config, 'root')),
    language: textsAt(config, 'language').find((code) => code !== 'default'),
    timezone: textAt(config, 'timezone'),
    permalink: translatePermalink(project, pattern, { placeholder: /:[a-z]+(_[a-z]+)*/g, ours }),
    pageSize: countAt(config, 'index_generator.per_page', 'per_page'),
    feeds: feedsOf(config),
    exclude: [...listPages.filter(has), ...(has('_data') ? ['_data/**'] : [])],
  };
};

// hexo-generator-feed takes one type and path, or a list of each.
function feedsOf(config: unknown): OldBlog['feeds'] {
  const [types, paths] = [textsAt(config, 'feed.type'), textsAt(config, 'feed.path')];
  return Object.fromEntries(
    (types.length > 0 ? types : ['atom']).map((type, index) => [
      paths[index] ?? `${type}.xml`,
      type === 'atom' ? 'atom.xml' : 'rss.xml',
    ]),
  );
}
