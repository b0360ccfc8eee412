import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Header, type HeaderData } from 'tar/header';
import type { SiteFolder } from './types.ts';

const block = 512;
const longestName = 99;

/**
 * Writes a site as Pages takes it: a plain tar of folders and files whose names start with `./`. Long names go in GNU
 * entries, as in GitHub's own action. The library's packer would use PAX headers, which Pages is not known to accept.
 */
export async function writePagesTar(site: SiteFolder, file: string): Promise<void> {
  await pipeline(archive(site), fs.createWriteStream(file));
}

async function* archive({ folder, paths }: SiteFolder): AsyncIterable<Uint8Array> {
  const folders = new Set<string>();
  for (const name of paths) {
    const entry = `./${name}`;
    for (const { index } of entry.matchAll(/\//g)) {
      const parent = entry.slice(0, index + 1);
      if (!folders.has(parent)) yield headerOf(parent, { type: 'Directory', mode: 0o755, size: 0 });
      folders.add(parent);
    }
    const location = path.join(folder, name);
    const { size } = fs.statSync(location);
    yield headerOf(entry, { type: 'File', mode: 0o644, size });
    if (size < 2 ** 20) yield fs.readFileSync(location);
    else yield* fs.createReadStream(location);
    yield paddingFor(size);
  }
  yield Buffer.alloc(2 * block);
}

function headerOf(name: string, fields: HeaderData): Buffer {
  if (Buffer.byteLength(name) <= longestName) return encode({ ...fields, path: name });
  const whole = Buffer.from(`${name}\0`);
  return Buffer.concat([
    encode({ path: '././@LongLink', type: 'NextFileHasLongPath', mode: 0o644, size: whole.length }),
    whole,
    paddingFor(whole.length),
    // Readers ignore this name, except that some take a last slash for a folder.
    encode({ ...fields, path: `./${name.slice(2, 26).replaceAll('/', '_')}` }),
  ]);
}

function encode(fields: HeaderData): Buffer {
  const bytes = Buffer.alloc(block);
  // A server may send a file's time as Last-Modified, so a fixed time could keep old pages in readers' caches.
  new Header({ ...fields, uid: 0, gid: 0, mtime: new Date() }).encode(bytes);
  return bytes;
}

function paddingFor(size: number): Buffer {
  return Buffer.alloc((block - (size % block)) % block);
}
