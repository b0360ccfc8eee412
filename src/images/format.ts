const signatures = {
  jpeg: /^\xff\xd8\xff/,
  png: /^\x89PNG\r\n/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF[^]{4}WEBP/,
  heif: /^[^]{4}ftyp(avi[fs]|hei[cxms]|hev[cx]|m[is]f1)/,
  tiff: /^(II\*\0|MM\0\*)/,
  jxl: /^[^]{4}JXL /,
};

export type Format = keyof typeof signatures;

/** The format of a picture by its first twelve bytes, whatever its name says. */
export function formatOf(bytes: Buffer): Format | undefined {
  const start = bytes.toString('latin1', 0, 12);
  return (Object.keys(signatures) as Format[]).find((format) => signatures[format].test(start));
}

/** Whether a file's first bytes are those of a Git LFS pointer. */
export function isLfsPointer(bytes: Buffer): boolean {
  return /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//.test(bytes.toString('latin1', 0, 60));
}
