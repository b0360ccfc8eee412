/** The text of a file of the old site, in the encoding that it declares. */
export function decodeOld(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 1024)).toString('latin1');
  const marked = { '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' }[start.slice(0, 2)];
  try {
    return new TextDecoder(
      marked ?? /(?:^<\?xml[^>]*encoding|<meta[^>]*charset)=["']?([\w-]+)/i.exec(start)?.[1],
    ).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}
