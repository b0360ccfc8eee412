import { hasTags } from '../../markdown/dialect.ts';
import type { Finder } from '../../markdown/extensions/scan.ts';
import type { CreateDialect, MarkdownOptions } from '../dialect-types.ts';
import { optionsOfExtensions, pythonMarkdownFinders } from '../python-markdown.ts';
import { valueAt } from '../values.ts';

/** Python-Markdown, with the tags of the liquid_tags plugin. */
export const createDialect: CreateDialect = (context) => {
  let finder: Finder | undefined;
  return {
    finders: pythonMarkdownFinders,
    async expand(state) {
      if (!hasTags(state.source)) return [];
      const { createPelicanFinder, embedNotebooks } = await import('./tags.ts');
      embedNotebooks(state, context);
      return [(finder ??= createPelicanFinder(context))];
    },
  };
};

/** Pelican has the extension `extra` on. */
export const markdownOptions: MarkdownOptions = (config) => {
  const options = optionsOfExtensions(['extra', 'toc', valueAt(config, 'MARKDOWN'), valueAt(config, 'MD_EXTENSIONS')]);
  return { ...options, ...(valueAt(config, 'TYPOGRIFY') === true && { 'smart-punctuation': true }) };
};
