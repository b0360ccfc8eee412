import path from 'node:path';
import type { Git } from './git.ts';
import { fetchFrom } from './remote.ts';
import type { GitTree } from './tree.ts';

/** A build reads many files of these kinds if it reads one, so they are fetched together. */
const readInBulk = new Set(['.webp']);
const batchSize = 64;

/** Reads the files of a commit that was fetched without them, and fetches each only when it is wanted. */
export function createBlobReader(
  git: Git,
  commit: string,
  tree: GitTree,
): (name: string) => Promise<Buffer | undefined> {
  let missing: Set<string> | undefined;
  let ready = new Map<string, Buffer>();
  let queue: Promise<unknown> = Promise.resolve();

  async function read(name: string, id: string): Promise<Buffer> {
    if (!ready.has(id)) {
      const group = groupOf(name, tree);
      const absent = (missing ??= await findMissing(git, commit));
      if (absent.has(id)) {
        const wanted = [...new Set(group)].filter((other) => absent.has(other));
        await fetchFrom(git, wanted, { filter: 'blob:none' });
        for (const other of wanted) absent.delete(other);
      }
      // Starting git costs more than reading a small file, so its neighbours are read in the same call.
      const start = group.indexOf(id);
      ready = await readBlobs(git, group.slice(start, start + batchSize));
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
  const extension = path.posix.extname(name);
  if (!readInBulk.has(extension)) return [tree.get(name)!.id];
  return [...tree]
    .filter(([other, { mode }]) => other.endsWith(extension) && mode.startsWith('100'))
    .map(([, { id }]) => id);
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
