import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { imageSize } from 'image-size';

const kinds = { jpg: /\.jpe?g$/i, png: /\.png$/i };
/** A narrower picture would get one size or none. */
const leastWidth = 1000;

/** Half JPEGs and half PNGs from a folder, chosen by their hashes, so that the choice is neither ours nor random. */
export function choosePictures(folder, count) {
  const names = fs.readdirSync(folder, { recursive: true });
  return Object.entries(kinds).flatMap(([type, pattern]) => {
    const byHash = new Map();
    for (const name of names.filter((name) => pattern.test(name))) {
      const bytes = fs.readFileSync(path.join(folder, name));
      if (isWide(bytes, type)) byHash.set(createHash('sha256').update(bytes).digest('hex').slice(0, 12), bytes);
    }
    if (byHash.size < count / 2) {
      throw new Error(`${folder} needs ${count / 2} .${type} files that are ${leastWidth} pixels wide or more.`);
    }
    const hashes = [...byHash.keys()].sort().slice(0, count / 2);
    return hashes.map((hash) => ({ name: `${hash}.${type}`, bytes: byHash.get(hash) }));
  });
}

function isWide(bytes, type) {
  try {
    const size = imageSize(bytes);
    return size.type === type && size.width >= leastWidth;
  } catch {
    return false;
  }
}
