import path from 'node:path';
import type { OldBlog, Project, ReadBlog } from '../types.ts';
import {
  categoryFeedsNote,
  countAt,
  entriesOf,
  noteUnread,
  templateAdvice,
  textAt,
  textsAt,
  translatePermalink,
  valueAt,
  withBase,
} from '../values.ts';

// https://jekyllrb.com/docs/permalinks/#built-in-formats
const styles = new Map([
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
  ['none', '/:categories/:title:output_ext'],
]);

const ours = {
  ':year': ':year',
  ':month': ':month',
  ':day': ':day',
  ':title': ':slug',
  ':slug': ':slug',
  ':categories': ':categories',
  ':slugified_categories': ':categories',
  ':output_ext': '.html',
};

/** Reads Jekyll's `_config.yml`. */
export const readJekyll: ReadBlog = (project) => {
  const file = ['_config.yml', '_config.yaml', '_config.toml'].find(project.has);
  if (!file) return undefined;
  const config = project.data(file);
  const source = textAt(config, 'source') ?? '.';
  const inSource = (names: string[]): string[] => names.map((name) => path.posix.join(source, name));

  noteUnread(project, inSource(['_layouts', '_includes', '_sass', '_plugins']), templateAdvice);
  noteUnread(project, inSource(['assets', 'images', 'img']), 'move into static/ to be published at the same address.');
  noteUnread(
    project,
    inSource(['about.md', 'about.markdown', '_pages', '_tabs', '_drafts']),
    'only the content folder is read. Move pages into its pages/ folder, and drafts into its _drafts/ folder.',
  );
  if (valueAt(config, 'feed.categories') ?? valueAt(config, 'feed.tags')) project.note(categoryFeedsNote);

  return {
    file,
    content: path.posix.join(source, textAt(config, 'collections_dir') ?? '.', '_posts'),
    title: textAt(config, 'title', 'name'),
    description: textAt(config, 'description', 'tagline'),
    author: textAt(config, 'author', 'author.name', 'social.name'),
    url: withBase(textAt(config, 'url'), textAt(config, 'baseurl')),
    language: textAt(config, 'lang', 'locale', 'language'),
    timezone: textAt(config, 'timezone'),
    permalink: permalinkOf(project, config),
    pageSize: countAt(config, 'paginate', 'pagination.per_page'),
    feeds: feedsOf(project, config, source),
  };
};

function permalinkOf(project: Project, config: unknown): string | undefined {
  const fromDefaults = entriesOf(valueAt(config, 'defaults'))
    .filter(([, rule]) => textAt(rule, 'scope.type') === 'posts' || textAt(rule, 'scope.path') === '_posts')
    .map(([, rule]) => textAt(rule, 'values.permalink'))
    .findLast((pattern) => pattern !== undefined);
  const given = fromDefaults ?? textAt(config, 'collections.posts.permalink', 'permalink') ?? 'date';
  const pattern = translatePermalink(project, styles.get(given) ?? given, { placeholder: /:[a-z]+(_[a-z]+)*/g, ours });
  // For a pattern with no ending, Jekyll writes `a.html`, which Pages serves as `a`.
  return pattern?.replace(/(?<!\/|\.html)$/, '.html');
}

function feedsOf(project: Project, config: unknown, source: string): OldBlog['feeds'] {
  // Most themes bring jekyll-feed with them, so its address is kept even where the config does not name it.
  const feeds: Record<string, 'rss.xml' | 'atom.xml'> = { [textAt(config, 'feed.path') ?? 'feed.xml']: 'atom.xml' };
  for (const name of ['feed.xml', 'rss.xml', 'atom.xml', 'index.xml', 'feed/index.xml']) {
    const [, root] = /<(rss|feed)\b/.exec(project.text(path.posix.join(source, name))) ?? [];
    if (root) feeds[name] = root === 'rss' ? 'rss.xml' : 'atom.xml';
  }
  const plugins = textsAt(config, 'plugins').filter((name) => !/feed|sitemap|seo-tag|paginate|redirect/.test(name));
  if (plugins.length > 0) project.note(`Plugins do not carry over: ${plugins.join(', ')}.`);
  return feeds;
}
