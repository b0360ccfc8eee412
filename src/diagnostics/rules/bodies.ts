import type { Rule } from '../rule.ts';

export const bodyRules = {
  'unclosed-html': {
    severity: 'warning',
    summary: 'A comment, script or the like is never closed, and hides the rest of the text.',
  },
  'unclosed-comment': {
    severity: 'notice',
    summary: 'A `%%` comment is never closed, and hides the rest of the text.',
  },
  'empty-link': { severity: 'notice', summary: 'A link or image has no address.' },
  'local-link': { severity: 'notice', summary: "A link or image leads to the author's own computer." },
  'undefined-reference': { severity: 'notice', summary: 'A reference link or a footnote has no definition.' },
  'unused-footnote': { severity: 'notice', summary: 'Nothing refers to a footnote, so it is left out.' },
  'surplus-cell': { severity: 'notice', summary: 'A row has more cells than its table has columns, and loses them.' },
  'unread-link': {
    severity: 'notice',
    summary: 'An address with a space in it names no file, so its link stays text.',
  },
  'long-formula': { severity: 'notice', summary: 'A formula is past the size limit. It is shown as typed.' },
  'lost-content': { severity: 'error', summary: 'A formula or a tag could not be put back in its place.' },
  'missing-alt': { severity: 'warning', summary: 'An image has no alt text.' },
  'invalid-math': { severity: 'warning', summary: 'A formula cannot be read as TeX. It is shown as typed.' },
  'invalid-diagram': { severity: 'notice', summary: 'A `mermaid` block cannot be drawn. It is shown as code.' },
  'invalid-block': {
    severity: 'error',
    leavesOut: true,
    summary: 'A named block is never closed, or has the name of an earlier one.',
  },
} as const satisfies Record<string, Rule>;
