import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../diagnostics/failure.ts';

/** Where a path leads once every link is followed, even if its last parts do not exist yet. */
export function destinationOf(location: string): string {
  try {
    return fs.realpathSync.native(location);
  } catch (error) {
    const parent = path.dirname(location);
    if (!['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '') || parent === location) throw error;
    const real = path.join(destinationOf(parent), path.basename(location));
    const dangles = codeOf(error) === 'ENOENT' && fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink();
    return dangles ? destinationOf(path.resolve(path.dirname(real), fs.readlinkSync(real))) : real;
  }
}

/** The nearest path above a location that exists. */
export function existingParent(location: string): string {
  const parent = path.dirname(location);
  return parent === location || fs.existsSync(parent) ? parent : existingParent(parent);
}
