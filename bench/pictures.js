import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { imageSize } from 'image-size';

/** The distinct JPEGs and PNGs of a folder, in the order of their hashes, which is neither our choice nor random. */
export function readPictures(folder) {
  const byName = new Map();
  for (const file of fs.readdirSync(folder, { recursive: true }).filter((name) => /\.(jpe?g|png)$/i.test(name))) {
    const bytes = fs.readFileSync(path.join(folder, file));
    const { type, width } = sizeOf(bytes);
    const name = `${createHash('sha256').update(bytes).digest('hex').slice(0, 12)}.${type}`;
    if (type === 'jpg' || type === 'png') byName.set(name, { name, bytes, type, width });
  }
  return [...byName.keys()].sort().map((name) => byName.get(name));
}

/** The first pictures that pass a test. */
export function take(pictures, count, what, test) {
  const found = pictures.filter(test);
  if (found.length < count) throw new Error(`--pictures has ${found.length} ${what}, and this row needs ${count}.`);
  return found.slice(0, count);
}

/** The Markdown that shows some pictures. */
export function showing(pictures, folder = '') {
  return pictures.map(({ name }) => `\n\n![A picture](${folder}${name})\n`).join('');
}

/** The count and the bytes of the WebP files under a folder. */
export function webpIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.webp'));
  return {
    count: names.length,
    bytes: names.reduce((sum, name) => sum + fs.statSync(path.join(folder, name)).size, 0),
  };
}

function sizeOf(bytes) {
  try {
    return imageSize(bytes);
  } catch {
    return {};
  }
}
