import type { RuleLevels } from '../diagnostics/grade.ts';
import { rules, type RuleCode } from '../diagnostics/rules.ts';
import { nearest } from '../diagnostics/suggest.ts';
import { choice, entriesOf, listOf, recordOf } from '../formats/collections.ts';
import { oneOf, refined, text, truthOf, type Shape } from '../formats/shapes.ts';
import { childOf, type DataTree } from '../formats/tree.ts';
import { quote } from '../formats/wording.ts';
import type { LanguageSettings, NavItem, Settings } from './settings.ts';
import { email, languageTag, linkTarget, webUrl } from './values.ts';

type Author = NonNullable<Settings['author']>;

const authorMap = recordOf<Author, 'name'>({ name: text, email, url: webUrl }, { required: ['name'] });
const authorText = refined(text, 'text', (typed): Author => {
  const [, name, address] = /^([^<>]+)<([^\s@<>]+@[^\s@<>]+)>$/.exec(typed) ?? [];
  return name ? { name: name.trim(), email: address } : { name: typed };
});

export const author = choice<Author>('text or a map', [authorText, authorMap], (tree) =>
  tree.kind === 'map' ? authorMap : authorText,
);

/** Links as a map from title to target, or as a list of such maps, of `title` and `url`, or of bare targets. */
function linksTo(target: Shape<string>): Shape<NavItem[]> {
  type Typed = NavItem & { name: string; label: string };
  const full = refined(
    recordOf<Typed, 'url'>(
      { title: text, name: text, label: text, url: target },
      { required: ['url'], mistaken: { href: 'url', link: 'url', path: 'url', text: 'title' } },
    ),
    'a link',
    ({ title, name, label, url }) => [{ title: title ?? name ?? label ?? titleOf(url), url }],
  );
  const short = refined(entriesOf(text, target), 'a map', (entries) => entries.map(([title, url]) => ({ title, url })));
  const bare = refined(target, 'a link', (url) => [{ title: titleOf(url), url }]);
  const isFull = (tree: DataTree): boolean => ['title', 'name', 'label', 'url'].some((key) => childOf(tree, key));
  const item = choice('a link', [full, short, bare], (tree) =>
    isFull(tree) ? full : tree.kind === 'map' ? short : bare,
  );
  return refined(listOf(item), 'a list or map of links', (items) => items.flat());
}

function titleOf(url: string): string {
  if (URL.canParse(url)) return new URL(url).hostname.replace(/^www\./, '') || new URL(url).pathname;
  const name = url.split('/').findLast((part) => part !== '' && !part.startsWith('index.')) ?? 'home';
  const words = name.replace(/\.\w+$/, '').replace(/[-_]/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const nav = linksTo(linkTarget);

export const social = linksTo(
  refined(linkTarget, 'a URL or an e-mail address', (typed, wrong) => {
    if (/^[^\s@/:]+@[^\s@/]+$/.test(typed)) return `mailto:${typed}`;
    return /^@|^[^/.:]*$/.test(typed) ? wrong('Write the whole URL of the profile, not only a user name.') : typed;
  }),
);

type Overrides = Omit<LanguageSettings, 'code' | 'prefix'>;

const overrides = { name: text, title: text, description: text, nav };
const overrideMap = recordOf<Overrides>(overrides);
const nameOnly = refined(text, 'text', (name): Overrides => ({ name }));
const languageValue = choice('a name or a map', [overrideMap, nameOnly], (tree) =>
  tree.kind === 'map' ? overrideMap : nameOnly,
);
const byCode = refined(entriesOf(languageTag, languageValue, {}), 'a map', (entries) =>
  entries.map(([code, rest]) => ({ code, ...rest })),
);
const withCode = refined(
  recordOf<Omit<LanguageSettings, 'prefix'>, 'code'>({ code: languageTag, ...overrides }, { required: ['code'] }),
  'a map',
  (language) => [language],
);
const codeOnly = refined(languageTag, 'a language tag', (code) => [{ code }]);
const language = choice<LanguageSettings[]>('a language', [codeOnly, withCode, byCode], (tree) =>
  childOf(tree, 'code') ? withCode : tree.kind === 'map' ? byCode : codeOnly,
);

export const languages = refined(listOf(language), 'a list or map of different languages', (items, wrong) => {
  const codes = items.flat().map(({ code }) => code.toLowerCase());
  const repeat = codes.find((code, index) => codes.indexOf(code) < index);
  return repeat ? wrong(`Name ${quote(repeat)} only once.`) : items.flat();
});

const ruleCodes = Object.keys(rules) as RuleCode[];
const levelWord = oneOf('error', 'warning', 'notice', 'off');
const ruleCode: Shape<RuleCode> = {
  expects: 'a rule',
  schema: { enum: ruleCodes },
  read(tree, reading) {
    const typed = text.read(tree, reading) ?? '';
    if (Object.hasOwn(rules, typed)) return typed as RuleCode;
    const meant = nearest(typed, ruleCodes);
    const hint = meant ? `Did you mean "${meant}"?` : 'Use the code that a message shows, such as broken-link.';
    reading.report({ offset: tree.offset, message: `There is no rule ${quote(typed)}.`, hint });
    return undefined;
  },
};
const levelEntries = entriesOf(ruleCode, {
  ...levelWord,
  read(tree, reading) {
    const isWarn = tree.kind === 'scalar' && tree.text === 'warn';
    const level = truthOf(tree) === false ? 'off' : isWarn ? 'warning' : levelWord.read(tree, reading);
    const code = ruleCodes.find((each) => reading.key === `rules.${each}`);
    if (!code || !level || !rules[code].fixed || level === rules[code].severity) return level;
    const message = `The rule "${code}" cannot be changed, because no site can be built past it.`;
    reading.report({ offset: tree.offset, message, hint: 'Remove this line.' });
    return undefined;
  },
});

export const ruleLevels = refined(levelEntries, 'a map', (entries): RuleLevels => Object.fromEntries(entries));
