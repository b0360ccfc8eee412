import { execFileSync } from 'node:child_process';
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

/** The commit that a repository has checked out, with its branch unless it is detached. Nothing if git cannot say. */
export function readCheckout(root: string): { commit: string; ref: string | undefined } | undefined {
  // Naming the repository spares a container job git's refusal of a folder that another user owns.
  const args = ['--git-dir', path.join(root, '.git'), 'rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD'];
  try {
    const [commit = '', ref] = execFileSync('git', args, { encoding: 'utf8', stdio: 'pipe', windowsHide: true }).split(
      '\n',
    );
    return { commit, ref: ref === 'HEAD' ? undefined : ref };
  } catch {
    return undefined;
  }
}
