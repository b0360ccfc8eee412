import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../diagnostics/failure.ts';
import { compareText } from '../diagnostics/order.ts';
import { recordName } from '../files/own-files.ts';

const firstLine = 'md-publish files 1';

// File managers drop these into any folder that is looked at.
const litter = new Set(['.DS_Store', 'Thumbs.db', 'desktop.ini']);

/** The text of the record. It is published with the site, so it holds hashes: a path could be an unlisted page's. */
export function recordOf(paths: readonly string[]): string {
  return `${firstLine}\n${paths.map(hashOf).sort().join('\n')}\n`;
}

/** The sorted paths of all that a folder holds and its record does not list. */
export function foreignFiles(folder: string): string[] {
  // A build that swaps the folder during the walk makes its files look foreign to the record that was read before.
  for (;;) {
    const identity = identityOf(folder);
    const foreign = walk(folder, '', readRecord(folder));
    if (foreign.length === 0 || identityOf(folder) === identity) return foreign.sort(compareText);
  }
}

function hashOf(file: string): string {
  // On macOS and Windows, `Notes/a` and `notes/b` share a folder that is listed under one of the two names.
  const nameStart = file.lastIndexOf('/') + 1;
  const key = file.slice(0, nameStart).toLowerCase() + file.slice(nameStart);
  return createHash('sha256').update(key.normalize('NFC')).digest('hex').slice(0, 12);
}

function identityOf(folder: string): string {
  const stats = fs.statSync(folder, { bigint: true, throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.ctimeNs}`;
}

function readRecord(folder: string): ReadonlySet<string> {
  const lines = unlessAbsent(() => fs.readFileSync(path.join(folder, recordName), 'utf8').split(/\r?\n/));
  return new Set(lines?.[0] === firstLine ? [...lines, hashOf(recordName)] : []);
}

function walk(folder: string, prefix: string, known: ReadonlySet<string>, foreign: string[] = []): string[] {
  for (const entry of unlessAbsent(() => fs.readdirSync(`${folder}/${prefix}`, { withFileTypes: true })) ?? []) {
    const name = prefix + entry.name;
    if (entry.name === '.git') foreign.push(name);
    else if (entry.isDirectory()) walk(folder, `${name}/`, known, foreign);
    else if (!entry.isFile() || !(litter.has(entry.name) || known.has(hashOf(name)))) foreign.push(name);
  }
  return foreign;
}

function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}
