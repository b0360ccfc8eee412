import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../diagnostics/failure.ts';
import { diskFailure, onDisk } from '../files/disk-failure.ts';
import { createFileWriter, type StagingFolder } from './file-writer.ts';
import { foreignFiles, recordOf } from './record.ts';
import { collectAbandoned, mendSwap, swapIn } from './swap.ts';
import { recordName, workFolderName } from '../files/own-files.ts';
import { isWithin, relativePath } from '../files/paths.ts';
import { destinationOf } from './future-path.ts';
import type { Content } from '../files/types.ts';
import { closeWorkFolder, openWorkFolder } from './work-folder.ts';

/** A site being written beside the output folder, which is untouched until `commit`. */
export interface StagedOutput {
  /** For another writer, such as one on a thread. */
  readonly destination: StagingFolder;
  readonly write: (path: string, content: Content) => void;
  /** Adds the record of written files, swaps the site in, and gives the sorted path of every file in it. */
  readonly commit: (writtenByOthers?: readonly string[]) => Promise<string[]>;
  readonly discard: () => Promise<void>;
}

const ownFolderHint = 'Give the site a folder of its own, such as _site.';

/** Refuses an output folder that cannot be replaced without loss. `inputs` are what the site is made from. */
export function checkOutputFolder(options: { cwd: string; folder: string; inputs: readonly string[] }): void {
  const { cwd, inputs } = options;
  const given = path.resolve(cwd, options.folder);
  const name = relativePath(cwd, given) || '.';
  const refuse = (why: string): never => {
    throw new Failure(`The output folder ${name} ${why}.`, ownFolderHint);
  };

  onDisk(`The output folder ${name} cannot be used`, () => {
    const output = destinationOf(given);
    for (const location of [cwd, ...inputs.map((input) => path.resolve(cwd, input))]) {
      const real = destinationOf(location);
      if (!isWithin(output, real) && !isWithin(given, location)) continue;
      const isIt = real === output;
      if (location === cwd) refuse(`${isIt ? 'is' : 'holds'} the working folder`);
      refuse(`${isIt ? 'is' : `holds ${relativePath(cwd, location)},`} a source of the site`);
    }
    if (/(^|\/)\.git(\/|$)/i.test(`${name}/${relativePath(destinationOf(cwd), output)}`)) refuse('is in .git');
    if (fs.statSync(output, { throwIfNoEntry: false })?.isDirectory() === false) refuse('is a file');
    if (fs.existsSync(path.join(output, '.git'))) refuse('holds .git');
    refuseForeignFiles(output, name);
  });
}

/** Whether a folder holds a site that a build wrote or is writing, which must never be read as content. */
export function isOutputFolder(folder: string): boolean {
  return workFolderName.test(path.basename(folder)) || fs.existsSync(path.join(folder, recordName));
}

/** Brings back the old site if the last build was killed just as it swapped the folders. */
export function restoreOutput(folder: string): void {
  if (!fs.existsSync(folder))
    onDisk(`The output folder ${folder} cannot be used`, () => mendSwap(destinationOf(folder)));
}

/** Starts a new site for the output folder at an absolute path. If that is a link, its target is replaced. */
export function stageOutput({ folder }: { folder: string }): StagedOutput {
  const attempt = `The site cannot be written to ${folder}`;
  restoreOutput(folder);
  const output = onDisk(attempt, () => destinationOf(folder));
  const work = onDisk(attempt, () => openWorkFolder(output));
  const destination = { location: work.fresh, name: folder };
  const writer = createFileWriter(destination);
  const paths = new Set<string>();

  const write = (file: string, content: Content): void => {
    writer.write(file, content);
    paths.add(file);
  };

  const commit = async (others: readonly string[] = []): Promise<string[]> => {
    try {
      for (const file of others) paths.add(file);
      paths.delete(recordName);
      write(recordName, recordOf([...paths]));
      // Someone may have saved a file there while the site was being built.
      refuseForeignFiles(output, folder);
      await swapIn(work, output);
      return [...paths].sort();
    } catch (error) {
      throw diskFailure(attempt, error);
    } finally {
      closeWorkFolder(work);
    }
  };

  try {
    // If the build is killed, `git add .` must not pick up what it leaves.
    fs.writeFileSync(path.join(work.location, '.gitignore'), '*\n');
    fs.mkdirSync(work.fresh);
    collectAbandoned(work, output);
  } catch (error) {
    closeWorkFolder(work);
    throw diskFailure(attempt, error);
  }
  return { destination, write, commit, discard: () => Promise.resolve(closeWorkFolder(work)) };
}

function refuseForeignFiles(output: string, name: string): void {
  const foreign = foreignFiles(output);
  if (foreign.length === 0) return;
  const listed = foreign.slice(0, 3).join(', ') + (foreign.length > 3 ? ` and ${foreign.length - 3} more` : '');
  throw new Failure(
    `The output folder ${name} holds files that md-publish did not write: ${listed}.`,
    'A build replaces the whole folder. Move or delete them, or choose another output. Files to publish go in static/.',
  );
}
