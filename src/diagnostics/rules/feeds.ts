import type { Rule } from '../rule.ts';

export const feedRules = {
  'duplicate-id': {
    severity: 'warning',
    summary: 'Two posts have the same `id` in their front matter. Each still gets a feed entry id of its own.',
  },
  'large-feed': {
    severity: 'notice',
    summary: 'A feed is over 1 MB, which some readers refuse. Only a build finds this.',
  },
  'podcast-requirement': {
    severity: 'notice',
    summary: 'A podcast or an episode lacks something that Apple Podcasts and other directories require.',
  },
} as const satisfies Record<string, Rule>;
