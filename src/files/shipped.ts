import path from 'node:path';
import { fileURLToPath } from 'node:url';

// The bundler would turn a plain `import.meta.url` into a path on the machine that made the bundle.
declare const __BUNDLE_URL__: string | undefined;

const bundle = typeof __BUNDLE_URL__ === 'string' ? __BUNDLE_URL__ : undefined;

/** Whether this is the bundle, not the source run by a test. */
export const isBundled = bundle !== undefined;

/**
 * The location of a file that ships with the product, by its path from the repository root. The bundle has each at
 * that same path under `dist/`; `scripts/shipped/` lists them.
 */
export function shippedFile(name: string): string {
  const root = bundle ? path.dirname(fileURLToPath(bundle)) : path.join(import.meta.dirname, '..', '..');
  return path.join(root, name);
}
