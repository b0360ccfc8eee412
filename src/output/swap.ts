import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../diagnostics/failure.ts';
import { abandonedWorkFolders, type WorkFolder } from './work-folder.ts';

// Another build has just put its site there, or on Windows, a virus scanner still holds a new file.
const passing = new Set(['ENOTEMPTY', 'EEXIST', ...(process.platform === 'win32' ? ['EPERM', 'EACCES', 'EBUSY'] : [])]);
const mostAttempts = 10;

/** Puts the new site in the place of the old. If that fails, the old one is still there. */
export async function swapIn(work: WorkFolder, output: string): Promise<void> {
  fs.mkdirSync(path.dirname(output), { recursive: true });
  for (let attempt = 1; ; attempt++) {
    try {
      // Node has no call that exchanges two folders. `putBack` mends a kill between these two lines.
      moveIfPresent(output, work.retired);
      fs.renameSync(work.fresh, output);
      return;
    } catch (error) {
      putBack(work, output);
      if (attempt === mostAttempts || !passing.has(codeOf(error) ?? '')) throw error;
      fs.rmSync(work.retired, { recursive: true, force: true });
      await sleep(attempt * 20);
    }
  }
}

/** Puts back the old site of a build that was killed in the middle of its swap. */
export function mendSwap(output: string): void {
  for (const work of abandonedWorkFolders(output)) putBack(work, output);
}

/** Moves what killed builds left behind into a work folder, to be removed with it. */
export function collectAbandoned(work: WorkFolder, output: string): void {
  for (const { location } of abandonedWorkFolders(output)) {
    try {
      // One rename takes it whole, so a build that only seemed dead fails rather than publish half a site.
      fs.renameSync(location, path.join(work.location, path.basename(location)));
    } catch (error) {
      // Another build took it first, or it is another user's.
      if (codeOf(error) === undefined) throw error;
    }
  }
}

function putBack(work: WorkFolder, output: string): void {
  // Once the new site has left, the old one may be half removed.
  if (!fs.existsSync(work.fresh) || fs.existsSync(output)) return;
  try {
    moveIfPresent(work.retired, output);
  } catch (error) {
    if (!fs.existsSync(output)) throw error;
  }
}

function moveIfPresent(from: string, to: string): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  }
}
