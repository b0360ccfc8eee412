import { evaluate, splitAt, statementsOf } from '../python.ts';
import type { Project } from '../types.ts';

/** Pelican's settings under their Python names. */
export type PelicanSettings = Readonly<Record<string, unknown>>;

// https://docs.getpelican.com/en/latest/settings.html
const defaults: PelicanSettings = {
  ARTICLE_PATHS: [''],
  PAGE_PATHS: ['pages'],
  STATIC_PATHS: ['images'],
  OUTPUT_PATH: 'output',
  DEFAULT_LANG: 'en',
  DEFAULT_CATEGORY: 'misc',
  FILENAME_METADATA: '(?P<date>\\d{4}-\\d{2}-\\d{2}).*',
  FEED_ALL_ATOM: 'feeds/all.atom.xml',
  CATEGORY_FEED_ATOM: 'feeds/{slug}.atom.xml',
  AUTHOR_FEED_ATOM: 'feeds/{slug}.atom.xml',
  AUTHOR_FEED_RSS: 'feeds/{slug}.rss.xml',
  TRANSLATION_FEED_ATOM: 'feeds/all-{lang}.atom.xml',
  ...Object.fromEntries(
    Object.entries({
      ARTICLE: '{slug}.html',
      ARTICLE_LANG: '{slug}-{lang}.html',
      PAGE: 'pages/{slug}.html',
      PAGE_LANG: 'pages/{slug}-{lang}.html',
      CATEGORY: 'category/{slug}.html',
      TAG: 'tag/{slug}.html',
      AUTHOR: 'author/{slug}.html',
    }).flatMap(([kind, pattern]) =>
      [`${kind}_URL`, `${kind}_SAVE_AS`].map((name): [string, string] => [name, pattern]),
    ),
  ),
  ...Object.fromEntries(
    ['index', 'archives', 'tags', 'categories', 'authors'].map((name) => [
      `${name.toUpperCase()}_SAVE_AS`,
      `${name}.html`,
    ]),
  ),
};

/** A setting with one of these names decides an address, or what is published. */
const matters = /^PATH$|_(URL|SAVE_AS|PATHS|EXCLUDES|METADATA|ATOM|RSS)$|^(IGNORE_FILES|SITENAME|TIMEZONE)$/;
const constants = new Map<string, unknown>([
  ['True', true],
  ['False', false],
  ['None', null],
]);

/** Reads the plain assignments of `pelicanconf.py`, and those of `publishconf.py` over them. */
export function readSettings(project: Project): PelicanSettings {
  const settings: Record<string, unknown> = { ...defaults, PATH: project.has('content') ? 'content' : '.' };
  for (const file of ['pelicanconf.py', 'publishconf.py']) {
    for (const statement of statementsOf(project.text(file))) {
      // `A = B = 'x'` sets both.
      const [, targets, sign, expression] = /^((?:\w+ *= *(?=\w+ *=[^=]))*\w+) *(\+?)= *(.*)/s.exec(statement) ?? [];
      if (targets === undefined) continue;
      const value = literalOf(expression!.trim(), settings);
      for (const name of targets.split(/ *= */)) {
        const before = settings[name];
        if (value !== undefined) settings[name] = sign && Array.isArray(before) ? before.concat(value) : value;
        else if (matters.test(name) && !/^(PLUGIN|THEME)/.test(name)) {
          project.note(file, `${name} is computed by Python code, which is never run.`, 'Write its value out.');
        }
      }
    }
  }
  // The development config switches feeds off, and a blog's own scripts may switch them on again.
  return { ...settings, FEED_ALL_ATOM: settings.FEED_ALL_ATOM ?? defaults.FEED_ALL_ATOM };
}

/** The value of an expression that is made of literals and of earlier settings. */
function literalOf(expression: string, known: PelicanSettings): unknown {
  if (constants.has(expression)) return constants.get(expression);
  if (/^-?\d+$/.test(expression)) return Number(expression);
  if (Object.hasOwn(known, expression)) return known[expression];
  // A regular expression keeps its backslashes.
  const [, , pattern] = /^[uU]?[rR]?(["'])(.*\\[dws.].*|.*\(\?P<.*)\1$/s.exec(expression) ?? [];
  if (pattern !== undefined) return /^[uU]?[rR]/.test(expression) ? pattern : pattern.replaceAll('\\\\', '\\');
  const parts =
    /^[[({]/.test(expression) && splitAt(expression, '+').length === 1 ? splitAt(expression.slice(1), ',') : undefined;
  if (!parts) return evaluate(expression, (name) => (typeof known[name] === 'string' ? known[name] : undefined));
  if (!expression.startsWith('{')) {
    const isGroup = expression.startsWith('(') && parts.length === 1 && !/,\s*\)$/.test(expression);
    return isGroup ? literalOf(parts[0]!, known) : parts.map((part) => literalOf(part, known) ?? null);
  }
  return Object.fromEntries(
    parts.flatMap((part) => {
      const [, , key, value] = /^[uU]?(["'])(.*?)\1\s*:\s*(.*)/s.exec(part) ?? [];
      return key === undefined ? [] : [[key, literalOf(value!.trim(), known) ?? null]];
    }),
  );
}
