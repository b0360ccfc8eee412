import type { Rule } from './rule.ts';
import { bodyRules } from './rules/bodies.ts';
import { feedRules } from './rules/feeds.ts';
import { frontMatterRules } from './rules/front-matter.ts';
import { pageRules } from './rules/pages.ts';
import { pictureRules } from './rules/pictures.ts';
import { siteRules } from './rules/site.ts';
import { tagRules } from './rules/tags.ts';
import { themeRules } from './rules/themes.ts';
import { generatorRules } from './rules/generators.ts';

/** The table of rules, by the headings that the docs give them. The codes are public: never rename one. */
export const ruleGroups = {
  'Files, front matter and the config': frontMatterRules,
  Bodies: bodyRules,
  'Template tags and shortcodes': tagRules,
  'Addresses and links': siteRules,
  'Moved blogs': generatorRules,
  'Feeds and the ledger': feedRules,
  Pictures: pictureRules,
  'The built-in theme': pageRules,
  'Templates, data and plugins': themeRules,
};

const table = {
  ...frontMatterRules,
  ...bodyRules,
  ...tagRules,
  ...siteRules,
  ...generatorRules,
  ...feedRules,
  ...pictureRules,
  ...pageRules,
  ...themeRules,
};

export type RuleCode = keyof typeof table;

export const rules: Readonly<Record<RuleCode, Rule>> = table;
