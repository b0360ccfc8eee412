import { codeBlock } from '../../markdown/tags/code.ts';
import { commonTags } from '../../markdown/tags/common.ts';
import { createTagFinder } from '../../markdown/tags/find.ts';
import { frontMatterValue, rawText } from '../../markdown/tags/templates.ts';
import { liquidOutput } from '../jekyll/tags.ts';

/** A blog's shortcodes are JavaScript, which is not run, but most have the usual names and arguments. */
export const eleventyFinder = createTagFinder({
  statements: { ...commonTags, raw: rawText, highlight: (tag) => codeBlock(tag, tag.positional[0]?.split('/')[0]) },
  output: (expression, scan) => liquidOutput(expression, scan) ?? frontMatterValue(expression, scan),
  // The template language runs before the Markdown is read, so `raw` goes within code too.
  inCode: (typed) => (/^\{%-?\s*(end)?raw\s*-?%\}$/.test(typed) ? '' : undefined),
  isNative: true,
});
