import fs from 'node:fs';
import path from 'node:path';
import { isWithin, relativePath } from '../files/paths.ts';

/**
 * The root of the repository that holds a folder, which is not the workspace if checkout was given a `path`. The
 * outermost one wins, since any inside it is a submodule. A checkout made without git has no `.git` at all.
 */
export function findRepositoryRoot(workspace: string, folder: string): string {
  const steps = isWithin(workspace, folder) ? relativePath(workspace, folder).split('/') : [];
  const candidates = ['', ...steps].map((_, depth) => path.join(workspace, ...steps.slice(0, depth)));
  return candidates.find((candidate) => fs.existsSync(path.join(candidate, '.git'))) ?? workspace;
}
