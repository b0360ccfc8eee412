import type { Mount } from '../content/rules.ts';

/** A folder from which only what something public uses is published, at its path in the folder after `prefix`. */
export function linkedMount(folder: string, prefix = ''): Mount {
  return { folder, prefix, roleOf: () => 'linked' };
}
