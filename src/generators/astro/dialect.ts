import type { CreateDialect, MarkdownOptions } from '../dialect-types.ts';
import { valueAt } from '../values.ts';

/** CommonMark, with components in `.mdx`. */
export const createDialect: CreateDialect = () => ({
  finders: async ({ format }) => (format === 'mdx' ? (await import('../jsx.ts')).jsxFinders : []),
});

/** Astro curls quotes unless the config says otherwise. */
export const markdownOptions: MarkdownOptions = (config) => ({
  'smart-punctuation': valueAt(config, 'markdown.smartypants') !== false,
});
