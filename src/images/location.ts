import { eraseExifLocation } from './exif.ts';
import { formatOf } from './format.ts';
import { type Chunk, chunksOf, keyedValueOf, updateChecksum } from './png.ts';
import { eraseXmpLocation } from './xmp.ts';

const textChunks = ['tEXt', 'zTXt', 'iTXt'];

/**
 * Erases the GPS data of a photo in place, and says whether it had any. No byte moves, so the pixels, the other
 * metadata and the length stay as they are. Feeds rely on the length.
 */
export function eraseLocation(file: Buffer): boolean {
  if (formatOf(file) !== 'png') return eraseAnywhere(file);
  let found = false;
  for (const chunk of chunksOf(file)) {
    if (chunk.type === 'IDAT' || chunk.type === 'fdAT') continue;
    if (!eraseFromChunk(chunk)) continue;
    updateChecksum(chunk);
    found = true;
  }
  return found;
}

function eraseAnywhere(bytes: Buffer): boolean {
  return [eraseExifLocation, eraseXmpLocation, eraseClipLocation].map((erase) => erase(bytes)).includes(true);
}

function eraseFromChunk(chunk: Chunk): boolean {
  if (eraseAnywhere(chunk.data)) return true;
  if (!textChunks.includes(chunk.type) || !hidesLocation(chunk)) return false;
  // Compressed text cannot be edited at the same length, so it becomes a private chunk of zeros.
  chunk.body.write('voId');
  chunk.data.fill(0);
  return true;
}

function hidesLocation(chunk: Chunk): boolean {
  const { keyword, value } = keyedValueOf(chunk);
  if (/(^|:)gps/i.test(keyword)) return true;
  // ImageMagick and GIMP store a profile as a name, a length and lines of hex digits.
  const isProfile = keyword.startsWith('Raw profile type');
  if (!value) return isProfile || keyword === 'XML:com.adobe.xmp';
  if (!isProfile) return eraseAnywhere(value);
  const digits = value.toString('latin1').replace(/^\s*\S+\s+\d+\s|\s/g, '');
  return eraseAnywhere(Buffer.from(digits, 'hex'));
}

/** A motion photo ends with a video clip, which has its own ISO 6709 position in a `©xyz` box. */
function eraseClipLocation(bytes: Buffer): boolean {
  let found = false;
  const box = Buffer.from('©xyz', 'latin1');
  for (let at = bytes.indexOf(box); at !== -1; at = bytes.indexOf(box, at + 4)) {
    const position = /^[+-][\d.]+[+-][\d.+-]+/.exec(bytes.toString('latin1', at + 8, at + 72))?.[0];
    if (!position) continue;
    bytes.write('free', at);
    bytes.fill(0, at + 4, at + 8 + position.length);
    found = true;
  }
  return found;
}
