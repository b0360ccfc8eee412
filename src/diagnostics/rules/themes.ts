import type { Rule } from '../rule.ts';

export const themeRules = {
  'template-error': { severity: 'error', fixed: true, summary: 'A template or shortcode cannot be read, or fails.' },
  'template-name': {
    severity: 'warning',
    summary: 'A template names a variable, attribute or block that does not exist, so it prints nothing.',
  },
  'undefined-name': { severity: 'notice', summary: 'A template prints or loops over a name that does not exist.' },
  'missing-block': {
    severity: 'notice',
    summary: 'A `base.html` has no `content` block, so built-in pages are empty.',
  },
  'unused-template': { severity: 'notice', summary: 'No page and no other template uses a file in `templates/`.' },
  'broken-head-link': { severity: 'notice', summary: "A link in the config's `head` points at nothing in the site." },
  'unknown-template': {
    severity: 'warning',
    summary: "The front matter's `template` names no template. The usual one is used.",
  },
  'invalid-theme': {
    severity: 'error',
    fixed: true,
    summary: 'A theme folder does not exist, is its own ancestor, or has a `theme.yml` that cannot be read.',
  },
  'invalid-data': {
    severity: 'error',
    summary: 'A file in `data/` or `words/` cannot be read, or has the name of another. It is left out.',
  },
  'plugin-error': { severity: 'error', fixed: true, summary: 'A plugin cannot be loaded, or fails on a file.' },
  'plugin-rule': { severity: 'error', summary: 'A front matter rule from a plugin refuses a value.' },
  'plugin-message': { severity: 'warning', summary: 'A remark or rehype plugin has something to say about a file.' },
} as const satisfies Record<string, Rule>;
