import { literal, type Finder, type Scan } from '../../markdown/extensions/scan.ts';
import { codeBlock } from '../../markdown/tags/code.ts';
import { commonTags } from '../../markdown/tags/common.ts';
import { createTagFinder } from '../../markdown/tags/find.ts';
import { frontMatterValue, rawText } from '../../markdown/tags/templates.ts';
import { liquidOutput } from '../jekyll/tags.ts';
import { textAt } from '../values.ts';

/** A blog's shortcodes are JavaScript, which is not run, but most have the usual names and arguments. */
export function createFinder(globalData: unknown): Finder {
  return createTagFinder({
    statements: { ...commonTags, raw: rawText, highlight: (tag) => codeBlock(tag, tag.positional[0]?.split('/')[0]) },
    output: (expression, scan) =>
      liquidOutput(expression, scan) ?? frontMatterValue(expression, scan) ?? dataValue(expression, scan, globalData),
    // The template language runs before the Markdown is read, so `raw` goes within code too.
    inCode: (typed) => (/^\{%-?\s*(end)?raw\s*-?%\}$/.test(typed) ? '' : undefined),
    isNative: true,
  });
}

/** `{{ a.b }}`, from the front matter or else the global data. */
function dataValue(expression: string, { state }: Scan, globalData: unknown): string | undefined {
  if (!/^[\w-]+(\.[\w-]+)+$/.test(expression)) return undefined;
  const text = textAt(state.source.meta, expression) ?? textAt(globalData, expression);
  return text && (/^(https?:|\/)[^\s<>]*$/.test(text) ? text : literal(text));
}
