import type { Settings } from './settings.ts';

/** The settings of a site with no config. */
export const defaultSettings: Settings = {
  language: 'en',
  languages: [],
  timezone: 'UTC',
  exclude: [],
  pageSize: 10,
  feeds: { limit: 20, content: 'full', paths: {} },
  rules: {},
  theme: [],
  math: false,
  markdown: {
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
    linkPatterns: [],
  },
  plugins: [],
  social: [],
  css: [],
};
