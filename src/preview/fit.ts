import { measure } from '../images/measure.ts';
import { mostPixels, wantsSizes } from '../images/sizes.ts';
import { bytesOf, fileMark, type MarkedFile } from './site-files.ts';

/** Twice the built-in theme's column, and the least that is still worth a look. */
const widths = { most: 1440, least: 160 };
/** A picture of this many bytes gains too little from being encoded again. */
const smallEnough = 150_000;

const leftOutPicture = dataUrl(
  'image/svg+xml',
  Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="360" height="90" style="background:#eee"><text x="50%" y="50%" dy=".3em" text-anchor="middle" font-family="sans-serif" font-size="15" fill="#444">Too large for this preview</text></svg>',
  ),
);

export interface Fitted {
  /** Puts a data URL in the place of each mark. */
  readonly fill: (html: string) => string;
  /** The site paths of the files for which there was no room. */
  readonly leftOut: readonly string[];
}

/** Shares `room` bytes among the files that a text has marks for. What the small ones leave goes to the large ones. */
export async function fitFiles(html: string, marked: readonly MarkedFile[], room: number): Promise<Fitted> {
  const uses = new Map<number, number>();
  for (const [, number] of html.matchAll(fileMark)) uses.set(Number(number), (uses.get(Number(number)) ?? 0) + 1);
  const wanted = [];
  // Each is read again at its turn, so that only one original is in memory.
  for (const [number, count] of uses) {
    wanted.push({ ...marked[number]!, number, count, size: (await bytesOf(marked[number]!.file)).length });
  }
  let waiting = wanted.reduce((sum, { count }) => sum + count, 0);
  room -= waiting * leftOutPicture.length;

  const urls = new Map<number, string>();
  const leftOut: string[] = [];
  for (const { file, type, number, count } of wanted.sort((a, b) => a.size - b.size || a.number - b.number)) {
    const bytes = await bytesOf(file);
    // Base64 takes four bytes for three.
    const scaled = await scaleDown(bytes, (room / waiting) * 0.74);
    const url = scaled ? dataUrl('image/webp', scaled) : bytes.length * count < room && dataUrl(type, bytes);
    if (url && url.length * count <= room) {
      urls.set(number, url);
      room -= url.length * count;
    } else {
      leftOut.push(file.path);
    }
    waiting -= count;
  }
  const fill = (text: string): string =>
    text.replace(fileMark, (_, number) => urls.get(Number(number)) ?? leftOutPicture);
  return { fill, leftOut };
}

/** A picture within its share, or as near to that as it gets. Nothing if it is best as it is, or cannot be scaled. */
async function scaleDown(bytes: Buffer, share: number): Promise<Buffer | undefined> {
  if (bytes.length <= Math.min(share, smallEnough)) return undefined;
  const measures = measure(bytes);
  if (!measures || !wantsSizes(measures, [widths.least, widths.most])) return undefined;
  if (measures.width * measures.height > mostPixels) return undefined;
  const { encodeBytes } = await import('../images/encode.ts');
  let width = Math.min(measures.width, widths.most);
  for (;;) {
    const [webp] = (await encodeBytes(bytes, { measures, widths: [width] })) ?? [];
    if (!webp) return undefined;
    if (webp.length <= share || width === widths.least)
      return webp.length < bytes.length ? Buffer.from(webp) : undefined;
    // The bytes go by the area, roughly.
    width = Math.max(widths.least, Math.floor(width * 0.9 * Math.sqrt(Math.max(share, 0) / webp.length)));
  }
}

function dataUrl(type: string, bytes: Buffer): string {
  return `data:${type};base64,${bytes.toString('base64')}`;
}
