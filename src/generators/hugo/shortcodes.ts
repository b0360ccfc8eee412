import type { Finder } from '../../markdown/extensions/scan.ts';
import { unescapeShortcodes } from '../../markdown/tags/code.ts';
import { createTagFinder } from '../../markdown/tags/find.ts';
import { innerMark, insertOutput } from '../../markdown/tags/shortcodes.ts';
import { handlerOf, type TagHandler } from '../../markdown/tags/tag.ts';
import type { DialectContext } from '../dialect-types.ts';
import { textsAt, valueAt } from '../values.ts';
import { compileTemplate } from './simple-template.ts';
import { hugoTags, param } from './tags.ts';
import { closerOf } from '../../markdown/tags/pairs.ts';

/** The built-in shortcodes, and those of the blog's own that only fill their arguments into HTML. */
export function createShortcodeFinder({ config, project, readIncluded }: DialectContext): Finder {
  const themes = textsAt(config, 'theme').map((theme) => `themes/${theme}/`);
  const folders = ['', ...themes].flatMap((top) => [`${top}layouts/_shortcodes`, `${top}layouts/shortcodes`]);
  const own = new Map<string, TagHandler>();
  for (const folder of folders) {
    for (const file of project.walk(folder)) {
      const name = /^(.*)\.(html|md)$/.exec(file.slice(folder.length + 1))?.[1];
      if (!name || own.has(name)) continue;
      const builtIn = handlerOf(hugoTags, name);
      own.set(name, async (tag) => {
        tag.scan.state.uses.add('files');
        const text = readIncluded(folder, file.slice(folder.length + 1)) ?? '';
        // Ours fit our theme, but only the blog's own knows where it looks for a picture or video.
        const isOursBetter = builtIn && !/\bsrc="[^"{]+\{\{/.test(text);
        const viaOurs = isOursBetter ? await builtIn(tag) : undefined;
        const template = viaOurs === undefined ? compileTemplate(text) : undefined;
        if (!template) return isOursBetter ? viaOurs : builtIn?.(tag);
        const closer = closerOf(tag);
        return insertOutput(tag, closer, await template(tag, closer && innerMark(tag), valueAt(config, 'params')));
      });
    }
  }
  return createTagFinder({
    shortcodes: { ...hugoTags, param: param(valueAt(config, 'params')), ...Object.fromEntries(own) },
    inCode: (typed) => (/^\{\{[<%]\s*\/\*/.test(typed) ? unescapeShortcodes(typed) : undefined),
    isNative: true,
  });
}
