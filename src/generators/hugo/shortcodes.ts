import path from 'node:path';
import picomatch from 'picomatch';
import type { Finder } from '../../markdown/extensions/scan.ts';
import { unescapeShortcodes } from '../../markdown/tags/code.ts';
import { createTagFinder } from '../../markdown/tags/find.ts';
import { gallery } from '../../markdown/tags/pictures.ts';
import { innerMark, insertOutput } from '../../markdown/tags/shortcodes.ts';
import { handlerOf, withArguments, type Tag, type TagHandler } from '../../markdown/tags/tag.ts';
import type { DialectContext } from '../dialect-types.ts';
import { textsAt, valueAt } from '../values.ts';
import { compileTemplate } from './simple-template.ts';
import { hugoTags, param } from './tags.ts';
import { closerOf } from '../../markdown/tags/pairs.ts';

/** The built-in shortcodes, and those of the blog's own that only fill their arguments into HTML. */
export function createShortcodeFinder({ config, project, readIncluded, pathOf }: DialectContext): Finder {
  const themes = textsAt(config, 'theme').map((theme) => `themes/${theme}/`);
  const folders = ['', ...themes].flatMap((top) => [`${top}layouts/_shortcodes`, `${top}layouts/shortcodes`]);
  const own = new Map<string, TagHandler | undefined>();
  const params = valueAt(config, 'params');
  for (const folder of folders) {
    for (const file of project.walk(folder)) {
      const name = /^(.*)\.(html|md)$/.exec(file.slice(folder.length + 1))?.[1];
      if (!name || own.has(name)) continue;
      const text = readIncluded(folder, file.slice(folder.length + 1)) ?? '';
      const template = compileTemplate(text);
      const builtIn = handlerOf(hugoTags, name);
      // Ours fit our theme, but only the blog's own knows where it looks for a picture or video.
      const preferred = /\bsrc="[^"{]+\{\{/.test(text) ? undefined : builtIn;
      const fill: TagHandler | undefined =
        template &&
        (async (tag) => {
          tag.scan.state.uses.add('files');
          const closer = closerOf(tag);
          return (
            (await preferred?.(tag)) ?? insertOutput(tag, closer, await template(tag, closer && innerMark(tag), params))
          );
        });
      own.set(name, fill ?? builtIn);
    }
  }
  return createTagFinder({
    shortcodes: {
      ...hugoTags,
      param: param(params),
      carousel: (tag) => gallery(withBundleFiles(tag, { project, pathOf })),
      ...Object.fromEntries([...own].flatMap(([name, handler]) => (handler ? [[name, handler] as const] : []))),
    },
    inCode: (typed) => (/^\{\{[<%]\s*\/\*/.test(typed) ? unescapeShortcodes(typed) : undefined),
    isNative: true,
  });
}

/** Themes match `images` against the files of the page's bundle, so it may be `gallery/*` or `{a.jpg,b.jpg}`. */
function withBundleFiles(tag: Tag, { project, pathOf }: Pick<DialectContext, 'project' | 'pathOf'>): Tag {
  const { images = '' } = tag.named;
  const { dir, name } = path.posix.parse(pathOf(tag.scan.state.source.file));
  if (!/[*{]/.test(images)) return tag;
  tag.scan.state.uses.add('files');
  const files = /^index\b/.test(name) ? project.walk(dir).map((file) => path.posix.relative(dir, file)) : [];
  const isMatch = picomatch(images, { nocase: true });
  const found = files.filter((file) => isMatch(file));
  return withArguments(tag, { images: found.length > 0 ? found.join(',') : images.replace(/^\{|\}$/g, '') });
}
