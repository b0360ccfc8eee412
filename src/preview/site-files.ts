import fs from 'node:fs';
import path from 'node:path';
import { isCopy } from '../files/content.ts';
import type { OutputFile } from '../files/types.ts';
import { decodePath, type Address } from '../urls/address.ts';

/** The only kinds of file that a preview holds besides text, by their extensions. */
const mediaTypes = new Map([
  ...['apng', 'avif', 'bmp', 'gif', 'jpeg', 'png', 'webp'].map((name) => [name, `image/${name}`] as const),
  ...['otf', 'ttf', 'woff', 'woff2'].map((name) => [name, `font/${name}`] as const),
  ['ico', 'image/x-icon'],
  ['jfif', 'image/jpeg'],
  ['jpg', 'image/jpeg'],
  ['svg', 'image/svg+xml'],
]);

/** Stands for a picture or font until it is known how much room there is. Unicode keeps these two signs out of texts. */
export const fileMark = /\ufdd0(\d+)\ufdd1/g;

/** A text in which nothing can pass for a `fileMark`. */
export function withoutMarks(text: string): string {
  return text.replace(/[\ufdd0\ufdd1]/g, '\ufffd');
}

export interface MarkedFile {
  readonly file: OutputFile;
  readonly type: string;
}

/** What a preview may take from a site. It is a list of what would be published, so no address leads to another file. */
export interface SiteFiles {
  /** The mark for the picture or font at a URL, if the site has one there. */
  readonly mark: (url: URL) => string | undefined;
  /** What each mark stands for, by its number. */
  readonly marked: readonly MarkedFile[];
  readonly readStyleSheet: (url: URL) => Promise<string | undefined>;
  /** What to call a URL: its path if it is in the site, else its host and path. */
  readonly nameOf: (url: URL) => string;
}

export function openSiteFiles(files: ReadonlyMap<string, OutputFile>, address: Address): SiteFiles {
  const marked: MarkedFile[] = [];
  const numbers = new Map<OutputFile, number>();
  const pathOf = ({ origin, pathname }: URL): string | undefined =>
    origin === address.origin && pathname.startsWith(address.base)
      ? decodePath(pathname.slice(address.base.length))
      : undefined;
  const find = (url: URL): OutputFile | undefined => files.get(pathOf(url)?.normalize('NFC') ?? '');

  return {
    marked,
    mark(url) {
      const file = find(url);
      const type = file && mediaTypes.get(path.posix.extname(file.path).slice(1).toLowerCase());
      if (!type) return undefined;
      if (!numbers.has(file)) numbers.set(file, marked.push({ file, type }) - 1);
      return `\ufdd0${numbers.get(file)}\ufdd1`;
    },
    async readStyleSheet(url) {
      const file = find(url);
      return file && /\.css$/i.test(file.path) ? new TextDecoder().decode(await bytesOf(file)) : undefined;
    },
    nameOf(url) {
      const name = withoutMarks(pathOf(url) ?? (url.host ? url.host + decodePath(url.pathname) : url.protocol));
      return name.length > 80 ? `${name.slice(0, 79).toWellFormed()}…` : name;
    },
  };
}

/** A file as it would be published, which for a photo is without its location. */
export async function bytesOf(file: OutputFile): Promise<Buffer> {
  const content = await file.render(() => {});
  return isCopy(content) ? fs.readFileSync(content.copy) : Buffer.from(content);
}
