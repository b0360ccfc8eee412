import type { Rule } from '../rule.ts';

export const generatorRules = {
  'old-config': {
    severity: 'notice',
    summary: 'Part of the config of a moved blog cannot be read, or does not carry over.',
  },
  'unused-generator': {
    severity: 'notice',
    summary: "The blog is another generator's, but its rules are off, so that a published site does not change.",
  },
  'empty-page': {
    severity: 'notice',
    summary: 'A page of a moved blog has no text, because a layout of the old theme made all of it.',
  },
  tolerated: {
    severity: 'notice',
    summary: 'Front matter in a moved blog has a mistake that its generator built past. What can be read is used.',
  },
} as const satisfies Record<string, Rule>;
