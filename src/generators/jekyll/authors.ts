import path from 'node:path';
import type { Project } from '../types.ts';
import { entriesOf, plainText, textAt, valueAt } from '../values.ts';
import type { BaseConfig } from './config.ts';
import { pageAddress } from './documents.ts';
import { locate } from './files.ts';

const authorLayout = /^(archive[-_])?author([-_]?(page|index|archive))?$/i;

/** The name that each key in a post's `author` stands for. Themes keep these in the data, the config or a collection. */
export function findAuthors(project: Project, config: BaseConfig, data: string): Record<string, string> {
  const file = project.list(data).find((name) => /^authors\.(ya?ml|json)$/.test(name));
  const listed = [valueAt(config.site, 'authors'), file && project.data(`${data}/${file}`)].flatMap((authors) =>
    entriesOf(authors).map(([key, one]) => [Array.isArray(authors) ? undefined : key, one] as const),
  );
  const folder = path.posix.join(config.source, config.collectionsFolder, '_authors');
  const collected = project.walk(folder).flatMap((name) => {
    const meta = project.document(name)?.meta;
    return meta && meta.published !== false ? [[path.posix.parse(name).name, meta] as const] : [];
  });
  return Object.fromEntries(
    [...collected, ...listed].flatMap(([key, one]) => {
      const name = plainText(textAt(one, 'display_name', 'name', 'title'));
      const keys = [key, textAt(one, 'short_name', 'username', 'id')];
      return name ? keys.flatMap((each) => (each ? [[each, name] as const] : [])) : [];
    }),
  );
}

/** The address pattern of the authors' pages, if the blog had any: a file for each, or a layout for a plugin to fill. */
export function authorPattern(project: Project, config: BaseConfig, names: readonly string[]): string | undefined {
  for (const name of names.filter((one) => /(^|\/)_?authors?\/[^/]+(\/index)?\.(md|markdown|html)$/.test(one))) {
    const meta = project.document(path.posix.join(config.source, name))?.meta;
    const isOwn = locate(name, config).collection === 'authors' || authorLayout.test(textAt(meta, 'layout') ?? '');
    if (!meta || !isOwn || /authors?\/index\.\w+$/.test(name)) continue;
    const [, folder, ending] = /^(.+\/)[^/]+?(\/|\.html)$/.exec(pageAddress(name, meta, config)) ?? [];
    if (folder) return `/${folder}:slug${ending}`;
  }
  const layouts = project.list(path.posix.join(config.source, '_layouts'));
  const isGenerated =
    layouts.some((name) => authorLayout.test(path.posix.parse(name).name)) &&
    project.list(path.posix.join(config.source, '_plugins')).some((name) => /aut(hor|gen)/i.test(name));
  return isGenerated ? `/${textAt(config.site, 'author_dir') ?? 'author'}/:slug/` : undefined;
}
