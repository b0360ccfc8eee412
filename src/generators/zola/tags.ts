import { commonTags } from '../../markdown/tags/common.ts';
import { gist } from '../../markdown/tags/embeds.ts';
import type { TagTable } from '../../markdown/tags/tag.ts';
import { createTagFinder } from '../../markdown/tags/find.ts';

/** The shortcodes that Zola used to have built in, and the usual ones of its themes. */
export const zolaTags: TagTable = {
  ...commonTags,
  gist: (tag) => gist(tag, tag.named.url?.replace('https://gist.github.com/', '') ?? '', tag.named.file),
};

/** Zola reads shortcodes within code too, so an example has the marks of a comment inside its own. */
export const zolaFinder = createTagFinder({
  calls: zolaTags,
  inCode: (typed) =>
    /^\{[{%]\s*\/\*/.test(typed) ? typed.replace(/^(..\s*)\/\*(.*)\*\/(\s*..)$/s, '$1$2$3') : undefined,
  isNative: true,
});
