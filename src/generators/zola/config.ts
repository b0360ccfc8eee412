import type { ReadBlog } from '../types.ts';
import { entriesOf, noteUnread, textAt, textsAt, valueAt } from '../values.ts';

/** Reads Zola's `config.toml`, which `base_url` tells from Hugo's. */
export const readZola: ReadBlog = (project) => {
  const file = ['zola.toml', 'config.toml'].find((name) => /^\s*base_url\s*=/m.test(project.text(name)));
  if (!file) return undefined;
  const config = project.data(file);

  noteUnread(project, ['templates'], 'md-publish would read these Tera templates as its own. Move the folder away.');
  noteUnread(project, ['themes', 'sass'], 'themes and styles do not carry over, so the built-in theme is used.');
  if (entriesOf(valueAt(config, 'languages')).length > 0) project.note('List the other languages under languages.');

  const names = [...textsAt(config, 'feed_filenames'), ...textsAt(config, 'feed_filename')];
  return {
    file,
    content: 'content',
    title: textAt(config, 'title'),
    description: textAt(config, 'description'),
    author: textAt(config, 'author'),
    url: textAt(config, 'base_url'),
    language: textAt(config, 'default_language'),
    feeds: Object.fromEntries(
      names.map((name) => {
        const isRss = name.includes('rss') || /<rss\b/.test(project.text(`templates/${name}`));
        return [name, name.endsWith('.json') ? 'feed.json' : isRss ? 'rss.xml' : 'atom.xml'];
      }),
    ),
  };
};
