import type { Rule } from '../rule.ts';

export const pictureRules = {
  'invalid-picture': {
    severity: 'warning',
    summary: 'A picture cannot be decoded, or has too many pixels. It is copied without smaller sizes.',
  },
  'lfs-pointer': { severity: 'warning', summary: 'A file is a Git LFS pointer, not the picture or download itself.' },
} as const satisfies Record<string, Rule>;
