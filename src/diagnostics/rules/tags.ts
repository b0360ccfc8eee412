import type { Rule } from '../rule.ts';

export const tagRules = {
  'unknown-tag': {
    severity: 'warning',
    summary:
      'A template tag or shortcode has no meaning here. Its inner text or its picture is shown, or else the tag itself.',
  },
  'invalid-liquid': {
    severity: 'notice',
    summary: 'Liquid in a moved blog has a mistake, or uses a variable, filter or data file that cannot be had.',
  },
  'unsupported-mdx': { severity: 'warning', summary: 'An `.mdx` file has an import, an export or a component.' },
} as const satisfies Record<string, Rule>;
