import type { Rule } from '../rule.ts';

export const headerRules = {
  'invalid-config': {
    severity: 'error',
    fixed: true,
    summary: 'The config cannot be read, or a value in it is wrong.',
  },
  'invalid-date': { severity: 'error', leavesOut: true, summary: 'A date cannot be read, or names no real day.' },
  'missing-date': { severity: 'error', leavesOut: true, summary: 'A file that looks like a post has no date.' },
  'missing-title': { severity: 'error', summary: 'A post has no `title` and no leading `# heading`.' },
  'limit-exceeded': { severity: 'error', leavesOut: true, summary: 'A file is too large or too deeply nested.' },
} as const satisfies Record<string, Rule>;
