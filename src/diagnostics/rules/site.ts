import type { Rule } from '../rule.ts';

export const siteRules = {
  'duplicate-url': {
    severity: 'error',
    summary: 'Two sources give one address, compared without letter case. Where this is lowered, the first one wins.',
  },
  'future-duplicate-url': { severity: 'warning', summary: 'A scheduled post will have the address of something else.' },
  'unsafe-path': {
    severity: 'error',
    leavesOut: true,
    summary: 'A slug, permalink or alias leads out of the site or into `.git`, or cannot be the name of a file.',
  },
  'unportable-path': {
    severity: 'notice',
    summary: 'An address cannot be the name of a file on Windows, such as `/a*b/`, `/aux/` or `/dot./`.',
  },
  'feed-served-as-html': {
    severity: 'notice',
    summary: '`feeds.paths` has an address such as `feed/`, which a host serves as HTML.',
  },
  'distant-schedule': {
    severity: 'notice',
    summary: 'A post is due in more than 60 days, by when GitHub may have switched off an idle schedule.',
  },
  'page-replaced': {
    severity: 'warning',
    summary: "A page made of another generator's template tags gives way to the built-in list at its address.",
  },
  'draft-section': { severity: 'warning', summary: 'An `_index.md` is a draft, which holds back its whole folder.' },
  'redirect-conflict': { severity: 'warning', summary: 'A redirect is dropped because its address is taken.' },
  'invalid-redirect': {
    severity: 'error',
    leavesOut: true,
    summary: 'A redirect leads in a circle, or not to a web address.',
  },
  'unknown-feed': { severity: 'error', summary: '`feeds.paths` names a feed that the site does not have.' },
  'broken-link': { severity: 'warning', summary: 'A link or image points at nothing in the site.' },
  'broken-resource': {
    severity: 'notice',
    summary:
      "An address in a style, in an attribute such as `data-src`, or in a term's profile points at nothing public.",
  },
  'broken-anchor': { severity: 'warning', summary: 'A link names an `#anchor` that its page does not have.' },
  'link-to-draft': {
    severity: 'warning',
    summary: 'A link points at a draft, or a post that is not due or has expired.',
  },
  'link-case': { severity: 'warning', summary: 'A link differs from its target only in letter case.' },
  'unreadable-ledger': {
    severity: 'warning',
    summary: 'A check cannot read the ledger of the last publish. A build stops instead.',
  },
  'missing-ledger': {
    severity: 'notice',
    summary: 'md-publish built the last site, but its ledger is gone. On a branch, a build stops instead.',
  },
  'doubtful-match': {
    severity: 'notice',
    summary: 'A post may or may not be one that was published before. The message says what it was taken for.',
  },
  'renamed-term': {
    severity: 'notice',
    summary: 'A term has a new name or address, so its old feeds follow the new ones.',
  },
  'retired-feed': { severity: 'notice', summary: 'A term has lost its last post. Its feeds stay, empty.' },
  'similar-term': { severity: 'warning', summary: 'A category or tag used once is one typo from a much-used one.' },
  'unknown-language': {
    severity: 'warning',
    summary: "The front matter's `lang` is not among the config's `languages`.",
  },
} as const satisfies Record<string, Rule>;
