import { hasTags } from '../../markdown/dialect.ts';
import { signPairs } from '../../markdown/extensions/classic.ts';
import type { Finder } from '../../markdown/extensions/scan.ts';
import type { CreateDialect, MarkdownOptions } from '../dialect-types.ts';
import { valueAt } from '../values.ts';

/** The plugins of markdown-it that give a pair of signs a meaning. */
const signs = { mark: '==', ins: '++', sup: '^', sub: '~' };

/** Hexo's tags, which it does not read within code, and the syntax of its renderer's plugins. */
export const createDialect: CreateDialect = (context) => {
  const pairs = Object.entries(signs).flatMap(([name, sign]) =>
    hasPlugin(context.config, name) ? signPairs(sign, name) : [],
  );
  let finder: Promise<Finder> | undefined;
  return {
    async finders(source) {
      if (!hasTags(source) || source.meta.disableNunjucks === true) return pairs;
      return [
        await (finder ??= import('./tags.ts').then(({ createHexoFinder }) => createHexoFinder(context))),
        ...pairs,
      ];
    },
  };
};

/** Both of Hexo's usual renderers break lines and curl quotes unless the config says otherwise. */
export const markdownOptions: MarkdownOptions = (config) => {
  const isOn = (...keys: string[]): boolean => keys.every((key) => valueAt(config, key) !== false);
  return {
    'hard-breaks': isOn('marked.breaks', 'markdown.render.breaks', 'kramed.breaks'),
    'smart-punctuation': isOn('marked.smartypants', 'markdown.render.typographer', 'kramed.smartypants'),
    'definition-lists': hasPlugin(config, 'deflist'),
    abbreviations: hasPlugin(config, 'abbr'),
    attributes: hasPlugin(config, 'attrs'),
    emoji: hasPlugin(config, 'emoji'),
  };
};

function hasPlugin(config: unknown, name: string): boolean {
  return JSON.stringify(valueAt(config, 'markdown.plugins') ?? []).includes(`markdown-it-${name}"`);
}
