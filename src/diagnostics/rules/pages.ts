import type { Rule } from '../rule.ts';

export const pageRules = {
  'missing-style': { severity: 'warning', summary: "A file that the config's `css` names or uses does not exist." },
} as const satisfies Record<string, Rule>;
