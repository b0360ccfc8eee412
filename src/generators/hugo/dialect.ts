import { hasTags } from '../../markdown/dialect.ts';
import { makeGuillemets, signPairs } from '../../markdown/extensions/classic.ts';
import type { Finder } from '../../markdown/extensions/scan.ts';
import type { CreateDialect, MarkdownOptions } from '../dialect-types.ts';
import { valueAt } from '../values.ts';
import { unevenTables } from '../../markdown/extensions/loose-tables.ts';

const extras = [
  ['mark', '==', 'mark'],
  ['insert', '++', 'ins'],
  ['superscript', '^', 'sup'],
  ['subscript', '~', 'sub'],
] as const;

/** Goldmark, with shortcodes. */
export const createDialect: CreateDialect = (context) => {
  const pairs = extras.flatMap(([name, sign, element]) =>
    valueAt(context.config, `markup.goldmark.extensions.extras.${name}.enable`) === true
      ? signPairs(sign, element)
      : [],
  );
  let finder: Promise<Finder> | undefined;
  return {
    async finders(source) {
      const own =
        source.format !== 'html' && source.text.includes('|', source.bodyStart) ? [unevenTables, ...pairs] : pairs;
      if (!hasTags(source)) return own;
      return [
        await (finder ??= import('./shortcodes.ts').then(({ createShortcodeFinder }) =>
          createShortcodeFinder(context),
        )),
        ...own,
      ];
    },
    transform: hasTypographer(context.config) ? makeGuillemets : undefined,
  };
};

/** Goldmark's extensions, most of which Hugo has on unless the config says otherwise. */
export const markdownOptions: MarkdownOptions = (config) => {
  const isOn = (key: string): boolean => valueAt(config, `markup.goldmark.${key}`) !== false;
  return {
    'smart-punctuation': hasTypographer(config),
    'definition-lists': isOn('extensions.definitionList'),
    attributes: isOn('parser.attribute.title'),
    'hard-breaks': valueAt(config, 'markup.goldmark.renderer.hardWraps') === true,
    'line-numbers': Boolean(valueAt(config, 'markup.highlight.lineNos')),
    emoji: valueAt(config, 'enableEmoji') === true,
  };
};

function hasTypographer(config: unknown): boolean {
  const typographer = valueAt(config, 'markup.goldmark.extensions.typographer');
  return typographer !== false && valueAt(typographer, 'disable') !== true;
}
