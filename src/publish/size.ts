import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../diagnostics/failure.ts';
import type { SiteFolder, Warn } from './types.ts';

const megabyte = 2 ** 20;
const largestPushedFile = 100 * megabyte;
const nearlyFull = 900 * megabyte;

/** Refuses a file that GitHub would refuse in a push, before it is sent. */
export function refuseLargeFiles({ folder, paths }: SiteFolder): void {
  const large = paths
    .map((name) => ({ name, size: sizeOf(folder, name) }))
    .filter(({ size }) => size > largestPushedFile)
    .map(({ name, size }) => `${name} is ${Math.ceil(size / megabyte)} MB.`);
  if (large.length === 0) return;
  throw new Failure(
    `GitHub refuses a push that has a file of more than 100 MB. ${large.join(' ')}`,
    'Make it smaller, host it elsewhere and link to it, or use "target: pages", which has no such limit.',
  );
}

/** Warns when a site nears the size that GitHub Pages supports. */
export function warnOfSize({ folder, paths }: SiteFolder, warn: Warn): void {
  const total = paths.reduce((sum, name) => sum + sizeOf(folder, name), 0);
  if (total < nearlyFull) return;
  warn(
    `The site is ${Math.round(total / megabyte)} MB, and GitHub Pages supports at most 1 GB. Host videos and other large files elsewhere.`,
  );
}

function sizeOf(folder: string, name: string): number {
  return fs.statSync(path.join(folder, name)).size;
}
