import path from 'node:path';
import type { ReadFile } from '../../content/rules.ts';
import type { FrontMatter } from '../../frontmatter/types.ts';
import { decodePath, encodePath } from '../../urls/address.ts';
import { momentOf } from '../dates.ts';
import { pictureAt, textAt } from '../values.ts';

// What is true of a vault's notes, whichever tool published them.

/** The settings that make a site read as a vault does. */
export const vaultSettings = { backlinks: true, math: true, markdown: { 'wiki-links': true } };

/** Keys that a note may have as properties of its own, or with another meaning than ours. */
export const vaultKeys = [
  ...['permalink', 'url', 'path', 'slug', 'id', 'template', 'expires', 'status', 'redirect'],
  ...['aliases', 'alias', 'date', 'updated', 'modified'],
];

/** A note's title, dates, picture and tags. Its tags are also those in its text, and the parents of nested ones. */
export function readNote({ name, meta, body, frontMatter, calendar }: ReadFile): Partial<FrontMatter> {
  const momentAt = (...keys: string[]): FrontMatter['date'] =>
    keys.map((key) => momentOf(textAt(meta, key), calendar)).find(Boolean);
  const prose = body.replace(/^\s*(```|~~~)[^]*?^\s*\1|`[^`\n]*`|%%[^]*?%%|\$\$[^]*?\$\$|<!--[^]*?-->|<[^<>]*>/gm, '.');
  const inline = prose.match(/(?<=^| )#[-_\p{L}\p{M}\d]+(?:\/[-_\p{L}\p{M}\d]+)*/gmu) ?? [];
  const tags = [...frontMatter.tags, ...inline.filter((tag) => /[^#\d/]/.test(tag))].flatMap((tag) =>
    tag
      .replace(/^#/, '')
      .split('/')
      .map((_, index, parts) => parts.slice(0, index + 1).join('/')),
  );
  const stem = path.posix.basename(name.replace(/(\/_?index)?\.md$/, ''));
  return {
    title: frontMatter.title ?? (stem === 'index' || /^\s*# /.test(body) ? undefined : stem),
    date: momentAt('date', 'created', 'date created') ?? frontMatter.date,
    updated: momentAt('updated', 'modified', 'last-modified', 'date modified') ?? frontMatter.updated,
    tags: [...new Set(tags.filter(Boolean))],
    image: frontMatter.image ?? pictureAt(meta, ['socialImage']),
  };
}

/**
 * Makes the function that gives a link the path of the file that it means. A vault lets a link give the end of that
 * path, or the name alone, and leave out `.md`.
 */
export function createLinkFinder(files: readonly string[]): (url: string, from: string) => string {
  const keyOf = (name: string): string => name.normalize('NFC').toLowerCase().replace(/\s/g, '-');
  const byName = new Map<string, string[]>();
  for (const file of files) {
    const key = keyOf(path.posix.basename(file));
    if (!byName.get(key)?.push(file)) byName.set(key, [file]);
  }
  return (url, from) => {
    const [, typed = '', rest = ''] = /^([^#]*)(.*)$/s.exec(url)!;
    if (/^(\w+:|\/\/|$)/.test(typed)) return url;
    const name = decodePath(typed);
    const folder = path.posix.dirname(from);
    const names = name.endsWith('/') ? [`${name}index.md`] : [name, `${name}.md`, `${name}/index.md`];
    for (const wanted of names.map(keyOf)) {
      const namesakes = byName.get(path.posix.basename(wanted)) ?? [];
      const exact = [wanted.startsWith('/') ? '' : keyOf(folder), ''].map((start) =>
        path.posix.join('/', start, wanted),
      );
      const found =
        exact.map((whole) => namesakes.find((file) => keyOf(`/${file}`) === whole)).find(Boolean) ??
        namesakes.find((file) => keyOf(`/${file}`).endsWith(`/${wanted}`));
      if (found) return encodePath(path.posix.relative(`/${folder}`, `/${found}`)) + rest;
    }
    return url;
  };
}
