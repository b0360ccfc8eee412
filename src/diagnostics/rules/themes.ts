import type { Rule } from '../rule.ts';

export const themeRules = {
  'template-error': { severity: 'error', fixed: true, summary: 'A template or shortcode cannot be read, or fails.' },
} as const satisfies Record<string, Rule>;
