import { hasTags } from '../../markdown/dialect.ts';
import type { CreateDialect, MarkdownOptions } from '../dialect-types.ts';
import { kramdownFinders } from './kramdown.ts';
import type { RunLiquid } from './liquid/engine.ts';
import { makeGuillemets } from '../../markdown/extensions/classic.ts';
import { textAt, textsAt, valueAt } from '../values.ts';

/** Liquid, and then kramdown. A body with no tag never meets Liquid. */
export const createDialect: CreateDialect = (context) => {
  let liquid: Promise<RunLiquid> | undefined;
  return {
    finders: (source) => (usesKramdown(context.config) ? kramdownFinders(source, context.config) : []),
    transform: usesKramdown(context.config) ? makeGuillemets : undefined,
    async expand(state, renderMarkdown) {
      if (!hasTags(state.source) || state.source.meta.render_with_liquid === false) return [];
      liquid ??= import('./liquid/engine.ts').then(({ createLiquid }) => createLiquid(context));
      return (await (await liquid)(state, renderMarkdown)) ?? [(await import('../any-tags.ts')).anyTags];
    },
  };
};

/** kramdown's own syntax, or the options of the CommonMark plugin. */
export const markdownOptions: MarkdownOptions = (config) => {
  const isKramdown = usesKramdown(config);
  const options = textsAt(config, 'commonmark.options').map((name) => name.toUpperCase());
  const separator = valueAt(config, 'excerpt_separator');
  const keepsQuotes = /^apos,\s*apos/.test(textsAt(config, 'kramdown.smart_quotes').join());
  return {
    'smart-punctuation': isKramdown ? !keepsQuotes : options.includes('SMART'),
    'hard-breaks': isKramdown ? valueAt(config, 'kramdown.hard_wrap') === true : options.includes('HARDBREAKS'),
    'definition-lists': isKramdown,
    abbreviations: isKramdown,
    ...(typeof separator === 'string' && separator.trim() && { 'excerpt-separator': separator }),
    'markdown-in-html': isKramdown,
    emoji: [...textsAt(config, 'plugins'), ...textsAt(config, 'gems')].includes('jemoji'),
  };
};

function usesKramdown(config: unknown): boolean {
  return !/^(commonmark|gfm)/i.test(textAt(config, 'markdown') ?? '');
}
