import { watch, type FSWatcher } from 'chokidar';
import fs from 'node:fs';
import path from 'node:path';
import { isWithin } from '../files/paths.ts';
import { existingParent } from '../output/future-path.ts';

export interface Watcher {
  /** Also watches these absolute paths, which need not exist yet. Gives whether the watching had to start anew. */
  readonly add: (inputs: readonly string[]) => Promise<boolean>;
  readonly close: () => Promise<void>;
}

export interface WatchOptions {
  readonly cwd: string;
  /** A folder that is never watched, even inside an input. */
  readonly skip: string;
  readonly onChange: () => void;
  readonly onError: (error: unknown) => void;
}

// Version control, packages, a build's work folder, and the files that editors keep beside the one they edit.
const noise = /(^|[/\\])(\.git|node_modules|\..*\.md-publish-[^/\\]*)([/\\]|$)|(~|\.sw[a-p]|\.DS_Store)$/;

/** Watches the inputs of a site through the folders above them, so that one that is made or replaced is seen too. */
export function createWatcher({ cwd, skip, onChange, onError }: WatchOptions): Watcher {
  const inputs = new Set<string>();
  let watcher: FSWatcher | undefined;
  let closed = false;
  // The system watches a folder and not its name, and Chokidar does not notice when another takes its place at once.
  let hasNewFolder = false;

  const matters = (reported: string): boolean => {
    const location = path.resolve(reported);
    if (holds(skip, location)) return false;
    return [...inputs].some(
      (input) => holds(location, input) || (holds(input, location) && !noise.test(location.slice(input.length))),
    );
  };

  const add = async (more: readonly string[]): Promise<boolean> => {
    if (!hasNewFolder && more.every((input) => inputs.has(input))) return false;
    hasNewFolder = false;
    for (const input of more) inputs.add(input);
    await watcher?.close();
    if (closed) return false;

    const roots = new Set([...inputs].map((input) => (isWithin(cwd, input) ? cwd : existingParent(input))));
    const started = watch([...roots], { ignoreInitial: true, ignored: (location) => !matters(location) });
    watcher = started;
    // Chokidar drops a change that comes within 50 ms of another, as when an editor empties a file and then fills it,
    // and holds a removal back. So the system's own events are used, and Chokidar's only for what a new folder holds.
    started.on('error', onError).on('add', onChange).on('addDir', onChange);
    started.on('raw', (event, name: string | null, details) => {
      const { watchedPath = '' } = details as { watchedPath?: string };
      const location = path.resolve(watchedPath, name ?? '');
      if (!matters(location)) return;
      hasNewFolder ||= event === 'rename' && isFolder(location);
      onChange();
    });
    await new Promise<void>((ready) => started.once('ready', ready));
    return true;
  };

  const close = async (): Promise<void> => {
    closed = true;
    await watcher?.close();
  };
  return { add, close };
}

function isFolder(location: string): boolean {
  try {
    return fs.statSync(location).isDirectory();
  } catch {
    return false;
  }
}

// Both paths are normal already, and this runs for every file against every input.
function holds(folder: string, location: string): boolean {
  return location === folder || location.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}
