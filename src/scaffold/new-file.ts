import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../diagnostics/failure.ts';
import { onDisk } from '../files/disk-failure.ts';

/** Writes a file unless anything, even a dangling link, has its name. Gives whether it did. */
export function createFile(cwd: string, name: string, text: string): boolean {
  const location = path.resolve(cwd, name);
  return onDisk(`${name} cannot be written`, () => {
    fs.mkdirSync(path.dirname(location), { recursive: true });
    try {
      fs.writeFileSync(location, text, { flag: 'wx' });
      return true;
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return false;
      throw error;
    }
  });
}
