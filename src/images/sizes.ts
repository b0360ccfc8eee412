import { createHash } from 'node:crypto';
import { longestWebpSide } from '../config/pictures.ts';
import { picturesFolder } from '../files/own-files.ts';
import type { Picture } from '../site/types.ts';
import type { Measures } from './measure.ts';

export type Decodable = Measures & { readonly format: 'jpeg' | 'png' | 'webp' };

/** The largest picture that is decoded. */
export const mostPixels = 64_000_000;

/** Hashed into each name. It must never change, or every site would encode and upload all its sizes again. */
const salt =
  '{"revision":1,"widths":[480,960,1600],"options":{"jpeg":{"quality":78},"webp":{"quality":80},"png":{"quality":88,"use_sharp_yuv":1}}}';

/** Whether a picture is of a kind and size that gets WebP copies. */
export function wantsSizes(measures: Measures, steps: readonly number[]): measures is Decodable {
  const { format = '', isAnimated, width } = measures;
  if (!['jpeg', 'png', 'webp'].includes(format) || isAnimated || width <= steps[0]!) return false;
  return heightAt(measures, widthsFor(measures, steps).at(-1)!) <= longestWebpSide;
}

/** The height of a picture at another width. */
export function heightAt(measures: Measures, width: number): number {
  return Math.max(1, Math.round((measures.height * width) / measures.width));
}

/** The paths and widths of a picture's WebP sizes, narrowest first. */
export function nameSizes(file: Buffer, measures: Decodable, steps: readonly number[]): Picture['sizes'] {
  const hash = createHash('sha256').update(salt).update(file).digest('hex').slice(0, 20);
  return widthsFor(measures, steps).map((width) => ({ path: `${picturesFolder}${hash}-${width}.webp`, width }));
}

/** The widest is the picture's own, up to the last step. A step that would save little is left out. */
function widthsFor({ width }: Measures, steps: readonly number[]): number[] {
  const widest = Math.min(width, steps.at(-1)!);
  return [...steps.filter((step) => step < widest * 0.9), widest];
}
