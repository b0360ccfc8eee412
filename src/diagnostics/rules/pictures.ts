import type { Rule } from '../rule.ts';

export const pictureRules = {
  'invalid-picture': {
    severity: 'warning',
    summary: 'A picture cannot be decoded, or has too many pixels. It is copied without smaller sizes.',
  },
  'lfs-pointer': { severity: 'warning', summary: 'A file is a Git LFS pointer, not the picture or download itself.' },
  'missing-glyph': {
    severity: 'notice',
    summary: 'No font has a character of a title, so the post gets no social card, or cards lack the name of the site.',
  },
} as const satisfies Record<string, Rule>;
