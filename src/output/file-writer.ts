import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { isCopy } from '../files/content.ts';
import { diskFailure } from '../files/disk-failure.ts';
import { readInPieces } from '../files/pieces.ts';
import type { Content } from '../files/types.ts';

/** An empty folder to write into, and what to call it in a message. It is plain data, so a thread can be given it. */
export interface StagingFolder {
  readonly location: string;
  readonly name: string;
}

export interface FileWriter {
  readonly write: (path: string, content: Content) => void;
  /** A hash of the paths and bytes written so far, in their order. */
  readonly digest: () => string;
}

const leavesFolder = /^[/\\]|(^|[/\\])(\.\.|\.git)([/\\]|$)/i;

/** Writes the files of a site, and the folders that they need. */
export function createFileWriter({ location, name }: StagingFolder): FileWriter {
  const hash = createHash('sha256');
  const folders = new Set<string>(['']);
  let buffer = Buffer.allocUnsafe(1 << 18);

  // Remembering folders makes a page cost one mkdir, open, write and close, and no stat.
  const makeFolderOf = (file: string): void => {
    const parent = file.slice(0, Math.max(0, file.lastIndexOf('/')));
    if (folders.has(parent)) return;
    makeFolderOf(parent);
    try {
      fs.mkdirSync(`${location}/${parent}`);
    } catch (error) {
      // Another writer may have made it, or where case is ignored, it may exist under another spelling.
      if (!fs.existsSync(`${location}/${parent}`)) throw error;
    }
    folders.add(parent);
  };

  const encode = (text: string): Uint8Array => {
    if (buffer.length < text.length * 3) buffer = Buffer.allocUnsafe(text.length * 3);
    return buffer.subarray(0, buffer.write(text));
  };

  const write = (file: string, content: Content): void => {
    if (leavesFolder.test(file)) throw new Error(`The path ${file} leads out of the site.`);
    const target = `${location}/${file}`;
    try {
      makeFolderOf(file);
      hash.update(`\0${file}\0`);
      if (isCopy(content)) {
        fs.copyFileSync(content.copy, target);
        readInPieces(target, (piece) => hash.update(piece));
      } else {
        const bytes = typeof content === 'string' ? encode(content) : content;
        hash.update(bytes);
        fs.writeFileSync(target, bytes);
      }
    } catch (error) {
      throw diskFailure(`${file} cannot be written to ${name}`, error);
    }
  };
  return { write, digest: () => hash.copy().digest('hex') };
}
