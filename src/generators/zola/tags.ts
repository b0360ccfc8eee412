import { commonTags } from '../../markdown/tags/common.ts';
import { gist } from '../../markdown/tags/embeds.ts';
import type { TagTable } from '../../markdown/tags/tag.ts';

/** The shortcodes that Zola used to have built in, and the usual ones of its themes. */
export const zolaTags: TagTable = {
  ...commonTags,
  gist: (tag) => gist(tag, tag.named.url?.replace('https://gist.github.com/', '') ?? '', tag.named.file),
};
