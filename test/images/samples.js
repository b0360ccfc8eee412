import fs from 'node:fs';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import { updateChecksum } from '../../src/images/png.ts';
import { root } from '../support/folders.js';

/**
 * Each `photo.*` is stored as red, green, blue and white quarters, with GPS data in EXIF and XMP that ExifTool wrote.
 * The JPEG, PNG and WebP are 640 × 512, with orientation 6 and an ICC profile. Each `moving.*` has two frames.
 */
export function sample(name) {
  return fs.readFileSync(path.join(root, 'test/fixtures/pictures', name));
}

/** A grey PNG with extra chunks, given as `[type, data]`. Its data covers `rows` rows. */
export function png(width, height, { chunks = [], rows = height } = {}) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const all = [['IHDR', header], ...chunks, ['IDAT', deflateSync(Buffer.alloc((width + 1) * rows))], ['IEND', '']];
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...all.map(chunk)]);
}

function chunk([type, data]) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), Buffer.from(data), Buffer.alloc(4)]);
  bytes.writeUInt32BE(bytes.length - 12);
  updateChecksum({ body: bytes.subarray(4) });
  return bytes;
}
