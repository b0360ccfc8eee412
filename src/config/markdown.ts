import { choice, entriesOf, listOf, recordOf } from '../formats/collections.ts';
import { boolean, described, oneOf, refined, text } from '../formats/shapes.ts';
import { childOf } from '../formats/tree.ts';
import { linkTarget, regularExpression } from './values.ts';

/** The config's `markdown`. */
export interface MarkdownSettings {
  readonly html: 'allow' | 'sanitize';
  readonly smartPunctuation: boolean;
  readonly hardBreaks: boolean;
  readonly definitionLists: boolean;
  readonly abbreviations: boolean;
  readonly attributes: boolean;
  readonly markdownInHtml: boolean;
  readonly tocMarker: boolean;
  readonly emoji: boolean;
  readonly wikiLinks: boolean;
  readonly nofollow: boolean;
  readonly lineNumbers: boolean;
  readonly pythonSessions: boolean;
  /** Empty for none. */
  readonly excerptSeparator: string;
  /** `pattern` is a valid regular expression with the `u` flag; `url` may use `$1`. */
  readonly linkPatterns: readonly { readonly pattern: string; readonly url: string }[];
}

export const markdownDefaults: MarkdownSettings = {
  html: 'allow',
  smartPunctuation: false,
  hardBreaks: false,
  definitionLists: false,
  abbreviations: false,
  attributes: false,
  markdownInHtml: false,
  tocMarker: false,
  emoji: false,
  wikiLinks: false,
  nofollow: false,
  lineNumbers: false,
  pythonSessions: false,
  excerptSeparator: '',
  linkPatterns: [],
};

const patternMap = refined(entriesOf(regularExpression, linkTarget), 'a map', (entries) =>
  entries.map(([pattern, url]) => ({ pattern, url })),
);
const patternRecord = refined(
  recordOf<{ pattern: string; url: string }, 'pattern' | 'url'>(
    { pattern: regularExpression, url: linkTarget },
    { required: ['pattern', 'url'], mistaken: { regex: 'pattern', match: 'pattern', link: 'url' } },
  ),
  'a map',
  (pattern) => [pattern],
);
const linkPattern = choice('a map', [patternRecord, patternMap], (tree) =>
  childOf(tree, 'pattern') || childOf(tree, 'url') ? patternRecord : patternMap,
);

const linkPatterns = refined(listOf(linkPattern), 'a list', (items) => items.flat());

export const markdown = recordOf<MarkdownSettings>(
  {
    html: described(oneOf('allow', 'sanitize'), '`sanitize` cleans raw HTML and `javascript:` links.'),
    smartPunctuation: described(boolean, 'Curly quotes, dashes and ellipses.'),
    hardBreaks: described(boolean, 'Every line end in a paragraph is a line break.'),
    definitionLists: described(boolean, 'A term, then a line that starts with `:`.'),
    abbreviations: described(boolean, '`*[HTML]: Hypertext Markup Language` explains a word.'),
    attributes: described(boolean, '`{#id .class}` sets attributes.'),
    markdownInHtml: described(boolean, 'Markdown is read inside HTML that has `markdown="1"`.'),
    tocMarker: described(boolean, '`[TOC]` becomes the table of contents.'),
    emoji: described(boolean, '`:tada:` becomes an emoji.'),
    wikiLinks: described(boolean, '`[[Another post]]` links to that post.'),
    nofollow: described(boolean, 'Links to other sites get `rel="nofollow"`.'),
    lineNumbers: described(boolean, 'Code blocks have line numbers.'),
    pythonSessions: described(boolean, 'A paragraph that starts with `>>>` is a Python session.'),
    excerptSeparator: described(text, 'What ends the summary of a post, besides `<!--more-->`.'),
    linkPatterns: described(linkPatterns, 'Text that matches a `pattern` links to its `url`, which may use `$1`.'),
  },
  {
    mistaken: {
      smartypants: 'smart-punctuation',
      typographer: 'smart-punctuation',
      breaks: 'hard-breaks',
      toc: 'toc-marker',
    },
  },
);
