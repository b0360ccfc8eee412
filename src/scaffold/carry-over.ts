import { parseAddress } from '../urls/address.ts';
import type { ConfigValues } from './config-text.ts';
import type { FoundBlog } from './old-blog.ts';

const builtFeeds = ['rss.xml', 'atom.xml', 'feed.json'];

/** Another generator's settings under our keys, and a sentence on each that cannot be kept. */
export function carryOver(blog: FoundBlog): { values: ConfigValues; notes: string[] } {
  const notes = [...blog.notes];
  const address = blog.url === undefined ? undefined : parseAddress(blog.url);
  const isPublic = address && !/^(localhost|127\.|0\.0\.0\.0)/.test(new URL(address.url).hostname);
  if (!isPublic) notes.push(`${blog.file} gives no public URL. Set url, unless the site is on GitHub Pages.`);
  if (blog.title === undefined) notes.push('No title was found. Set title.');

  const paths: Record<string, string> = {};
  for (const [typed, feed] of Object.entries(blog.feeds ?? {})) {
    const old = typed.replace(/^\/+/, '');
    if (!builtFeeds.includes(old)) paths[old] = feed;
    else if (old !== feed) notes.push(`The feed at ${old} keeps its address, but is now in the format of that name.`);
  }

  const values = {
    title: blog.title,
    description: blog.description?.replace(/\s+/g, ' '),
    author: blog.author,
    url: isPublic ? address.url : undefined,
    // A POSIX locale, such as `en_US.UTF-8`, is a language tag in all but spelling.
    language: blog.language?.replace(/\..*/, '').replaceAll('_', '-'),
    timezone: blog.timezone,
    permalink: blog.permalink,
    'page-size': blog.pageSize,
    exclude: blog.exclude?.length ? blog.exclude : undefined,
    feeds: Object.keys(paths).length > 0 ? { paths } : undefined,
  };
  return { values, notes };
}
