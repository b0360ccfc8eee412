import type { Rule } from '../rule.ts';

export const bodyRules = {
  'unknown-tag': {
    severity: 'warning',
    summary: 'A Liquid, Hugo, Zola or Hexo tag has no meaning here. It stays visible as text.',
  },
  'unsupported-mdx': { severity: 'warning', summary: 'An `.mdx` file has an import, an export or a component.' },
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
  'plugin-error': { severity: 'error', fixed: true, summary: 'A plugin cannot be loaded, or fails on a file.' },
  'plugin-rule': { severity: 'error', summary: 'A header rule from a plugin refuses a value.' },
  'plugin-message': { severity: 'warning', summary: 'A remark or rehype plugin has something to say about a file.' },
} as const satisfies Record<string, Rule>;
