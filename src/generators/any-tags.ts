import { createTagFinder } from '../markdown/tags/find.ts';
import { hexoTags } from './hexo/tags.ts';
import { hugoTags } from './hugo/tags.ts';
import { jekyllTags, liquidOutput } from './jekyll/tags.ts';
import { zolaTags } from './zola/tags.ts';

/** The tags of all generators, for posts that may have come from any. */
export const anyTags = createTagFinder({
  shortcodes: hugoTags,
  statements: { ...hexoTags, ...jekyllTags },
  calls: zolaTags,
  output: liquidOutput,
  hasOnlyShortcodes: (meta) => meta.render_with_liquid === false,
});
