import fs from 'node:fs';
import path from 'node:path';
import { fileStart, type Problem } from '../diagnostics/problem.ts';
import { decodeText } from './decode.ts';
import { isWithin, relativePath } from './paths.ts';
import { realPath, repositoryOf } from './repository.ts';

/** The problem of a folder that is empty or absent because it is, or lies in, a submodule that was not checked out. */
export function checkSubmodule(cwd: string, folder: string): Problem | undefined {
  const start = realPath(cwd) ?? cwd;
  const location = realPath(folder) ?? path.resolve(start, path.relative(cwd, folder));
  // A submodule may have submodules of its own.
  const missing = [repositoryOf(start), repositoryOf(location)]
    .flatMap(submodulesOf)
    .find((one) => isWithin(one, location) && isEmpty(one));
  if (missing === undefined) return undefined;
  return {
    code: 'missing-submodule',
    file: relativePath(start, missing),
    ...fileStart,
    message: `${relativePath(start, missing)} is a git submodule that is not checked out, so nothing in it is on the site.`,
    hint: 'Give actions/checkout `submodules: true`, or run `git submodule update --init --recursive`.',
  };
}

function submodulesOf(repository: string): string[] {
  const list = path.join(repository, '.gitmodules');
  if (!fs.lstatSync(list, { throwIfNoEntry: false })?.isFile()) return [];
  const paths = decodeText(fs.readFileSync(list)).text.matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\n]*[^"\s])/gim);
  return [...paths].map(([, name]) => path.resolve(repository, name!));
}

function isEmpty(folder: string): boolean {
  const real = realPath(folder);
  return real === undefined || (fs.statSync(real).isDirectory() && fs.readdirSync(real).length === 0);
}
