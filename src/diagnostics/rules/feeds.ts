import type { Rule } from '../rule.ts';

export const feedRules = {
  'invalid-picture': {
    severity: 'warning',
    summary: 'A picture cannot be decoded. It is copied without smaller sizes.',
  },
} as const satisfies Record<string, Rule>;
