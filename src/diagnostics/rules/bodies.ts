import type { Rule } from '../rule.ts';

export const bodyRules = {
  'unclosed-html': {
    severity: 'warning',
    summary: 'A comment, script or the like is never closed, and hides the rest of the text.',
  },
  'missing-alt': { severity: 'warning', summary: 'An image has no alt text.' },
  'invalid-math': { severity: 'warning', summary: 'A formula cannot be read as TeX. It is shown as typed.' },
  'invalid-block': {
    severity: 'error',
    leavesOut: true,
    summary: 'A named block is never closed, or has the name of an earlier one.',
  },
} as const satisfies Record<string, Rule>;
