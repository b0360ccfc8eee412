import fs from 'node:fs';
import path from 'node:path';
import { codeOf, messageOf } from '../diagnostics/failure.ts';
import { compareText } from '../diagnostics/order.ts';
import { fileStart, type Problem, type Unplaced } from '../diagnostics/problem.ts';
import { recordName, workFolderName } from './own-files.ts';
import { isWithin, relativePath } from './paths.ts';
import { boundsFor, realPath, whyOutOfBounds } from './repository.ts';
import { checkSubmodule } from './submodules.ts';
import type { SourceFile } from './types.ts';

export interface WalkOptions {
  readonly cwd: string;
  readonly folder: string;
  /** Absolute paths that are never read. */
  readonly skip?: readonly string[];
  /** Whether to pass over a file, or a folder with all that it holds. */
  readonly ignores: (file: SourceFile) => boolean;
}

// Folders that each link twice to the next would double the work at every step.
const mostFolderLinks = 1000;

const loop: Unplaced = {
  code: 'unsafe-link',
  message: 'This link leads round in a loop.',
  hint: 'Remove the link, or point it at a folder that does not hold it.',
};

/** Lists the files under a folder by name, following links only within the repository. An absent folder is empty. */
export function walkFolder({ cwd, folder, skip = [], ignores }: WalkOptions): {
  files: SourceFile[];
  problems: Problem[];
} {
  const files: SourceFile[] = [];
  const problems: Problem[] = [];
  const location = path.resolve(cwd, folder);
  const top = realPath(location);
  if (top === undefined) return { files, problems };
  const bounds = boundsFor(cwd, location);
  const skipped = skip.map((each) => realPath(each) ?? each).filter((each) => !isWithin(each, top));
  let folderLinks = 0;

  const report = (file: SourceFile, problem: Unplaced): void => {
    problems.push({ file: file.source || '.', ...fileStart, ...problem });
  };

  function enter(parent: SourceFile, real: string, above: readonly string[]): void {
    const chain = [...above, real];
    const items = fs.readdirSync(real, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
    const missing = items.length === 0 && checkSubmodule(cwd, real);
    if (missing) problems.push(missing);
    // An earlier output is never read back as input.
    if (above.length > 0 && items.some(({ name }) => name === recordName)) return;
    for (const item of items) {
      const file = {
        location: parent.location + (parent.location.endsWith(path.sep) ? '' : path.sep) + item.name,
        source: parent.source ? `${parent.source}/${item.name}` : item.name,
        name: (parent.name ? `${parent.name}/` : '') + item.name.normalize('NFC'),
      };
      if (ignores(file) || workFolderName.test(item.name) || skipped.includes(real + path.sep + item.name)) continue;
      if (item.isFile()) files.push(file);
      else if (item.isDirectory()) attempt(file, () => enter(file, path.join(real, item.name), chain));
      else if (item.isSymbolicLink()) attempt(file, () => follow(file, chain));
    }
  }

  function follow(file: SourceFile, chain: readonly string[]): void {
    const real = fs.realpathSync.native(file.location);
    const why = whyOutOfBounds(real, bounds);
    if (why) return report(file, linkRefusal(why));
    if (skipped.some((each) => isWithin(each, real))) return;
    const stats = fs.statSync(real);
    if (stats.isFile() && file.name) files.push(file);
    if (!stats.isDirectory()) return;
    if (chain.some((folder) => isWithin(real, folder))) return report(file, loop);
    if (++folderLinks <= mostFolderLinks) return enter(file, real, chain);
    if (folderLinks > mostFolderLinks + 1) return;
    const message = `More than ${mostFolderLinks} links to folders were followed.`;
    report(file, { code: 'limit-exceeded', message, hint: 'Replace the links with the folders themselves.' });
  }

  function attempt(file: SourceFile, action: () => void): void {
    try {
      action();
    } catch (error) {
      report(file, whyUnreadable(error));
    }
  }

  const root = { location, source: relativePath(cwd, location), name: '' };
  attempt(root, () => follow(root, []));
  return { files: files.sort((a, b) => compareText(a.name, b.name) || compareText(a.source, b.source)), problems };
}

/** What to tell the author about a link that `whyOutOfBounds` refuses. */
export function linkRefusal(why: string): Unplaced {
  const hint = 'Put the file or folder itself in the repository, in place of the link.';
  return { code: 'unsafe-link', message: `This link ${why}.`, hint };
}

/** What to tell the author about a file that the system would not open. */
export function whyUnreadable(error: unknown): Unplaced {
  const code = codeOf(error);
  if (code === 'ELOOP') return loop;
  const [message, hint] =
    code === 'ENOENT'
      ? ['This is a link to nothing, or its name is not valid Unicode.', 'Remove it, or mend the link or the name.']
      : [`This cannot be opened (${code ?? messageOf(error)}).`, 'Check its permissions.'];
  return { code: 'unreadable-file', message, hint };
}
