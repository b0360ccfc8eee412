import fs from 'node:fs';
import { Failure } from '../diagnostics/failure.ts';
import { fileStart, type Problem } from '../diagnostics/problem.ts';
import type { SiteReader, SourceFile } from '../files/types.ts';
import { eraseLocation } from './location.ts';
import { measure } from './measure.ts';
import { mostPixels, type Size, sizesOf, wantsSizes } from './sizes.ts';

/** What comes of one picture that a page shows. */
export interface Prepared {
  readonly picture?: { readonly width: number; readonly height: number; readonly sizes: readonly Size[] };
  readonly problem?: Problem;
}

// An SVG need not have a size, and formats that are not listed may be ones that we cannot read.
const measurable = /\.(png|jpe?g|gif|webp|avif)$/i;

/** Measures a picture and, for a build, makes its WebP sizes. */
export async function preparePicture(
  file: SourceFile,
  options: { readonly purpose: 'build' | 'check'; readonly readers: Set<SiteReader> },
): Promise<Prepared> {
  const problem = (message: string, hint: string): Problem => {
    return { code: 'invalid-picture', file: file.source, ...fileStart, message, hint };
  };
  const damaged = problem(
    'This picture cannot be decoded, so it is copied without smaller sizes.',
    'Open it in an image editor and save it again, in RGB.',
  );

  const bytes = fs.readFileSync(file.location);
  const measures = measure(bytes);
  if (!measures) return measurable.test(file.name) ? { problem: damaged } : {};

  const { width, height } = measures;
  const picture = { width, height, sizes: [] };
  if (!wantsSizes(measures)) return { picture };
  if (width * height > mostPixels) {
    const message = `This picture has ${width} × ${height} pixels, too many to decode, so it is copied without smaller sizes.`;
    return { picture, problem: problem(message, `Scale it down to ${mostPixels / 1e6} megapixels or fewer.`) };
  }
  if (options.purpose === 'check') return { picture };

  // The names of the sizes are a hash of the file, from which a location could be guessed back.
  eraseLocation(bytes);
  try {
    return { picture: { ...picture, sizes: await sizesOf(bytes, measures, options.readers) } };
  } catch (error) {
    if (error instanceof Failure) throw error;
    return { picture, problem: damaged };
  }
}
