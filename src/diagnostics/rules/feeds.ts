import type { Rule } from '../rule.ts';

export const feedRules = {
  'duplicate-id': {
    severity: 'warning',
    summary: 'Two posts have the same `id` in their front matter. Each still gets a feed entry id of its own.',
  },
} as const satisfies Record<string, Rule>;
