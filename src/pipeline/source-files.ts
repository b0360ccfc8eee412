import fs from 'node:fs';
import path from 'node:path';
import { findContent, findStatic } from '../content/find.ts';
import type { ContentFiles } from '../content/types.ts';
import type { ReportProblem } from '../diagnostics/problem.ts';
import type { SourceFile } from '../files/types.ts';
import { isOutputFolder } from '../output/folder.ts';
import type { MovedBlog, Source } from './source.ts';
import type { BuildOptions } from './types.ts';

/** The files of the content folder, or of all the folders that a moved blog has in its place. */
export function findAllContent(
  cwd: string,
  { config, contentFolder, moved }: Source,
  skip: readonly string[],
): ContentFiles {
  const { settings } = config;
  if (!moved) return findContent({ cwd, folder: contentFolder, settings, skip });
  const { content, static: copied = [] } = moved.blog;
  const folderOf = (mount: { folder: string }): string => path.join(moved.root, mount.folder);
  // A folder that lies in another belongs to its own mount alone.
  const others = [...content, ...copied].map(folderOf);
  const found = content.map((mount) =>
    findContent({ cwd, folder: folderOf(mount), settings, skip: [...skip, ...others], mount }),
  );
  return {
    folder: contentFolder,
    documents: found.flatMap(({ documents }) => documents),
    assets: found.flatMap(({ assets }) => assets),
    problems: found.flatMap(({ problems }) => problems),
  };
}

/** The files of each folder that a moved blog's generator copies whole, the topmost first. */
export function findMovedStatic(cwd: string, { moved }: Source, report: ReportProblem): SourceFile[][] {
  return (moved?.blog.static ?? []).map(({ folder, prefix = '', ignores }) => {
    const { files, problems } = findStatic({ cwd, folder: path.join(moved!.root, folder) });
    problems.forEach(report);
    return files.filter(({ name }) => !ignores?.(name)).map((file) => ({ ...file, name: prefix + file.name }));
  });
}

/** Where each of the site's own folders is in a moved blog, by absolute path, or `false` where it has none. */
export function ownFolders(cwd: string, { moved }: Source): Record<string, string | false> {
  const given = Object.entries(moved?.blog.folders ?? {});
  // A generator one folder down claims none of ours.
  const claimed = given.filter(([, folder]) => folder !== false || moved!.root === cwd);
  return Object.fromEntries(claimed.map(([name, folder]) => [name, folder && path.join(moved!.root, folder)]));
}

/** The absolute paths that a moved blog is made from. */
export function locationsOf(moved: MovedBlog | undefined): string[] {
  if (!moved) return [];
  const mounts = [...moved.blog.content, ...(moved.blog.static ?? [])];
  return [...mounts.map(({ folder }) => path.join(moved.root, folder)), ...moved.inputs];
}

/** Leaves the `_site/` that the old generator wrote alone, and writes to another folder. */
export function besideOldOutput(options: BuildOptions): BuildOptions {
  const folder = path.resolve(options.cwd, options.output);
  const isTheirs =
    options.output === '_site' && fs.existsSync(folder) && !isOutputFolder(folder) && fs.readdirSync(folder).length > 0;
  return isTheirs ? { ...options, output: '_md-publish' } : options;
}
