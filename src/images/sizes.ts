import { createHash } from 'node:crypto';
import type { SiteReader } from '../files/types.ts';
import { formatOf } from './format.ts';
import type { Measures } from './measure.ts';

/** A WebP copy of a picture. */
export interface Size {
  readonly path: string;
  readonly width: number;
  readonly bytes: Uint8Array;
}

export type Decodable = Measures & { readonly format: 'jpeg' | 'png' | 'webp' };

/** All that decides the bytes of a size. It is hashed into the name, so raise `revision` with any other change. */
export const recipe = {
  revision: 1,
  widths: [480, 960, 1600],
  // A PNG is often a screenshot or a chart, whose thin coloured lines need more care.
  options: { jpeg: { quality: 78 }, webp: { quality: 80 }, png: { quality: 88, use_sharp_yuv: 1 } },
} as const;

/** The largest picture that is decoded. Each pixel takes about twelve bytes of memory. */
export const mostPixels = 64_000_000;

const folder = 'assets/md-publish/pictures/';
const longestWebpSide = 16_383;

/** Whether a picture is of a kind and size that gets WebP copies. */
export function wantsSizes(measures: Measures): measures is Decodable {
  const { format = '', isAnimated, width } = measures;
  if (!(format in recipe.options) || isAnimated || width <= recipe.widths[0]) return false;
  return heightAt(measures, widthsFor(measures).at(-1)!) <= longestWebpSide;
}

/** The height of a picture at another width. */
export function heightAt(measures: Measures, width: number): number {
  return Math.max(1, Math.round((measures.height * width) / measures.width));
}

/** The WebP sizes of a picture, narrowest first: those of an earlier build if one has them all, else new ones. */
export async function sizesOf(file: Buffer, measures: Decodable, readers: Set<SiteReader>): Promise<Size[]> {
  const hash = createHash('sha256').update(JSON.stringify(recipe)).update(file).digest('hex').slice(0, 20);
  const widths = widthsFor(measures);
  const paths = widths.map((width) => `${folder}${hash}-${width}.webp`);
  const files =
    (await reuse(paths, readers)) ?? (await (await import('./encode.ts')).encodeSizes(file, measures, widths));
  return widths.map((width, index) => ({ path: paths[index]!, width, bytes: files[index]! }));
}

/** The widest is the picture's own, up to a limit. A step that would save little is left out. */
function widthsFor({ width }: Measures): number[] {
  const widest = Math.min(width, recipe.widths[2]);
  return [...recipe.widths.filter((step) => step < widest * 0.9), widest];
}

async function reuse(paths: readonly string[], readers: Set<SiteReader>): Promise<Uint8Array[] | undefined> {
  for (const reader of readers) {
    try {
      const files = await Promise.all(paths.map((path) => reader.read(path)));
      if (files.every(isWholeWebp)) return files;
    } catch {
      // Encoding gives the same bytes, and is quicker than waiting for this reader to fail again.
      readers.delete(reader);
    }
  }
  return undefined;
}

function isWholeWebp(bytes: Uint8Array | undefined): bytes is Uint8Array {
  if (!bytes) return false;
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return formatOf(file) === 'webp' && file.readUInt32LE(4) + 8 <= file.length;
}
