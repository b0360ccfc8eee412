import fs from 'node:fs';
import { measure } from '../../images/measure.ts';
import type { Article, Site } from '../../site/types.ts';
import { isAbsoluteUrl } from '../../urls/address.ts';
import { webUrl } from '../text.ts';

/** A picture for a show or an episode. `fault` ends a sentence, and says why a directory would refuse it. */
export interface Artwork {
  readonly url?: string;
  readonly fault?: string;
}

const sides = { least: 1400, most: 3000 };
/** The colour types of a PNG's header that have an alpha channel. */
const withAlpha = [4, 6];

export const artworkHint = `Use a square JPEG or PNG of ${sides.least} to ${sides.most} pixels, with no alpha channel.`;

/** Finds a picture and holds it to Apple's rules. One on another site is judged by its name alone. */
export function findArtwork(site: Site, src: string, from?: Article): Artwork {
  const { href, asset } = site.resolve(src, from, isAbsoluteUrl(src) ? undefined : 'asset');
  const url = webUrl(href, site.address.url);
  if (!url || !(asset || isAbsoluteUrl(src))) return { fault: 'is not a file of the site' };
  if (!/\.(jpe?g|png)$/i.test(new URL(url).pathname)) return { url, fault: 'does not end in .jpg or .png' };
  return { url, fault: asset && faultOf(fs.readFileSync(asset.file.location)) };
}

function faultOf(file: Buffer): string | undefined {
  const { format, width = 0, height } = measure(file) ?? {};
  if (format !== 'jpeg' && format !== 'png') return 'is not a JPEG or a PNG';
  if (width !== height || width < sides.least || width > sides.most) return `has ${width} × ${height} pixels`;
  return format === 'png' && withAlpha.includes(file[25]!) ? 'has an alpha channel' : undefined;
}
