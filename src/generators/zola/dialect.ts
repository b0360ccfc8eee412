import { hasTags } from '../../markdown/dialect.ts';
import type { CreateDialect, MarkdownOptions } from '../dialect-types.ts';
import { valueAt } from '../values.ts';

/** CommonMark, with shortcodes. */
export const createDialect: CreateDialect = () => ({
  finders: async (source) => (hasTags(source) ? [(await import('./tags.ts')).zolaFinder] : []),
});

/** Zola has these off unless the config says otherwise. */
export const markdownOptions: MarkdownOptions = (config) => ({
  'smart-punctuation': valueAt(config, 'markdown.smart_punctuation') === true,
  'definition-lists': valueAt(config, 'markdown.definition_list') === true,
  emoji: valueAt(config, 'markdown.render_emoji') === true,
});
