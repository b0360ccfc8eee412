import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '../files/decode.ts';
import { isWithin } from '../files/paths.ts';
import { boundsFor, realPath, whyOutOfBounds } from '../files/repository.ts';

/** Gives the text of a file that a tag names within a folder, or nothing if there is none that may be read. */
export type ReadIncluded = (folder: string, name: string) => string | undefined;

const largestBytes = 32 * 1024 * 1024;

/**
 * Makes the reader of the files that tags put into a body. A post may be a stranger's, so neither a path nor a symlink
 * leads out of the folder, and hidden files, which hold settings and keys, are never read.
 */
export function createIncludedReader(cwd: string, root: string): ReadIncluded {
  const bounds = boundsFor(cwd, root);
  return (folder, name) => {
    const top = realPath(path.resolve(root, folder));
    const real = top && realPath(path.join(top, name));
    if (!top || !real || !isWithin(top, real) || whyOutOfBounds(real, bounds)) return undefined;
    if (/(^|[/\\])\.(?!\.[/\\])/.test(path.relative(realPath(root) ?? root, real))) return undefined;
    try {
      const stats = fs.statSync(real);
      return stats.isFile() && stats.size <= largestBytes ? decodeText(fs.readFileSync(real)).text : undefined;
    } catch {
      return undefined;
    }
  };
}
