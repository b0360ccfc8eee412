import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../diagnostics/failure.ts';
import { workFolderName } from '../files/own-files.ts';
import { existingParent } from './future-path.ts';

/** A hidden folder beside the output, so on the same disk, that belongs to one build. */
export interface WorkFolder {
  readonly location: string;
  /** Where the new site is written. */
  readonly fresh: string;
  /** Where the old site goes in the swap. */
  readonly retired: string;
}

const inUse = new Set<string>();

/** Makes a work folder for an output folder. */
export function openWorkFolder(output: string): WorkFolder {
  const prefix = `.${path.basename(output)}.md-publish-${process.pid}-`;
  const work = workFolderAt(fs.mkdtempSync(path.join(existingParent(output), prefix)));
  inUse.add(work.location);
  return work;
}

/** Removes a work folder as far as it can. What is left does no harm, and the next build tries again. */
export function closeWorkFolder(work: WorkFolder): void {
  inUse.delete(work.location);
  try {
    // A thread may still be writing. Once its folder has another name, it can add nothing more.
    if (fs.existsSync(work.fresh)) fs.renameSync(work.fresh, `${work.fresh}-dropped`);
    fs.rmSync(work.location, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
  }
}

/** Removes the work folders of this process, which is about to end. */
export function closeWorkFolders(): void {
  for (const location of inUse) closeWorkFolder(workFolderAt(location));
}

/** The work folders of an output folder whose builds were killed. */
export function abandonedWorkFolders(output: string): WorkFolder[] {
  const parent = existingParent(output);
  return fs
    .readdirSync(parent)
    .filter((name) => {
      const [, owner, pid] = workFolderName.exec(name) ?? [];
      if (owner !== path.basename(output)) return false;
      // In a container, every run may get the same process id.
      return Number(pid) === process.pid ? !inUse.has(path.join(parent, name)) : !isRunning(Number(pid));
    })
    .map((name) => workFolderAt(path.join(parent, name)));
}

function workFolderAt(location: string): WorkFolder {
  return { location, fresh: path.join(location, 'new'), retired: path.join(location, 'old') };
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 is never delivered: it only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
