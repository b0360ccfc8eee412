import type { Rule } from '../rule.ts';

export const frontMatterRules = {
  'invalid-config': {
    severity: 'error',
    fixed: true,
    summary: 'The config cannot be read, or a key or value in it is wrong.',
  },
  'unreadable-file': {
    severity: 'error',
    leavesOut: true,
    summary: 'A file or folder cannot be opened, or a post is not text.',
  },
  'unsafe-link': {
    severity: 'error',
    leavesOut: true,
    summary: 'A link in the file system leads out of the repository, into `.git`, or round in a loop.',
  },
  'limit-exceeded': { severity: 'error', leavesOut: true, summary: 'A file is too large or too deeply nested.' },
  'unsupported-format': {
    severity: 'warning',
    summary:
      'A file is the source of another tool, such as reStructuredText or a template with front matter. It is neither published nor copied.',
  },
  'invalid-encoding': {
    severity: 'warning',
    summary: "A file is neither Unicode nor in the config's `encoding`, so some of its letters are a guess.",
  },
  'guessed-encoding': {
    severity: 'notice',
    summary: 'As `invalid-encoding`, for a data file, a template or a style sheet.',
  },
  'missing-submodule': {
    severity: 'notice',
    summary: 'A folder of the site is a git submodule that is not checked out.',
  },
  'invalid-header': {
    severity: 'error',
    leavesOut: true,
    summary: 'Front matter has a syntax error, a key given twice, or a fence that is mistyped or never closed.',
  },
  'code-in-header': {
    severity: 'error',
    leavesOut: true,
    summary: 'Front matter is JavaScript, or has a YAML tag that builds an object. Nothing in a post is ever run.',
  },
  'invalid-value': {
    severity: 'error',
    leavesOut: true,
    summary: 'A front matter value is of the wrong kind, such as a list for `title` or `draft: maybe`.',
  },
  'cut-value': { severity: 'warning', summary: 'YAML takes part of a value for a comment, as in `title: Issue #5`.' },
  'ignored-value': {
    severity: 'warning',
    summary: 'A value has no effect, such as `redirect` in a file that has a body.',
  },
  'invalid-date': { severity: 'error', leavesOut: true, summary: 'A date cannot be read, or names no real day.' },
  'ambiguous-date': {
    severity: 'error',
    leavesOut: true,
    summary: 'A date such as `7/11/18` can be read in two ways, and the config has no `date-order`.',
  },
  'invalid-time': { severity: 'warning', summary: 'A date has a clear day but a garbled time. Only the day is used.' },
  'missing-date': { severity: 'error', leavesOut: true, summary: 'A file that looks like a post has no date.' },
  'missing-title': { severity: 'error', summary: 'A post has no `title` and no leading `# heading`.' },
  'updated-before-date': { severity: 'warning', summary: "A post's `updated` is earlier than its `date`." },
  'unknown-status': {
    severity: 'warning',
    summary: 'A `status` is not `published`, `publish`, `draft` or `hidden`. The post is held back.',
  },
  'private-post': {
    severity: 'notice',
    summary: 'A file has a `password` or is marked `private`. Pages are not encrypted, so it is held back.',
  },
  'misspelled-private-key': {
    severity: 'notice',
    summary: 'A front matter key is one typo from `private`, `password` or `protected`. The file is published.',
  },
  'misspelled-key': {
    severity: 'warning',
    summary: 'A front matter key is one typo from a known key, or two from a long one, such as `catgories`.',
  },
  'misspelled-draft-key': {
    severity: 'error',
    leavesOut: true,
    summary: 'A front matter key is a typo for one that holds a post back, such as `darft`.',
  },
  'unknown-category': { severity: 'error', summary: "A category is not among the config's `categories`." },
  'schema-violation': { severity: 'error', summary: "A post's front matter does not fit the config's `schema`." },
} as const satisfies Record<string, Rule>;
