import { isUtf8 } from 'node:buffer';

export interface DecodedText {
  /** With no byte-order mark, and with `\n` for every line end. */
  readonly text: string;
  /** The WHATWG name of the encoding that it was read in. */
  readonly encoding: string;
  /** Where the encoding was guessed or does not fit: the offset in `text` of the first character in doubt. */
  readonly doubt?: number;
}

const escapeByte = 0x1b;
const mostStrays = 100;

/** Reads bytes as text. Unicode is recognised; other bytes are read in `encoding`, else as Windows-1252. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  const wide = utf16Order(bytes);
  if (wide) return decodeAs(bytes, wide);
  const given = encoding === undefined ? undefined : encodingName(encoding);
  // ISO-2022-JP has only seven-bit bytes, so it passes for UTF-8.
  if (given === 'iso-2022-jp' && bytes.includes(escapeByte)) return decodeAs(bytes, given);
  if (isUtf8(bytes)) return { text: tidy(asUtf8(bytes)), encoding: 'utf-8' };
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (given && !given.startsWith('utf-') && !isMarked) return decodeAs(bytes, given);
  const sound = asUtf8(bytes).split('\ufffd', 1)[0]!;
  const mixed = decodeMixed(bytes);
  const before = mixed === undefined ? decodeAs(Buffer.from(sound), 'windows-1252').text : tidy(sound);
  return { text: mixed ?? decodeAs(bytes, 'windows-1252').text, encoding: 'windows-1252', doubt: before.length };
}

/** Reads a file that is mostly UTF-8, with a few bytes pasted in from Windows-1252. Gives nothing for any other. */
function decodeMixed(bytes: Uint8Array): string | undefined {
  const parts = Buffer.from(bytes)
    .toString('latin1')
    .split(/([\x80-\xff]+)/);
  let lead = 0;
  for (let index = 1; index < parts.length; index += 2) {
    const run = Buffer.from(parts[index]!, 'latin1');
    const isSound = isUtf8(run);
    lead += isSound ? 1 : -1;
    if (lead < -mostStrays) return undefined;
    parts[index] = isSound ? run.toString() : decodeAs(run, 'windows-1252').text;
  }
  return lead >= 0 ? tidy(parts.join('')) : undefined;
}

/** The WHATWG name for a label such as `latin1`, or nothing if this Node cannot decode it. */
export function encodingName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Buffer does this in half the time of TextDecoder. */
function asUtf8({ buffer, byteOffset, length }: Uint8Array): string {
  return Buffer.from(buffer, byteOffset, length).toString();
}

function decodeAs(bytes: Uint8Array, encoding: string): DecodedText {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, Node 20 and 22 read Windows-1252 as Latin-1, which has no curly quotes and no euro sign.
  const text = tidy(decoder.decode(bytes, { stream: true }) + decoder.decode());
  const doubt = text.indexOf('\ufffd');
  return doubt === -1 || fits(bytes, encoding) ? { text, encoding } : { text, encoding, doubt };
}

function fits(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** With no byte-order mark, UTF-16 shows in the zero half of each ASCII character, of which front matter is full. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length < 4) return undefined;
  if (bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) return 'utf-16le';
  return !bytes[0] && bytes[1] && !bytes[2] && bytes[3] ? 'utf-16be' : undefined;
}

function tidy(decoded: string): string {
  let text = decoded.startsWith('\ufeff') ? decoded.replace(/^\ufeff+/, '') : decoded;
  // DOS tools end a file with Ctrl-Z.
  if (text.endsWith('\u001a')) text = text.slice(0, -1);
  // A file that went through two conversions to CRLF ends its lines in CR CR LF.
  if (text.includes('\r\r\n') && !/(?<!\r)\r\n|\r(?![\r\n])/.test(text)) text = text.replaceAll('\r\r\n', '\n');
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
