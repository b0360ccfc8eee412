import path from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(import.meta.url);

/** Whether this is the bundle, not the source run by a test. */
export const isBundled = !here.endsWith('.ts');

const root = isBundled ? path.dirname(here) : path.dirname(path.dirname(path.dirname(here)));

/**
 * The location of a file that ships with the product, by its path from the repository root. The bundle has each at
 * that same path under `dist/`, with `vendor/` for `node_modules/`. `scripts/shipped/` lists them.
 */
export function shippedFile(name: string): string {
  return path.join(root, isBundled ? name.replace('node_modules/', 'vendor/') : name);
}
