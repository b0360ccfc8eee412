import { createHash, type Hash } from 'node:crypto';
import path from 'node:path';
import picomatch from 'picomatch';
import { readInPieces } from '../files/pieces.ts';
import type { Git } from './git.ts';
import type { SiteFolder } from './types.ts';

export interface TreeEntry {
  readonly mode: string;
  readonly id: string;
  /** The path as git has it, one character for each byte, since it need not be UTF-8. */
  readonly rawPath: string;
}

/** The files of a commit, by path. */
export type GitTree = ReadonlyMap<string, TreeEntry>;

/** What turns a tree into a site. */
export interface Changes {
  readonly written: readonly string[];
  readonly removed: GitTree;
}

export const plainFile = '100644';

/** Lists a commit's files. It needs none of their content. */
export async function readTree(git: Git, commit: string): Promise<GitTree> {
  const listing = (await git.run(['ls-tree', '-r', '-z', commit])).toString('latin1');
  const tree = new Map<string, TreeEntry>();
  for (const [, mode, id, rawPath] of listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)) {
    tree.set(Buffer.from(rawPath!, 'latin1').toString(), { mode: mode!, id: id!, rawPath: rawPath! });
  }
  return tree;
}

/** Tells the owner's files: `CNAME`, and whatever a glob matches or holds. */
export function keepMatcher(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.map((glob) => glob.replace(/^\.?\/+|\/+$/g, '')).filter(Boolean);
  return picomatch(['CNAME', ...patterns.flatMap((glob) => [glob, `${glob}/**`])], { dot: true });
}

/** Compares a site with a tree by hashing its files as git does, so that only changed files are handed to git. */
export function compareSite(site: SiteFolder, tree: GitTree, isKept: (path: string) => boolean): Changes {
  const built = new Set(site.paths);
  const written = site.paths.filter((name) => {
    const entry = tree.get(name);
    return entry?.mode !== plainFile || entry.id !== blobId(path.join(site.folder, name));
  });
  return { written, removed: new Map([...tree].filter(([name]) => !built.has(name) && !isKept(name))) };
}

function blobId(location: string): string {
  let hash: Hash | undefined;
  readInPieces(location, (piece, size) => (hash ??= createHash('sha1').update(`blob ${size}\0`)).update(piece));
  return hash!.digest('hex');
}
