import { hasTags } from '../../markdown/dialect.ts';
import type { CreateDialect } from '../dialect-types.ts';

/** CommonMark, with the usual shortcodes, unless a file turns its template language off. */
export const createDialect: CreateDialect = ({ config }) => ({
  async finders(source) {
    const engines = source.meta.templateEngineOverride;
    return hasTags(source) && engines !== 'md' && engines !== false
      ? [(await import('./tags.ts')).createFinder(config)]
      : [];
  },
});
