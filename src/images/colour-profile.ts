import type { Format } from './format.ts';
import type { Pixels } from './pixels.ts';
import { chunksOf, keyedValueOf } from './png.ts';

// The codecs pass colours through unconverted. Without its profile, a phone's wide-gamut photo would look washed out.

const riffHeader = 12;
const extendedHeader = 18;
const hasProfileFlag = 0x20;

/** The ICC profile of an RGB picture. */
export function profileOf(file: Buffer, format: Format): Buffer | undefined {
  const profile = format === 'jpeg' ? jpegProfile(file) : format === 'png' ? pngProfile(file) : webpProfile(file);
  const isWhole = profile && profile.length >= 128 && profile.readUInt32BE(0) <= profile.length;
  return isWhole && profile.toString('latin1', 16, 20) === 'RGB ' ? profile : undefined;
}

/** Puts a profile into a WebP, which takes the extended layout of RFC 9649, section 2.7. */
export function withProfile(webp: Buffer, profile: Buffer, { width, height }: Pixels): Buffer {
  const isExtended = webp.toString('latin1', riffHeader, riffHeader + 4) === 'VP8X';
  const canvas = Buffer.alloc(10);
  canvas[0] = (isExtended ? webp[riffHeader + 8]! : 0) | hasProfileFlag;
  canvas.writeUIntLE(width - 1, 4, 3);
  canvas.writeUIntLE(height - 1, 7, 3);
  const picture = webp.subarray(riffHeader + (isExtended ? extendedHeader : 0));
  return chunk('RIFF', Buffer.concat([Buffer.from('WEBP'), chunk('VP8X', canvas), chunk('ICCP', profile), picture]));
}

function chunk(type: string, data: Buffer): Buffer {
  const header = Buffer.alloc(8, type);
  header.writeUInt32LE(data.length, 4);
  return Buffer.concat([header, data, Buffer.alloc(data.length % 2)]);
}

function jpegProfile(file: Buffer): Buffer {
  const label = 'ICC_PROFILE\0';
  const startOfScan = 0xda;
  const parts: Buffer[] = [];
  for (let at = 2; at + 4 <= file.length && file[at] === 0xff && file[at + 1] !== startOfScan;) {
    const end = at + 2 + file.readUInt16BE(at + 2);
    const data = file.subarray(at + 4, end);
    // The label is followed by the number of this part and the count of parts.
    if (data.toString('latin1', 0, label.length) === label) parts.push(data.subarray(label.length + 2));
    at = end;
  }
  return Buffer.concat(parts);
}

function pngProfile(file: Buffer): Buffer | undefined {
  for (const found of chunksOf(file)) if (found.type === 'iCCP') return keyedValueOf(found).value;
  return undefined;
}

function webpProfile(file: Buffer): Buffer | undefined {
  const at = riffHeader + extendedHeader;
  if (file.toString('latin1', at, at + 4) !== 'ICCP' || file.length < at + 8) return undefined;
  return file.subarray(at + 8, at + 8 + file.readUInt32LE(at + 4));
}
