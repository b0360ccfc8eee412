import path from 'node:path';

/** A location as messages give it: relative to a folder, with forward slashes. */
export function relativePath(folder: string, location: string): string {
  return path.relative(folder, location).split(path.sep).join('/');
}

/** Whether a location is a folder or lies inside it. Links are not followed. */
export function isWithin(folder: string, location: string): boolean {
  const relative = path.relative(folder, location);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}
