// EXIF is a TIFF structure (TIFF 6.0, section 2) in every container: JPEG, PNG, WebP, HEIF, AVIF and TIFF itself.
// Looking for the structure, and not walking each container, also finds it in previews embedded in a photo.

interface Tiff {
  /** From the TIFF header, which offsets count from, to the end of the block. */
  readonly bytes: Buffer;
  /** Its container says that it is EXIF. */
  readonly isLabelled: boolean;
  readonly short: (at: number) => number;
  readonly long: (at: number) => number;
}

const tags = { orientation: 0x0112, exif: 0x8769, gps: 0x8825 };
const types = { short: 3, long: 4, directory: 13 };
/** The bytes in one value, by type. */
const valueSizes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];
const entrySize = 12;
const mostEntries = 1000;
const mostDirectories = 64;
const longestGpsValue = 4096;

/** The EXIF orientation, from 1 (upright) to 8. */
export function orientationOf(file: Buffer): number {
  const tiff = tiffsIn(file).find(({ isLabelled }) => isLabelled);
  const entry = tiff && entriesOf(tiff, tiff.long(4)).find((at) => tiff.short(at) === tags.orientation);
  const value = tiff && entry && tiff.short(entry + 2) === types.short ? tiff.short(entry + 8) : 1;
  return value >= 1 && value <= 8 ? value : 1;
}

/** Zeroes every GPS directory in place and unlinks it. Says whether there was one. */
export function eraseExifLocation(file: Buffer): boolean {
  let found = false;
  for (const tiff of tiffsIn(file)) {
    const directories = new Set([tiff.long(4)]);
    for (const directory of directories) {
      if (directories.size > mostDirectories) break;
      const entries = entriesOf(tiff, directory);
      if (entries.length === 0) continue;
      directories.add(tiff.long(entries.at(-1)! + entrySize));
      // Removing an entry moves the later ones, so go backwards.
      for (const entry of entries.reverse()) {
        if (isPointer(tiff, entry, tags.exif)) directories.add(tiff.long(entry + 8));
        if (!isPointer(tiff, entry, tags.gps)) continue;
        eraseDirectory(tiff, tiff.long(entry + 8));
        removeEntry(tiff, directory, entry);
        found = true;
      }
    }
  }
  return found;
}

function tiffsIn(file: Buffer): Tiff[] {
  const starts: number[] = [];
  for (const magic of ['II*\0', 'MM\0*']) {
    for (let at = file.indexOf(magic); at !== -1; at = file.indexOf(magic, at + 4)) starts.push(at);
  }
  return starts
    .sort((a, b) => a - b)
    .map((start) => {
      const end = labelledEnd(file, start);
      const bytes = file.subarray(start, end);
      const isLittle = bytes[0] === 0x49;
      const number = (size: number) => (at: number) => {
        if (at + size > bytes.length) return 0;
        return isLittle ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
      };
      return { bytes, isLabelled: end !== undefined, short: number(2), long: number(4) };
    });
}

/** Where the JPEG segment or the PNG or WebP chunk ends, so that a wrong offset cannot erase a part of the picture. */
function labelledEnd(file: Buffer, start: number): number | undefined {
  const before = (from: number, length: number) =>
    start < from ? '' : file.toString('latin1', start - from, start - from + length);
  const prefix = before(6, 4) === 'Exif' ? 6 : 0;
  const data = start - prefix;
  if (prefix && before(10, 2) === '\xff\xe1') return data - 2 + file.readUInt16BE(data - 2);
  if (data >= 8 && before(prefix + 4, 4) === 'eXIf') return data + file.readUInt32BE(data - 8);
  if (before(prefix + 8, 4) === 'EXIF') return data + file.readUInt32LE(data - 4);
  return undefined;
}

/** The offset of each entry of a directory. */
function entriesOf(tiff: Tiff, directory: number): number[] {
  const count = directory < 8 ? 0 : tiff.short(directory);
  if (count > mostEntries) return [];
  const entries = Array.from({ length: count }, (_, index) => directory + 2 + index * entrySize);
  return entries.filter((at) => at + entrySize <= tiff.bytes.length);
}

function isPointer(tiff: Tiff, entry: number, tag: number): boolean {
  const type = tiff.short(entry + 2);
  return tiff.short(entry) === tag && (type === types.long || type === types.directory) && tiff.long(entry + 4) === 1;
}

function eraseDirectory(tiff: Tiff, directory: number): void {
  const entries = entriesOf(tiff, directory);
  for (const entry of entries) {
    const size = (valueSizes[tiff.short(entry + 2)] ?? 0) * tiff.long(entry + 4);
    const value = tiff.long(entry + 8);
    // A value of up to four bytes lies in the entry itself.
    if (size > 4 && size <= longestGpsValue && value >= 8) tiff.bytes.subarray(value, value + size).fill(0);
  }
  if (entries.length > 0) tiff.bytes.subarray(directory, entries.at(-1)! + entrySize).fill(0);
}

function removeEntry({ bytes, short }: Tiff, directory: number, entry: number): void {
  const count = short(directory);
  if (count === 0) return;
  const rest = bytes.subarray(entry, directory + 2 + count * entrySize + 4);
  rest.copyWithin(0, entrySize).subarray(-entrySize).fill(0);
  if (bytes[0] === 0x49) bytes.writeUInt16LE(count - 1, directory);
  else bytes.writeUInt16BE(count - 1, directory);
}
