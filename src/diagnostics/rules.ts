import type { Rule } from './rule.ts';
import { bodyRules } from './rules/bodies.ts';
import { feedRules } from './rules/feeds.ts';
import { headerRules } from './rules/headers.ts';
import { siteRules } from './rules/site.ts';
import { themeRules } from './rules/themes.ts';

/** The table of rules, by the headings that the docs give them. The codes are public: never rename one. */
export const ruleGroups = {
  'Files, headers and the config': headerRules,
  Bodies: bodyRules,
  'Addresses and links': siteRules,
  'Feeds, the ledger and pictures': feedRules,
  'Themes and data': themeRules,
};

const table = { ...headerRules, ...bodyRules, ...siteRules, ...feedRules, ...themeRules };

export type RuleCode = keyof typeof table;

export const rules: Readonly<Record<RuleCode, Rule>> = table;
