import fs from 'node:fs';
import path from 'node:path';
import { isWithin } from './paths.ts';

/** The real path of the nearest folder with `.git` at or above the working folder, else of the working folder. */
export function repositoryOf(cwd: string): string {
  const start = realPath(cwd) ?? cwd;
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, '.git'))) return folder;
    if (folder === path.dirname(folder)) return start;
  }
}

/**
 * The real folders that reading `location` must stay within: the repository, and `location` itself where its own path
 * lies outside, since then the user named it and no link leads there.
 */
export function boundsFor(cwd: string, location: string): string[] {
  const repository = repositoryOf(cwd);
  const named = path.resolve(realPath(cwd) ?? cwd, path.relative(cwd, location));
  return isWithin(repository, named) ? [repository] : [repository, realPath(location) ?? named];
}

/** Why a real path may not be read, as the end of a sentence, or nothing if it may. */
export function whyOutOfBounds(real: string, bounds: readonly string[]): string | undefined {
  const bound = bounds.find((folder) => isWithin(folder, real));
  if (bound === undefined) return 'leads out of the repository';
  // A checkout's .git/config can hold a token.
  return /(^|[/\\])\.git([/\\]|$)/i.test(path.relative(bound, real)) ? 'leads into .git' : undefined;
}

/** A path with its links resolved, or nothing if it leads nowhere. */
export function realPath(location: string): string | undefined {
  try {
    return fs.realpathSync.native(location);
  } catch {
    return undefined;
  }
}
