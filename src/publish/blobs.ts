import { cardsFolder, picturesFolder } from '../files/own-files.ts';
import type { Git } from './git.ts';
import { fetchFrom } from './remote.ts';
import type { GitTree } from './tree.ts';

/** A build reads nearly all files of these folders if it reads one, so they are fetched and read together. */
const readInBulk = [picturesFolder, cardsFolder];
/** Pages and feeds are read only after a move or a rename, and then often by the hundred. */
const endingsInBulk = ['.html', '.xml'];

/** Reads the files of a commit that was fetched without them, and fetches each only when it is wanted. */
export function createBlobReader(
  git: Git,
  commit: string,
  tree: GitTree,
): (name: string) => Promise<Buffer | undefined> {
  let missing: Set<string> | undefined;
  const ready = new Map<string, Buffer>();
  let queue: Promise<unknown> = Promise.resolve();

  async function read(name: string, id: string): Promise<Buffer> {
    if (!ready.has(id)) {
      const group = groupOf(name, tree);
      const absent = (missing ??= await findMissing(git, commit));
      const wanted = group.filter((other) => absent.has(other));
      if (wanted.length > 0) await fetchFrom(git, wanted, { filter: 'blob:none' });
      for (const other of wanted) absent.delete(other);
      for (const [other, bytes] of await readBlobs(git, group)) ready.set(other, bytes);
    }
    return ready.get(id)!;
  }

  return (name) => {
    const entry = tree.get(name);
    if (!entry?.mode.startsWith('100')) return Promise.resolve(undefined);
    const result = queue.then(() => read(name, entry.id));
    queue = result.catch(() => undefined);
    return result;
  };
}

function groupOf(name: string, tree: GitTree): string[] {
  const folder = readInBulk.find((start) => name.startsWith(start));
  const ending = endingsInBulk.find((end) => name.endsWith(end));
  if (!folder && !ending) return [tree.get(name)!.id];
  const isAlike = (other: string): boolean => (folder ? other.startsWith(folder) : other.endsWith(ending!));
  const entries = [...tree].filter(([other, { mode }]) => isAlike(other) && mode.startsWith('100'));
  return [...new Set(entries.map(([, { id }]) => id))];
}

async function findMissing(git: Git, commit: string): Promise<Set<string>> {
  const listing = await git.run(['rev-list', '--objects', '--quiet', '--missing=print', '--max-count=1', commit]);
  return new Set(String(listing).match(/(?<=^\?)\w+/gm));
}

async function readBlobs(git: Git, ids: readonly string[]): Promise<Map<string, Buffer>> {
  const output = await git.run(['cat-file', '--batch=%(objectsize)'], [`${ids.join('\n')}\n`]);
  const blobs = new Map<string, Buffer>();
  let offset = 0;
  for (const id of ids) {
    const start = output.indexOf('\n', offset) + 1;
    const end = start + Number(output.toString('latin1', offset, start));
    blobs.set(id, output.subarray(start, end));
    offset = end + 1;
  }
  return blobs;
}
