import type { CreateDialect, MarkdownOptions } from '../dialect-types.ts';
import { jsxFinders } from '../jsx.ts';

/** Docusaurus reads `.md` as MDX too. */
export const createDialect: CreateDialect = () => ({ finders: ({ format }) => (format === 'html' ? [] : jsxFinders) });

/** Docusaurus always reads `:tada:`. */
export const markdownOptions: MarkdownOptions = () => ({ emoji: true });
