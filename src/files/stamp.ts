import fs from 'node:fs';

/** Changes whenever the file does. It decides only what is worked out again, never what the site says. */
export function stampOf(location: string): string {
  const stats = fs.statSync(location, { bigint: true, throwIfNoEntry: false });
  return [stats?.ino, stats?.size, stats?.mtimeNs, stats?.ctimeNs].join();
}
