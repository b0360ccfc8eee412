import fs from 'node:fs';
import { fileStart, type Problem } from '../diagnostics/problem.ts';
import type { SourceFile } from '../files/types.ts';
import type { Picture } from '../site/types.ts';
import { eraseLocation } from './location.ts';
import { measure } from './measure.ts';
import { type Decodable, mostPixels, nameSizes, wantsSizes } from './sizes.ts';

/** What is known of a picture that a page shows, before any of it is decoded. */
export interface Inspection {
  readonly picture?: Picture;
  readonly problem?: Problem;
  /** Set where the picture has sizes. */
  readonly measures?: Decodable;
  /** The file is known to hold no GPS data. */
  readonly isClean?: boolean;
}

export interface InspectOptions {
  /** The widths of sizes. Missing where the site has switched them off. */
  readonly steps?: readonly number[];
  /** A check and a preview make none. */
  readonly makesSizes: boolean;
}

// An SVG need not have a size, and formats that are not listed may be ones that we cannot read.
const measurable = /\.(png|jpe?g|gif|webp|avif)$/i;

/** Measures a picture and names its WebP sizes. */
export function inspectPicture(file: SourceFile, { steps, makesSizes }: InspectOptions): Inspection {
  const bytes = fs.readFileSync(file.location);
  const measures = measure(bytes);
  if (!measures) return measurable.test(file.name) ? { problem: damagedPicture(file) } : {};

  const { width, height } = measures;
  const picture = { width, height, sizes: [] };
  if (!steps || !wantsSizes(measures, steps)) return { picture };
  if (width * height > mostPixels) {
    const message = `This picture has ${width} × ${height} pixels, too many to decode, so it is copied without smaller sizes.`;
    return { picture, problem: invalid(file, message, `Scale it down to ${mostPixels / 1e6} megapixels or fewer.`) };
  }
  if (!makesSizes) return { picture };

  // The names of the sizes are a hash of the file, from which a location could be guessed back.
  const isClean = !eraseLocation(bytes);
  return { picture: { width, height, sizes: nameSizes(bytes, measures, steps) }, measures, isClean };
}

/** The problem of a picture that cannot be decoded. */
export function damagedPicture(file: SourceFile): Problem {
  const message = 'This picture cannot be decoded, so it is copied without smaller sizes.';
  return invalid(file, message, 'Open it in an image editor and save it again, in RGB.');
}

function invalid({ source }: SourceFile, message: string, hint: string): Problem {
  return { code: 'invalid-picture', file: source, ...fileStart, message, hint };
}
