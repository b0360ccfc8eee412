import { imageSize } from 'image-size';
import { orientationOf } from './exif.ts';
import { type Format, formatOf } from './format.ts';
import { chunksOf } from './png.ts';

/** What the header of a picture says. */
export interface Measures {
  readonly format?: Format;
  /** As shown, after rotation. */
  readonly width: number;
  readonly height: number;
  /** As in EXIF, from 1 to 8. */
  readonly orientation: number;
  readonly isAnimated: boolean;
}

/** Reads the header of a picture, or gives nothing if no size can be found in it. */
export function measure(file: Buffer): Measures | undefined {
  const format = formatOf(file);
  // The library looks for `<svg` only in the first 1,000 bytes, which a licence comment can fill.
  const size = sizeOf(format ? file : file.subarray(Math.max(0, file.indexOf('<svg'))));
  if (!size) return undefined;
  const orientation = format === 'heif' ? heifOrientationOf(file) : orientationOf(file);
  const [width, height] = orientation > 4 ? [size.height, size.width] : [size.width, size.height];
  return { format, width, height, orientation, isAnimated: isAnimated(file, format) };
}

function sizeOf(file: Buffer): { width: number; height: number } | undefined {
  try {
    const size = imageSize(file);
    return [size.width, size.height].every((side) => Number.isInteger(side) && side > 0) ? size : undefined;
  } catch {
    return undefined;
  }
}

/** AVIF and HEIC give their rotation in an `irot` box, in quarter turns to the left. */
function heifOrientationOf(file: Buffer): number {
  const box = file.subarray(0, 65_536).indexOf('\0\0\0\x09irot');
  return box === -1 ? 1 : [1, 8, 3, 6][(file[box + 8] ?? 0) & 3]!;
}

function isAnimated(file: Buffer, format: Format | undefined): boolean {
  if (format === 'webp') return file.toString('latin1', 12, 16) === 'VP8X' && (file[20]! & 0x02) !== 0;
  if (format === 'png') for (const { type } of chunksOf(file)) if (type === 'acTL') return true;
  return false;
}
