import { feedDefaults } from './feeds.ts';
import { markdownDefaults } from './markdown.ts';
import type { Settings } from './settings.ts';
import { themeDefaults } from './theme.ts';
import { taxonomyDefaults } from './taxonomies.ts';
import { pictureDefaults } from './pictures.ts';

/** The settings of a site with no config. */
export const defaultSettings: Settings = {
  from: 'auto',
  taxonomies: taxonomyDefaults,
  params: {},
  language: 'en',
  languages: [],
  timezone: 'UTC',
  exclude: [],
  pageSize: 10,
  feeds: feedDefaults,
  rules: {},
  theme: [],
  math: false,
  markdown: markdownDefaults,
  pictures: pictureDefaults,
  plugins: [],
  ...themeDefaults,
};
