import fs from 'node:fs';
import { Failure } from '../diagnostics/failure.ts';
import { decoders, encodeWebp, resize } from './codecs.ts';
import { profileOf, withProfile } from './colour-profile.ts';
import { type Pixels, shrinkBy, turnUpright } from './pixels.ts';
import { type Decodable, heightAt } from './sizes.ts';

/** A picture to make sizes of, as plain data that a thread can be given. */
export interface Encoding {
  readonly location: string;
  readonly measures: Decodable;
  /** Rising. */
  readonly widths: readonly number[];
}

/** The WebP file for each width, or nothing if the picture is damaged. */
export type Encoded = readonly Uint8Array[] | undefined;

// Effort 2 takes under half the time of the default 4, for 4% more bytes. Effort 1 would cost 15%.
const method = 2;
// A PNG is often a screenshot or a chart, whose thin coloured lines need more care.
const options = { jpeg: { quality: 78 }, webp: { quality: 80 }, png: { quality: 88, use_sharp_yuv: 1 } };

/** Makes the sizes of one picture. */
export async function encodeSizes(encoding: Encoding): Promise<Encoded> {
  return encodeBytes(fs.readFileSync(encoding.location), encoding);
}

/** Makes the sizes of a picture that is already read. */
export async function encodeBytes(file: Buffer, { measures, widths }: Omit<Encoding, 'location'>): Promise<Encoded> {
  try {
    const profile = profileOf(file, measures.format);
    const files: Buffer[] = [];
    let pixels = await decodeUpright(file, measures, widths.at(-1)!);
    // Each size is made from the one above it, which is quicker and looks the same.
    for (const width of widths.toReversed()) {
      pixels = await resize(pixels, width, heightAt(measures, width));
      const webp = await encodeWebp(pixels, { ...options[measures.format], method });
      files.unshift(profile ? withProfile(webp, profile, pixels) : webp);
    }
    return files;
  } catch (error) {
    if (error instanceof Failure) throw error;
    return undefined;
  }
}

async function decodeUpright(file: Buffer, measures: Decodable, widest: number): Promise<Pixels> {
  const { format, width, height, orientation } = measures;
  const stored = await decoders[format](file, Math.min(width / widest, height));
  const [across, down] = orientation > 4 ? [stored.height, stored.width] : [stored.width, stored.height];
  return turnUpright(shrinkBy(stored, Math.min(Math.floor(across / widest), down)), orientation);
}
