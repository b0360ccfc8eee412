import { gist, youtube } from '../../markdown/tags/markup.ts';
import type { TagTable } from '../../markdown/tags/tag.ts';

/** The shortcodes that Zola used to have built in. */
export const zolaTags: TagTable = {
  youtube: (tag) => youtube(tag, tag.named.id),
  gist: (tag) => gist(tag, tag.named.url?.replace('https://gist.github.com/', '') ?? '', tag.named.file),
};
