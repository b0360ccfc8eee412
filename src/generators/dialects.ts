import { hasTags, type Dialect } from '../markdown/dialect.ts';

/** The syntax of a site that has no generator. */
export const plainDialect: Dialect = {
  finders: async (source) => (hasTags(source) ? [(await import('./any-tags.ts')).anyTags] : []),
};
