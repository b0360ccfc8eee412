import { decoders, encodeWebp, resize } from './codecs.ts';
import { profileOf, withProfile } from './colour-profile.ts';
import { type Pixels, shrinkBy, turnUpright } from './pixels.ts';
import { type Decodable, heightAt, recipe } from './sizes.ts';

/** A picture as WebP at each of some rising widths. It throws if the picture is damaged. */
export async function encodeSizes(file: Buffer, measures: Decodable, widths: readonly number[]): Promise<Buffer[]> {
  const profile = profileOf(file, measures.format);
  const files: Buffer[] = [];
  let pixels = await decodeUpright(file, measures, widths.at(-1)!);
  // Each size is made from the one above it, which is quicker and looks the same.
  for (const width of widths.toReversed()) {
    pixels = await resize(pixels, width, heightAt(measures, width));
    const webp = await encodeWebp(pixels, recipe.options[measures.format]);
    files.unshift(profile ? withProfile(webp, profile, pixels) : webp);
  }
  return files;
}

async function decodeUpright(file: Buffer, measures: Decodable, widest: number): Promise<Pixels> {
  const stored = await decoders[measures.format](file);
  const factor = Math.min(Math.floor(measures.width / widest), measures.height);
  return turnUpright(shrinkBy(stored, factor), measures.orientation);
}
